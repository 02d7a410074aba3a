// The primary key and the indexes.
import {
  addExtras,
  claim,
  columnOf,
  type Element,
  type Entity,
  fieldFor,
  type Index,
  indexColumnsOf,
  is,
  isPartial,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  reportLoss,
  reportOn,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { madeUpName, quotedColumn } from './columns.js';
import { dialectOf } from './definitions.js';

/** A database lists all of its indexes, so any index that Doctrine adds is a change worth reporting. */
export function reportAddedIndexes(context: ScriptContext, entity: Entity): void {
  const whole = partsOf(entity, 'index').filter((index) => !isPartial(index));
  const indexed = [keyFieldsOf(entity).map(columnOf), ...whole.map(indexColumnsOf)];
  for (const node of partsOf(entity, 'association')) {
    const columns = localColumnsOf(node);
    if (!dialectOf(fieldFor(entity, columns[0])) || indexed.some((list) => sameList(list, columns))) continue;
    const message = `Doctrine indexes every foreign key, so a migration will add an index on ${columns.join(', ')}.`;
    reportOn(context, 'notice', 'ADDED_INDEX', { entity, node, message });
  }
}

export const coversForeignKey = (table: Entity, index: Index): boolean =>
  !is(index, 'unique') &&
  partsOf(table, 'association').some((key) => sameList(localColumnsOf(key), indexColumnsOf(index)));

const hasGeneratedName = (table: Entity, index: Index): boolean =>
  !isPartial(index) && nameOf(index) === madeUpName(is(index, 'unique') ? 'UNIQ' : 'IDX', table, indexColumnsOf(index));

/** Whether Doctrine makes this very index unasked. */
export const isImplicit = (table: Entity, index: Index): boolean =>
  coversForeignKey(table, index) && hasGeneratedName(table, index);

export function adoptIndexes(context: ScriptContext, table: Entity, entity: Entity): void {
  const taken = new Set(['primary']);
  for (const source of partsOf(table, 'index')) {
    if (isImplicit(table, source) || markUnique(table, source, entity)) continue;
    const index = context.tree.clone(source);
    index.attributes.name = claim(taken, nameOf(source).replace(/\W/g, '_'));
    if (nameOf(index) !== nameOf(source)) {
      const message = `Doctrine does not take this name, so the index is called ${nameOf(index)}.`;
      reportLoss(context, { entity: table, node: source, setting: 'name', message });
    }
    if (isPartial(index) && dialectOf(partsOf(table, 'field')[0]) === 'sqlite') {
      const message = 'Doctrine heeds the condition of an index only on PostgreSQL.';
      reportLoss(context, { entity: table, node: source, setting: 'where', message });
    }
    addExtras(context, index, { flags: source.attributes.type && [source.attributes.type.toLowerCase()] });
    delete index.attributes.type;
    adoptLengths(context, table, index);
    for (const { attributes } of partsOf(index, 'index-column')) {
      const field = fieldFor(table, attributes.name);
      if (field) attributes.name = quotedColumn(table, field);
    }
    entity.children.push(index);
  }
}

/** An index that only makes one column unique, under Doctrine's default name, becomes `unique` on the member. */
function markUnique(table: Entity, index: Index, entity: Entity): boolean {
  const [column, ...others] = partsOf(index, 'index-column');
  if (
    !is(index, 'unique') ||
    !column ||
    column.attributes.length ||
    others.length > 0 ||
    !hasGeneratedName(table, index)
  )
    return false;
  const joinColumns = partsOf(entity, 'association').flatMap((relation) => partsOf(relation, 'join-column'));
  const holder: Element | undefined = [...partsOf(entity, 'field'), ...joinColumns].find(
    (node: Element) => unquoted(columnOf(node)) === nameOf(column),
  );
  if (!holder || is(holder, 'primary')) return false;
  holder.attributes.unique = 'true';
  return true;
}

/** Doctrine lists the lengths of the leading columns, and XML cannot leave a gap in the list. */
function adoptLengths(context: ScriptContext, table: Entity, index: Index): void {
  const parts = partsOf(index, 'index-column');
  const lengths: string[] = [];
  parts.forEach(({ attributes }, position) => {
    if (attributes.length && lengths.length === position) lengths.push(attributes.length);
    else if (attributes.length) {
      const message = `Doctrine cannot limit ${attributes.name} to ${attributes.length} characters after a column without a limit.`;
      reportLoss(context, { entity: table, node: index, setting: 'length', message });
    }
    delete attributes.length;
  });
  addExtras(context, index, { options: { lengths } });
}
