// Reads and writes the named values in `orm-attributes` and in a `behavior`.
import { nameOf, partsOf, remove } from './model.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/** @typedef {string | boolean | undefined | (string | Record<string, string>)[] | { [name: string]: Value }} Value */

/**
 * The last value of that name, as that is the one that the frameworks read.
 * @type {(holder: Element | undefined, name: string) => Element | undefined}
 */
export const entryOf = (holder, name) => partsOf(holder, 'attribute').findLast((entry) => nameOf(entry) === name);

/** @type {(holder: Element | undefined, name: string) => string | undefined} */
export function textOf(holder, name) {
  const entry = entryOf(holder, name);
  return entry && (entry.text ?? '');
}

/** @type {(holder: Element | undefined, name: string) => string[]} */
export const listOf = (holder, name) => partsOf(entryOf(holder, name), 'attribute').map((item) => item.text ?? '');

/** @type {(node: Element | undefined) => Element | undefined} */
export const extrasOf = (node) => partsOf(node, 'orm-attributes')[0];

/** @type {(node: Element | undefined, name: string) => string | undefined} */
export const extraOf = (node, name) => textOf(extrasOf(node), name);

/**
 * Removes a value from the node's `orm-attributes`, so that it is not reported as lost, and gives it.
 * @param {Element} node
 * @param {string[]} path The names that lead to it.
 */
export function takeExtra(node, ...path) {
  return take(node, extrasOf(node), path);
}

/** @type {(parent: Element, holder: Element | undefined, path: string[]) => Element | undefined} */
function take(parent, holder, [name = '', ...rest]) {
  const entry = entryOf(holder, name);
  if (!holder || !entry) return undefined;
  if (rest.length === 0) remove(holder, entry);
  const taken = rest.length === 0 ? entry : take(holder, entry, rest);
  if (holder.children.length === 0) remove(parent, holder);
  return taken;
}

/**
 * `attribute` elements for the values that are defined and not empty collections.
 * @param {ScriptContext} context
 * @param {Record<string, Value>} values
 * @returns {Element[]}
 */
export function entries(context, values) {
  const { element } = context.tree;
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string') return element('attribute', { name }, value);
    if (typeof value === 'boolean') return element('attribute', { name, type: 'boolean' }, String(value));
    const items = Array.isArray(value)
      ? value.map((item) => element('attribute', {}, typeof item === 'string' ? item : entries(context, item)))
      : entries(context, value);
    return items.length > 0 ? element('attribute', { name }, items) : [];
  });
}

/**
 * @param {ScriptContext} context
 * @param {Element} node
 * @param {Record<string, Value>} values
 */
export function addExtras(context, node, values) {
  const added = entries(context, values);
  if (added.length === 0) return;
  const extras = extrasOf(node);
  if (extras) extras.children.push(...added);
  else node.children.push(context.tree.element('orm-attributes', {}, added));
}
