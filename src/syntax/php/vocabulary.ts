import { children, type Element } from '../../tree/element.js';

/** A namespace of annotations or attributes that a rendered tree is responsible for. */
export interface Vocabulary {
  namespace: string;
  /** What it is imported as in a file that does not import it yet. */
  alias: string;
  /** The notation in which `unaccounted` answers for it. */
  notation?: string;
  /** Where annotations are read without an import: what their names start with. */
  unimported?: string;
}

export function vocabulariesOf(rendered: Element): Vocabulary[] {
  return children(rendered, 'vocabulary').map(({ attributes }) => ({ namespace: '', alias: '', ...attributes }));
}

export function vocabularyOf(vocabularies: Vocabulary[], name: string): Vocabulary | undefined {
  const lower = `${name.toLowerCase()}\\`;
  return vocabularies.find(({ namespace }) => lower.startsWith(`${namespace.toLowerCase()}\\`));
}

/** A key that is equal for annotations or attributes of the same class. PHP's class names ignore case. */
export function kindOf({ attributes }: Element, vocabularies: Vocabulary[]): string {
  const { class: resolved = '', imported, notation, _written: written = '\\' } = attributes;
  // Doctrine's SimpleAnnotationReader needs no imports, and ignores those that the file has.
  const isShadowed =
    !written.includes('\\') && vocabularies.some((it) => it.unimported === '') && !vocabularyOf(vocabularies, resolved);
  const name = isShadowed ? written : resolved;
  const isUnresolved = isShadowed || (imported !== undefined && !vocabularyOf(vocabularies, name));
  const assumed =
    isUnresolved && vocabularies.find(({ unimported }) => unimported !== undefined && name.startsWith(unimported));
  const full = assumed ? `${assumed.namespace}\\${name.slice(assumed.unimported?.length)}` : name;
  return `${notation} ${full.toLowerCase()}`;
}

/** The name of each entry of a `mark` or `array`. `parameters` names the arguments that are given by position. */
export function keysOf(node: Element, parameters = ''): (string | undefined)[] {
  const names = parameters === '' ? [] : parameters.split(' ');
  return node.children.map(({ attributes }, index) => attributes['key-constant'] ?? attributes.key ?? names[index]);
}

/** A member is known by its kind and name. Only a property's name depends on case. A file may declare a class twice. */
export function memberKey({ name, attributes }: Element): string {
  const key = `${name} ${name === 'property' ? attributes.name : attributes.name?.toLowerCase()}`;
  return attributes.declaration ? `${key} ${attributes.declaration}` : key;
}
