// The ORMs keep a tree, translations and versions in different columns and tables. See docs/translation.md.
import { assign, byName, columnOf, entitiesOf, groupBy, keyFieldsOf, nameOf, partsOf, remove } from '../model.js';
import { reportLoss, reportOn } from '../report.js';
import { entries, listOf, textOf } from '../settings.js';
import { camelCase, claim, lowerFirst, shortName } from '../words.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { Value } from '../settings.js'
 */

/**
 * Makes the tables what the target's behavior needs, or gives the obstacle.
 * @typedef {(fitting: Fitting) => Obstacle | void} Fitter
 * @typedef {{ message: string, hint: string }} Obstacle
 */

/**
 * @typedef {object} Schema
 * @property {Element} model
 * @property {Map<string, Element>} classes
 * @property {Map<string | undefined, { from: Element, key: Element }[]>} incoming The foreign keys, by target.
 */

/** @type {(message: string) => Obstacle} */
export const obstacle = (message) => ({ message, hint: 'Its columns and tables are kept.' });

/** @type {(message: string) => Obstacle} */
export const needsReshape = (message) => ({
  message,
  hint: 'Its columns and tables are kept. To change them and keep its logic, pass --reshape.',
});

/** @type {(context: ScriptContext) => boolean} */
export const mayReshape = (context) => context.options.reshape === 'true';

/**
 * Runs before `keep`, on the neutral form with the target's types. A behavior that does not fit is reported and removed.
 * @param {ScriptContext} context
 * @param {Element} model
 * @param {Record<string, Fitter>} fitters By unified name, in the order in which they run.
 */
export function fitBehaviors(context, model, fitters) {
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
  /**
   * @param {ScriptContext} context
   * @param {Schema} schema
   * @param {Element} entity
   * @param {Element} behavior
   */
  constructor(context, { model, incoming, classes }, entity, behavior) {
    this.classes = classes;
    this.context = context;
    this.model = model;
    this.entity = entity;
    this.behavior = behavior;
    this.incoming = incoming;
    this.mayReshape = mayReshape(context);
    this.at = behavior.attributes._at;
  }

  /** @type {(name: string) => string | undefined} */
  setting = (name) => textOf(this.behavior, name);

  /** @type {(name: string) => string[]} */
  list = (name) => listOf(this.behavior, name);

  /** @param {Record<string, Value>} settings */
  set(settings) {
    const kept = this.behavior.children.filter((entry) => !(nameOf(entry) in settings));
    this.behavior.children = [...kept, ...entries(this.context, settings)];
  }

  /** @param {Element} table */
  keysTo = (table) => this.incoming.get(nameOf(table)) ?? [];

  /**
   * The table of that name whose rows belong to this one's, and its foreign key.
   * @param {string | undefined} name
   */
  dependent = (name = this.setting('table')) =>
    this.keysTo(this.entity).find(({ from }) => from.attributes.table === name);

  /** @type {(message: string, hint: string) => void} */
  migrate = (message, hint) =>
    reportOn(this.context, 'warning', 'DATA_MIGRATION', { entity: this.entity, node: this.behavior, message, hint });

  /** @type {(setting: string, message: string) => void} */
  lose = (setting, message) => reportLoss(this.context, { entity: this.entity, node: this.behavior, setting, message });

  /**
   * A name that no member of the class has.
   * @type {(name: string, table?: Element) => string}
   */
  freeName(name, table = this.entity) {
    const sides = this.keysTo(table).flatMap(({ key }) => [...partsOf(key, 'inverse'), ...partsOf(key, 'collection')]);
    const members = [...partsOf(table, 'field'), ...partsOf(table, 'association'), ...sides];
    return claim(new Set(members.map((member) => nameOf(member).toLowerCase())), name);
  }

  /**
   * Adds a nullable column under a free name, and gives that name.
   * @type {(name: string, settings: Record<string, string | undefined>, table?: Element) => string}
   */
  addColumn(name, settings, table = this.entity) {
    const column = claim(new Set(partsOf(table, 'field').map((field) => columnOf(field).toLowerCase())), name);
    const attributes = { name: this.freeName(camelCase(column), table), column, nullable: 'true', _at: this.at };
    table.children.push(this.context.tree.element('field', { ...attributes, ...settings }));
    return column;
  }

  /** @type {(unifiedName: string) => string | undefined} */
  type = (unifiedName) => this.context.orm.dataTypes.find(({ unifiedNames }) => unifiedNames[0] === unifiedName)?.name;

  /** @type {(field: Element) => Element} */
  copyOf = (field) => assign(this.context.tree.element('field', field.attributes), { generator: undefined });

  /**
   * Adds a table with this one's key, whose rows go when this one's do.
   * @param {string} suffix What follows the name of the class.
   */
  addTable(suffix) {
    const { element } = this.context.tree;
    const { name: target = '', table = '', schema, quoted, engine, charset, collation } = this.entity.attributes;
    const all = entitiesOf(this.model);
    /** @type {(setting: string, wanted: string) => string} */
    const free = (setting, wanted) =>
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
