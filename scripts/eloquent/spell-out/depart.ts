// Prepares the neutral form for another ORM, in which each relation is a foreign key.
import {
  assign,
  type Association,
  byName,
  entitiesOf,
  type Entity,
  type Field,
  fieldFor,
  is,
  keyColumnsOf,
  localColumnsOf,
  type Model,
  nameOf,
  partsOf,
  referencedColumnsOf,
  remove,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { isInteger } from '../queries.js';
import { leaveOut, reportRemainders } from './remainders.js';

export function depart(context: ScriptContext, model: Model): void {
  const tables = entitiesOf(model);
  const classes = byName(tables);
  for (const table of tables) {
    for (const field of partsOf(table, 'field')) {
      remove(field, ...partsOf(field, 'enum-value'));
      assign(field, { '_source-sql-type': undefined });
    }
    remove(table, ...partsOf(table, 'association').filter((key) => is(key, '_drawn')));
    for (const key of partsOf(table, 'association').filter(({ attributes }) => attributes.enforced !== 'false')) {
      const target = classes.get(key.attributes.target ?? '');
      if (!target || sameList(referencedColumnsOf(key).toSorted(), keyColumnsOf(target).toSorted())) continue;
      leaveOut(context, 'keys to other columns', table, key, ` (${localColumnsOf(key).join(', ')})`);
      drop(context, table, key, target);
    }
    const keys = partsOf(table, 'association');
    for (const key of keys.filter(({ attributes }) => attributes.enforced === 'false')) {
      const target = classes.get(key.attributes.target ?? '');
      const own = fieldFor(table, localColumnsOf(key)[0]);
      const referenced = fieldFor(target, referencedColumnsOf(key)[0]);
      const hasRival = keys.some((other) => other !== key && sameList(localColumnsOf(other), localColumnsOf(key)));
      const leadsToKey = target && sameList(referencedColumnsOf(key), keyColumnsOf(target));
      const isLoose = hasRival || !leadsToKey || is(own, '_polymorphic') || own?.attributes.generator;
      if (isLoose || !own || !referenced || !areAlike(own, referenced)) drop(context, table, key, target);
      else if (isInteger(own)) takeType(context, table, own, referenced);
    }
  }
  reportRemainders(context, model);
}

const isString = ({ attributes: { type = '' } }: Field): boolean => /^(string|char)$/.test(type);

const areAlike = (a: Field, b: Field): boolean =>
  a.attributes.type === b.attributes.type || [isInteger, isString].some((isOfKind) => isOfKind(a) && isOfKind(b));

function drop(context: ScriptContext, table: Entity, key: Association, target = table): void {
  if (is(key, '_named')) leaveOut(context, 'loose relations', table, key);
  for (const side of [...partsOf(key, 'inverse'), ...partsOf(key, 'collection')])
    leaveOut(context, 'loose relations', target, side);
  remove(table, key);
  if (table.attributes.kind !== 'join-table') return;
  delete table.attributes.kind;
  for (const other of partsOf(table, 'association')) {
    const owner = context.tree.element('entity', { name: other.attributes.target });
    for (const side of partsOf(other, 'collection')) leaveOut(context, 'loose relations', owner, side);
    table.children.push(...owner.children);
    remove(other, ...partsOf(other, 'collection'));
  }
}

function takeType(
  context: ScriptContext,
  table: Entity,
  field: Field,
  { attributes: { type, unsigned } }: Field,
): void {
  if (field.attributes.type === type && field.attributes.unsigned === unsigned) return;
  leaveOut(context, 'key types', table, field, `.${field.attributes.column ?? nameOf(field)}`);
  assign(field, { type, unsigned });
}
