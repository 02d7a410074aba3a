import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Refusal, type Report } from '../diagnostics/diagnostic.js';
import type { Disk } from '../files/disk.js';
import { installedPath } from '../files/installation.js';
import { isDirectory } from '../files/paths.js';
import type { Documents } from '../syntax/documents.js';
import { clone, type Element, walk } from '../tree/element.js';
import type { OrmConfiguration } from './configuration.js';
import { mergeScopes } from './merge-scopes.js';

const PATH_ATTRIBUTES = new Map([
  ['script-file', ['name']],
  ['import-export-format', ['import-stylesheet', 'export-stylesheet']],
]);

/** Loads the installation's configuration files, then `extraPaths` (files or folders). */
export async function loadConfiguration(
  extraPaths: readonly string[],
  { disk, documents, report }: { disk: Disk; documents: Documents; report: Report },
): Promise<OrmConfiguration[]> {
  const scopes: Element[] = [];
  for (const path of [installedPath('config'), ...extraPaths].flatMap(configurationFilesAt)) {
    const content = disk.read(path);
    if (!content)
      throw new Refusal({ code: 'BAD_CONFIGURATION', file: path, message: 'There is no such file or folder.' });
    const { tree, findings } = await documents.parse(path, content, 'xml');
    findings.forEach(report);
    if (tree?.name === 'skipper-configuration') {
      scopes.push(...withAbsolutePaths(tree, dirname(path)).children);
    } else if (tree) {
      const message = 'The root element must be <skipper-configuration>.';
      report({ severity: 'error', code: 'BAD_CONFIGURATION', at: tree.attributes._at, message });
    }
  }
  return mergeScopes(scopes);
}

function configurationFilesAt(path: string): string[] {
  if (!isDirectory(path)) return [path];
  const stems = readdirSync(path).flatMap((name) => /^(.*)\.skipper\.cfg\.xml$/.exec(name)?.[1] ?? []);
  // Sorted without the suffix, so that doctrine2 comes before doctrine2-classes.
  return stems.sort().map((stem) => join(path, `${stem}.skipper.cfg.xml`));
}

function withAbsolutePaths(tree: Element, folder: string): Element {
  const copy = clone(tree);
  walk(copy, ({ name, attributes }) => {
    for (const attribute of PATH_ATTRIBUTES.get(name) ?? []) {
      const path = attributes[attribute];
      if (path !== undefined) attributes[attribute] = resolve(folder, path);
    }
  });
  return copy;
}
