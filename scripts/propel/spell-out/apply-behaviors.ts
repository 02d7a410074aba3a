// Runs Propel's behaviors as far as they change the schema, in Propel's order.
import {
  type Association,
  type Behavior,
  type Element,
  extraOf,
  extrasOf,
  groupBy,
  type Module,
  nameOf,
  partsOf,
  remove,
  reportLoss,
  type ScriptContext,
  shortName,
  snakeCase,
} from 'ormshift/kit';
import { Catalog, databaseOf, type Table } from '../catalog.js';
import { BehaviorRun } from './behavior-run.js';
import { COLUMN_BEHAVIORS } from './column-behaviors.js';
import { TABLE_BEHAVIORS } from './table-behaviors.js';

/**
 * Applies a behavior to the schema. It returns the unified behavior that does the same at run time, `spent` if the
 * behavior does nothing at run time, or nothing if only Propel has that logic.
 */
export type Effect = (run: BehaviorRun) => Element | 'spent' | void;

const EFFECTS = new Map(Object.entries({ ...COLUMN_BEHAVIORS, ...TABLE_BEHAVIORS }));

/** These behaviors run last, because they need the columns that the others add. */
const LATE = ['i18n', 'versionable'];

/** A behavior may be named by its class. */
export const behaviorName = (behavior: Behavior): string =>
  /^\\?Propel\\Generator\\/.test(nameOf(behavior))
    ? snakeCase(shortName(nameOf(behavior)).replace(/Behavior$/, ''))
    : nameOf(behavior);

const idOf = (behavior: Behavior): string => extraOf(behavior, 'id') ?? behaviorName(behavior);

/** The tables while behaviors work on them. */
export class Schema {
  readonly context: ScriptContext;
  readonly catalog: Catalog;
  readonly classNames = new Set<string>();
  readonly shared: Map<string, Element[]>;
  incoming: Map<string | undefined, { table: Table; key: Association }[]> | undefined;
  /** The behaviors in force on each table, its database's among them. */
  behaviors = new Map<Table, Element[]>();

  /**
   * @param tables Tables that behaviors make are added.
   * @param options The table options of each module.
   */
  constructor(
    context: ScriptContext,
    modules: Module[],
    readonly tables: Table[],
    readonly options: Map<Element, Record<string, string>>,
  ) {
    this.context = context;
    this.catalog = new Catalog([]);
    this.shared = new Map(
      [...groupBy(modules, databaseOf)].map(([name, files]) => [
        name,
        files.flatMap((file) => partsOf(file, 'behavior')),
      ]),
    );
    this.incoming = undefined;
    for (const table of tables) this.register(table, []);
  }

  /** @param except Behaviors of the database that do not apply to it. */
  register(table: Table, except: string[]): void {
    this.catalog.add(table);
    this.classNames.add(nameOf(table.entity).toLowerCase());
    this.behaviors.set(table, partsOf(table.entity, 'behavior'));
    // On a database, i18n only sets the default locale.
    this.inherit(table, this.shared.get(table.database) ?? [], [...except, 'i18n']);
  }

  inherit(table: Table, behaviors: Behavior[], except: string[]): void {
    const own = this.behaviors.get(table) ?? [];
    for (const behavior of behaviors) {
      if (!except.includes(behaviorName(behavior)) && !own.some((one) => idOf(one) === idOf(behavior)))
        own.push(behavior);
    }
  }

  has = (table: Table | undefined, name: string): boolean =>
    !!table && !!this.behaviors.get(table)?.some((one) => behaviorName(one) === name);

  databaseBehavior = (table: Table, name: string): Element | undefined =>
    this.shared.get(table.database)?.find((one) => behaviorName(one) === name);

  /** The foreign keys that the schema files point at a table. */
  keysTo(target: Table): { table: Table; key: Association }[] {
    this.incoming ??= groupBy(
      this.tables.flatMap((table) => partsOf(table.entity, 'association').map((key) => ({ table, key }))),
      ({ key }) => key.attributes.target,
    );
    return this.incoming.get(nameOf(target.entity)) ?? [];
  }
}

export function applyBehaviors(
  context: ScriptContext,
  modules: Module[],
  tables: Table[],
  options: Map<Element, Record<string, string>>,
): void {
  const schema = new Schema(context, modules, tables, options);
  const done = new Map<Table, Set<Element>>();
  const translated = new Set<Behavior>();
  const untranslated = new Set<Behavior>();
  for (let stage = -1; stage < LATE.length; stage++) {
    // Behaviors add tables and further behaviors, so both lists grow during these loops.
    for (const table of tables) {
      const applied = done.get(table) ?? new Set();
      done.set(table, applied);
      for (const behavior of schema.behaviors.get(table) ?? []) {
        const effect = EFFECTS.get(behaviorName(behavior));
        if (!effect || applied.has(behavior) || LATE.indexOf(behaviorName(behavior)) > stage) continue;
        applied.add(behavior);
        behavior.attributes.expanded = 'true';
        const rest = effect(new BehaviorRun(schema, table, behavior));
        (rest ? translated : untranslated).add(behavior);
        if (typeof rest === 'object') table.entity.children.push(rest);
      }
    }
  }
  for (const holder of [...modules, ...tables.map(({ entity }) => entity)]) {
    const behaviors = partsOf(holder, 'behavior');
    const spent = behaviors.filter((one) => translated.has(one) && !untranslated.has(one));
    for (const behavior of spent) reportUnknownParts(context, holder, behavior);
    remove(holder, ...spent);
    if (holder.name === 'module') remove(holder, ...behaviors.filter((one) => behaviorName(one) === 'i18n'));
  }
}

/** Reports the parts of a behavior other than its name, id and parameters, which would otherwise vanish with it. */
function reportUnknownParts(context: ScriptContext, holder: Element, behavior: Behavior): void {
  for (const setting of partsOf(extrasOf(behavior), 'attribute')
    .map(nameOf)
    .filter((name) => name !== 'id')) {
    const message = 'This is no part of a behavior that ormshift knows.';
    const hint = 'Write it as a <parameter>, or remove it.';
    reportLoss(context, { entity: holder, node: behavior, setting, message, hint });
  }
}
