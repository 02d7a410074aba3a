// What the side panel says of an entity. The model's text only ever becomes text nodes.
import type { BoxDetails } from './box-details.js';

/** What is false, empty or missing is left out. */
type Content = Node | string | false | undefined;

export function make(
  tag: keyof HTMLElementTagNameMap,
  properties: Partial<HTMLElement>,
  ...content: Content[]
): HTMLElement {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...(content.filter(Boolean) as (Node | string)[]));
  return node;
}

const small = (text: Content) => text && make('small', {}, text);

/** An item of a list that leads to an entity. */
export function choice({ title }: BoxDetails, remark: Content, onclick: () => void): HTMLElement {
  return make('li', {}, make('button', { onclick }, title, small(remark)));
}

export function detailsOf(entity: BoxDetails, neighbours: HTMLElement[]): HTMLElement[] {
  const section = (heading: string, tag: 'table' | 'ul', items: HTMLElement[]) =>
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
  ].filter(Boolean) as HTMLElement[];
}

function memberRow({ keys, name, type, column, default: value, comment }: BoxDetails['rows'][number]): HTMLElement {
  const remarks = [column, value !== undefined && `default ${value || "''"}`, comment].map(small);
  return make('tr', {}, make('td', {}, keys), make('td', {}, name, ...remarks), make('td', {}, type));
}

function indexRow({ name, isUnique, columns }: BoxDetails['indexes'][number]): HTMLElement {
  return make('tr', {}, make('td', {}, isUnique && 'UK'), make('td', {}, name), make('td', {}, columns.join(', ')));
}
