import { child, children, type Element } from '../../../tree/element.js';
import type { Unaccounted } from '../../syntax.js';

/** The properties of the rendered classes, and the keys inside them, that only the file has. A null says nothing. */
export function unaccountedEntries(tree: Element, rendered: Element): Unaccounted[] {
  return children(rendered, 'class').flatMap((counterpart) => {
    const node = children(tree, 'class').find(({ attributes }) => attributes.name === counterpart.attributes.name);
    return missing(propertiesOf(node), propertiesOf(counterpart), []);
  });
}

type Entry = [key: string | undefined, value: Element, at: string | undefined];

function propertiesOf(node: Element | undefined): Entry[] {
  return children(node, 'property').flatMap((property): Entry[] => {
    const value = child(property, 'default')?.children[0];
    return value ? [[`$${property.attributes.name}`, value, property.attributes._at]] : [];
  });
}

function entriesOf({ children: entries }: Element): Entry[] {
  return entries.map((entry, index) => [entry.attributes.key ?? String(index), entry, entry.attributes._at]);
}

function missing(written: Entry[], rendered: Entry[], path: string[]): Unaccounted[] {
  const known = new Map(rendered.map(([key, value]) => [key, value]));
  return written.flatMap(([key = '', value, at = '']) => {
    const counterpart = known.get(key);
    if (value.attributes.type === 'null' || (value.name === 'array' && value.children.length === 0)) return [];
    if (!counterpart) return [{ at, path: [...path, key] }];
    return value.name === 'array' && counterpart.name === 'array'
      ? missing(entriesOf(value), entriesOf(counterpart), [...path, key])
      : [];
  });
}
