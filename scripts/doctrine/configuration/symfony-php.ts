// Symfony configuration in PHP, as the trees that it would be in YAML: arrays, configurators and config builders.
import { snakeCase } from 'ormshift/kit';
import { EMPTY, literal, put, withAttributes } from '../php/values.js';
import { argumentOf, type Call, type Followed } from './follow-php.js';
import { isCollection, type Node, stringOf } from './nodes.js';

/** `DoctrineMongodbConfig` builds the key `doctrine_mongodb`. */
const BUILDER = /^Symfony\\Config\\(\w+)Config$/;

/** The builders' methods that open a named entry, and its collection. Within a mapping they are plain settings. */
const NAMED = new Map([
  ['entityManager', 'entity_managers'],
  ['documentManager', 'document_managers'],
  ['mapping', 'mappings'],
  ['connection', 'connections'],
  ['type', 'types'],
  ['resolveTargetEntity', 'resolve_target_entities'],
  ['resolveTargetDocument', 'resolve_target_documents'],
]);

/**
 * One tree for each piece of the file. A piece under a condition that is not known is like one for an environment,
 * and so goes under a `when@` of its own. `prepended` pieces give way to the application's files.
 */
export function fromPhp({ calls, results }: Followed): { appended: Node[]; prepended: Node[] } {
  const pieces: { appended: Node[]; prepended: Node[] } = { appended: [], prepended: [] };
  /** What the builders hold, by condition. */
  const built = new Map<string | undefined, Node>();
  for (const call of calls) {
    const [first, second] = call.given;
    const name = stringOf(first);
    const piece = (keys: (string | undefined)[], value: Node): Node =>
      put(EMPTY, call.condition ? [`when@${call.condition}`, ...keys] : keys, value);
    const setting = builderSetting(call);
    if (setting?.value) {
      const path = call.condition ? [`when@${call.condition}`, ...setting.path] : setting.path;
      built.set(call.condition, put(built.get(call.condition), path, setting.value));
    } else if (call.kind === 'static' && call.name === 'config' && first && isCollection(first)) {
      pieces.appended.push(first);
    } else if (call.kind !== 'method' || (name === undefined && !loadsUnknownFile(call))) {
      continue;
    } else if (/^(extension|loadFromExtension|prependExtensionConfig)$/.test(call.name) && second) {
      const isPrepended = call.name.startsWith('prepend') || argumentOf(call, 2, 'prepend')?.text === 'true';
      pieces[isPrepended ? 'prepended' : 'appended'].push(piece([name], second));
    } else if (second && (call.name === 'setParameter' || (call.name === 'set' && isParameters(call.receiver)))) {
      pieces.appended.push(piece(['parameters', name ?? ''], second));
    } else if (/^(import|load)$/.test(call.name) && !isFor('services', call.receiver) && !isRoutes(call.receiver)) {
      // A kernel asks whether a folder exists before it loads it, and a missing one loads nothing either way.
      const isOptional = call.condition !== undefined || stringOf(second) === 'glob' || call.given.length > 2;
      const resource = put(put(EMPTY, ['resource'], first ?? EMPTY), ['ignore_errors'], literal(isOptional));
      pieces.appended.push(put(EMPTY, ['imports', undefined], resource));
    }
  }
  pieces.appended.push(...built.values(), ...results.filter(isCollection));
  return pieces;
}

const loadsUnknownFile = ({ name, given: [first], receiver }: Call): boolean =>
  /^(import|load)$/.test(name) &&
  first?.attributes.type !== 'closure' &&
  /(LoaderInterface|ContainerConfigurator)$/.test(receiver?.made?.owner ?? '');

/** Whether the chain that gave `node` calls that method. */
const isFor = (method: string, node: Node | undefined): boolean =>
  node?.made !== undefined && (node.made.name === method || isFor(method, node.made.receiver));

const isParameters = (node: Node | undefined): boolean => isFor('parameters', node) && !isFor('services', node);

const isRoutes = (node: Node | undefined): boolean => /Rout/.test(node?.made?.owner ?? '');

/** What a call on a config builder sets, and the path of the builder that it gives back. */
function builderSetting(call: Call | undefined): { path: string[]; value?: Node; gives: string[] } | undefined {
  const extension = call?.kind === 'parameter' ? BUILDER.exec(call.owner)?.[1] : undefined;
  if (extension) return { path: [snakeCase(extension)], gives: [snakeCase(extension)] };
  const outer = call?.kind === 'method' ? builderSetting(call.receiver?.made)?.gives : undefined;
  if (!call || !outer) return undefined;
  const [first, second] = call.given;
  const isPlain = outer.at(-2) === 'mappings' || (call.name === 'connection' && outer.at(-2)?.endsWith('_managers'));
  const collection = isPlain ? undefined : NAMED.get(call.name);
  const here = (node: Node): Node => withAttributes(node, { _at: call.place.at });
  if (collection) {
    const path = [...outer, collection, stringOf(first) ?? ''];
    // Opening a mapping is enough to have it detected.
    const value = second ?? (collection === 'mappings' ? literal(true) : undefined);
    if (value && !second) return { path: [...path, 'name'], value: here(first ?? value), gives: path };
    return { path, value: value && here(value), gives: second && !isCollection(second) ? outer : path };
  }
  const path = [...outer, call.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];
  const isSection = !first || /^(orm|dbal)$/.test(call.name);
  return { path, value: first && here(first), gives: isSection ? path : outer };
}
