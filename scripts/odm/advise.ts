// What is left to do after a conversion to one of the ODM's formats.
import { entitiesOf, type Model, type ScriptContext } from 'ormshift/kit';
import { nameConfiguredDrivers } from '../doctrine/index.js';

const STYLESHEET = 'ormshift:/odm/advise.xsl';

/** By format: the mapping type in Symfony's configuration, the driver class, and the one version that has it. */
const DRIVERS = new Map([
  ['odm-xml', ['xml', 'XmlDriver']],
  ['odm-yaml', ['yml', 'YamlDriver', '1']],
  ['odm-annotations', ['annotation', 'AnnotationDriver']],
  ['odm-attributes', ['attribute', 'AttributeDriver', '2']],
]);

export async function advise(context: ScriptContext, model: Model): Promise<void> {
  const { name, caption, type } = context.format;
  const [mappingType, driver, onlyVersion] = DRIVERS.get(name) ?? [];
  const installed = context.options.odm;
  if (installed && onlyVersion && installed !== onlyVersion) {
    const hint = onlyVersion === '2' ? 'Upgrade to ODM 2.3 or later.' : 'Convert to attributes or XML.';
    const message = `The application has ODM ${installed}, which has no driver for ${caption}.`;
    context.report({ severity: 'warning', code: 'VERSION_DIFFERENCE', message, hint });
  }
  const facts = {
    'target-version': onlyVersion ?? installed ?? '2',
    'in-classes': type === 'classes' ? 'true' : undefined,
  };
  await context.transform(STYLESHEET, context.tree.element('model', facts, model.children));

  if (nameConfiguredDrivers(context, model)) return;
  const isPlain = entitiesOf(model).some(({ attributes }) => /\.dcm\.\w+$/i.test(attributes._file ?? ''));
  const advice = isPlain
    ? {
        message: `Point the ODM's ${driver} at the new files.`,
        hint: `Symfony's "type: ${mappingType}" looks for .mongodb files instead, which --file-suffix orm writes.`,
      }
    : {
        message: `Set "type: ${mappingType}" in the mappings of doctrine_mongodb, and check their "dir".`,
        hint: `Without Symfony, use the ODM's ${type === 'classes' ? '' : 'Simplified'}${driver}.`,
      };
  context.report({ severity: 'notice', code: 'NEXT_STEP', ...advice });
}
