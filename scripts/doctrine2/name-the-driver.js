// Says how to switch the application's driver over to what a conversion wrote.
import { entitiesOf, partsOf } from '../translation/model.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/** By format: the mapping type in Symfony's configuration, and Doctrine's driver class. */
const DRIVERS = new Map([
  ['doctrine-xml', ['xml', 'XmlDriver']],
  ['doctrine-yaml', ['yml', 'YamlDriver']],
  ['doctrine-annotations', ['annotation', 'AnnotationDriver']],
  ['doctrine-attributes', ['attribute', 'AttributeDriver']],
  ['doctrine-php', ['php', 'PHPDriver']],
]);

/**
 * @param {ScriptContext} context
 * @param {Element} model
 */
export function nameTheDriver(context, model) {
  const [type, driver] = DRIVERS.get(context.format.name) ?? [];
  if (!type) return;
  /** @type {(message: string, hint: string) => void} */
  const tell = (message, hint) =>
    context.report({ severity: 'notice', code: 'NEXT_STEP', message, hint: hint + oldFilesHint(context, model) });
  const files = entitiesOf(model).map(({ attributes }) => attributes._file ?? '');
  if (files.some((file) => /\.dcm\.\w+$/i.test(file))) {
    const hint = `Symfony's "type: ${type}" looks for .orm files instead, which --file-suffix orm writes.`;
    return tell(`Point Doctrine's ${driver} at the new files.`, hint);
  }
  const stays = partsOf(model, 'module').every(({ attributes }) => attributes['_source-type'] === context.format.type);
  const moves = context.format.type === 'classes' ? 'the classes' : 'the new files';
  tell(
    `Set "type: ${type}" under doctrine.orm.mappings in doctrine.yaml${stays ? '' : `, and point "dir" at ${moves}`}.`,
    `Without Symfony, use Doctrine's ${files.some((file) => /\.orm\.\w+$/i.test(file)) ? 'Simplified' : ''}${driver}.`,
  );
}

/**
 * Symfony's auto_mapping prefers a bundle's mapping files to its classes, and XML to YAML.
 * @type {(context: ScriptContext, model: Element) => string}
 */
function oldFilesHint(context, model) {
  const isLeft = entitiesOf(model).some(
    ({ attributes: { _source: source = '' } }) => /\.(orm|dcm)\.(xml|ya?ml)$/i.test(source) && context.exists(source),
  );
  return isLeft ? ' Then delete the old mapping files, or run this again with --remove-source.' : '';
}
