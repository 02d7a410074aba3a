import type { Element, Model, ScriptContext } from 'ormshift/kit';
import { markDefaultTables } from './mark-default-tables.js';

const STYLESHEET = 'ormshift:/doctrine/meaning.xsl';

/** The model with all that Doctrine treats alike spelled alike. */
export async function meaning(context: ScriptContext, model: Model): Promise<Element> {
  const result = await context.transform(STYLESHEET, markDefaultTables(context, model));
  dropEmptied(result);
  return result;
}

/** Removes what the stylesheet marked as saying nothing once it is empty, which only its result can show. */
function dropEmptied(node: Element): void {
  node.children.forEach(dropEmptied);
  node.children = node.children.filter(
    ({ attributes, children }) =>
      !attributes._optional ||
      children.length > 0 ||
      Object.keys(attributes).some((name) => !name.startsWith('_') && name !== attributes._optional),
  );
}
