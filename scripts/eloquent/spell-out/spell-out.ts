// An Eloquent model in the neutral form of docs/reference/model.md: an entity for each table, and no other.
import {
  addExtras,
  assign,
  type Element,
  entitiesOf,
  type Entity,
  entries,
  extraOf,
  fieldFor,
  flag,
  is,
  type Model,
  type Module,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
  settle,
  takeExtra,
} from 'ormshift/kit';
import { complete } from '../meaning.js';
import { hasColumns, NAME_LISTS, Tables } from '../queries.js';
import { spellOutColumn } from './columns.js';
import { dialectOf } from './grammar.js';
import { spellOutRelations } from './relations.js';
import { leaveOut } from './remainders.js';

const UNIFIED: Record<string, string | undefined> = { timestamps: '@TIMESTAMPABLE', 'soft-deletes': '@SOFT_DELETE' };
const INDEX_TYPES: Record<string, string | undefined> = { fullText: 'FULLTEXT', spatialIndex: 'SPATIAL' };

export function spellOut(context: ScriptContext, model: Model): Model {
  const entities = entitiesOf(model);
  for (const entity of entities) complete(context, entity);
  const tables = new Tables(entities);
  const drawn = spellOutRelations(context, entities, tables);
  for (const module of model.children) spellOutModule(context, module, tables);
  settle(context, model);
  // These are no members, so they must not take the name of one.
  for (const { holder, line } of drawn) holder.children.push(line);
  return model;
}

function spellOutModule(context: ScriptContext, module: Module, tables: Tables): void {
  const dialect = dialectOf(takeExtra(module, 'driver')?.text);
  const prefix = takeExtra(module, 'prefix')?.text ?? '';
  const entities = partsOf(module, 'entity');
  for (const entity of entities.filter((one) => !hasColumns(one))) {
    leaveOut(context, 'models', entity, entity, '');
    (tables.of(entity) ?? entities.find(hasColumns))?.children.push(...partsOf(entity, 'remainder'));
    remove(module, entity);
  }
  for (const table of entities.filter(hasColumns)) {
    takeModelSettings(context, table);
    for (const behavior of partsOf(table, 'behavior')) unify(context, table, behavior);
    for (const field of partsOf(table, 'field')) spellOutColumn(context, table, field, dialect);
    for (const index of partsOf(table, 'index')) spellOutIndex(context, table, index, dialect);
    const [name = '', schema] = (table.attributes.table ?? '').split('.').reverse();
    const [engine, charset, collation] = ['engine', 'charset', 'collation'].map((it) => takeExtra(table, it)?.text);
    assign(table, {
      table: prefix + name,
      schema,
      quoted: flag(/[A-Z]/.test(prefix + name)),
      engine,
      charset,
      collation,
    });
    assign(table, { '_source-record': 'true' });
  }
}

function takeModelSettings(context: ScriptContext, table: Entity): void {
  const takeAll = (node: Element, names: readonly string[]): boolean =>
    names.filter((name) => takeExtra(node, name)).length > 0;
  const lists = [table, ...partsOf(table, 'field')].filter((node) => takeAll(node, NAME_LISTS));
  if (lists.length > 0) leaveOut(context, 'attribute lists', table, table, '');
  const primaryKey = takeExtra(table, 'primaryKey')?.text;
  if (primaryKey && fieldFor(table, primaryKey)) leaveOut(context, 'model keys', table, table, `.${primaryKey}`);
  const connection = extraOf(table, 'connection');
  if (connection) leaveOut(context, 'connections', table, table, ` (${connection})`);
  assign(table, { _connection: connection });
  // These say nothing of the table, and a cast without a column converts nothing that is stored.
  takeAll(table, ['model', 'pivot', 'view', 'connection', 'keyType', 'incrementing', 'unguarded', 'casts']);
}

function unify(context: ScriptContext, table: Entity, behavior: Element): void {
  const name = nameOf(behavior);
  if (name === 'uuids' || name === 'ulids') {
    leaveOut(context, 'model keys', table, behavior, ` (${name})`);
    return remove(table, behavior);
  }
  if (!UNIFIED[name]) return;
  // Timestamps are on unless a model turns them off, which one that is only read need not do.
  const settings = behavior.children.filter(({ text }) => fieldFor(table, text));
  if (settings.length === 0) return remove(table, behavior);
  behavior.children = entries(context, Object.fromEntries(settings.map((it) => [nameOf(it), it.text])));
  assign(behavior, { name: UNIFIED[name], expanded: 'true', '_written-name': name });
}

function spellOutIndex(context: ScriptContext, table: Entity, index: Element, dialect: string): void {
  const [type, algorithm, expression, where] = ['type', 'algorithm', 'expression', 'where'].map(
    (name) => takeExtra(index, name)?.text,
  );
  const isSpecial = type === 'vectorIndex' || expression !== undefined;
  const method = /^btree$/i.test(algorithm ?? '') ? undefined : algorithm;
  assign(index, {
    type: INDEX_TYPES[type ?? ''],
    unique: flag(is(index, 'unique')),
    _quoted: flag(/[A-Z]/.test(nameOf(index))),
  });
  addExtras(context, index, { options: { where } });
  if (!isSpecial && !method) return;
  const remainder = leaveOut(context, 'index settings', table, index, `.${nameOf(index)}`);
  // In the application's own dialect, `forDialect` puts the whole index back.
  if (type !== 'vectorIndex') {
    const attributes = { ...index.attributes, _dialect: dialect, _method: method, _expression: expression };
    remainder.children.push(context.tree.element('whole-index', attributes, [...index.children]));
  }
  if (isSpecial) remove(table, index);
}
