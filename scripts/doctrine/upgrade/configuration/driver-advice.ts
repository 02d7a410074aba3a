// Says what to write where a driver cannot be switched.
import { dirname, join } from 'node:path';
import { groupBy, namespaceOf, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { type Driver, readsClasses } from '../../configuration/settings.js';
import { lineOf, Sources } from '../../configuration/sources.js';
import { type DriverSwitch, foldersAsCode, pathFrom } from './driver-switch.js';
import { commonFolder, foldersOf, loads, type MappedClass } from './mapped-classes.js';
import { dirSetting } from './symfony-mappings.js';

export function whatToWrite({ root }: ScriptContext, change: DriverSwitch): string {
  const { driver, prefixes, folders } = change;
  const quote = (text: string): string => `'${text}'`;
  const known = folders ?? driver.folders;
  const paths = known ? foldersAsCode(driver.place.file, known, quote) : '$paths';
  switch (driver.origin) {
    case 'symfony':
    case 'detected': {
      const dir = dirSetting(root, change);
      return `Give the mapping ${driver.name} "type: attribute"${dir ? ` and "dir: '${dir}'"` : ''}.`;
    }
    case 'pass':
      return `Write DoctrineOrmMappingsPass::createAttributeMappingDriver(${prefixes.length > 0 ? `[${prefixes.map(quote).join(', ')}]` : '$namespaces'}, ${paths}).`;
    case 'laminas':
      return `Write 'class' => AttributeDriver::class${folders ? ` and 'paths' => ${paths}` : ''} in the driver ${driver.name}.`;
    case 'laravel':
      return `Write 'meta' => 'attributes'${folders ? ` and 'paths' => ${paths}` : ''} in the manager ${driver.name}.`;
    default:
      return `Make the driver with new \\Doctrine\\ORM\\Mapping\\Driver\\AttributeDriver(${paths}).`;
  }
}

export function placeOf(context: ScriptContext, { typePlace, place }: Driver): { file: string; line?: number } {
  const shown = typePlace ?? place;
  return { file: shown.file, line: lineOf(context, shown) };
}

export function reportBrokenDriver(context: ScriptContext, driver: Driver, message: string, hint: string): void {
  context.report({
    severity: 'loss',
    code: 'DRIVER_NOT_SWITCHED',
    ...(driver.typePlace ?? driver.place),
    message,
    hint,
  });
}

/** For the converted classes that none of the application's `drivers` is known to have loaded. */
export function adviseOnUnknownDrivers(
  context: ScriptContext,
  upgrade: Upgrade,
  drivers: Driver[],
  classes: MappedClass[],
): void {
  const typed = drivers.filter(({ type }) => type);
  const unknown = classes.filter((it) => it.classFile && !typed.some((driver) => loads(driver, it)));
  // This is auto_mapping where the list of bundles cannot be followed.
  const automatic = drivers.find(({ origin, name, store }) => origin === 'detected' && !name && store === 'orm');
  const detectable = unknown.filter(({ name }) => automatic && /Bundle\\Entity\\/.test(name));
  if (automatic && detectable.length > 0)
    upgrade.todo({
      rule: 'mapping-driver',
      ...placeOf(context, automatic),
      message: `auto_mapping should find the attributes of ${detectable[0]?.name} and the other entities of bundles, but the list of bundles is computed, so this could not be checked.`,
      remedy:
        'Run bin/console doctrine:mapping:info. If the entities of a bundle are missing, give it a mapping with "type: attribute".',
    });
  adviseOnFolders(
    context,
    upgrade,
    unknown.filter((it) => !detectable.includes(it)),
  );
}

function adviseOnFolders(context: ScriptContext, upgrade: Upgrade, classes: MappedClass[]): void {
  const folders = foldersOf(classes);
  const homeOf = ({ classFile = '' }: MappedClass) =>
    folders.find((it) => commonFolder([it, dirname(classFile)]) === it);
  for (const [folder = '', own] of groupBy(classes, homeOf)) {
    const [first] = own.toSorted((a, b) => namespaceOf(a.name).length - namespaceOf(b.name).length);
    const path = pathFrom(context.root, folder) || '.';
    upgrade.todo({
      rule: 'mapping-driver',
      file: first?.classFile,
      line: first?.classFile ? lineOfClass(context.readText(first.classFile)) : undefined,
      message: `The classes in ${path} are now mapped with attributes, and the code that registers their driver was not found.`,
      remedy: `See that an attribute driver reads them: "type: attribute" with "dir: '%kernel.project_dir%/${path}'" and "prefix: ${namespaceOf(first?.name ?? '')}" in Symfony, and otherwise new AttributeDriver(['${path}']).${adviceOnOldDriver(context, first)}`,
    });
  }
}

/** A driver of files throws once its folder is gone, so it is not enough to add a new one. */
function adviceOnOldDriver({ root }: ScriptContext, mapping: MappedClass | undefined): string {
  if (!mapping || readsClasses(mapping.type) || mapping.file === mapping.classFile) return '';
  const removal = ` Remove the driver that read ${pathFrom(root, dirname(mapping.file)) || '.'}, whose mapping files are deleted.`;
  return mapping.type === 'xml'
    ? `${removal} If a package registers it and needs XML, upgrade with --keep-xml instead.`
    : removal;
}

const lineOfClass = (text: string): number | undefined =>
  text.split(/\r\n?|\n/).findIndex((line) => /^\s*(\w+\s+)*class\s+\w/.test(line)) + 1 || undefined;

/** An attribute driver includes every PHP file in its folders, which a driver of mapping files did not. */
export function adviseOnScripts(context: ScriptContext, upgrade: Upgrade, folders: string[]): void {
  const sources = new Sources(context);
  for (const folder of folders) {
    const [script, ...others] = sources
      .glob(join(folder, '**', '*.php'))
      .filter((file) => context.exists(file) && !/\b(class|interface|trait|enum)\s+\w/.test(sources.text(file)));
    if (!script) continue;
    upgrade.todo({
      rule: 'script-among-entities',
      file: script,
      message: `Doctrine now runs every PHP file in ${pathFrom(context.root, folder)} to find the entities, and this one declares no class${others.length > 0 ? `, like ${others.length} more` : ''}.`,
      remedy: 'Move such files out of the folder, unless it does no harm to run them.',
    });
  }
}
