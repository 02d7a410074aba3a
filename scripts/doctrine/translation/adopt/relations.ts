// A foreign key becomes a relation with both sides.
import {
  type Association,
  columnOf,
  type Element,
  type Entity,
  type Field,
  fieldFor,
  flag,
  indexColumnsOf,
  is,
  isPartial,
  keyColumnsOf,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  originOf,
  partsOf,
  referencedColumnsOf,
  reportOn,
  sameList,
} from 'ormshift/kit';
import { keepsKeyOrder } from '../../key-positions.js';
import type { Scope } from './adopt.js';
import { quotedColumn } from './columns.js';
import { definitionOf, dialectOf } from './definitions.js';
import { followsReference, hasOwnName, keepsForeignKeyNames, leadsToKey, reportConstraint } from './foreign-keys.js';

interface AdoptedRelations {
  relations: { firstField: Field | undefined; association: Association }[];
  /** Whether a column needs a field: none, a `read-only` one that only declares it, or an ordinary one. */
  roleOf: (field: Field) => 'join-column' | 'read-only' | 'field';
}

/** The owning sides of a table's relations. The inverse sides go to `scope.collections`. */
export function adoptRelations(scope: Scope, table: Entity): AdoptedRelations {
  const keys = partsOf(table, 'association');
  const identifying = identifyingKeys(scope, table);
  const roleOf: AdoptedRelations['roleOf'] = (field) => {
    const column = columnOf(field);
    const using = keys.filter((key) => localColumnsOf(key).includes(column));
    const isIdentified = identifying.some((key) => using.includes(key));
    if (using.length === 0 || (is(field, 'primary') && !isIdentified)) return 'field';
    const isReferenced = !isIdentified && scope.referenced.get(nameOf(table))?.has(column);
    return !isReferenced && using.every((key) => followsReference(scope, field, key)) ? 'join-column' : 'read-only';
  };
  const relations = keys.map((key) => {
    const fields = localColumnsOf(key).flatMap((column) => fieldFor(table, column) ?? []);
    if (fields.some((field) => roleOf(field) === 'field')) {
      const message = `Doctrine cannot use this relation as a key, so ${fields.map(nameOf).join(', ')} is a field too.`;
      reportOn(scope.context, 'notice', 'SHARED_COLUMN', {
        entity: table,
        node: key,
        message,
        hint: 'Set both on a new object.',
      });
    }
    reportConstraint(scope, table, key);
    return { firstField: fields[0], association: makeRelation(scope, table, key, identifying.includes(key)) };
  });
  return { relations, roleOf };
}

/**
 * The foreign keys that can stand in the primary key: each has one column, which leads to a key that is a plain field.
 */
function identifyingKeys(scope: Scope, table: Entity): Association[] {
  const chosen = keyFieldsOf(table).map((field) =>
    partsOf(table, 'association').find((key) => {
      const onward = partsOf(scope.tables.get(key.attributes.target ?? ''), 'association').flatMap(localColumnsOf);
      const isPlain = !referencedColumnsOf(key).some((column) => onward.includes(column));
      return (
        sameList(localColumnsOf(key), [columnOf(field)]) &&
        !field.attributes.generator &&
        isPlain &&
        leadsToKey(scope, key)
      );
    }),
  );
  // From mapping files Doctrine loads fields before relations, and that becomes the order of the key.
  const start = scope.inClasses || keepsKeyOrder(scope.context) ? 0 : chosen.lastIndexOf(undefined) + 1;
  return chosen.slice(start).filter((key) => key !== undefined);
}

export function joinColumns(
  { context, tables }: Scope,
  table: Entity,
  key: Association,
  tag: string,
  inKey: boolean,
): Element[] {
  const target = tables.get(key.attributes.target ?? '');
  const columns = partsOf(key, 'join-column').map((column) => {
    const { references = '', 'on-delete': onDelete, _at } = column.attributes;
    const field: Element = fieldFor(table, nameOf(column)) ?? column;
    const referenced = fieldFor(target, references);
    return context.tree.element(tag, {
      name: quotedColumn(table, field),
      references: referenced ? quotedColumn(target, referenced) : references,
      nullable: inKey || is(field, 'nullable') ? undefined : 'false',
      // Saying nothing means the same, and Doctrine's XSD lacks this word.
      'on-delete': onDelete === 'NO ACTION' ? undefined : onDelete,
      'column-definition': dialectOf(field) && definitionOf(field),
      _at,
    });
  });
  // Doctrine takes the name from only one of the columns.
  if (columns[0] && hasOwnName(table, key) && keepsForeignKeyNames(context)) {
    const name = context.tree.element('attribute', { name: 'foreign-key-name' }, key.attributes.constraint);
    columns[0].children.push(context.tree.element('orm-attributes', {}, [name]));
  }
  return columns;
}

function makeRelation(scope: Scope, table: Entity, key: Association, isPrimary: boolean): Association {
  const { element } = scope.context.tree;
  const { name, target = '' } = key.attributes;
  const columns = localColumnsOf(key);
  const unique = partsOf(table, 'index').filter((index) => is(index, 'unique') && !isPartial(index));
  const candidates = isPrimary || keyColumnsOf(table).includes(columns.join()) ? [] : unique.map(indexColumnsOf);
  // Only a single column makes a one-to-one, because for several Doctrine would add a unique index of its own.
  const isSingle = columns.length === 1 && [keyColumnsOf(table), ...candidates].some((list) => sameList(list, columns));
  const inverse = scope.tables.has(target) ? partsOf(key, 'inverse')[0] : undefined;
  if (inverse) {
    const side = {
      name: nameOf(inverse),
      kind: isSingle ? 'one-to-one' : 'one-to-many',
      target: nameOf(table),
      'mapped-by': name,
      cascade: inverse.attributes.cascade,
    };
    scope.collections
      .get(target)
      ?.push(element('association', { ...side, ...originOf(key) }, partsOf(inverse, 'order-by')));
  }
  const attributes = {
    name,
    kind: isSingle ? 'one-to-one' : 'many-to-one',
    target,
    'inversed-by': inverse?.attributes.name,
    cascade: key.attributes.cascade,
  };
  const parts = joinColumns(scope, table, key, 'join-column', isPrimary);
  return element('association', { ...attributes, primary: flag(isPrimary), ...originOf(key) }, parts);
}
