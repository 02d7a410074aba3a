// What is left to do after a conversion to one of Doctrine's formats. What a release rejects is for the rules to say.
import { entitiesOf, type Model, type ScriptContext } from 'ormshift/kit';
import { nameTheDriver } from './configuration/name-the-driver.js';

export async function advise(context: ScriptContext, model: Model): Promise<void> {
  if (entitiesOf(model).some(({ attributes }) => attributes.kind === 'mapped-superclass'))
    await (await import('./advise-on-superclasses.js')).adviseOnSuperclasses(context, model);
  nameTheDriver(context, model);
}
