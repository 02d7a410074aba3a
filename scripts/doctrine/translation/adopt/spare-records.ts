// The classes of Propel, Doctrine 1 and Eloquent extend bases that do the storing, and so cannot become entities.
import {
  entitiesOf,
  is,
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
const ELOQUENT = /^Illuminate\\/;

/** Moves the entities to another namespace where the application has such classes under their names. */
export function spareRecords(context: ScriptContext, model: Model): void {
  const php = phpClasses(context);
  const entities = entitiesOf(model);
  const records = entities.filter((entity) => is(entity, '_source-record') || isRecord(php, nameOf(entity)));
  const moves = new Map(records.map((entity) => [namespaceOf(nameOf(entity)), entity]));
  const taken = new Set(entities.map(nameOf));
  const renamed = new Map<string, string>();
  for (const [namespace, entity] of moves) {
    const names = entities.map(nameOf).filter((name) => namespaceOf(name) === namespace);
    const isTaken = (name: string): boolean => taken.has(name) || isRecord(php, name);
    let successor = successorOf(context, namespace);
    while (names.some((name) => isTaken(qualify(successor, shortName(name)))))
      successor = qualify(successor, 'Doctrine');
    for (const name of names) {
      renamed.set(name, qualify(successor, shortName(name)));
      taken.add(qualify(successor, shortName(name)));
    }
    context.report({
      severity: 'notice',
      code: 'NEW_NAMESPACE',
      at: entity.attributes._at,
      message: `${nameOf(entity)} and the classes beside it belong to the old ORM, so the entities go into ${successor}.`,
      hint: 'The old classes stay as they are. Move your own methods over.',
    });
  }
  renameClasses(context, model, renamed);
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
  if (supertypes.some((one) => RECORD.test(shortName(one))) || ELOQUENT.test(line.at(-1) ?? '')) return true;
  // The generated bases are often not in the repository.
  const last = line.at(-1) ?? name;
  return last !== name && !php(last) && /(^|\\)(Base|Plugin)\\?\w+$/.test(last) && last.endsWith(shortName(name));
}
