import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { isEdited, prebuiltTree } from '../bundle/prebuilt.js';
import { Refusal, type Report } from '../diagnostics/diagnostic.js';
import type { Disk } from '../files/disk.js';
import { installedPath } from '../files/installation.js';
import { isDirectory } from '../files/paths.js';
import type { Documents } from '../syntax/documents.js';
import { children, clone, type Element, walk } from '../tree/element.js';
import { currentScriptFor } from './released-scripts.js';
import { Scopes } from './scopes.js';
import { declareSettings, settingTablePath } from './setting-table.js';
import { oldFormOf } from './unloaded-files.js';

const PATH_ATTRIBUTES = new Map([
  ['script-file', ['name']],
  ['extension', ['script']],
  ['behavior', ['script']],
  ['import-export-format', ['import-stylesheet', 'export-stylesheet', 'limits-stylesheet']],
]);

export function userConfigurationFolder({ ORMSHIFT_HOME, XDG_CONFIG_HOME, APPDATA } = process.env): string {
  return resolve(ORMSHIFT_HOME || join(XDG_CONFIG_HOME || APPDATA || join(homedir(), '.config'), 'ormshift'));
}

export function configurationFilesIn(folder: string): string[] {
  const names = isDirectory(folder) ? readdirSync(folder) : [];
  const stems = names.flatMap((name) => /^(.*)\.skipper\.cfg\.xml$/.exec(name)?.[1] ?? []);
  // Sorted without the suffix, so that doctrine2 comes before doctrine2-classes.
  return stems.sort().map((stem) => join(folder, `${stem}.skipper.cfg.xml`));
}

/** Loads the installation's configuration files, then the user's, then `ownFiles`. */
export async function loadConfiguration(
  ownFiles: readonly string[],
  { disk, documents, report }: { disk: Disk; documents: Documents; report: Report },
): Promise<Scopes> {
  const builtIn = configurationFilesIn(installedPath('config'));
  const files = [...new Set([...builtIn, ...configurationFilesIn(userConfigurationFolder()), ...ownFiles])];
  const scopes: Element[] = [];
  for (const path of files) {
    const content = disk.read(path);
    if (!content)
      throw new Refusal({ code: 'BAD_CONFIGURATION', file: path, message: 'There is no such file or folder.' });
    const { tree, findings } = await documents.parse(path, content, 'xml', prebuiltTree);
    findings.forEach(report);
    if (!tree) continue;
    const oldForm = oldFormOf(tree.name);
    if (oldForm) throw new Refusal({ code: 'BAD_CONFIGURATION', at: tree.attributes._at, ...oldForm });
    // The build validates the built-in files, so a run need not spend time on that.
    if (
      (builtIn.includes(path) && !isEdited(path, content.text)) ||
      (await documents.validate(tree, installedPath('config/configuration.xsd'), 'BAD_CONFIGURATION', report))
    ) {
      scopes.push(...prepared(tree, dirname(path), disk, report).children);
    }
  }
  for (const section of scopes.flatMap((scope) => children(scope, 'attribute-types'))) {
    const path = section.attributes.table && settingTablePath(section.attributes.table);
    const content = path && disk.read(path);
    if (content) declareSettings(section, (await documents.parse(path, content, 'xml', prebuiltTree)).tree);
  }
  return new Scopes(scopes, files);
}

/** A copy with absolute paths, and without the scripts that only Skipper can run. */
function prepared(tree: Element, folder: string, disk: Disk, report: Report): Element {
  const copy = clone(tree);
  const isSkipperScript = ({ name, attributes }: Element): boolean =>
    name === 'script-file' && /\.osc$/i.test(attributes.name ?? '');
  walk(copy, (node) => {
    const { _at: at } = node.attributes;
    if (node.children.some(isSkipperScript)) {
      const message = "Skipper's .osc scripts cannot run here, so these script settings are ignored.";
      report({ severity: 'warning', code: 'SKIPPER_SCRIPT', at, message, hint: 'Port them to a JavaScript module.' });
      node.children = node.children.filter((inner) => inner.name === 'script-file' && !isSkipperScript(inner));
    }
    for (const attribute of PATH_ATTRIBUTES.get(node.name) ?? []) {
      const written = node.attributes[attribute];
      if (written === undefined) continue;
      const path = currentScriptFor(resolve(folder, written));
      node.attributes[attribute] = path;
      if (folder === installedPath('config') || disk.read(path)) continue;
      report({
        severity: 'error',
        code: 'BAD_CONFIGURATION',
        at,
        message: `There is no file ${written} beside this one.`,
      });
    }
  });
  return copy;
}
