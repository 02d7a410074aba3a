// The drivers that PHP code makes: in compiler passes, through ORMSetup, and with `new`.
import { shortName } from 'ormshift/kit';
import { literal } from '../php/values.js';
import { argumentOf, type Call } from './follow-php.js';
import { strategyOfClass } from './naming-strategies.js';
import { entriesOf, isCollection, isUnknown, itemsOf, type Node, stringOf, stringsOf } from './nodes.js';
import type { Package } from './package.js';
import {
  type Driver,
  type DriverType,
  readsClasses,
  type Store,
  trimmedName,
  typeNamedIn,
  usualExtension,
} from './settings.js';
import { isOfTests } from './sources.js';
import type { Symfony } from './symfony.js';

export type Locate = (path: string | undefined) => string | undefined;

const MAKES_DRIVER =
  /MappingsPass\b|Setup::create|newDefaultAnnotationDriver|setMetadataDriverImpl|(?:Xml|Yaml|Annotation|Attribute|PHP)Driver\b/;
const DRIVER_CLASS = /^Doctrine\\.*\\(Simplified)?(Xml|Yaml|Annotation|Attribute|StaticPHP|PHP)Driver$/;
const PASS_CLASS = /\\Doctrine(Orm|MongoDB)MappingsPass$/;
export const SETUP_CLASS = /^Doctrine\\ORM\\(ORMSetup|Tools\\Setup)$/;

export async function readPhpDrivers(application: Package, { production, isRegistered }: Symfony): Promise<void> {
  const { root, sources, settings } = application;
  const hasFramework = settings.isConfigured;
  const ofBundles = [...application.filesByName]
    .flatMap(([name, files]) => (name.endsWith('Bundle.php') ? files : []))
    .filter((file) => isRegistered(file) && MAKES_DRIVER.test(sources.text(file)));
  const locate: Locate = (path) => {
    const resolved = production.resolve(path);
    return resolved && sources.folderHere(resolved, root);
  };
  for (const file of new Set([...application.phpFilesWith(MAKES_DRIVER), ...ofBundles])) {
    const isTest = isOfTests(root, file);
    const followed = await application.follow(file);
    const unread = followed?.unread.find(({ text = '' }) => MAKES_DRIVER.test(text));
    if ((!followed || unread) && !isTest) settings.addGap(sources.placeOf(unread, { file }));
    const calls = followed?.calls ?? [];
    let isBootstrap = false;
    for (const call of calls) {
      const passes = driversOfPass(call, locate);
      for (const [alias, node] of isTest ? [] : entriesOf(aliasesOfPass(call)))
        if (stringOf(node))
          settings.aliases.set(alias, { value: trimmedName(stringOf(node) ?? ''), place: call.place });
      for (const driver of passes ?? driversOfBootstrap(call, calls, locate)) {
        // If a framework configures Doctrine, code that makes a driver itself is taken for an installer or a tool.
        const counts = !isTest && (passes ? hasFramework && isRegistered(file) : !hasFramework);
        const doubt = isTest || (hasFramework && !passes && !driver.prefix) ? 'last' : 'possible';
        if (!isTest || driver.folders) settings.drivers.push(counts ? driver : { ...driver, use: doubt });
        isBootstrap ||= counts && !passes && driver.origin !== undefined;
      }
    }
    if (isBootstrap) addBootstrapSettings(application, calls, file);
  }
}

/** The `aliasMap` that a compiler pass is given. */
export function aliasesOfPass(call: Call): Node | undefined {
  const position = call.kind === 'new' || readsClasses(typeNamedIn(call.name)) ? 4 : 3;
  return call.owner.endsWith('\\DoctrineOrmMappingsPass') ? argumentOf(call, position, 'aliasMap') : undefined;
}

