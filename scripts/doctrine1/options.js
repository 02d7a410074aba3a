// The options of a behavior, or any `attribute` tree, as plain values.
import { nameOf, partsOf } from '../translation/model.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/** @typedef {string | number | boolean | undefined | string[] | { [name: string]: Option }} Option */

/** Reads options as PHP would. */
export class Options {
  /** @param {Element | undefined} holder */
  constructor(holder) {
    this.entries = partsOf(holder, 'attribute').filter(({ attributes }) => attributes.type !== 'null');
  }

  /** @type {(name: string) => Element | undefined} */
  entry = (name) => this.entries.find((entry) => nameOf(entry) === name);

  /** @type {(name: string) => Options} */
  under = (name) => new Options(this.entry(name));

  /** @type {(name: string, fallback?: boolean) => boolean} */
  isOn(name, fallback = false) {
    const entry = this.entry(name);
    if (!entry) return fallback;
    const isFalse = entry.attributes.type === 'boolean' && entry.text === 'false';
    return entry.children.length > 0 || !(isFalse || ['', '0'].includes(entry.text ?? ''));
  }

  /** @type {(name: string) => string | undefined} */
  text = (name) => (this.isOn(name) ? this.entry(name)?.text : undefined);

  /** @type {(name: string) => string[]} */
  list(name) {
    const entry = this.entry(name);
    return (entry?.children.length ? entry.children : [entry]).flatMap((item) => item?.text || []);
  }
}

/**
 * `attribute` elements as an import gives them, for the values that are defined and not empty.
 * @param {ScriptContext} context
 * @param {Record<string, Option>} options
 * @returns {Element[]}
 */
export function optionEntries(context, options) {
  const { element } = context.tree;
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value !== 'object') {
      const type = typeof value === 'string' ? undefined : typeof value === 'number' ? 'integer' : 'boolean';
      return element('attribute', { name, type }, String(value));
    }
    const items = Array.isArray(value)
      ? value.map((item) => element('attribute', {}, item))
      : optionEntries(context, value);
    return items.length > 0 ? element('attribute', { name }, items) : [];
  });
}
