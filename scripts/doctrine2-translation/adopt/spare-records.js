// The classes of Propel and Doctrine 1 extend generated bases that do the storing, and so cannot become entities.
import { entitiesOf, nameOf } from '../../translation/model.js';
import { renameClasses } from '../../translation/reserved-words.js';
import { namespaceOf, qualify, shortName } from '../../translation/words.js';
import { phpClasses } from '../spell-out/php-classes.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

const RECORD = /^(Doctrine_Record|sfDoctrineRecord|BaseObject|ActiveRecordInterface)$/;

/**
 * Moves the entities to another namespace where the application has such classes under their names.
 * @param {ScriptContext} context
 * @param {Element} model
 */
export function spareRecords(context, model) {
  const php = phpClasses(context);
  const entities = entitiesOf(model);
  const records = entities.filter((entity) => isRecord(php, nameOf(entity)));
  const moves = new Map(records.map((entity) => [namespaceOf(nameOf(entity)), entity]));
  for (const [namespace, entity] of moves) {
    context.report({
      severity: 'notice',
      code: 'NEW_NAMESPACE',
      at: entity.attributes._at,
      message: `${nameOf(entity)} and the classes beside it belong to the old ORM, so the entities go into ${successorOf(context, namespace)}.`,
      hint: 'The old classes stay as they are. Move your own methods over.',
    });
  }
  const moved = entities.map(nameOf).filter((name) => moves.has(namespaceOf(name)));
  const successor = (/** @type {string} */ name) => qualify(successorOf(context, namespaceOf(name)), shortName(name));
  renameClasses(context, model, new Map(moved.map((name) => [name, successor(name)])));
}

/** @type {(context: ScriptContext, namespace: string) => string} */
function successorOf(context, namespace) {
  if (namespace === '') return context.orm.settings.get('Import/Namespace') ?? '';
  const replaced = namespace.replace(/(?<=\\)Models?(?=\\|$)/, 'Entity');
  return replaced === namespace ? qualify(namespace, 'Entity') : replaced;
}

/** @type {(php: ReturnType<typeof phpClasses>, name: string) => boolean} */
function isRecord(php, name) {
  const line = [name];
  for (let parent = php(name)?.parent; parent && !line.includes(parent); parent = php(parent)?.parent)
    line.push(parent);
  const supertypes = [...line.slice(1), ...line.flatMap((one) => php(one)?.interfaces ?? [])];
  if (supertypes.some((one) => RECORD.test(shortName(one)))) return true;
  // The generated bases are often not in the repository.
  const last = line.at(-1) ?? name;
  return last !== name && !php(last) && /(^|\\)(Base|Plugin)\\?\w+$/.test(last) && last.endsWith(shortName(name));
}