/** `undefined` for a call that makes no compiler pass. */
function driversOfPass(call: Call, locate: Locate): Driver[] | undefined {
  const store = { Orm: 'orm' as Store, MongoDB: 'odm' as Store }[PASS_CLASS.exec(call.owner)?.[1] ?? ''];
  if (!store) return undefined;
  const { place } = call;
  const isNew = call.kind === 'new';
  const definition = isNew ? call.given[0]?.made : undefined;
  const type = typeNamedIn(isNew ? stringOf(definition?.given[0]) : call.name);
  const namespaces = argumentOf(call, isNew ? 1 : 0, 'namespaces');
  const switchedBy = argumentOf(call, isNew || readsClasses(type) ? 3 : 2, 'enabledParameter');
  const isConditional = call.condition !== undefined || isUnknown(switchedBy) || stringOf(switchedBy) !== undefined;
  const directories = isNew ? itemsOf(definition?.given[1]).find(isCollection) : argumentOf(call, 1, 'directories');
  if (!isCollection(namespaces)) return [{ store, type, use: 'possible', place }];
  const shape = readsClasses(type) ? undefined : shapeOfDefinition(definition, store, type);
  return entriesOf(namespaces).flatMap(([key, node]): Driver[] => {
    const written = stringOf(node);
    const prefix = written && trimmedName(written);
    const paths = readsClasses(type) ? stringsOf(directories) : /^\d+$/.test(key) ? undefined : [key];
    const extension = type === 'php' ? '.php' : usualExtension(store, type, true);
    const usual = { store, type, extension, omitted: prefix, folders: foldersOf(paths, locate) };
    const defined = (shape ? driversOfShape(shape, locate) : []).filter(
      ({ omitted = '' }) => prefix && (prefix.startsWith(omitted) || omitted.startsWith(prefix)),
    );
    return (defined.length > 0 ? defined : [usual]).map((driver) => {
      const use = type && driver.folders && prefix && !isConditional ? 'certain' : 'possible';
      return { ...driver, prefix, use, origin: 'pass', place, typePlace: place };
    });
  });
}

/** For `new Definition(XmlDriver::class, [$locator])`, where the locator is a Definition too, or just the folders. */
function shapeOfDefinition(
  definition: Call | undefined,
  store: Store,
  type: DriverType | undefined,
): Shape | undefined {
  const [first] = itemsOf(definition?.given[1]);
  const holder = shortName(first?.made?.owner ?? '') === 'Definition' ? first?.made : definition;
  const [paths, extension] = itemsOf(holder?.given[1]);
  const isSimplified = /Simplified|SymfonyFileLocator/.test(stringOf(holder?.given[0]) ?? '');
  return isCollection(paths) ? { store, type, paths, extension, isSimplified } : undefined;
}

function driversOfBootstrap(call: Call, calls: Call[], locate: Locate): Driver[] {
  const { owner, name, given, place } = call;
  if (/^(setMetadataDriverImpl|addDriver|setDefaultDriver)$/.test(name)) {
    const made = given[0]?.made;
    const isKnown = made && (shapeOf(made) !== undefined || /DriverChain$/.test(made.owner));
    return isKnown ? [] : [{ use: 'possible', prefix: stringOf(given[1]), place }];
  }
  if (shortName(owner) === 'Definition' && DRIVER_CLASS.test(stringOf(given[0]) ?? '')) {
    const isInPass = calls.some((other) => PASS_CLASS.test(other.owner) && other.given[0]?.made === call);
    return isInPass ? [] : [{ use: 'possible', type: typeNamedIn(stringOf(given[0])), place }];
  }
  const shape = shapeOf(call);
  const isReplaced = calls.some((other) => other.name === 'setMetadataDriverImpl' && other.receiver?.made === call);
  if (!shape || isReplaced) return [];
  const links = calls.filter((other) => other.name === 'addDriver' && other.given[0]?.made === call);
  const prefixes = links.length > 0 ? links.map((link) => stringOf(link.given[1])) : [''];
  const extended = calls.some((other) => /^add(Paths|NamespacePrefixes)$/.test(other.name));
  return prefixes.flatMap((prefix) =>
    driversOfShape(extended ? { ...shape, paths: undefined } : shape, locate).map((driver) => ({
      ...driver,
      prefix: prefix && trimmedName(prefix),
      use: driver.folders && prefix !== undefined && !call.condition ? 'certain' : 'possible',
      origin: 'bootstrap',
      place,
      typePlace: place,
    })),
  );
}

