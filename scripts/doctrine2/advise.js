// What is left to do after a conversion to one of Doctrine's formats. What a release rejects is for the rules to say.
import { entitiesOf } from '../translation/model.js';
import { nameTheDriver } from './name-the-driver.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * @param {ScriptContext} context
 * @param {Element} model
 */
export async function advise(context, model) {
  if (entitiesOf(model).some(({ attributes }) => attributes.kind === 'mapped-superclass'))
    await (await import('./advise-on-superclasses.js')).adviseOnSuperclasses(context, model);
  nameTheDriver(context, model);
}
