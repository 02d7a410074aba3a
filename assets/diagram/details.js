// What the side panel says of an entity. The model's text only ever becomes text nodes.
/* global document */

export function make(tag, properties, ...content) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...content.filter(Boolean));
  return node;
}

const small = (text) => text && make('small', {}, text);

/** An item of a list that leads to an entity. */
export function choice({ title }, remark, onclick) {
  return make('li', {}, make('button', { onclick }, title, small(remark)));
}

export function detailsOf(entity, neighbours) {
  const section = (heading, tag, items) =>
    items.length > 0 ? [make('h3', {}, `${heading} (${items.length})`), make(tag, {}, ...items)] : [];
  return [
    make('h2', {}, entity.title),
    small(entity.name !== entity.title && entity.name),
    small(entity.kind !== 'entity' && entity.kind.replace('-', ' ')),
    small(entity.table && `Table ${entity.table}`),
    small(entity.module && `Module ${entity.module}`),
    entity.comment && make('p', {}, entity.comment),
    ...entity.notes.map((note) => make('p', { className: 'note' }, note)),
    ...section('Members', 'table', entity.rows.map(memberRow)),
    ...section('Indexes', 'table', entity.indexes.map(indexRow)),
    ...section('Neighbours', 'ul', neighbours),
  ].filter(Boolean);
}

function memberRow({ keys, name, type, column, default: value, comment }) {
  const remarks = [column, value !== undefined && `default ${value || "''"}`, comment].map(small);
  return make('tr', {}, make('td', {}, keys), make('td', {}, name, ...remarks), make('td', {}, type));
}

function indexRow({ name, isUnique, columns }) {
  return make('tr', {}, make('td', {}, isUnique && 'UK'), make('td', {}, name), make('td', {}, columns.join(', ')));
}
