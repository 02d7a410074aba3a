import { child, children, type Element, type Entity, type Field } from '../../tree/element.js';
import { type Box, emptyBox, type Group, type Index, type Key, type Row } from './graph.js';

export type View = 'classes' | 'tables';

/** A box, with what its links are made from. */
export interface Shown {
  box: Box;
  entity: Entity;
  view: View;
  rows: Map<Element, Row>;
}

const KINDS = ['mapped-superclass', 'embeddable', 'join-table'] as const;

export const unquoted = (name: string): string => name.replace(/^`(.*)`$/s, '$1');

export const isSet = ({ attributes }: Element, flag: string): boolean => attributes[flag] === 'true';

export function toBox(entity: Entity, view: View, group: Group): Shown {
  const { name = '', kind, table, schema, comment } = entity.attributes;
  const indexes = children(entity, 'index').map(toIndex);
  const rows = new Map<Element, Row>();
  for (const member of entity.children) {
    if (member.name === 'field') rows.set(member, fieldRow(member, view, indexes));
    else if (view === 'classes' && hasOwnRow(member)) rows.set(member, referenceRow(member));
  }
  const box: Box = {
    ...emptyBox(KINDS.find((it) => it === kind) ?? (isSet(entity, 'abstract') ? 'abstract' : 'entity'), name, group),
    table: table && unquoted(table),
    schema,
    comment,
    indexes,
    rows: [...rows.values()].sort((a, b) => Number(b.keys.includes('PK')) - Number(a.keys.includes('PK'))),
  };
  return { box, entity, view, rows };
}

const hasOwnRow = ({ name, attributes }: Element): boolean =>
  (name === 'association' || name === 'embedded') && Boolean(attributes.name);

function toIndex(index: Element): Index {
  const parts = index.children.filter(({ name }) => name === 'index-column' || name === 'index-field');
  const columns = parts.map(({ attributes }) => unquoted(attributes.name ?? ''));
  return { name: index.attributes.name, isUnique: isSet(index, 'unique'), columns };
}

function fieldRow(field: Field, view: View, indexes: readonly Index[]): Row {
  const { attributes } = field;
  const { name = '', length, precision, scale, generator = 'NONE', comment } = attributes;
  const column = attributes.column && unquoted(attributes.column);
  const type = attributes['_written-type'] ?? attributes.type ?? '';
  const size = Number(precision) > 0 ? [precision, scale].filter(Boolean).join(',') : length;
  const isUnique =
    isSet(field, 'unique') ||
    indexes.some(({ isUnique, columns: [first, second] }) => isUnique && !second && [column, name].includes(first));
  return {
    name: view === 'tables' ? (column ?? name) : name,
    type: size ? `${type}(${size})` : type,
    keys: isSet(field, 'primary') ? ['PK'] : isUnique ? ['UK'] : [],
    isNullable: isSet(field, 'nullable'),
    isGenerated: generator !== 'NONE' && generator !== 'CUSTOM' && generator !== 'UUID',
    column,
    default: attributes.default,
    defaultExpression: attributes['default-expression'],
    comment,
    notes: [],
  };
}

/** The row's type is filled in later, once the targets have their titles. */
function referenceRow(member: Element): Row {
  const keys: Key[] = isSet(member, 'primary') ? ['PK'] : [];
  const columns = children(member, 'join-column').map(({ attributes }) => unquoted(attributes.name ?? ''));
  const column = columns.filter(Boolean).join(', ') || child(member, 'join-table')?.attributes.name;
  return { name: member.attributes.name ?? '', type: '', keys, isNullable: false, column, notes: [] };
}
