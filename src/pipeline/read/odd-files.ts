// What a scan could not read. It stops the run only where it may be a definition.
import { basename, dirname, extname } from 'node:path';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Skipped } from '../../files/list-files.js';
import { isInside } from '../../files/paths.js';
import { placedEntities } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import type { Run } from '../run/run.js';

const EXCLUDE = 'If it holds no definitions, leave it out with --exclude.';
const FAULTS_OF_A_FILE = ['SYNTAX_ERROR', 'MIXED_ENCODING', 'CANNOT_READ', 'LIMIT_EXCEEDED'];

/** For what a parser says of a scanned file. */
export function withExcludeHint(finding: Finding): Finding {
  if (!FAULTS_OF_A_FILE.includes(finding.code) || finding.hint?.includes('--exclude')) return finding;
  return { ...finding, hint: finding.hint ? `${finding.hint} ${EXCLUDE}` : EXCLUDE };
}

/** Reports what has been skipped so far, each file once. `modules` are the definitions that were found. */
export function reportSkipped(run: Run, modules: readonly Module[] = []): void {
  const unread = run.disk
    .faulty()
    .map(([path, { text, fault = '' }]): Skipped => ({ path, reason: fault, mayHoldAnything: text === '' }));
  const skipped = [...run.scanNotes.skipped.values(), ...unread].filter(
    ({ path, isFolder }) => isFolder ?? run.mayBeDefinition(path),
  );
  if (skipped.length === 0) return;
  const definitions = [...new Set(placedEntities(modules).flatMap(({ file }) => file ?? []))];
  const reported = new Set(
    run.log.diagnostics.map(({ code, file }) => /^(CANNOT_READ|SKIPPED_FILE)$/.test(code) && file),
  );
  for (const one of skipped.filter(({ path }) => !reported.has(path))) {
    const { path: file, reason, isFolder, mayHoldAnything } = one;
    const what = isFolder ? 'folder' : 'file';
    const isNamed = run.application.scans.some(({ path }) => path === file);
    if (isNamed || (mayHoldAnything && definitions.some((it) => isLike(one, it, run.application.root)))) {
      const message = `The ${what} ${isNamed ? '' : 'lies among definitions, and '}cannot be read: ${reason}.`;
      run.report({ severity: 'error', code: 'CANNOT_READ', file, message, hint: isNamed ? undefined : EXCLUDE });
    } else {
      const message = `The ${what} is skipped, since it cannot be read: ${reason}.`;
      run.report({ severity: 'warning', code: 'SKIPPED_FILE', file, message, hint: EXCLUDE });
    }
  }
}

function isLike({ path, isFolder }: Skipped, definition: string, root: string): boolean {
  if (isFolder) return dirname(definition) !== root && isInside(dirname(definition), path);
  if (dirname(path) === dirname(definition)) return extname(path) === extname(definition);
  return basename(path) === basename(definition);
}
