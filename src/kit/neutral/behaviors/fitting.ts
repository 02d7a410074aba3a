// The ORMs keep a tree, translations and versions in different columns and tables. See docs/guides/translating.md.
import type { Association, Behavior, Element, Entity, Field, Model } from '../../../tree/element.js';
import { groupBy } from '../../../tree/group-by.js';
import { assign, byName, columnOf, entitiesOf, keyFieldsOf, nameOf, partsOf, remove } from '../../model/queries.js';
import { reportLoss, reportOn } from '../../model/report.js';
import type { ScriptContext } from '../../script-api.js';
import { camelCase, claim, lowerFirst, shortName } from '../../words.js';
import { entries, listOf, textOf, type Value } from '../settings.js';

/** Changes the tables to what the target's behavior needs, or returns the reason why it cannot. */
export type Fitter = (fitting: Fitting) => Obstacle | void;

/** Why a behavior cannot be fitted to the target. */
export interface Obstacle {
  message: string;
  hint: string;
}

export interface IncomingKey {
  from: Entity;
  key: Association;
}

interface Schema {
  model: Model;
  classes: Map<string, Element>;
  /** The foreign keys, by target. */
  incoming: Map<string | undefined, IncomingKey[]>;
}

export const obstacle = (message: string): Obstacle => ({ message, hint: 'Its columns and tables are kept.' });

export const needsReshape = (message: string): Obstacle => ({
  message,
  hint: 'Its columns and tables are kept. To change them and keep its logic, pass --reshape.',
});

export const mayReshape = (context: ScriptContext): boolean => context.options.reshape === 'true';

/**
 * Runs before `keep`, on the neutral form with the target's types. A behavior that does not fit is reported and removed.
 * @param fitters By unified name, in the order in which they run.
 */
export function fitBehaviors(context: ScriptContext, model: Model, fitters: Record<string, Fitter>): void {
  for (const [name, fit] of Object.entries(fitters)) {
    const uses = entitiesOf(model).flatMap((entity) =>
      partsOf(entity, 'behavior')
        .filter((behavior) => nameOf(behavior) === name)
        .map((behavior) => ({ entity, behavior })),
    );
    if (uses.length === 0) continue;
    const keys = entitiesOf(model).flatMap((from) => partsOf(from, 'association').map((key) => ({ from, key })));
    const incoming = groupBy(keys, ({ key }) => key.attributes.target);
    const schema = { model, incoming, classes: byName(entitiesOf(model)) };
    for (const { entity, behavior } of uses) {
      const found = fit(new Fitting(context, schema, entity, behavior));
      if (!found) continue;
      reportLoss(context, { entity, node: behavior, ...found });
      remove(entity, behavior);
    }
  }
}

/** One unified behavior on one table. */
export class Fitting {
  readonly classes: Map<string, Element>;
  readonly model: Model;
  readonly incoming: Map<string | undefined, IncomingKey[]>;
  readonly mayReshape: boolean;
  readonly at: string | undefined;

  constructor(
    readonly context: ScriptContext,
    { model, incoming, classes }: Schema,
    readonly entity: Entity,
    readonly behavior: Behavior,
  ) {
    this.classes = classes;
    this.model = model;
    this.incoming = incoming;
    this.mayReshape = mayReshape(context);
    this.at = behavior.attributes._at;
  }

  setting = (name: string): string | undefined => textOf(this.behavior, name);

  list = (name: string): string[] => listOf(this.behavior, name);

  set(settings: Record<string, Value>): void {
    const kept = this.behavior.children.filter((entry) => !(nameOf(entry) in settings));
    this.behavior.children = [...kept, ...entries(this.context, settings)];
  }

  keysTo = (table: Entity): IncomingKey[] => this.incoming.get(nameOf(table)) ?? [];

  /** The table of that name whose rows belong to this one's, and its foreign key. */
  dependent = (name: string | undefined = this.setting('table')): IncomingKey | undefined =>
    this.keysTo(this.entity).find(({ from }) => from.attributes.table === name);

  migrate = (message: string, hint: string): void =>
    reportOn(this.context, 'warning', 'DATA_MIGRATION', { entity: this.entity, node: this.behavior, message, hint });

  lose = (setting: string, message: string): void =>
    reportLoss(this.context, { entity: this.entity, node: this.behavior, setting, message });

  /** A name that no member of the class has. */
  freeName(name: string, table: Entity = this.entity): string {
    const sides = this.keysTo(table).flatMap(({ key }) => [...partsOf(key, 'inverse'), ...partsOf(key, 'collection')]);
    const members = [...partsOf(table, 'field'), ...partsOf(table, 'association'), ...sides];
    return claim(new Set(members.map((member) => nameOf(member).toLowerCase())), name);
  }

  /** Adds a nullable column under a free name, and gives that name. */
  addColumn(name: string, settings: Record<string, string | undefined>, table: Entity = this.entity): string {
    const column = claim(new Set(partsOf(table, 'field').map((field) => columnOf(field).toLowerCase())), name);
    const attributes = { name: this.freeName(camelCase(column), table), column, nullable: 'true', _at: this.at };
    table.children.push(this.context.tree.element('field', { ...attributes, ...settings }));
    return column;
  }

  type = (unifiedName: string): string | undefined =>
    this.context.orm.dataTypes.find(({ unifiedNames }) => unifiedNames[0] === unifiedName)?.name;

  copyOf = (field: Field): Field =>
    assign(this.context.tree.element('field', field.attributes), { generator: undefined });

  /**
   * Adds a table with this one's key, whose rows go when this one's do.
   * @param suffix What follows the name of the class.
   */
  addTable(suffix: string): Entity {
    const { element } = this.context.tree;
    const { name: target = '', table = '', schema, quoted, engine, charset, collation } = this.entity.attributes;
    const all = entitiesOf(this.model);
    const free = (setting: 'name' | 'table', wanted: string): string =>
      claim(new Set(all.map((one) => one.attributes[setting]?.toLowerCase() ?? '')), wanted);
    const names = { name: free('name', target + suffix), table: free('table', `${table}_${suffix.toLowerCase()}`) };
    const key = keyFieldsOf(this.entity);
    const added = element(
      'entity',
      { ...names, schema, quoted, engine, charset, collation, _at: this.at },
      key.map(this.copyOf),
    );
    const columns = key
      .map(columnOf)
      .map((name) => element('join-column', { name, references: name, 'on-delete': 'CASCADE' }));
    const name = this.freeName(lowerFirst(shortName(target)), {
      ...this.entity,
      children: partsOf(this.entity, 'field'),
    });
    const owner = element('association', { name, kind: 'many-to-one', target, _at: this.at }, columns);
    added.children.push(owner);
    this.incoming.set(target, [...this.keysTo(this.entity), { from: added, key: owner }]);
    this.model.children.find((module) => module.children.includes(this.entity))?.children.push(added);
    return added;
  }
}
