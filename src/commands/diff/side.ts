// One of the two models, with the application that it was read from.
import { existsSync, mkdtempSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { isDirectory, isUrl, portablePath } from '../../files/paths.js';
import { type Application, scansFor } from '../../pipeline/run/application.js';
import { loadModel } from '../../pipeline/read/load-model.js';
import type { ScanOptions } from '../../pipeline/run/result.js';
import type { Run } from '../../pipeline/run/run.js';
import type { Module } from '../../tree/element.js';
import { extractRevision, type Revision } from './git-revision.js';
import type { Source } from './sources.js';

export interface Side {
  modules: Module[];
  application: Application;
  options: Record<string, string>;
  /** Whether it comes from a project file. */
  isProject?: boolean;
}

/** Where the files of a revision were put. */
export interface Checkout {
  folder: string;
  revision: Revision;
}

const PROJECT_FILE = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*<ormshift[\s>/]/;
const SETTINGS_EXTENSIONS = ['dist', 'json', 'lock', 'php', 'xml', 'yaml', 'yml'];

export function checkOut(run: Run, revision: Revision, scratch: string): Checkout {
  const folder = mkdtempSync(join(scratch, 'revision-'));
  const extensions = run.formats.flatMap((format) => format.extensions.map((it) => it.replace(/.*\./, '')));
  extractRevision(revision, folder, new Set([...SETTINGS_EXTENSIONS, ...extensions]));
  return { folder, revision };
}

export async function loadSide(
  run: Run,
  source: Source,
  checkout: Checkout | undefined,
  { from, exclude, mayBeEmpty }: ScanOptions & { mayBeEmpty?: boolean },
  report: Report,
): Promise<Side> {
  const moved = (path: string): string =>
    checkout ? join(checkout.folder, relative(checkout.revision.top, path)) : path;
  const path = moved(source.path);
  if (checkout && !existsSync(path)) {
    const message = `${checkout.revision.name} has no ${portablePath(checkout.revision.top, source.path)}.`;
    const hint = `If it was elsewhere then, write REVISION:PATH. To compare the definitions, run "ormshift diff ${checkout.revision.name} .".`;
    throw new Refusal({ code: 'CANNOT_READ', message, hint });
  }
  const isProject =
    path.endsWith('.xml') && !isUrl(path) && !isDirectory(path) && PROJECT_FILE.test(run.disk.read(path)?.text ?? '');
  const flags = run.frameworkOptions;
  // Patterns are anchored where the user sees the files.
  const [scan] = existsSync(source.path) ? scansFor({ paths: [source.path], exclude }, (it) => run.resolve(it)) : [];
  const scanning = { paths: [path], from, exclude: scan?.exclude ?? exclude };
  const tolerant: Report = (finding) =>
    report(finding.code === 'NOTHING_FOUND' ? { ...finding, severity: 'notice' } : finding);
  const { modules } = await loadModel(
    run,
    isProject ? { project: path } : scanning,
    mayBeEmpty ? tolerant : report,
  ).catch((error: unknown) => {
    // A folder without definitions is more likely a wrong path than a beginning.
    if (!mayBeEmpty || !checkout || !(error instanceof Refusal) || error.finding.code !== 'NOTHING_FOUND') throw error;
    report({ severity: 'notice', code: 'NOTHING_FOUND', message: `${checkout.revision.name} has no definitions.` });
    return { modules: [] };
  });
  const side = { modules, application: run.application, options: run.frameworkOptions, isProject };
  run.frameworkOptions = flags;
  return side;
}

/** Makes the side's application the one that scripts see. */
export function enter(run: Run, { application, options }: Side): void {
  run.frameworkOptions = options;
  run.enter(application.root, application.scans);
}
