// The state of one replay: the databases so far, what providers have set, and what could not be followed.
import { php, type ScriptContext } from 'ormshift/kit';
import { Database, Fault } from './database.js';
import { Release } from './release.js';
import { type Configuration, entryAt } from './runtime/configuration.js';
import type { Driver, Gap } from './schema.js';

const DRIVERS: Driver[] = ['mysql', 'mariadb', 'pgsql', 'sqlite', 'sqlsrv'];

const HINT =
  'PHP is never run. Use literal names and conditions such as Schema::hasColumn(), or check this table by hand.';

const REASONS = {
  branch: 'a condition that only the running application can decide',
  loop: 'a loop or a callback over values that are not known',
  catch: 'an exception that may or may not be thrown',
};

export class Replay {
  readonly release: Release;
  readonly gaps: Gap[] = [];
  /** By the name of their connection. Connections that lead to the same database share one. */
  readonly databases = new Map<string, Database>();
  /** By class and name, such as `Blueprint auditColumns`. */
  readonly macros = new Map<string, php.Value>();
  readonly defaults = { stringLength: 255, morphKeyType: 'int', timePrecision: 0 as number | null, isNative: false };
  /** The migration that is being followed, and the connection that it names. */
  current: { file: string; connection?: string } = { file: '' };
  readonly #byAddress = new Map<string, Database>();
  readonly #reported = new Set<string>();
  readonly #uncertainTables = new Set<string | undefined>();
  /** For each undecided branch, the way whose changes are taken. */
  readonly #ways = new WeakMap<object, number>();

  constructor(
    readonly context: ScriptContext,
    readonly configuration: Configuration,
  ) {
    this.release = new Release(context);
  }

  /** Whether `change()` and `renameColumn()` go through Doctrine's DBAL. */
  get usesDbal(): boolean {
    const { release, defaults } = this;
    return !release.isAtLeast(11) && !defaults.isNative && (release.hasDbal || !release.isAtLeast(10));
  }

  async defaultConnection(): Promise<string> {
    const { configuration, release } = this;
    const usual = configuration.env('DB_CONNECTION', php.literal(release.isAtLeast(11) ? 'sqlite' : 'mysql'));
    return php.stringOf(await configuration.get('database.default')) || php.textOf(usual);
  }

  async database(wanted: string | undefined = this.current.connection): Promise<Database> {
    const name = wanted ?? (await this.defaultConnection());
    const known = this.databases.get(name);
    if (known) return known;
    const settings = await this.configuration.get(`database.connections.${name}`);
    const setting = (key: string): string | undefined => php.stringOf(entryAt(settings, [key]));
    const [main] = this.databases.values();
    const driver = DRIVERS.find((it) => it === (setting('driver') ?? name)) ?? main?.connection.driver ?? 'mysql';
    const prefix = setting('prefix') ?? '';
    const prefixesIndexes = this.release.isAtLeast(5, 7) && php.isTrue(entryAt(settings, ['prefix_indexes']));
    const address = JSON.stringify([driver, prefix, setting('host'), setting('port'), setting('database') || [name]]);
    const database = this.#byAddress.get(address) ?? new Database({ name, driver, prefix, prefixesIndexes });
    this.#byAddress.set(address, database);
    this.databases.set(name, database);
    return database;
  }

  /** Reports code that may change the schema and is not followed. `what` is a whole sentence. */
  gap(at: string | undefined, table: string | undefined, what: string, hint: string = HINT): php.Value {
    const message = table === undefined ? what : `${table}: ${what}`;
    if (this.#reported.has(`${at} ${message}`)) return php.UNREAD;
    this.#reported.add(`${at} ${message}`);
    this.#uncertainTables.add(table);
    this.gaps.push({ at, table, message });
    const place = at === undefined ? { file: this.current.file } : { at };
    this.context.report({ severity: 'loss', code: 'UNREAD_CODE', ...place, message, hint });
    return php.UNREAD;
  }

  /**
   * Whether a change is made. One that may or may not happen is reported. Of a branch, the first way that changes
   * anything is taken, and a loop over what is not known is taken to have no rounds.
   */
  admits({ frame }: php.Call, table: string | undefined): boolean {
    const doubts = php.doubtsOf(frame);
    const against = doubts.find(
      ({ choice, way }) => choice.kind !== 'branch' || (this.#ways.get(choice) ?? way) !== way,
    );
    const { choice } = against ?? doubts[0] ?? {};
    if (!choice) return true;
    if (!against) for (const doubt of doubts) this.#ways.set(doubt.choice, doubt.way);
    const outcome =
      choice.kind === 'branch' ? 'The first branch that changes a table is taken to run' : 'The change is left out';
    this.gap(
      choice.node.attributes._at,
      table,
      `A change to the table depends on ${REASONS[choice.kind]}. ${outcome}.`,
    );
    return !against;
  }

  /** Makes a change. Where the database would refuse it, a `catch` of the migration gets the exception. */
  attempt(frame: php.Frame | undefined, at: string | undefined, table: string, change: () => void): void {
    try {
      change();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (frame?.isGuarded) throw new php.Thrown({ name: 'throw', attributes: at ? { _at: at } : {}, children: [] });
      // After a gap, what follows from it is no news.
      if (error.isMoot || this.#uncertainTables.has(table)) return;
      const hint = "If a package's migration comes first, publish it with php artisan vendor:publish.";
      this.gap(at, table, `This change is left out, because ${error.message}.`, hint);
    }
  }
}
