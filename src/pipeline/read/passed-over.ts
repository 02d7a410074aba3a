// Says why a file that looks like a definition is not among those that were read.
import { basename, extname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../tree/group-by.js';
import { reportIgnoredDefinitions } from './ignored-definitions.js';
import { firstToRecognize, hasExtensionOf, namedFiles } from './named-files.js';
import type { Run } from '../run/run.js';
import type { ScriptContext } from '../../kit/script-api.js';

/** `contexts` are those of the formats that had files to look at, and `taken` the files that they took. */
export async function reportPassedOver(
  run: Run,
  formats: readonly Format[],
  { contexts, taken }: { contexts: readonly ScriptContext[]; taken: ReadonlySet<string> },
  report: Report,
): Promise<void> {
  const reasons = new Map<string, string>();
  const templates = run.log.diagnostics.filter(({ code }) => code === 'CLASS_TEMPLATE').map(({ file }) => file);
  const explained = new Set([...run.disk.faulty().map(([path]) => path), ...templates]);
  const isOpen = (path: string): boolean => !taken.has(path) && !reasons.has(path) && !explained.has(path);
  const note = (path: string, reason: string | undefined): unknown => reason && reasons.set(path, reason);

  for (const context of contexts.filter((it) => it.has('whySkipped'))) {
    for (const path of context.scannedFiles().filter(isOpen)) note(path, await context.call('whySkipped', path));
  }
  const readers = formats.filter(({ readable, isDatabase }) => readable && !isDatabase);
  const named = namedFiles(run);
  // Traits and parents are read with the classes that use them, so a PHP file without a mapping is no surprise.
  const candidates = readers.filter(({ syntax }) => !syntax.startsWith('php'));
  for (const format of candidates) {
    for (const path of run.application.scannedFiles(format, twinsOf(format.extensions))) {
      if (!isOpen(path) || !(named.includes(path) || hasUsualName(format, path))) continue;
      note(path, await whyNotTaken(run, candidates, path));
    }
  }

  for (const [reason, [file, ...others]] of groupBy([...reasons.keys()], (path) => reasons.get(path))) {
    const subject = others.length === 0 ? 'This file is' : `This file and ${others.length} more are`;
    report({
      severity: 'notice',
      code: 'SKIPPED_FILE',
      file,
      message: `${subject} skipped: ${reason}`,
      places: [file, ...others].map((path) => ({ file: path })),
    });
  }
  await reportIgnoredDefinitions(run, contexts, report);
}

/** A format that recognizes a file but skips it, such as an empty schema, is taken to have its own reason. */
async function whyNotTaken(run: Run, formats: readonly Format[], path: string): Promise<string | undefined> {
  const fitting = formats.filter((format) =>
    run.application.scannedFiles(format, twinsOf(format.extensions)).includes(path),
  );
  const format = await firstToRecognize(run, fitting, path);
  if (!format)
    return `the content is not that of ${[...new Set(fitting.map((it) => it.variantOf ?? it.name))].join(' or ')}.`;
  if (hasExtensionOf(format, path) || namedFiles(run).includes(path)) return undefined;
  return `in a folder, ${format.name} is read from *.${format.extensions.join(', *.')} only. Name the file as a path to read it.`;
}

/** Such as schema.yml, or any name with an extension that is the format's own, such as .skipper. */
function hasUsualName({ type, defaultPath = '' }: Format, path: string): boolean {
  if (type !== 'file') return false;
  const [usual, name] = [basename(defaultPath), basename(path).replace(/\.yaml$/, '.yml')];
  return name === usual || (extname(name) === extname(usual) && !/\.(xml|ya?ml)$/.test(usual));
}

function twinsOf(extensions: readonly string[]): readonly string[] {
  return extensions.includes('yml') && !extensions.includes('yaml') ? [...extensions, 'yaml'] : extensions;
}
