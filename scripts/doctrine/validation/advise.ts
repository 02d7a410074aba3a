// What is left to do after a conversion to one of Doctrine's formats. What a release rejects is for the rules to say.
import { entitiesOf, lazy, type Model, type ScriptContext } from 'ormshift/kit';
import { nameTheDriver } from '../configuration/name-the-driver.js';

const adviseOnSuperclasses = lazy(async () => (await import('./advise-on-superclasses.js')).adviseOnSuperclasses);

export async function advise(context: ScriptContext, model: Model): Promise<void> {
  if (entitiesOf(model).some(({ attributes }) => attributes.kind === 'mapped-superclass'))
    await adviseOnSuperclasses(context, model);
  // An upgrade switches the driver itself.
  if (!context.options['upgrade-steps']?.split(' ').includes('configuration')) nameTheDriver(context, model);
}
