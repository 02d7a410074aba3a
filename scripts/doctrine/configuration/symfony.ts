// Reads a Symfony application, from Symfony 2's app/config to Flex's config/packages, in each of its environments.
import { basename, dirname, join } from 'node:path';
import { isWithin, namespaceOf } from 'ormshift/kit';
import { NULL } from '../php/values.js';
import { entriesOf, type Node, nodeAt, stringOf } from './nodes.js';
import type { Package } from './package.js';
import { type Driver, type Setting, type Store, trimmedName } from './settings.js';
import { isOfTests } from './sources.js';
import { type Bundle, registeredBundles } from './symfony-bundles.js';
import { Environment, EXTENSIONS } from './symfony-files.js';
import { autoMappingOf, driverOf, managersOf, strategyOf } from './symfony-managers.js';

export interface Symfony {
  production: Environment;
  isRegistered: (file: string) => boolean;
}

const STORES = ['orm', 'odm'] as const;
const IN_PHP = /(xtension(Config)?\(\s*(\w+:\s*)?['"]doctrine(_mongodb)?['"]|\\Doctrine(Mongodb)?Config\b)/;
const IN_FILE = /^[ \t]*['"]?doctrine(_mongodb)?['"]?\s*:|schema\/dic\/doctrine["'/]/m;
const DRIVER_SERVICE = /Mapping\\+Driver\\+\w+|\w_metadata_driver\b|doctrine\.orm\.metadata\.\w+\.class/;

export async function readSymfony(application: Package): Promise<Symfony> {
  const { root, sources, settings } = application;
  const folders = configurationFolders(application);
  const { bundles, isComplete } = await registeredBundles(application, folders);
  const kernels = application.kernelFiles.filter((file) => !isOfTests(root, file));
  const isRegistered = (file: string): boolean =>
    kernels.includes(file) ||
    bundles.some(({ folder }) => folder && isWithin(folder, file) && !isOfTests(folder, file));
  const extensions = [...application.filesByName]
    .flatMap(([name, files]) => (/(Extension|Bundle)\.php$/.test(name) ? files : []))
    .filter((file) => isRegistered(file) && IN_PHP.test(sources.text(file)));

  const names = new Set(['prod', ...folders.flatMap((folder) => environmentsIn(application, folder))]);
  const environments: Environment[] = [];
  for (const name of names) {
    const environment = new Environment(application, bundles, name);
    for (const file of [...folders.flatMap((folder) => usualFiles(application, folder, name)), ...kernels])
      await environment.load(file);
    for (const file of extensions) await environment.loadPrepended(file);
    for (const mentioned of environment.mentioned) names.add(mentioned);
    environments.push(environment);
  }
  const [production = new Environment(application, bundles, 'prod')] = environments;
  for (const environment of environments) for (const store of STORES) addDrivers(environment, store, isComplete);
  for (const environment of environments.toReversed()) addRegistrations(environment);
  addManagerSettings(production);
  if (settings.isConfigured) addGaps(environments, bundles);

  // Configuration that nothing is seen to import may be loaded in a way that cannot be followed.
  for (const file of application.files) {
    const isCandidate = file.endsWith('.php') || /config|doctrine/i.test(file.slice(root.length));
    if (!isCandidate || environments.some(({ loaded }) => loaded.has(file))) continue;
    if (!(file.endsWith('.php') ? IN_PHP : IN_FILE).test(sources.text(file))) continue;
    const stray = new Environment(application, bundles, 'prod');
    await stray.load(file);
    for (const store of STORES) addDrivers(stray, store, false, isOfTests(root, file) ? 'last' : 'possible');
    addRegistrations(stray, { keepsEarlier: true });
  }
  return { production, isRegistered };
}

/** The usual configuration files as production loads them, without what bundles add. */
export async function productionEnvironment(application: Package): Promise<Environment> {
  const environment = new Environment(application, [], 'prod');
  for (const folder of configurationFolders(application))
    for (const file of usualFiles(application, folder, environment.name)) await environment.load(file);
  return environment;
}

function configurationFolders({ root, sources, files }: Package): string[] {
  const isSymfonys = (folder: string): boolean =>
    sources.kindOf(join(folder, 'packages')) === 'folder' ||
    sources.glob(join(folder, '{config*.{xml,yaml,yml},bundles.php,services.{xml,yaml,yml}}')).length > 0 ||
    (basename(dirname(folder)) === 'app' && sources.kindOf(join(dirname(folder), 'AppKernel.php')) === 'file');
  const usual = [join(root, 'config'), join(root, 'app', 'config')].filter(isSymfonys);
  if (usual.length > 0) return usual;
  const elsewhere = files.flatMap((file) => /^(.*[\\/]config)[\\/]packages[\\/]/.exec(file)?.[1] ?? []);
  return [...new Set(elsewhere)].filter((folder) => isWithin(root, folder) && !isOfTests(root, folder));
}

function environmentsIn({ sources }: Package, folder: string): string[] {
  const packages = join(folder, 'packages');
  return [
    ...sources.namesIn(packages).filter((name) => sources.kindOf(join(packages, name)) === 'folder'),
    ...sources.namesIn(folder).flatMap((name) => /^(?:config|services)_(\w+)\.\w+$/.exec(name)?.[1] ?? []),
  ];
}

/** What Symfony's own kernels load. */
function usualFiles({ sources }: Package, folder: string, environment: string): string[] {
  const find = (...patterns: string[]): string[] =>
    patterns.flatMap((pattern) => sources.glob(join(folder, pattern + EXTENSIONS)));
  const own = find(`config_${environment}`);
  const classic = own.length > 0 ? own : find('config');
  const isFlex = sources.kindOf(join(folder, 'packages')) || classic.length === 0;
  const flex = find('packages/*', `packages/${environment}/**/*`, 'services', `services_${environment}`);
  return [...classic, ...(isFlex ? flex : [])];
}

function addDrivers(environment: Environment, store: Store, knowsBundles: boolean, use?: Driver['use']): void {
  const { settings } = environment.application;
  const { managers, gaps } = managersOf(environment, store);
  if (managers.length > 0 && !use) settings.isConfigured = true;
  for (const place of gaps) settings.addGap(place, { store, use: use ?? 'possible' });
  for (const manager of managers) {
    const mappings = [...manager.mappings];
    const automatic = autoMappingOf(environment, manager);
    if (automatic && !knowsBundles) settings.addGap(automatic.place, { store, use: 'last', origin: 'detected' });
    for (const { name } of automatic ? environment.bundles : []) {
      if (automatic && !managers.some((other) => other.mappings.has(name)))
        mappings.push([name, { node: NULL, place: automatic.place }]);
    }
    for (const [name, found] of mappings) {
      const { alias, ...driver } = driverOf(environment, store, name, found) ?? {};
      if (!('use' in driver)) continue;
      Object.assign(driver, { manager: manager.name, isAutomatic: !manager.mappings.has(name) });
      settings.drivers.push(use && driver.use !== 'last' ? { ...driver, use } : driver);
      if (alias && driver.prefix && !use) settings.aliases.set(alias, { value: driver.prefix, place: found.place });
    }
  }
}

function addRegistrations(environment: Environment, { keepsEarlier = false }: { keepsEarlier?: boolean } = {}): void {
  const { settings, sources } = environment.application;
  for (const { tree, file } of environment.layers) {
    const add = (map: Map<string, Setting>, node: Node | undefined): void => {
      for (const [key, entry] of entriesOf(node)) {
        const name = trimmedName(environment.resolve(key) ?? key);
        const value = trimmedName(environment.resolve(stringOf(nodeAt(entry, 'class') ?? entry)) ?? name);
        if (!keepsEarlier || !map.has(name)) map.set(name, { value, place: sources.placeOf(entry, { file }) });
      }
    };
    const dbal = nodeAt(tree, 'doctrine', 'dbal');
    add(settings.types, nodeAt(dbal, 'types'));
    add(settings.targets, nodeAt(tree, 'doctrine', 'orm', 'resolve_target_entities'));
    add(settings.targets, nodeAt(tree, 'doctrine_mongodb', 'resolve_target_documents'));
    if (keepsEarlier || environment.name !== 'prod') continue;
    for (const connection of [dbal, ...(nodeAt(dbal, 'connections')?.children ?? [])])
      for (const key of ['driver', 'url'])
        settings.connections.push(environment.resolve(stringOf(nodeAt(connection, key))) ?? '');
  }
}

function addManagerSettings(production: Environment): void {
  const { settings } = production.application;
  const { managers, gaps } = managersOf(production, 'orm');
  const mapping = managers.filter((manager) => manager.mappings.size > 0 || autoMappingOf(production, manager));
  // If a file configures Doctrine and has an unreadable import, the naming strategy may be set in that import.
  const isPartial =
    gaps.length > 0 ||
    production.gaps.some(({ place }) =>
      production.layers.some(({ tree, file }) => file === place.file && nodeAt(tree, 'doctrine', 'orm')),
    );
  for (const manager of mapping.length > 0 ? mapping : managers) {
    const strategy = strategyOf(production, manager);
    settings.strategies.push(isPartial && !strategy.place ? { name: undefined } : strategy);
    for (const [key, { node, place }] of manager.settings)
      settings.switches.set(key, { value: production.valueOf(node)?.text ?? '', place });
  }
}

function addGaps(environments: Environment[], bundles: Bundle[]): void {
  for (const { application, gaps, loaded } of environments) {
    for (const { place, isOwn } of gaps) application.settings.addGap(place, { use: isOwn ? 'possible' : 'last' });
    // A driver may be a service of the application's own.
    for (const file of loaded)
      if (!file.endsWith('.php') && DRIVER_SERVICE.test(application.sources.text(file)))
        application.settings.addGap({ file });
  }
  const application = environments[0]?.application;
  for (const { file, folder, path, className } of bundles) {
    if (!application || !file || !folder) continue;
    // The parent of a bundle, such as Sylius's AbstractResourceBundle, may register its mappings.
    const parent = /\bclass\s+\w+\s+extends\s+(?:[\w\\]*\\)?(\w+)/.exec(application.sources.text(file))?.[1];
    if (/^(Abstract|Base)?Bundle$/.test(parent ?? '')) continue;
    application.settings.addGap({ file }, { use: 'last', folders: [path ?? folder] });
    application.settings.addGap({ file }, { use: 'last', prefix: namespaceOf(className) });
  }
}
