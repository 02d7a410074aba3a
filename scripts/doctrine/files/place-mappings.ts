// Gives each entity its mapping file. Doctrine finds a class by the name of that file.
import { basename, dirname, join } from 'node:path';
import {
  Applications,
  type Element,
  type Entity,
  isWithin,
  type Model,
  type Module,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { settingsOf } from '../configuration/applications.js';
import { driversFor, filesFor, kindOfFormat } from '../configuration/liveness.js';

/**
 * How a folder names its files: the part of the class name that they leave out, and what comes before the extension.
 */
export interface Naming {
  prefix: string;
  suffix: string;
  extension: string;
  subfolder?: string;
}

const FILE_NAME = /^(.*?)(\.(?:orm|dcm|mongodb|mongodb-odm))?\.(\w+)$/i;

export function placeMappings(context: ScriptContext, model: Model): void {
  const asked = context.options['file-suffix'] && `.${context.options['file-suffix']}`;
  const extension = context.format.extensions[0] ?? '';
  const modules = partsOf(model, 'module');
  if (!asked) for (const module of modules) placeForDriver(context, module);
  const applications = new Applications(context);
  for (const module of modules) {
    const { attributes } = module;
    attributes.path ??= isFromMappings(context, attributes)
      ? (attributes._source ?? '')
      : join(applicationFolder(applications, module), context.format.defaultPath ?? '');
  }
  const sharedByFolder = new Map<string | undefined, string>();
  for (const module of modules) {
    const { path } = module.attributes;
    for (const entity of partsOf(module, 'entity'))
      sharedByFolder.set(path, sharedPrefix(sharedByFolder.get(path), entity));
  }

  for (const module of modules) {
    const entities = partsOf(module, 'entity');
    if (module.attributes['_source-format']) for (const entity of entities) context.tree.walk(entity, dropNotation);
    if (isFromMappings(context, module.attributes)) keepFileNames(entities, asked, extension);

    // The simplified driver, which reads .orm files, leaves out the namespace that it is configured with.
    const prefix = asked && asked !== '.dcm' ? (sharedByFolder.get(module.attributes.path) ?? '') : '';
    const namings = namingsOf(entities).filter(({ suffix }) => !asked || suffix === asked);
    const fallback = { prefix, suffix: asked || '.dcm', extension, ...(namings[0] && { ...namings[0], prefix: '' }) };
    for (const entity of entities) {
      if (entity.attributes._file) continue;
      const naming: Naming =
        namings.find(({ prefix }) => nameOf(entity).startsWith(prefix)) ??
        (asked || !module.attributes['_source-format'] ? undefined : namingForSymfony(context, entity, extension)) ??
        fallback;
      const stem = nameOf(entity).slice(naming.prefix.length).split('\\').map(harmless).join('.');
      const name = `${stem}${naming.suffix}.${naming.extension}`;
      entity.attributes._file = join(module.attributes.path ?? '', naming.subfolder ?? '', name);
    }
  }
}

/** Where the application's driver is switched to this format already, the files go where it looks for them. */
function placeForDriver(context: ScriptContext, module: Module): void {
  const { store, type } = kindOfFormat(context.format) ?? {};
  if (!store || !module.attributes['_source-format']) return;
  const entities = partsOf(module, 'entity');
  const files = entities.map((entity) => {
    const drivers = driversFor(settingsOf(context), store, nameOf(entity));
    const isSwitched = drivers.every((driver) => driver.type === type) && /^[\w\\]+$/.test(nameOf(entity));
    const sought = isSwitched ? drivers.flatMap((driver) => filesFor(driver, nameOf(entity))) : [];
    return sought.find((file) => context.exists(file)) ?? (new Set(sought).size === 1 ? sought[0] : undefined);
  });
  const [folder, ...others] = new Set(files.map((file) => file && dirname(file)));
  if (!folder || others.length > 0 || !isWithin(context.root, folder)) return;
  module.attributes.path = folder;
  entities.forEach(({ attributes }, index) => (attributes._file ??= files[index] ?? ''));
}

/**
 * Symfony reads only .orm files, which leave out the prefix of their mapping. It takes one prefix for a folder, so
 * where there are several, each mapping gets a folder of its name.
 */
function namingForSymfony(context: ScriptContext, entity: Entity, extension: string): Naming | undefined {
  if (kindOfFormat(context.format)?.store !== 'orm') return undefined;
  const settings = settingsOf(context);
  const drivers = driversFor(settings, 'orm', nameOf(entity));
  const isSymfony = drivers.length > 0 && drivers.every(({ origin }) => origin === 'symfony');
  const own = settings.drivers.filter(({ store, origin }) => store === 'orm' && origin === 'symfony');
  const [prefix, ...others] = new Set(drivers.map((driver) => driver.prefix));
  if (!isSymfony || !prefix || others.length > 0 || !nameOf(entity).startsWith(`${prefix}\\`)) return undefined;
  const naming = { prefix: `${prefix}\\`, suffix: '.orm', extension };
  const rivals = own.filter((driver) => driver.prefix !== prefix).map(({ name = '' }) => harmless(name).toLowerCase());
  if (rivals.length === 0) return naming;
  const subfolder = harmless(drivers[0]?.name ?? '');
  return subfolder && !rivals.includes(subfolder.toLowerCase()) ? { ...naming, subfolder } : undefined;
}

const isFromMappings = (context: ScriptContext, module: Element['attributes']): boolean =>
  module['_source-type'] === 'directory' && module['_source-orm'] === context.orm.name;

/** The outermost application that loads the module's classes. The packages of a monorepo belong to its root. */
function applicationFolder(applications: Applications, module: Module): string {
  const { name = '', _source: file } = partsOf(module, 'entity')[0]?.attributes ?? {};
  if (file === undefined || module.attributes['_source-type'] !== 'classes') return applications.root.folder;
  const nearest = applications.around(file);
  return (nearest.outwards.findLast((it) => it.loads(name, file)) ?? nearest).folder;
}

const harmless = (part: string): string => part.replace(/[^\w\u0080-\uffff]/g, '_');

/** How another format spelled something is no guide to this one. */
function dropNotation({ attributes }: Element): void {
  for (const name in attributes) {
    if (name.startsWith('_') && !/^_(at|id|was|file|source.*)$/.test(name)) delete attributes[name];
  }
}

/**
 * Puts each entity beside its source. The XML driver reads one kind of class from a file, so other kinds stay unplaced.
 */
function keepFileNames(entities: Entity[], askedSuffix: string | undefined, extension: string): void {
  const kinds = new Map<string, string | undefined>();
  // The class that the file is named for comes first, as it cannot move.
  for (const { attributes } of [
    ...entities.filter((entity) => namingOf(entity, entity.attributes._source)),
    ...entities,
  ]) {
    const [, stem, suffix = ''] = FILE_NAME.exec(basename(attributes._source ?? '')) ?? [];
    if (!stem || attributes._file || (askedSuffix && askedSuffix !== suffix.toLowerCase())) continue;
    const file = join(dirname(attributes._source ?? ''), `${stem}${suffix}.${extension}`);
    if (!kinds.has(file)) kinds.set(file, attributes.kind);
    if (kinds.get(file) === attributes.kind) attributes._file = file;
  }
}

export function namingOf(entity: Entity, file: string | undefined): Naming | undefined {
  const [, stem = '', suffix = '', extension = ''] = FILE_NAME.exec(basename(file ?? '')) ?? [];
  const [name, tail] = [nameOf(entity), stem.replaceAll('.', '\\')];
  return `\\${name}`.endsWith(`\\${tail}`) ? { prefix: name.slice(0, -tail.length), suffix, extension } : undefined;
}

/** The namings that the placed entities show, the most specific first. */
function namingsOf(entities: Entity[]): Naming[] {
  const namings = entities.flatMap((entity) => namingOf(entity, entity.attributes._file) ?? []);
  const distinct = new Map(namings.map((naming) => [naming.prefix, naming]));
  return [...distinct.values()].sort((a, b) => b.prefix.length - a.prefix.length);
}

/** The namespace that `entity` has in common with those before it, with its last backslash. */
function sharedPrefix(soFar: string | undefined, entity: Entity): string {
  let prefix = soFar ?? nameOf(entity).replace(/[^\\]*$/, '');
  while (!nameOf(entity).startsWith(prefix)) prefix = prefix.replace(/[^\\]*\\$/, '');
  return prefix;
}
