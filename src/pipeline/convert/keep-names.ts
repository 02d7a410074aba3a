// A database knows only tables and columns. Classes and properties that map them already keep the names that they have.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { formatOf } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import { resolvedModels } from '../read/load-model.js';
import { readDefinitions } from '../read/read-definitions.js';
import { takeNames } from '../read/take-names.js';
import { scansFor } from '../run/application.js';
import type { Run } from '../run/run.js';
import { neutralForm } from '../translate/translate.js';

/** Renames the entities and members of those `sources` that were read from a database. */
export async function keepNames(run: Run, sources: readonly Module[], target: Format): Promise<void> {
  const read = sources.filter((module) => run.format(formatOf(module)).isDatabase);
  if (read.length === 0 || !existsSync(join(run.application.root, 'composer.json'))) return;
  takeNames(read, await mappedTables(run, target));
}

/** What the application maps in the target's format, as tables. Its flaws are reported when its files are written. */
async function mappedTables(run: Run, target: Format): Promise<Module[]> {
  const { application, frameworkOptions } = run;
  const quiet = (): void => {};
  run.enter(
    application.root,
    scansFor({ paths: [application.root] }, (path) => path),
  );
  try {
    const { modules } = await readDefinitions(run, [target], quiet);
    const [present] = await resolvedModels(run, modules, quiet);
    return present?.context.has('spellOut') ? (await neutralForm(present.model, present.context)).children : [];
  } finally {
    run.frameworkOptions = frameworkOptions;
    run.enter(application.root, application.scans);
  }
}
