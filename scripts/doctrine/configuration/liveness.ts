// Whether one of the application's drivers loads a definition.
import { basename, join, relative, sep } from 'node:path';
import { type Definition, type Format, isWithin, type Liveness, type ScriptContext } from 'ormshift/kit';
import { loadSettings } from './applications.js';
import { type Driver, type DriverType, readsClasses, type Settings, type Store } from './settings.js';
import { describePlace } from './sources.js';

/** The type of driver for each format, by the last part of the format's name. */
const TYPES: Map<string, DriverType> = new Map([
  ['xml', 'xml'],
  ['yaml', 'yml'],
  ['annotations', 'annotation'],
  ['attributes', 'attribute'],
  ['php', 'php'],
]);

const CAPTIONS: Record<DriverType, string> = {
  xml: 'XML files',
  yml: 'YAML files',
  php: 'PHP files',
  annotation: 'annotations',
  attribute: 'attributes',
  staticphp: 'loadMetadata() methods',
};

export function kindOfFormat({ name }: Pick<Format, 'name'>): { store: Store; type: DriverType } | undefined {
  const [, family, ending = ''] = /^(doctrine|odm)-(\w+)$/.exec(name) ?? [];
  const type = TYPES.get(ending);
  return type && { store: family === 'odm' ? 'odm' : 'orm', type };
}

/** Doctrine's driver chain only checks that the class name starts with the prefix. */
export const isFor = ({ prefix = '', omitted = '' }: Driver, name: string): boolean =>
  name.startsWith(prefix) && name.startsWith(omitted);

export const reaches = ({ folders }: Driver, path: string): boolean =>
  folders?.some((folder) => isWithin(folder, path)) ?? true;

/** Where a driver of files looks for a class. */
export function filesFor({ folders = [], omitted = '', extension }: Driver, name: string): string[] {
  const stem = name.slice(omitted.length).replace(/^\\/, '').replaceAll('\\', '.');
  return extension === undefined ? [] : folders.map((folder) => join(folder, stem + extension));
}

/** The drivers that are known to be asked for a class. */
export const driversFor = ({ drivers }: Settings, store: Store, name: string): Driver[] =>
  drivers.filter((driver) => driver.use === 'certain' && driver.store === store && isFor(driver, name));

export async function liveness(context: ScriptContext, definitions: readonly Definition[]): Promise<Liveness[]> {
  const settings = await loadSettings(context);
  const kind = kindOfFormat(context.format);
  const isKnown = settings.drivers.some(({ use, store }) => use === 'certain' && store === kind?.store);
  const reasons = new Map<Driver | undefined, string>();
  return definitions.map((definition) => {
    if (!kind || !isKnown) return { state: 'unknown' };
    const type = kind.type === 'php' && definition.isInClass ? 'staticphp' : kind.type;
    const asked = definition.name ? driversFor(settings, kind.store, definition.name) : [];
    const state = stateOf(context, settings, { store: kind.store, type }, definition, asked);
    const [driver] = asked;
    if (state === 'unknown') return { state };
    if (!reasons.has(driver)) reasons.set(driver, reasonFor(context, settings, driver));
    return { state, driver: driver && String(settings.drivers.indexOf(driver)), reason: reasons.get(driver) };
  });
}

function stateOf(
  context: ScriptContext,
  { drivers }: Settings,
  { store, type }: { store: Store; type: DriverType },
  { name, file, folder, hasTable }: Definition,
  asked: Driver[],
): Liveness['state'] {
  const path = file ?? folder;
  const own = asked.filter((driver) => driver.type === type);
  if (readsClasses(type)) {
    // A driver reads any class that it is asked for. Its folders only say which ones it lists.
    if (own.some((driver) => driver.prefix || reaches(driver, path))) return 'live';
    // An entity's driver also reads the members that the entity inherits from a class without a driver.
    if (own.length > 0 || (asked.length === 0 && !hasTable)) return 'unknown';
  } else {
    const near = own.filter((driver) => reaches(driver, path));
    const sought = near.flatMap((driver) => filesFor(driver, name));
    if (near.length > 0 && (!file || sought.includes(file) || basename(file).startsWith('mapping.'))) return 'live';
    // If the class has no other mapping file, a misnamed one is a mistake to report, not an unused leftover.
    if (near.length > 0 && !sought.some((other) => context.exists(other))) return 'unknown';
  }
  const mayLoad = (driver: Driver) =>
    (driver.store ?? store) === store &&
    (driver.type ?? type) === type &&
    (driver.use === 'possible' || asked.length === 0) &&
    (name === '' || driver.use === 'certain' || isFor(driver, name)) &&
    (name !== '' || driver.use === 'certain' || driver.prefix === undefined || driver.folders !== undefined) &&
    (reaches(driver, path) || (readsClasses(type) && driver.use !== 'certain' && Boolean(driver.prefix)));
  return drivers.some(mayLoad) ? 'unknown' : 'not-live';
}

function reasonFor(context: ScriptContext, { root, drivers }: Settings, driver: Driver | undefined): string {
  if (!driver?.type) {
    const [first] = drivers.filter(({ use }) => use === 'certain');
    return `none of the drivers${first ? ` in ${describePlace(context, root, { file: first.place.file })}` : ''} covers it`;
  }
  const folders = (driver.folders ?? []).map((folder) => relative(root, folder).split(sep).join('/') || '.');
  const where = readsClasses(driver.type) ? '' : ` in ${folders.join(', ')}`;
  const classes = driver.prefix ? `the classes of ${driver.prefix}` : 'all classes';
  const place = describePlace(context, root, driver.typePlace ?? driver.place);
  return `${place} has Doctrine read ${CAPTIONS[driver.type]}${where} for ${classes}`;
}
