// Says how to switch the application's driver over to what a conversion wrote.
import { dirname, relative, sep } from 'node:path';
import { entitiesOf, type Entity, groupBy, type Model, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { namingOf } from '../files/place-mappings.js';
import { settingsOf } from './applications.js';
import { driversFor, filesFor, isFor, kindOfFormat, reaches } from './liveness.js';
import { type Driver, type DriverType, readsClasses, type Settings, type Store } from './settings.js';
import { lineOf } from './sources.js';

/** By type: the driver's class, the word for it in the names of factory methods, and laravel-doctrine's name. */
const NAMES = {
  xml: ['XmlDriver', 'Xml', 'xml'],
  yml: ['YamlDriver', 'Yaml', 'yaml'],
  annotation: ['AnnotationDriver', 'Annotation', 'annotations'],
  attribute: ['AttributeDriver', 'Attribute', 'attributes'],
  php: ['PHPDriver', 'Php', 'php'],
  staticphp: ['StaticPHPDriver', 'StaticPhp', 'static_php'],
};

const LISTED = 4;

export function nameTheDriver(context: ScriptContext, model: Model): void {
  const type = kindOfFormat(context.format)?.type;
  if (!type || entitiesOf(model).length === 0 || nameConfiguredDrivers(context, model)) return;
  const [driver] = NAMES[type];
  const tell = (message: string, hint: string): void =>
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
 * Names the places in the configuration that are to change, with one notice for each file. False where it has no
 * driver for the classes.
 */
export function nameConfiguredDrivers(context: ScriptContext, model: Model): boolean {
  const { store, type } = kindOfFormat(context.format) ?? {};
  if (!store || !type) return false;
  const settings = settingsOf(context);
  const converted = partsOf(model, 'module').filter(({ attributes }) => attributes['_source-format']);
  const pairs = converted.flatMap((module) => {
    const oldType = kindOfFormat({ name: module.attributes['_source-format'] ?? '' })?.type;
    return partsOf(module, 'entity').flatMap((entity) =>
      driversToSwitch(settings, store, nameOf(entity), oldType).map((driver) => ({ entity, driver })),
    );
  });
  if (pairs.length === 0) return false;

  const steps = [...groupBy(pairs, ({ driver }) => driver)].flatMap(([driver, own]) => {
    const entities = own.map(({ entity }) => entity);
    const isFound = entities.every((entity) => finds(driver, type, entity));
    const change = driver.type === type && isFound ? undefined : changeFor(context, driver, type, isFound, entities);
    return change ? [{ change, driver, place: driver.typePlace ?? driver.place }] : [];
  });
  const oldFiles = oldFilesHint(context, model).trim() || undefined;
  for (const group of groupBy(steps, ({ place }) => place.file).values()) {
    const lines = groupBy(group, ({ place }) => lineOf(context, place) ?? 0);
    const [line = 0, ...others] = [...lines.keys()].sort((a, b) => a - b);
    for (const { change, place } of lines.get(line)?.slice(0, 1) ?? []) {
      const message = `${change}.${likewiseAt(others)}`;
      context.report({ severity: 'notice', code: 'NEXT_STEP', ...place, message, hint: oldFiles });
    }
  }
  if (steps.length === 0 && oldFiles) {
    const message =
      'The driver is switched already. Delete the old mapping files, or run this again with --remove-source.';
    context.report({ severity: 'notice', code: 'NEXT_STEP', message });
  }
  return true;
}

/**
 * The drivers that have to change. If no driver is certain to load the class, these are the ones that may: one that
 * names its namespace in a file that is loaded in an unknown way, and one of the old type whose folders are computed.
 */
function driversToSwitch(settings: Settings, store: Store, name: string, oldType: DriverType | undefined): Driver[] {
  const certain = driversFor(settings, store, name);
  if (certain.length > 0 || !oldType) return certain;
  return settings.drivers
    .filter((it) => it.use === 'possible' && it.origin && it.store === store && isFor(it, name))
    .filter(({ folders, prefix, type }) => (folders ? prefix : type === oldType));
}

function likewiseAt(lines: number[]): string {
  const more = lines.length > LISTED ? ` and ${lines.length - LISTED} more` : '';
  const listed = `line${lines.length > 1 ? 's' : ''} ${lines.slice(0, LISTED).join(', ')}${more}`;
  return lines.length > 0 ? ` Do likewise at ${listed}.` : '';
}

/** Whether its folders have the new mapping. */
function finds(driver: Driver, type: DriverType, entity: Entity): boolean {
  const { _file: file = '', kind } = entity.attributes;
  if (readsClasses(type))
    return readsClasses(driver.type) || (kind === undefined && driver.folders !== undefined && reaches(driver, file));
  const extension = driver.extension?.replace(/\w+$/, type);
  return !readsClasses(driver.type) && filesFor({ ...driver, extension }, nameOf(entity)).includes(file);
}

function changeFor(
  context: ScriptContext,
  { origin, name, store, prefix }: Driver,
  type: DriverType,
  isFound: boolean,
  entities: Entity[],
): string {
  const [driverClass, word, meta] = NAMES[type];
  const files = entities.map(({ attributes }) => attributes._file ?? '');
  const isSimplified = !readsClasses(type) && files.some((file) => /\.(orm|mongodb)\.\w+$/i.test(file));
  const className = `${isSimplified ? 'Simplified' : ''}${driverClass}`;
  const [shortest = ''] = files.map(dirname).sort((a, b) => a.length - b.length);
  const folder = relative(context.root, shortest).split(sep).join('/');
  const isOneFolder = files.every((file) => file.startsWith(shortest + sep));
  const where = `${readsClasses(type) ? 'the classes' : 'the new files'}${isOneFolder && folder ? ` in ${folder}` : ''}`;
  const moving = (setting: string): string => (isFound ? '' : `, and point ${setting} at ${where}`);
  if (/^(symfony|detected|pass)$/.test(origin ?? '') && files.some((file) => /\.dcm\.\w+$/i.test(file)))
    return `Symfony does not read .dcm files. To have it load the mapping with "type: ${type}", convert with --file-suffix orm instead`;
  switch (origin) {
    case 'symfony':
      return `Set "type: ${type}" in the mapping ${name}${moving('"dir"')}${isSimplified ? prefixChange(prefix, entities) : ''}`;
    case 'detected':
      return `Symfony detects the type of a mapping such as ${name} from its files. To be sure of the new one, set "type: ${type}" for each under ${store === 'orm' ? 'doctrine.orm' : 'doctrine_mongodb'}.mappings`;
    case 'pass':
      return `Make this compiler pass with create${word}MappingDriver()${moving('it')}`;
    case 'laminas':
      return `Set the "class" of the driver ${name} to ${className}${moving('"paths"')}`;
    case 'laravel':
      return `Set "meta" to "${isSimplified ? 'simplified_' : ''}${meta}" for the manager ${name}${moving('"paths"')}`;
    default:
      return `Use Doctrine's ${className} here${moving('it')}`;
  }
}

/**
 * Symfony finds a file by the class name without the mapping's prefix, so that has to be what the file names leave out.
 */
function prefixChange(prefix: string | undefined, entities: Entity[]): string {
  const [leftOut, ...others] = new Set(
    entities.map((entity) => namingOf(entity, entity.attributes._file)?.prefix.slice(0, -1)),
  );
  return prefix && leftOut && others.length === 0 && leftOut !== prefix ? `. Set its "prefix" to ${leftOut}` : '';
}

/** Symfony's auto_mapping prefers a bundle's mapping files to its classes, and XML to YAML. */
function oldFilesHint(context: ScriptContext, model: Model): string {
  const isLeft = entitiesOf(model).some(
    ({ attributes: { _source: source = '' } }) =>
      /\.(orm|dcm|mongodb)\.(xml|ya?ml)$/i.test(source) && context.exists(source),
  );
  return isLeft ? ' Then delete the old mapping files, or run this again with --remove-source.' : '';
}
