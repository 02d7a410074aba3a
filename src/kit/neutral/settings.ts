// Reads and writes the named values in `orm-attributes` and in a `behavior`.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf, remove } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';

export type Value = string | boolean | undefined | (string | Record<string, string>)[] | { [name: string]: Value };

/** The last value of that name, as that is the one that the frameworks read. */
export const entryOf = (holder: Element | undefined, name: string): Element | undefined =>
  partsOf(holder, 'attribute').findLast((entry) => nameOf(entry) === name);

export function textOf(holder: Element | undefined, name: string): string | undefined {
  const entry = entryOf(holder, name);
  return entry && (entry.text ?? '');
}

export const listOf = (holder: Element | undefined, name: string): string[] =>
  partsOf(entryOf(holder, name), 'attribute').map((item) => item.text ?? '');

export const extrasOf = (node: Element | undefined): Element | undefined => partsOf(node, 'orm-attributes')[0];

export const extraOf = (node: Element | undefined, name: string): string | undefined => textOf(extrasOf(node), name);

/**
 * Removes a value from the node's `orm-attributes`, so that it is not reported as lost, and gives it.
 * @param path The names that lead to it.
 */
export function takeExtra(node: Element, ...path: string[]): Element | undefined {
  return take(node, extrasOf(node), path);
}

function take(parent: Element, holder: Element | undefined, [name = '', ...rest]: string[]): Element | undefined {
  const entry = entryOf(holder, name);
  if (!holder || !entry) return undefined;
  if (rest.length === 0) remove(holder, entry);
  const taken = rest.length === 0 ? entry : take(holder, entry, rest);
  if (holder.children.length === 0) remove(parent, holder);
  return taken;
}

/** `attribute` elements for the values that are defined and not empty collections. */
export function entries(context: ScriptContext, values: Record<string, Value>): Element[] {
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

export function addExtras(context: ScriptContext, node: Element, values: Record<string, Value>): void {
  const added = entries(context, values);
  if (added.length === 0) return;
  const extras = extrasOf(node);
  if (extras) extras.children.push(...added);
  else node.children.push(context.tree.element('orm-attributes', {}, added));
}
