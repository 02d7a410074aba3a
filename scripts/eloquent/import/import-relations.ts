// Relation methods and foreign keys as associations. Either may be there without the other.
import {
  addExtras,
  assign,
  type Association,
  type Element,
  type Entity,
  extraOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  sameList,
  type ScriptContext,
  takeExtra,
  type Value,
} from 'ormshift/kit';
import { freeKeyName, keyNameFor } from '../conventions.js';
import type { ForeignKey, Table } from '../migrations/index.js';
import type { ModelClass, Relation } from '../models/model-class.js';
import { keysOf, narrows, type Tables } from '../queries.js';

export interface Source {
  entity: Entity;
  model?: ModelClass;
  table?: Table;
}

export function importRelations(context: ScriptContext, sources: Source[], tables: Tables): void {
  const declared = sources.flatMap(({ entity, model }) =>
    (model?.relations ?? []).map((relation) => ({
      entity,
      relation,
      node: declare(context, tables, entity, relation),
    })),
  );
  for (const { entity, table } of sources)
    for (const key of table?.foreignKeys ?? []) addForeignKey(context, tables, entity, key);
  // The side that reads all the rows is the one that the key names.
  for (const { entity, relation, node } of declared.toSorted(
    (a, b) => Number(narrows(a.node)) - Number(narrows(b.node)),
  ))
    if (/^has(One|Many)$/.test(relation.method)) pairWithKey(context, tables, entity, relation, node);
}

function declare(context: ScriptContext, tables: Tables, entity: Entity, relation: Relation): Association {
  const { name, method, at, declaredIn, order, withPivot, withTimestamps, using, as, calls } = relation;
  const { element } = context.tree;
  const target = tables.entity(relation.target);
  const { parts, settings } = keysAsParts(context, relation);
  const attributes = {
    name,
    kind: kindOf(method),
    target: target ? nameOf(target) : relation.target,
    _at: at,
    '_declared-in': declaredIn,
  };
  const node = element('association', attributes, [...parts, ...order.map((it) => element('order-by', it))]);
  addExtras(context, node, { ...settings, using, as, withPivot, withTimestamps, calls });
  entity.children.push(node);
  return node;
}

function kindOf(method: string): string {
  if (/(To|By)Many$/.test(method)) return 'many-to-many';
  return method.includes('Many') ? 'one-to-many' : method.includes('One') ? 'one-to-one' : 'many-to-one';
}

function keysAsParts(
  { tree: { element } }: ScriptContext,
  { method, keys }: Relation,
): { parts: Element[]; settings: Record<string, Value> } {
  const { name: morph, type, id, foreignKey, localKey, through, firstKey, secondKey, secondLocalKey } = keys;
  const relation = method;
  if (method === 'belongsTo') {
    const column = element('join-column', { name: foreignKey, references: keys.ownerKey });
    return { parts: [column], settings: { constrained: false } };
  }
  if (method === 'morphTo') {
    const parts = [
      element('join-column', { name: type }),
      element('join-column', { name: id, references: keys.ownerKey }),
    ];
    return { parts, settings: { relation } };
  }
  if (kindOf(method) === 'many-to-many') {
    const pivot = element('join-table', { name: keys.table }, [
      element('join-column', { name: keys.foreignPivotKey, references: keys.parentKey }),
      element('inverse-join-column', { name: keys.relatedPivotKey, references: keys.relatedKey }),
    ]);
    return { parts: [pivot], settings: morph ? { relation, morph, morphType: `${morph}_type` } : {} };
  }
  const steps = { through, firstKey, secondKey, secondLocalKey };
  return {
    parts: [],
    settings: { relation, morph, morphType: type, foreignKey: foreignKey ?? id, localKey, ...steps },
  };
}

/** The associations of `entity` that lead from `columns` to `references` in the table of `target`. */
function keysBetween(tables: Tables, entity: Entity, target: Entity, columns: string[], references: string[]) {
  const table = tables.of(target) ?? target;
  return keysOf(entity).filter(
    (key) =>
      sameList(localColumnsOf(key), columns) &&
      sameList(referencedColumnsOf(key), references) &&
      (tables.ofClass(key.attributes.target) ?? tables.entity(key.attributes.target)) === table,
  );
}

/** The one that the others are variants of: it has no conditions, and is named for its column. */
function plainest(keys: Association[]): Association | undefined {
  const rank = (key: Association): number =>
    2 * Number(narrows(key)) + Number(nameOf(key) !== keyNameFor(localColumnsOf(key)));
  return keys.toSorted((a, b) => rank(a) - rank(b))[0];
}

function addForeignKey(context: ScriptContext, tables: Tables, entity: Entity, foreign: ForeignKey): void {
  const { columns, references, at } = foreign;
  const target = tables.named(foreign.table, extraOf(entity, 'connection'));
  const declared = target ? keysBetween(tables, entity, target, columns, references) : [];
  const key =
    plainest(declared.filter(({ attributes }) => !attributes.constraint)) ??
    addBareKey(context, entity, target, columns, references, at);
  takeExtra(key, 'constrained');
  if (!target) addExtras(context, key, { foreignTable: foreign.table });
  assign(key, { constraint: foreign.name, '_constraint-at': at });
  for (const column of partsOf(key, 'join-column'))
    assign(column, { 'on-delete': foreign.onDelete?.toUpperCase(), 'on-update': foreign.onUpdate?.toUpperCase() });
}

function addBareKey(
  context: ScriptContext,
  entity: Entity,
  target: Entity | undefined,
  columns: string[],
  references: string[],
  at: string | undefined,
): Association {
  const { element } = context.tree;
  const name = freeKeyName(entity, columns);
  const parts = columns.map((name, position) => element('join-column', { name, references: references[position] }));
  const key = element('association', { name, kind: 'many-to-one', target: target && nameOf(target), _at: at }, parts);
  addExtras(context, key, { method: false, constrained: false });
  entity.children.push(key);
  return key;
}

function pairWithKey(
  context: ScriptContext,
  tables: Tables,
  entity: Entity,
  relation: Relation,
  side: Association,
): void {
  const target = tables.entity(relation.target);
  if (!target) return;
  const { foreignKey = '', localKey = '' } = relation.keys;
  const holder = tables.of(target) ?? target;
  const known = [...new Set([target, holder])].map((one) => keysBetween(tables, one, entity, [foreignKey], [localKey]));
  const key =
    known.map(plainest).find(Boolean) ??
    addBareKey(context, holder, tables.of(entity) ?? entity, [foreignKey], [localKey], relation.at);
  for (const setting of ['relation', 'foreignKey', 'localKey']) takeExtra(side, setting);
  side.attributes['mapped-by'] = nameOf(key);
  if (key.attributes['inversed-by'] || key.attributes.target !== nameOf(entity) || !target.children.includes(key))
    return;
  assign(key, { 'inversed-by': nameOf(side), kind: relation.method === 'hasOne' ? 'one-to-one' : 'many-to-one' });
}
