// Finds the applications in a tree, reads the configuration of each, and gives each package to those that load it.
import { basename, dirname, join } from 'node:path';
import { type FoundApplication, groupBy, isWithin, type ScriptContext } from 'ormshift/kit';
import { readLaminas } from './laminas.js';
import { readLaravel } from './laravel.js';
import { Package } from './package.js';
import { readPhpDrivers } from './php-drivers.js';
import type { Settings } from './settings.js';
import { isOfTests, Sources } from './sources.js';
import { readSymfony } from './symfony.js';

export type Application = FoundApplication & { settings: Settings };

/** Packages that configure Doctrine's drivers in a way of their own. */
const OTHER_INTEGRATIONS = /^(nettrine|kdyby|contributte|dflydev|palmasev|saxulum|neos|typo3|concrete5?)\//;
/** Platforms on Symfony that add the application's folders to its mappings. */
const PLATFORMS = /^(sulu|ibexa|ezsystems|oro|akeneo|pimcore|contao|sylius|shopware|mautic|prestashop)\//;

/** The tree's root is always among them. */
export async function readApplications(context: ScriptContext): Promise<Application[]> {
  const sources = new Sources(context);
  const packages = packagesIn(sources);
  for (const one of packages) await readSettings(one);
  const withSettings = packages.filter(({ settings }) => settings.isConfigured);
  const configured = withSettings.filter((one) => !withSettings.some((other) => other !== one && isPartOf(one, other)));
  for (const { settings } of withSettings.filter((one) => !configured.includes(one))) settings.isConfigured = false;
  const loads = new Map(configured.map((one) => [one, loadedBy(one, packages)]));
  const loaded = [...new Set([...loads.values()].flat())];
  const standing = packages.filter(
    (one) =>
      one.root === context.root ||
      configured.includes(one) ||
      (!loaded.some((folder) => isWithin(one.root, folder)) && standsAlone(one, packages)),
  );
  for (const one of packages.filter((it) => !standing.includes(it))) {
    const hosts = standing.filter((it) => isWithin(it.root, one.root) || loads.get(it)?.includes(one.root));
    for (const { settings } of hosts) adopt(settings, one.settings);
  }

  /** When several applications share a package, its owner is the first that maps something in it. */
  const ownerOf = (folder: string): Package | undefined => {
    if (configured.some(({ root }) => isWithin(root, folder))) return undefined;
    const home = packages.findLast(({ root }) => root !== context.root && isWithin(root, folder))?.root;
    const loaders = configured.filter((one) => loads.get(one)?.some((other) => isWithin(other, folder)));
    return loaders.find((one) => mappedFolders(one).some((it) => isWithin(home ?? context.root, it))) ?? loaders[0];
  };
  const owned = groupBy(loaded, ownerOf);
  return standing.map((one) => {
    const { root, settings } = one;
    return {
      root,
      isConfigured: settings.isConfigured,
      loads: loads.get(one) ?? [],
      owns: owned.get(one) ?? [],
      settings,
    };
  });
}

const mappedFolders = ({ settings }: Package): string[] =>
  settings.drivers.flatMap(({ use, folders = [] }) => (use === 'certain' ? folders : []));

/** A library may have its own configuration, but the application that contains or requires it ignores that. */
const isPartOf = (one: Package, application: Package): boolean =>
  !isWithin(one.root, application.root) &&
  (application.requirements.includes(String(one.manifest.name)) ||
    (isWithin(application.root, one.root) &&
      [...mappedFolders(application), ...application.autoloadedFolders].some((folder) => isWithin(one.root, folder))));

function packagesIn(sources: Sources): Package[] {
  const { root, scannedPaths } = sources.context;
  // When the user names a single file, the folder around it may be anything, such as a home folder.
  const isTree =
    ['composer.json', 'config', 'app'].some((name) => sources.kindOf(join(root, name))) ||
    scannedPaths.some((path) => sources.kindOf(path) === 'folder');
  const files = isTree ? listed(sources.context).filter((file) => isWithin(root, file)) : [];
  const byName = groupBy(files, (file) => basename(file));
  const roots = new Set([root, ...rootsAmong(sources, files, byName.get('composer.json') ?? []).sort()]);
  const packages = new Map([...roots].map((folder) => [folder, new Package(sources, folder, byName)]));
  for (const file of files.filter((it) => !it.endsWith('.json'))) {
    let folder = dirname(file);
    while (!packages.has(folder)) folder = dirname(folder);
    packages.get(folder)?.files.push(file);
  }
  return [...packages.values()];
}

