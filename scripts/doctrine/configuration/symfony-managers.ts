// What DoctrineBundle and DoctrineMongoDBBundle make of the configuration of one environment.
import { isAbsolute, join } from 'node:path';
import { namespaceOf } from 'ormshift/kit';
import { strategyOfClass, strategyOfService } from './naming-strategies.js';
import { entriesOf, isCollection, isOff, isOn, isUnknown, itemsOf, type Node, nodeAt, stringOf } from './nodes.js';
import {
  type Driver,
  type Place,
  readsClasses,
  type Store,
  type Strategy,
  trimmedName,
  typeNamedIn,
  usualExtension,
} from './settings.js';
import { classFolderName, detectNotation, detectType, mappingFolderOf } from './symfony-bundles.js';
import type { Environment } from './symfony-files.js';

export interface Found {
  node: Node;
  place: Place;
}

export interface Manager {
  name: string;
  settings: Map<string, Found>;
  mappings: Map<string, Found>;
}

const SECTIONS = {
  orm: { path: ['doctrine', 'orm'], manager: 'entity_manager' },
  odm: { path: ['doctrine_mongodb'], manager: 'document_manager' },
};

/** A later file replaces a setting, and a mapping as a whole. */
export function managersOf(environment: Environment, store: Store): { managers: Manager[]; gaps: Place[] } {
  const { path, manager: word } = SECTIONS[store];
  const { sources } = environment.application;
  const managers = new Map<string, Manager>();
  const gaps: Place[] = [];
  for (const { tree, file } of environment.layers) {
    const section = nodeAt(tree, ...path);
    const foundIn = (node: Node | undefined): [string, Found][] => {
      if (isUnknown(node) || stringOf(node)) gaps.push(sources.placeOf(node, { file }));
      // A config builder's mapping stands where it is named.
      const placeOf = (it: Node): Place => sources.placeOf(it, sources.placeOf(nodeAt(it, 'name'), { file }));
      return entriesOf(node).map(([key, it]) => [key, { node: it, place: placeOf(it) }]);
    };
    if (isUnknown(nodeAt(tree, path[0] ?? ''))) gaps.push({ file });
    if (!section) continue;
    const named = nodeAt(section, `${word}s`);
    const defaultName = stringOf(nodeAt(section, `default_${word}`)) ?? 'default';
    const parts: [string, Node][] = named
      ? foundIn(named).map(([name, { node }]) => [name, node])
      : [[defaultName, section]];
    for (const [name, node] of parts) {
      const manager = managers.get(name) ?? { name, settings: new Map(), mappings: new Map() };
      managers.set(name, manager);
      for (const [key, found] of foundIn(node)) manager.settings.set(key.replaceAll('-', '_'), found);
      for (const [key, found] of foundIn(environment.valueOf(nodeAt(node, 'mappings'))))
        manager.mappings.set(stringOf(nodeAt(found.node, 'name')) ?? key, found);
    }
  }
  return { managers: [...managers.values()], gaps };
}

export function autoMappingOf(environment: Environment, { settings }: Manager): Found | undefined {
  const found = settings.get('auto_mapping');
  return isOn(environment.valueOf(found?.node)) || isUnknown(found?.node) ? found : undefined;
}

/** The driver of one entry under `mappings`, and the alias of its namespace. A bundle that maps nothing has none. */
export function driverOf(
  environment: Environment,
  store: Store,
  name: string,
  { node, place }: Found,
): (Driver & { alias?: string }) | undefined {
  const { sources, root } = environment.application;
  if (isOff(node) || isOff(nodeAt(node, 'mapping'))) return undefined;
  const written = { type: stringOf(node) ? node : nodeAt(node, 'type'), dir: nodeAt(node, 'dir') };
  const given = [written.type, written.dir, nodeAt(node, 'prefix')].map((it) =>
    it?.attributes.type === 'null' || isOff(it) ? undefined : it,
  );
  const [typeName, dir, prefix] = given.map((it) => environment.resolve(stringOf(it)));
  const isFollowed =
    !isUnknown(node) && [typeName, dir, prefix].every((it, index) => it !== undefined || !given[index]);
  const driver: Driver & { alias?: string } = {
    store,
    name,
    use: isFollowed ? 'certain' : 'possible',
    origin: typeName ? 'symfony' : 'detected',
    type: typeNamedIn(typeName),
    prefix: prefix && trimmedName(prefix),
    alias: stringOf(nodeAt(node, 'alias')) ?? name,
    writtenFolder: stringOf(written.dir),
    place,
    typePlace: written.type && sources.placeOf(written.type, place),
    folderPlace: written.dir && sources.placeOf(written.dir, place),
  };
  if (!isFollowed) return driver;

  const stated = nodeAt(node, 'is_bundle');
  const bundle = environment.bundles.find((it) => it.name === name);
  const isBundle = stated?.attributes.type === 'boolean' ? isOn(stated) : !dir || (!isAbsolute(dir) && bundle);
  let folder = dir && !isBundle ? sources.folderHere(dir, root) : undefined;
  if (isBundle) {
    driver.prefix ??= bundle && `${namespaceOf(bundle.className)}\\${classFolderName(store)}`;
    // A bundle in vendor/ maps its own classes.
    if (!bundle?.path || !bundle.folder) return { ...driver, use: bundle ? 'possible' : 'last' };
    driver.bundle = { folder: bundle.folder, path: bundle.path };
    driver.type ??= detectType(sources, store, bundle.path) ?? detectType(sources, store, bundle.folder);
    if (!driver.type) return undefined;
    const usual = readsClasses(driver.type)
      ? join(bundle.folder, classFolderName(store))
      : mappingFolderOf(sources, bundle.path);
    folder = dir ? sources.folderHere(join(bundle.path, dir), root) : usual;
  } else if (folder && !typeName) driver.type = detectNotation(sources, folder);
  if (!folder || !driver.type || driver.prefix === undefined) return { ...driver, use: 'possible' };
  const isSimplified = driver.type !== 'php';
  const extension = usualExtension(store, driver.type, isSimplified);
  return { ...driver, folders: [folder], extension, omitted: isSimplified ? driver.prefix : '' };
}

export function strategyOf(environment: Environment, { settings }: Manager): Strategy {
  const found = settings.get('naming_strategy');
  if (!found || found.node.attributes.type === 'null') return { name: 'default' };
  let id = environment.resolve(stringOf(found.node));
  for (const seen = new Set<string>(); id !== undefined && !seen.has(id);) {
    const known = id;
    seen.add(known);
    const service = environment.layers.map(({ tree }) => nodeAt(tree, 'services', known)).findLast(Boolean);
    const alias = stringOf(nodeAt(service, 'alias')) ?? stringOf(service)?.replace(/^@/, '');
    if (service && !alias) {
      const className = environment.resolve(stringOf(nodeAt(service, 'class'))) ?? known;
      const given = itemsOf(isCollection(service) ? nodeAt(service, 'arguments') : undefined);
      const isPlain = !nodeAt(service, 'calls') && given.every((it) => !it.attributes.key?.startsWith('$'));
      return { name: isPlain ? strategyOfClass(className, given) : undefined, place: found.place };
    }
    id = alias ?? id;
  }
  return { name: strategyOfService(id), place: found.place };
}
