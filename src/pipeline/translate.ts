import type { Element } from '../tree/element.js';
import type { ScriptContext } from './script-api.js';

/** Carries a model from one ORM to another. See docs/translation.md. */
export async function translate(model: Element, from: ScriptContext, to: ScriptContext): Promise<Element> {
  return to.call('adopt', await from.call('spellOut', model));
}