function rootsAmong(sources: Sources, files: string[], manifests: string[]): string[] {
  const { root } = sources.context;
  const inner = files.flatMap((file) => /^(.+?)[\\/](?:app[\\/])?config[\\/]/.exec(file.slice(root.length))?.[1] ?? []);
  const withConfig = [...new Set(inner)].map((folder) => join(root, folder));
  // A listing names each file only once, so it misses a composer.json that is a link to another one.
  const packages = [...manifests.map(dirname), ...withConfig.filter((it) => sources.kindOf(join(it, 'composer.json')))];
  // Outside every package, Symfony's configuration files are enough to identify an application.
  const isOutside = (folder: string) => !packages.some((other) => isWithin(other, folder));
  const isSymfonys = (folder: string): boolean =>
    ['config/packages', 'app/config/config.yml'].some((path) => sources.kindOf(join(folder, path)));
  return [...packages, ...withConfig.filter((folder) => isOutside(folder) && isSymfonys(folder))];
}

/** A folder that cannot be listed is for the scan to report. */
function listed(context: ScriptContext): string[] {
  try {
    return context.applicationFiles(['php', 'yaml', 'yml', 'xml', 'json']);
  } catch {
    return [];
  }
}

async function readSettings(one: Package): Promise<void> {
  const symfony = await readSymfony(one);
  await readLaravel(one);
  await readLaminas(one);
  await readPhpDrivers(one, symfony);
  const place = { file: join(one.root, 'composer.json') };
  const names = [String(one.manifest.name), ...one.requirements];
  if (names.some((name) => OTHER_INTEGRATIONS.test(name) && /doctrine|orm|flow|core/.test(name)))
    one.settings.addGap(place);
  if (names.some((name) => PLATFORMS.test(name))) one.settings.addGap(place, { use: 'last' });
  // Most drivers are the same in every environment, so repeats are removed.
  one.settings.drivers = [...new Map(one.settings.drivers.map((it) => [JSON.stringify(it), it])).values()];
}

/**
 * The folders outside an application that it maps, autoloads or requires. The application of a library's tests
 * does not own the library.
 */
function loadedBy(application: Package, packages: Package[]): string[] {
  if (isOfTests(application.sources.context.root, application.root)) return [];
  const folders = [...mappedFolders(application), ...application.autoloadedFolders].filter(
    (it) => isWithin(application.sources.context.root, it) && !isWithin(application.root, it),
  );
  const holderOf = (folder: string) => packages.findLast(({ root }) => isWithin(root, folder));
  const loaded = new Set([application, ...folders.flatMap((folder) => holderOf(folder) ?? [])]);
  for (const { requirements } of loaded)
    for (const other of packages) if (requirements.includes(String(other.manifest.name))) loaded.add(other);
  const libraries = [...loaded].filter((it) => !it.settings.isConfigured && !isWithin(it.root, application.root));
  return [
    ...new Set([...libraries.map(({ root }) => root), ...folders.filter((it) => !isWithin(it, application.root))]),
  ];
}

/** A package without configuration stands alone if no other package contains it, requires it or is required by it. */
function standsAlone(one: Package, packages: Package[]): boolean {
  const requires = (a: Package, b: Package): boolean => a.requirements.includes(String(b.manifest.name));
  return !packages.some(
    (other) =>
      other !== one &&
      ((isWithin(other.root, one.root) && (Object.keys(other.manifest).length > 0 || other.settings.isConfigured)) ||
        requires(one, other) ||
        requires(other, one)),
  );
}

/** Adds a library's drivers and registrations to the application's settings, since they may apply there. */
function adopt(settings: Settings, library: Settings): void {
  // A library's driver about which nothing is known, such as a tool's, is not applied to the application's classes.
  for (const driver of library.drivers)
    settings.drivers.push({
      ...driver,
      use: driver.use !== 'last' && (driver.prefix || driver.folders) ? 'possible' : 'last',
    });
  for (const key of ['types', 'targets'] as const)
    for (const [name, setting] of library[key]) if (!settings[key].has(name)) settings[key].set(name, setting);
}
