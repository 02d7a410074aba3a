import type { Element, Model, ScriptContext } from 'ormshift/kit';
import { markDefaultTables } from './mark-default-tables.js';

const STYLESHEET = 'ormshift:/doctrine/meaning.xsl';

/** Rewrites the model so that spellings which Doctrine treats alike become equal. */
export async function meaning(context: ScriptContext, model: Model): Promise<Element> {
  const result = await context.transform(STYLESHEET, markDefaultTables(context, model));
  dropEmptied(result);
  return result;
}

/** Removes empty elements with the marker `_optional`. Only the stylesheet's result shows which ones are empty. */
function dropEmptied(node: Element): void {
  node.children.forEach(dropEmptied);
  node.children = node.children.filter(
    ({ attributes, children }) =>
      !attributes._optional ||
      children.length > 0 ||
      Object.keys(attributes).some((name) => !name.startsWith('_') && name !== attributes._optional),
  );
}
