import type { Element, Model } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';
import { avoidReservedClasses } from './reserved-words.js';

/**
 * The first step of every `adopt`: the part of the neutral form that `stylesheet` keeps. The rest is reported.
 * @param stylesheet It imports xslt/translation/keep-or-lose.xsl.
 */
export async function keep(context: ScriptContext, stylesheet: string, neutral: Model): Promise<Element> {
  const model = await context.transform(stylesheet, { ...neutral, attributes: { orm: context.orm.caption } });
  avoidReservedClasses(context, model);
  return model;
}

/** The markers that say where an element came from. */
export const originOf = (node: Element): { [k: string]: string } =>
  Object.fromEntries(Object.entries(node.attributes).filter(([name]) => name.startsWith('_')));

/** The size classes of MySQL, which are all that a length means for a text or a blob. */
export const LENGTHS = { regular: 65_535, medium: 16_777_215 };
