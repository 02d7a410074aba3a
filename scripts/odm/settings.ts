import { type Element, type Entity, nameOf, partsOf } from 'ormshift/kit';

/** One of an element's orm-attributes. */
export const ownSetting = (node: Element | undefined, name: string): Element | undefined =>
  partsOf(node, 'orm-attributes')[0]?.children.find((it) => nameOf(it) === name);

export const membersOf = (entity: Entity): Element[] =>
  entity.children.filter(({ name }) => /^(field|embedded|association)$/.test(name));
