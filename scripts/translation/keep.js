import { avoidReservedClasses } from './reserved-words.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * The first step of every `adopt`: the part of the neutral form that `stylesheet` keeps. The rest is reported.
 * @param {ScriptContext} context
 * @param {URL} stylesheet It imports xslt/translation/keep-or-lose.xsl.
 * @param {Element} neutral
 */
export async function keep(context, stylesheet, neutral) {
  const model = await context.transform(stylesheet, { ...neutral, attributes: { orm: context.orm.caption } });
  avoidReservedClasses(context, model);
  return model;
}

/**
 * The hints that say where an element came from.
 * @param {Element} node
 */
export const originOf = (node) =>
  Object.fromEntries(Object.entries(node.attributes).filter(([name]) => name.startsWith('_')));

/** The size classes of MySQL, which are all that a length means for a text or a blob. */
export const LENGTHS = { regular: 65_535, medium: 16_777_215 };
