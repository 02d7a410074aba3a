import type { Element } from 'ormshift/kit';

/** A value of the model as one of the PHP tree. */
export function phpValue(
  { attributes: { type }, children, text = '' }: Element,
  key?: string,
  convert: (entry: Element) => Element = entryOf,
): Element {
  const attributes = { ...(key !== undefined && { key }) };
  if (children.length > 0 || type === 'array') return { name: 'array', attributes, children: children.map(convert) };
  return { name: 'value', attributes: { ...attributes, ...(type && { type }) }, children: [], text };
}

const entryOf = (entry: Element): Element => phpValue(entry, entry.attributes.name);
