// Separates the missing classes that "composer install" may bring from those that belong to the application.
import { basename, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { onePerCause } from '../../diagnostics/missing-classes.js';
import { isDirectory } from '../../files/paths.js';
import { namespaceOf, shortName } from '../../syntax/php/scope.js';
import { groupBy } from '../../tree/group-by.js';
import type { Run } from './run.js';

export function withCausesOnce(run: Run, diagnostics: Diagnostic[]): Diagnostic[] {
  if (!diagnostics.some(({ classes }) => classes)) return diagnostics;
  if (!lacksPackages(run)) return onePerCause(diagnostics, () => false);
  // A package may share its namespace with the application, so the autoload rules do not tell.
  const byName = groupBy(run.application.allFiles(), (file) => basename(file));
  const isOwn = (name: string): boolean =>
    (byName.get(`${shortName(name)}.php`) ?? []).some(
      (file) => /\bnamespace\s+([^\s;{]+)/.exec(textOf(run, file))?.[1] === namespaceOf(name),
    );
  return onePerCause(diagnostics, (name) => name.includes('\\') && !isOwn(name));
}

function lacksPackages(run: Run): boolean {
  const { root } = run.application;
  const manifest = textOf(run, join(root, 'composer.json'));
  const folder = /"vendor-dir"\s*:\s*"([^"]+)"/.exec(manifest)?.[1] ?? 'vendor';
  return manifest !== '' && !isDirectory(join(root, folder, 'composer'));
}

/** For a look into files that are no definitions, where one that cannot be read must not end the run. */
export function textOf({ disk }: Run, file: string): string {
  try {
    return disk.read(file)?.text ?? '';
  } catch {
    return '';
  }
}
