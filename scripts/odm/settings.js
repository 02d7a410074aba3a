import { nameOf, partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */

/**
 * One of an element's orm-attributes.
 * @type {(node: Element | undefined, name: string) => Element | undefined}
 */
export const ownSetting = (node, name) =>
  partsOf(node, 'orm-attributes')[0]?.children.find((it) => nameOf(it) === name);

/** @type {(entity: Element) => Element[]} */
export const membersOf = (entity) => entity.children.filter(({ name }) => /^(field|embedded|association)$/.test(name));
