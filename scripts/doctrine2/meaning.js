import { markDefaultTables } from './mark-default-tables.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

const STYLESHEET = new URL('../../xslt/doctrine/meaning.xsl', import.meta.url);

/**
 * The model with all that Doctrine treats alike spelled alike.
 * @param {ScriptContext} context
 * @param {Element} model
 */
export async function meaning(context, model) {
  const result = await context.transform(STYLESHEET, markDefaultTables(context, model));
  dropEmptied(result);
  return result;
}

/**
 * Removes what the stylesheet marked as saying nothing once it is empty, which only its result can show.
 * @param {Element} node
 */
function dropEmptied(node) {
  node.children.forEach(dropEmptied);
  node.children = node.children.filter(
    ({ attributes, children }) =>
      !attributes._optional ||
      children.length > 0 ||
      Object.keys(attributes).some((name) => !name.startsWith('_') && name !== attributes._optional),
  );
}
