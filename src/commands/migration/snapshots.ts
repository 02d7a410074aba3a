// The two sides of a migration as tables, without those that the application leaves alone.
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { portablePath } from '../../files/paths.js';
import { nameKey } from '../../migration/names.js';
import type { Snapshot } from '../../migration/steps.js';
import { formatOf } from '../../model/entities.js';
import { modelsByOrm, type OrmModel } from '../../pipeline/read/load-model.js';
import { byApplication, type Share } from '../../pipeline/run/applications.js';
import type { Run } from '../../pipeline/run/run.js';
import { errorsOnly } from '../../pipeline/scripts/script-context.js';
import { asMapped } from '../../pipeline/translate/as-mapped.js';
import { aboutTables, databaseOf } from '../../pipeline/translate/database-of.js';
import { askForDialect, settingsOf, sourceDialectOf } from '../../pipeline/translate/database-settings.js';
import { keptIn, TABLES } from '../../pipeline/translate/stores.js';
import type { DialectName } from '../../syntax/sql/dialects.js';
import { dialectNamed } from '../../tables/dialects.js';
import type { Dialect, QualifiedName, Table } from '../../tables/schema.js';
import { onEqualTerms } from '../diff/equal-terms.js';
import { enter, type Side } from '../diff/side.js';
import { addStoredNames } from './stored-names.js';

export interface Snapshots {
  before: Snapshot;
  after: Snapshot;
  dialect: Dialect;
  /** The root of the application whose settings count. For a revision, it lies in the checkout. */
  root: string;
}

export interface DialectChoice {
  asked: DialectName | undefined;
  /** For where nothing else names one. Without it, that is an error. */
  fallback?: DialectName;
}

/** `views` are those of a side that is a database. */
export async function snapshotsOf(
  run: Run,
  first: Side,
  second: Side,
  choice: DialectChoice,
  views?: ReadonlySet<string>,
): Promise<Snapshots> {
  const [before, after] = await onEqualTerms(run, first, second);
  const home = isDatabase(run, after) && !isDatabase(run, before) ? before : after;
  const share = await shareOf(run, home);
  const settings = await settingsOf(share);
  const named =
    choice.asked ??
    sourceDialectOf(before.modules) ??
    sourceDialectOf(after.modules) ??
    settings.find((it) => it.dialect)?.dialect ??
    choice.fallback;
  if (!named) throw askForDialect();
  const dialect = dialectNamed(named);
  const was = await snapshotOf(run, before, dialect, errorsOnly(run.report));
  const now = await snapshotOf(run, after, dialect, run.report);
  if (was.isLive && !isDatabase(run, after)) was.translation = await translationOf(run, before, after, dialect);
  // Both sides are for the same server, even if only the working folder has the file that names it.
  for (const { tables } of [was, now, was.translation ?? []].flat().filter(({ isLive }) => !isLive))
    for (const table of tables) for (const it of settings) it.fit?.(table, named);

  const toolTables = new Set(run.orms.flatMap(({ settings }) => settings.get('Migration/Tables')?.split(' ') ?? []));
  // An application may map a table of its own that has such a name.
  for (const { isLive, tables } of [was, now]) if (!isLive) for (const { name } of tables) toolTables.delete(name);
  // Reading a database gives the name of a view without its schema.
  const stored = new Set([was, now].flatMap(({ isLive, tables }) => (isLive ? tables.map(nameKey) : [])));
  const isView = (name: QualifiedName): boolean => Boolean(views?.has(name.name)) && !stored.has(nameKey(name));
  const isShown = (table: Table): boolean =>
    !toolTables.has(table.name) && !isView(table) && !settings.some((it) => it.hides?.(table));
  const shown = (snapshot: Snapshot): Snapshot => ({ ...snapshot, tables: snapshot.tables.filter(isShown) });
  // No foreign key can lead to a view.
  for (const table of views?.size ? [...was.tables, ...now.tables] : [])
    table.foreignKeys = table.foreignKeys.filter(({ target }) => !isView(target));
  return { before: shown(was), after: shown(now), dialect, root: share.run.application.root };
}

const isDatabase = (run: Run, { modules }: Side): boolean =>
  modules.length > 0 && modules.every((module) => run.format(formatOf(module)).isDatabase);

/** Enters the side, and gives its one application. Several would each have a database of their own. */
async function shareOf(run: Run, side: Side): Promise<Share> {
  enter(run, side);
  const shares = await byApplication(run, keptIn(run, side.modules, TABLES, 'a migration'));
  if (shares.length < 2) return shares[0] ?? { run, modules: [], borrowed: [] };
  const folders = shares.map((share) => portablePath(run.application.root, share.run.application.root) || '.');
  throw new Refusal({
    code: 'BAD_USAGE',
    message: `These definitions belong to several applications (${folders.join(', ')}), and a migration is for one database.`,
    hint: 'Name the folder of one application, or leave the others out with --exclude.',
  });
}

/** The database as the mapping's ORM would have it, which shows what that ORM cannot state. */
async function translationOf(run: Run, stored: Side, mapped: Side, dialect: Dialect): Promise<Snapshot | undefined> {
  const quiet = (): void => {};
  const modelsOf = async (side: Side): Promise<OrmModel[]> => {
    const { run: inside, modules } = await shareOf(run, side);
    return modelsByOrm(inside, modules, quiet);
  };
  const model = await asMapped(await modelsOf(stored), await modelsOf(mapped));
  return model && { ...(await databaseOf([model], dialect, quiet)), isLive: false };
}

async function snapshotOf(run: Run, side: Side, dialect: Dialect, report: Report): Promise<Snapshot> {
  const { run: inside, modules, borrowed } = await shareOf(run, side);
  const models = await modelsByOrm(inside, [...modules, ...borrowed], aboutTables(report));
  // The way down is printed from the first side, so its tables have to be able to warn too.
  const database = await databaseOf(models, dialect, run.report);
  const isLive = isDatabase(run, side) && !side.isProject;
  if (isLive && models[0]) await addStoredNames(models[0].context, modules, database.tables);
  return { ...database, isLive };
}
