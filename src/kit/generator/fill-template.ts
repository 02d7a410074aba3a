import { fileURLToPath } from 'node:url';
import { element, type Element, isMarker } from '../../tree/element.js';
import { readTemplate } from './read-template.js';

/** By placeholder, without its underscores. Values are code, so text from a model has to come through `php`. */
export type TemplateValues = Record<string, string | undefined>;

const PLACEHOLDERS = /^([ \t]*)\/\/ __([A-Za-z]+)__(\n|$)|__([A-Za-z]+)__/gm;
const MEMBERS = new Set(['constant', 'property', 'method']);

/**
 * The parts of a template, with each `__name__` replaced. `// __name__` on a line of its own stands for any number of
 * lines. A placeholder without a value stays, as `__DIR__` has to.
 */
export function fillTemplate(template: string | URL, values: TemplateValues, only?: readonly string[]): Element[] {
  const valueOf = (name: string): string | undefined =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : undefined;
  const filled = (text: string): string =>
    text.replace(PLACEHOLDERS, (found, margin: string, block: string | undefined, end: string, name: string) => {
      const value = valueOf(block ?? name);
      if (value === undefined || block === undefined) return value ?? found;
      return value === '' ? '' : value.replace(/^(?=.)/gm, margin) + end;
    });
  const fill = (node: Element): Element => {
    const settings = Object.entries(node.attributes).filter(([name]) => !isMarker(name));
    // The printer imports the classes in a type by itself.
    const attributes = Object.fromEntries(settings.map(([name, text]) => [name, filled(text).replace(/{{|}}/g, '')]));
    return element(
      node.name,
      attributes,
      node.text === undefined ? node.children.map(fill) : trimmed(node, filled(node.text)),
    );
  };
  return readTemplate(typeof template === 'string' ? template : fileURLToPath(template))
    .filter(({ name, attributes }) => !only || !MEMBERS.has(name) || only.includes(attributes.name ?? ''))
    .map(fill);
}

/** Lines that were left out may leave blank ones at the edges. */
function trimmed({ name }: Element, text: string): string {
  return name === 'code' || name === 'doc' ? text.replace(/^\n+|\n+$/g, '') : text;
}
