// A file that is named as a path is read by its content, whatever its extension.
import { statSync } from 'node:fs';
import type { Format } from '../../config/configuration.js';
import { isDatabaseFile } from '../../database/source.js';
import { FilePlan } from '../../files/file-plan.js';
import { isUrl } from '../../files/paths.js';
import { withExtension } from '../run/application.js';
import type { Run } from '../run/run.js';
import { openContext } from '../scripts/script-context.js';

/** The files among the paths, without the databases. */
export function namedFiles(run: Run): string[] {
  return run.application.scans
    .map(({ path }) => path)
    .filter((path) => !isUrl(path) && statSync(path, { throwIfNoEntry: false })?.isFile() && !isDatabaseFile(path));
}

/** Gives each named file that no format takes for its extension to all formats of its syntax. */
export async function offerNamedFiles(run: Run, formats: readonly Format[]): Promise<void> {
  const named = namedFiles(run);
  const readers = formats.filter(({ readable, isDatabase }) => readable && !isDatabase);
  // A shell pattern such as config/doctrine/* also matches backups and notes, which are not meant to be read.
  const isAlone = named.length === run.application.scans.length && !named.some((path) => run.mayBeDefinition(path));
  for (const path of named.filter((path) => isAlone || run.mayBeDefinition(path))) {
    const syntax = syntaxOf(run.disk.read(path)?.text ?? '');
    const others = readers.filter((format) => format.syntax.startsWith(syntax) && !hasExtensionOf(format, path));
    if (others.length === 0) continue;
    const usual = readers.filter((format) => hasExtensionOf(format, path));
    if (!(await firstToRecognize(run, usual, path))) for (const format of others) run.application.offer(path, format);
  }
}

export function hasExtensionOf({ extensions }: Format, path: string): boolean {
  return withExtension([path], extensions).length > 0;
}

export async function firstToRecognize(
  run: Run,
  formats: readonly Format[],
  path: string,
): Promise<Format | undefined> {
  for (const format of formats) {
    const context = await openContext(run, format, new FilePlan(run.disk), () => {});
    if (context.has('recognize') && (await context.call('recognize', context.readText(path), path))) return format;
  }
  return undefined;
}

function syntaxOf(text: string): 'php' | 'xml' | 'yaml' {
  if (/^\s*<\?php\b/i.test(text)) return 'php';
  return /^\s*</.test(text) ? 'xml' : 'yaml';
}
