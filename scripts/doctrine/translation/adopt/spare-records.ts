// The classes of Propel and Doctrine 1 extend generated bases that do the storing, and so cannot become entities.
import {
  entitiesOf,
  type Model,
  nameOf,
  namespaceOf,
  qualify,
  renameClasses,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { phpClasses } from '../spell-out/php-classes.js';

const RECORD = /^(Doctrine_Record|sfDoctrineRecord|BaseObject|ActiveRecordInterface)$/;

/** Moves the entities to another namespace where the application has such classes under their names. */
export function spareRecords(context: ScriptContext, model: Model): void {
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
  const successor = (name: string) => qualify(successorOf(context, namespaceOf(name)), shortName(name));
  renameClasses(context, model, new Map(moved.map((name) => [name, successor(name)])));
}

function successorOf(context: ScriptContext, namespace: string): string {
  if (namespace === '') return context.orm.settings.get('Import/Namespace') ?? '';
  const replaced = namespace.replace(/(?<=\\)Models?(?=\\|$)/, 'Entity');
  return replaced === namespace ? qualify(namespace, 'Entity') : replaced;
}

function isRecord(php: ReturnType<typeof phpClasses>, name: string): boolean {
  const line = [name];
  for (let parent = php(name)?.parent; parent && !line.includes(parent); parent = php(parent)?.parent)
    line.push(parent);
  const supertypes = [...line.slice(1), ...line.flatMap((one) => php(one)?.interfaces ?? [])];
  if (supertypes.some((one) => RECORD.test(shortName(one)))) return true;
  // The generated bases are often not in the repository.
  const last = line.at(-1) ?? name;
  return last !== name && !php(last) && /(^|\\)(Base|Plugin)\\?\w+$/.test(last) && last.endsWith(shortName(name));
}
