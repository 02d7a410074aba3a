// Relations as foreign keys. Either side of one may be the only one that the models declare.
import {
  assign,
  type Association,
  byName,
  camelCase,
  type Element,
  type Entity,
  entryOf,
  extraOf,
  extrasOf,
  fieldFor,
  indexColumnsOf,
  is,
  keyColumnsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  plural,
  remove,
  reportLoss,
  reportOn,
  sameList,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { isBelongsTo } from './conventions.js';
import { dropIgnoredOptions, takeOrder } from './relation-options.js';

export interface Step {
  context: ScriptContext;
  entity: Entity;
  relation: Association;
  target: Entity;
  keys: Map<Element, string | undefined>;
}

export function spellOutRelations(context: ScriptContext, tables: Entity[]): void {
  const classes = byName(tables);
  const keys = new Map(tables.map((table) => [table, takeExtra(table, 'primaryKey')?.text]));
  const relations = tables.flatMap((entity) =>
    partsOf(entity, 'association').map((relation) => ({ entity, relation })),
  );
  for (const { entity, relation } of relations) remove(entity, relation);
  // A belongsTo comes first, as it names the key.
  for (const { entity, relation } of relations.toSorted(
    (a, b) => Number(isBelongsTo(b.relation)) - Number(isBelongsTo(a.relation)),
  )) {
    dropIgnoredOptions(context, entity, relation);
    const target = classes.get(relation.attributes.target ?? '');
    const narrowing = ['conditions', 'finderQuery', 'foreignKey'].find((option) => entryOf(extrasOf(relation), option));
    if (!target) {
      const message = `No schema has the table of ${relation.attributes.target}, so the relation is left out.`;
      reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity, node: relation, message });
    } else if (narrowing) {
      const message = `With its "${narrowing}" it is a query and no foreign key, so the relation is left out.`;
      reportLoss(context, { entity, node: relation, message, hint: 'Its column stays. Write the query anew.' });
    } else {
      const step = { context, entity, relation, target, keys };
      if (relation.attributes.kind === 'many-to-many') addJoinTable(step, tables);
      else if (isBelongsTo(relation)) addOwner(step);
      else addInverse(step);
    }
  }
}

/** The foreign key of a column, which is made if it is new. */
function keyFor({ context, relation, keys }: Step, table: Entity, column: string, target: Entity): Association {
  const { element } = context.tree;
  const known = partsOf(table, 'association').find(
    (key) => key.attributes.target === nameOf(target) && localColumnsOf(key)[0] === column,
  );
  if (known) return known;
  const [only, second] = keyColumnsOf(target);
  const references =
    keys.get(target) ?? (only !== undefined && second === undefined && !fieldFor(target, 'id') ? only : 'id');
  const isUnique =
    sameList(keyColumnsOf(table), [column]) ||
    partsOf(table, 'index').some((index) => is(index, 'unique') && sameList(indexColumnsOf(index), [column]));
  const attributes = {
    name: camelCase(column.replace(/_id$/i, '')),
    kind: isUnique ? 'one-to-one' : 'many-to-one',
    target: nameOf(target),
  };
  const key = element('association', { ...attributes, enforced: 'false', _at: relation.attributes._at }, [
    element('join-column', { name: column, references }),
  ]);
  table.children.push(key);
  return key;
}

/** The settings that the neutral form cannot express. They are passed on so that they get reported. */
const restOf = ({ relation }: Step): Element[] => partsOf(relation, 'orm-attributes');

function isTaken({ context, entity, relation }: Step, holder: Element, side: string): boolean {
  const first = side === 'association' ? holder.attributes._alias : partsOf(holder, side)[0]?.attributes.name;
  if (first !== undefined)
    reportLoss(context, { entity, node: relation, message: `It repeats ${first}, and is left out.` });
  return first !== undefined;
}

function addOwner(step: Step): void {
  const { entity, relation, target } = step;
  const key = keyFor(step, entity, localColumnsOf(relation)[0] ?? '', target);
  if (isTaken(step, key, 'association')) return;
  assign(key, { name: camelCase(nameOf(relation)), _alias: nameOf(relation) });
  key.children.push(...restOf(step));
}

function addInverse(step: Step): void {
  const { context, entity, relation, target } = step;
  const { kind, cascade, _at } = relation.attributes;
  const key = keyFor(step, target, localColumnsOf(relation)[0] ?? '', entity);
  if (isTaken(step, key, 'inverse')) return;
  if (kind === 'one-to-many') key.attributes.kind = 'many-to-one';
  else if (key.attributes.kind !== 'one-to-one') {
    const message = `No unique index keeps ${localColumnsOf(key).join()} from repeating, so this side becomes a collection.`;
    reportLoss(context, { entity, node: relation, setting: 'kind', message });
  }
  const name = camelCase(nameOf(relation));
  const attributes = { name: key.attributes.kind === 'one-to-one' ? name : plural(name), cascade, _at };
  const order = kind === 'one-to-many' ? takeOrder(step) : [];
  key.children.push(context.tree.element('inverse', attributes, [...order, ...restOf(step)]));
}

function addJoinTable(step: Step, tables: Entity[]): void {
  const { context, entity, relation, target } = step;
  const [stated = relation] = partsOf(relation, 'join-table');
  const table = tables.find(({ attributes }) => attributes.table === nameOf(stated));
  if (!table) {
    const message = `No schema has the join table ${nameOf(stated)}, so the relation is left out.`;
    return reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity, node: relation, message });
  }
  const [near = '', far = ''] = ['join-column', 'inverse-join-column'].map(
    (name) => partsOf(stated, name)[0]?.attributes.name,
  );
  const key = keyFor(step, table, near, entity);
  keyFor(step, table, far, target);
  if (isTaken(step, key, 'collection')) return;
  table.attributes.kind = 'join-table';
  takeExtra(relation, 'with');
  // `keepExisting` is no loss, because other ORMs also keep the unchanged rows of a join table.
  if (extraOf(relation, 'unique') === 'keepExisting') takeExtra(relation, 'unique');
  const attributes = { name: plural(camelCase(nameOf(relation))), _at: relation.attributes._at };
  key.children.push(context.tree.element('collection', attributes, restOf(step)));
}
