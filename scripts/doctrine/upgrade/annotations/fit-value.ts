// An annotation takes any value, while an attribute's constructor has types, which PHP checks only when it is read.
import type { Element } from 'ormshift/kit';

const SCALARS = ['string', 'int', 'number', 'bool', 'scalar'];

const ACCEPTING: Record<string, string[]> = {
  string: ['string', 'scalar'],
  class: ['string', 'scalar'],
  integer: ['int', 'number', 'scalar'],
  float: ['number', 'scalar'],
  boolean: ['bool', 'scalar'],
};

export const arrayOf = (children: Element[]): Element => ({ name: 'array', attributes: {}, children });

export function withKey(node: Element, key: string | undefined): Element {
  const attributes = { ...node.attributes };
  if (key === undefined) delete attributes.key;
  else attributes.key = key;
  return { ...node, attributes };
}

/**
 * `node` in a form that one of `types` accepts and that means the same, or `undefined` if there is none.
 * `value` is what a constant stands for where that is known, and otherwise the node itself.
 */
export function fitValue(node: Element, value: Element, types: string[]): Element | undefined {
  const takes = (...any: string[]): boolean => any.some((type) => types.includes(type));
  if (takes('mixed')) return node;
  if (value.name === 'mark') return undefined;
  if (value.name === 'array') {
    const isList = value.children.every(({ attributes }) => attributes.key === undefined);
    return takes('array') || (takes('list') && isList) ? node : undefined;
  }
  const { type = 'string' } = value.attributes;
  // Whether an unknown constant needs brackets around it cannot be told.
  if (type === 'unknown') return takes(...SCALARS) || !takes('list') ? node : undefined;
  if (takes(...(ACCEPTING[type] ?? []))) return node;
  if (takes('list') && type !== 'null' && type !== 'boolean') return arrayOf([node]);
  if (node !== value) return undefined;
  const text = node.text ?? '';
  const retyped = (attributes: Element['attributes']): Element => ({ ...node, attributes });
  if (type === 'string' && takes('int', 'number') && /^(0|-?[1-9]\d{0,17})$/.test(text))
    return retyped({ type: 'integer' });
  if (type === 'string' && takes('number') && /^-?\d+\.\d+$/.test(text)) return retyped({ type: 'float' });
  if (type === 'integer' && takes('string')) return retyped({});
  return undefined;
}

const WORDS: Record<string, string> = {
  string: 'a string',
  int: 'an integer',
  number: 'a number',
  bool: 'true or false without quotes',
  scalar: 'a single value',
  list: 'a list',
  array: 'an array',
  pairs: 'a list of annotations',
};

export const describeTypes = (types: string[]): string => types.map((type) => WORDS[type] ?? type).join(' or ');
