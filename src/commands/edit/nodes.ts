// Small changes to the elements of a project file.
import { child, type Element } from '../../tree/element.js';

/** The order in which a reader expects the parts of an element. */
const ORDER = [
  ...[
    'note',
    'field',
    'embedded',
    'association',
    'join-column',
    'join-table',
    'inverse-join-column',
    'discriminator',
    'subclass',
  ],
  ...['sequence', 'order-by', 'cache', 'member'],
  ...[
    'index',
    'inheritance',
    'inverse',
    'orm-attributes',
    'scan',
    'option',
    'module',
    'entity',
    'region',
    'layout',
    'position',
    'sync',
  ],
];

/** Puts `node` after the last sibling that belongs before it. */
export function insert(parent: Element, node: Element): Element {
  const isEarlier = ({ name }: Element): boolean =>
    ORDER.includes(name) && ORDER.indexOf(name) <= ORDER.indexOf(node.name);
  const namesake = parent.children.findLastIndex(({ name }) => name === node.name);
  parent.children.splice((namesake < 0 ? parent.children.findLastIndex(isEarlier) : namesake) + 1, 0, node);
  return node;
}

export function detach(parent: Element, ...nodes: Element[]): void {
  parent.children = parent.children.filter((node) => !nodes.includes(node));
}

/** Sets the attributes that are given a value. */
export function assign(node: Element, attributes: Record<string, string | undefined>): Element {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) node.attributes[name] = value;
  return node;
}

/** Fills in what `node` lacks from `defaults`. An earlier default wins over a later one. */
export function fillIn(node: Element, ...defaults: (Element | undefined)[]): Element {
  for (const one of defaults) {
    for (const [name, value] of Object.entries(one?.attributes ?? {})) node.attributes[name] ??= value;
    const own = { ...node, children: [...node.children] };
    for (const part of one?.children ?? []) {
      const isSole = ['orm-attributes', 'inverse', 'join-table', 'discriminator', 'note'].includes(part.name);
      const counterpart = isSole
        ? child(own, part.name)
        : own.children.find(({ name, attributes }) => name === part.name && attributes.name === part.attributes.name);
      if (counterpart) fillIn(counterpart, part);
      else node.children.push(part);
    }
  }
  return node;
}

export const flag = (condition: boolean | undefined): string | undefined => (condition ? 'true' : undefined);
