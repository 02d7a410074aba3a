// The options of a behavior, or any `attribute` tree, as plain values.
import { type Element, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';

export type Option = string | number | boolean | undefined | string[] | { [name: string]: Option };

/** Reads options as PHP would. */
export class Options {
  readonly entries: Element[];

  constructor(holder: Element | undefined) {
    this.entries = partsOf(holder, 'attribute').filter(({ attributes }) => attributes.type !== 'null');
  }

  entry = (name: string): Element | undefined => this.entries.find((entry) => nameOf(entry) === name);

  under = (name: string): Options => new Options(this.entry(name));

  isOn(name: string, fallback: boolean = false): boolean {
    const entry = this.entry(name);
    if (!entry) return fallback;
    const isFalse = entry.attributes.type === 'boolean' && entry.text === 'false';
    return entry.children.length > 0 || !(isFalse || ['', '0'].includes(entry.text ?? ''));
  }

  text = (name: string): string | undefined => (this.isOn(name) ? this.entry(name)?.text : undefined);

  list(name: string): string[] {
    const entry = this.entry(name);
    return (entry?.children.length ? entry.children : [entry]).flatMap((item) => item?.text || []);
  }
}

/** `attribute` elements as an import gives them, for the values that are defined and not empty. */
export function optionEntries(context: ScriptContext, options: Record<string, Option>): Element[] {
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
