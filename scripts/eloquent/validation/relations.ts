// Checks that the columns of each relation and foreign key exist, and that their types fit.
import {
  type Association,
  type Entity,
  extraOf,
  extrasOf,
  type Field,
  fieldFor,
  groupBy,
  is,
  listOf,
  localColumnsOf,
  type Module,
  nameOf,
  partsOf,
  referencedColumnsOf,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { hasMethod, isConstrained, isInteger, keysOf, methodOf, tableOf, type Tables } from '../queries.js';
import { type Fault, missingColumn } from './faults.js';
import { comesFromPackage } from './packages.js';

/** A column that a relation reads. It is not checked where its table is not known. */
type Need = [table: Entity | undefined, column: string | undefined];

export function checkRelations(context: ScriptContext, module: Module, tables: Tables): void {
  const entities = partsOf(module, 'entity').filter((entity) => tables.of(entity));
  const uses = entities.flatMap((entity) =>
    partsOf(entity, 'association')
      .filter((node) => hasMethod(node) || isConstrained(node))
      .map((node) => ({ entity, node, fault: faultOf(context, tables, entity, node) })),
  );
  // A parent or a trait may offer a relation that only some of its models have the column for.
  const byMethod = groupBy(
    uses,
    ({ entity, node }) => `${node.attributes['_declared-in'] ?? nameOf(entity)} ${nameOf(node)}`,
  );
  for (const group of byMethod.values()) {
    const { entity, node, fault } = group.find(({ node }) => !node.attributes['_declared-in']) ?? group[0] ?? {};
    if (!entity || !fault || group.some((use) => !use.fault)) continue;
    const { severity, code, ...text } = fault;
    reportOn(context, severity, code, { entity, node, ...text });
  }
  const isMysql = /^(mysql|mariadb)$/.test(extraOf(module, 'driver') ?? 'mysql');
  for (const entity of entities) for (const key of keysOf(entity)) checkTypes(context, tables, entity, key, isMysql);
}

function faultOf(context: ScriptContext, tables: Tables, entity: Entity, relation: Association): Fault | undefined {
  const [stated] = partsOf(relation, 'join-table');
  const pivot = stated && tables.named(nameOf(stated), extraOf(entity, 'connection'));
  // The pivot table of a package's model is the package's too.
  const isMissing = stated && !pivot && !comesFromPackage(context, nameOf(stated));
  if (isMissing && tables.ofClass(relation.attributes.target) && !is(entity, '_gap'))
    return {
      severity: 'warning',
      code: 'MISSING_TABLE',
      message: `No migration creates its pivot table ${nameOf(stated)}.`,
    };
  const [table, column = ''] =
    needsOf(tables, entity, relation, pivot).find(([table, column]) => table && column && !hasColumn(table, column)) ??
    [];
  if (!table) return undefined;
  const isOwn = table === tables.of(entity);
  // Eloquent reads the model's own side of a relation as an attribute, which an accessor can give.
  if (isOwn && hasMethod(relation) && entity.attributes._virtual?.split(' ').includes(column)) return undefined;
  return missingColumn(context, 'error', 'It needs', table, column);
}

const hasColumn = (table: Entity, column: string): boolean =>
  partsOf(table, 'field').some((field) => nameOf(field).toLowerCase() === column.toLowerCase());

function needsOf(tables: Tables, entity: Entity, relation: Association, pivot: Entity | undefined): Need[] {
  const [own, target] = [tables.of(entity), tables.ofClass(relation.attributes.target)];
  const setting = (name: string): string | undefined => extraOf(relation, name);
  const between = (from: Entity | undefined, to: Entity | undefined, key: Association | undefined): Need[] => [
    ...(key ? localColumnsOf(key) : []).map((column): Need => [from, column]),
    ...(key ? referencedColumnsOf(key) : []).map((column): Need => [to, column]),
  ];
  const method = methodOf(relation);
  if (method === 'belongsTo' || method === 'morphTo') return between(own, target, relation);
  if (relation.attributes.kind === 'many-to-many') {
    const columns = (partsOf(relation, 'join-table')[0]?.children ?? []).flatMap(({ name, attributes }): Need[] => [
      [pivot, attributes.name],
      [name === 'join-column' ? own : target, attributes.references],
    ]);
    const read = [setting('morphType'), ...listOf(extrasOf(relation), 'withPivot')];
    return [...columns, ...read.map((column): Need => [pivot, column])];
  }
  const through = tables.ofClass(setting('through'));
  return [
    ...between(target, own, tables.keyBehind(relation)),
    ...['foreignKey', 'morphType', 'secondKey'].map((name): Need => [target, setting(name)]),
    ...['firstKey', 'secondLocalKey'].map((name): Need => [through, setting(name)]),
    [own, setting('localKey')],
  ];
}

const describe = (field: Field): string => `${is(field, 'unsigned') ? 'unsigned ' : ''}${field.attributes.type}`;

function checkTypes(context: ScriptContext, tables: Tables, entity: Entity, key: Association, isMysql: boolean): void {
  const target = tables.ofClass(key.attributes.target);
  const isEnforced = isConstrained(key);
  const node = {
    ...key,
    attributes: { ...key.attributes, _at: key.attributes['_constraint-at'] ?? key.attributes._at ?? '' },
  };
  for (const { attributes } of partsOf(key, 'join-column')) {
    const [own, referenced] = [fieldFor(tables.of(entity), attributes.name), fieldFor(target, attributes.references)];
    if (!own || !referenced || !target || is(target, '_gap') || is(entity, '_gap')) continue;
    if (isEnforced && attributes['on-delete'] === 'SET NULL' && !is(own, 'nullable')) {
      const message = `ON DELETE SET NULL cannot work on ${nameOf(own)}, which is not nullable.`;
      reportOn(context, 'warning', 'BAD_JOIN_COLUMN', { entity, node, message });
    }
    // Without a foreign key a column only has to hold the values, and only MySQL insists on one size of integer.
    const isWrong = !isEnforced
      ? isInteger(own) && /^(uuid|char)$/.test(referenced.attributes.type ?? '')
      : isInteger(own) !== isInteger(referenced) ||
        (isMysql && isInteger(own) && describe(own) !== describe(referenced));
    if (!isWrong) continue;
    reportOn(context, 'warning', 'KEY_TYPE_MISMATCH', {
      entity,
      node,
      message: `${nameOf(own)} is ${describe(own)}, and refers to ${tableOf(target)}.${nameOf(referenced)}, which is ${describe(referenced)}.`,
      hint: 'Give both columns the same type.',
    });
  }
}