/** The arguments of a driver. The `paths` of a simplified one map each folder to a namespace. */
export interface Shape {
  store: Store;
  type?: DriverType;
  paths?: Node;
  extension?: Node;
  isSimplified: boolean;
}

function shapeOf(call: Call): Shape | undefined {
  const { kind, owner, name } = call;
  const store = /\\ODM\\/.test(owner) ? 'odm' : 'orm';
  if (name === 'newDefaultAnnotationDriver')
    return { store, type: 'annotation', paths: call.given[0], isSimplified: false };
  if (SETUP_CLASS.test(owner) && /^create(\w+MetadataConfig|DefaultAnnotationDriver)/.test(name))
    return { store, type: typeNamedIn(name), paths: argumentOf(call, 0, 'paths'), isSimplified: false };
  if (!DRIVER_CLASS.test(owner) || (kind !== 'new' && name !== 'create')) return undefined;
  const type = typeNamedIn(owner);
  const first = argumentOf(call, kind === 'new' && type === 'annotation' ? 1 : 0, 'paths', 'locator', 'prefixes');
  const locator = /FileLocator$/.test(first?.made?.owner ?? '') ? first?.made : undefined;
  return {
    store,
    type,
    paths: locator ? locator.given[0] : first,
    extension: readsClasses(type) ? undefined : argumentOf(locator ?? call, 1, 'fileExtension'),
    isSimplified: /Simplified|SymfonyFileLocator/.test(locator?.owner ?? owner),
  };
}

export function driversOfShape(
  { store, type, paths, extension: written, isSimplified }: Shape,
  locate: Locate,
): Pick<Driver, 'store' | 'type' | 'folders' | 'extension' | 'omitted'>[] {
  const isUsual = !written || written.attributes.constant?.endsWith('::DEFAULT_FILE_EXTENSION');
  const usual = store === 'odm' && isSimplified ? `.mongodb-odm.${type}` : usualExtension(store, type, isSimplified);
  const extension = isUsual ? usual : stringOf(written);
  if (!isSimplified || !isCollection(paths))
    return [{ store, type, extension, omitted: '', folders: foldersOf(stringsOf(paths), locate) }];
  return entriesOf(paths).map(([path, node]) => {
    const namespace = stringOf(node);
    const folders = namespace === undefined ? undefined : foldersOf([path], locate);
    return { store, type, extension, omitted: trimmedName(namespace ?? ''), folders };
  });
}

function foldersOf(paths: string[] | undefined, locate: Locate): string[] | undefined {
  const folders = paths?.flatMap((path) => locate(path) ?? []);
  return folders?.length === paths?.length ? folders : undefined;
}

function addBootstrapSettings({ settings }: Package, calls: Call[], file: string): void {
  settings.isConfigured = true;
  for (const { name, given, place, condition } of calls) {
    const [first, second] = given.map(stringOf);
    if (name === 'setNamingStrategy') {
      const { owner, given: strategyArguments = [literal(0)] } = given[0]?.made ?? {};
      settings.strategies.push({ name: condition ? undefined : strategyOfClass(owner, strategyArguments), place });
    }
    const map = { addType: settings.types, addResolveTargetEntity: settings.targets }[name];
    const target = name === 'addEntityNamespace' ? settings.aliases : map;
    if (first && target instanceof Map) target.set(trimmedName(first), { value: trimmedName(second ?? first), place });
  }
  // The default naming strategy is certain only if the same file also creates the entity manager.
  const makesManager = calls.some(({ owner }) => owner === 'Doctrine\\ORM\\EntityManager');
  if (makesManager && !calls.some(({ name }) => name === 'setNamingStrategy'))
    settings.strategies.push({ name: 'default', place: { file } });
}
