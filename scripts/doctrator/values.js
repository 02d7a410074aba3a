/** @import { Element } from '../../src/index.js' */

/**
 * A value of the model as one of the PHP tree.
 * @type {(value: Element, key?: string, convert?: (entry: Element) => Element) => Element}
 */
export function phpValue({ attributes: { type }, children, text = '' }, key, convert = entryOf) {
  const attributes = { ...(key !== undefined && { key }) };
  if (children.length > 0 || type === 'array') return { name: 'array', attributes, children: children.map(convert) };
  return { name: 'value', attributes: { ...attributes, ...(type && { type }) }, children: [], text };
}

/** @type {(entry: Element) => Element} */
const entryOf = (entry) => phpValue(entry, entry.attributes.name);
