// What a conversion to attributes asks of an application that may still be on PHP 8.0.
import { entitiesOf, type Model, type ScriptContext } from 'ormshift/kit';

export function adviseOnReleases(context: ScriptContext, model: Model): void {
  const override = entitiesOf(model)
    .flatMap(({ children }) => children)
    .find(({ name }) => name.endsWith('-override'));
  if (!override || context.options.doctrine !== '2') return;
  const message = 'Overrides are written with "new" inside an attribute, which needs PHP 8.1.';
  context.report({ severity: 'notice', code: 'NEXT_STEP', at: override.attributes._at, message });
}
