// Reads the `doctrine` key of Laminas, Zend Framework 2 and Mezzio, which each module adds to.
import { EMPTY } from '../php/values.js';
import { strategyOfClass } from './naming-strategies.js';
import { entriesOf, isCollection, isUnknown, merged, type Node, nodeAt, stringOf } from './nodes.js';
import type { Package } from './package.js';
import { driversOfShape } from './php-drivers.js';
import { type Place, type Setting, trimmedName, typeNamedIn } from './settings.js';
import { isOfTests } from './sources.js';

const DOCTRINE_KEY = /['"]doctrine['"]\s*=>/;
const SECTIONS = ['driver', 'configuration', 'entity_resolver'];

export async function readLaminas(application: Package): Promise<void> {
  const { root, sources, settings } = application;
  const files = application.phpFilesWith(DOCTRINE_KEY).filter((file) => !isOfTests(root, file));
  // config/autoload comes after the modules, and its local files come last.
  const rank = (file: string) => Number(/[\\/]autoload[\\/]/.test(file)) + Number(/local\.php$/.test(file));
  let doctrine: Node = EMPTY;
  for (const file of files.sort((a, b) => rank(a) - rank(b))) {
    const parts = ((await application.follow(file))?.results ?? []).flatMap((it) => nodeAt(it, 'doctrine') ?? []);
    const own = parts.filter((part) => SECTIONS.some((key) => isCollection(nodeAt(part, key))));
    if (own.length === 0 && /\bor?d?m_default\b/.test(sources.text(file)) && /['"]drivers['"]/.test(sources.text(file)))
      settings.addGap({ file });
    doctrine = own.reduce(merged, doctrine);
  }
  const [file] = files;
  if (!file || doctrine === EMPTY) return;
  // A module on its own is a library, whose drivers an application may replace.
  const isApplication = ['config/application.config.php', 'config/autoload', 'config/config.php', 'module'].some(
    (path) => sources.kindOf(`${root}/${path}`),
  );
  settings.isConfigured ||= isApplication;
  addDrivers(application, nodeAt(doctrine, 'driver'), { file }, isApplication);

  const add = (map: Map<string, Setting>, node: Node | undefined): void => {
    for (const [key, it] of entriesOf(node))
      map.set(trimmedName(key), { value: trimmedName(stringOf(it) ?? key), place: sources.placeOf(it, { file }) });
  };
  add(settings.types, nodeAt(doctrine, 'types'));
  for (const [, resolver] of entriesOf(nodeAt(doctrine, 'entity_resolver')))
    add(settings.targets, nodeAt(resolver, 'resolvers'));
  const managers = entriesOf(nodeAt(doctrine, 'configuration')).filter(([name]) => !name.startsWith('odm'));
  for (const [, manager] of managers) {
    add(settings.types, nodeAt(manager, 'types'));
    add(settings.aliases, nodeAt(manager, 'entity_namespaces'));
  }
  for (const manager of managers.length > 0 ? managers.map(([, it]) => it) : [EMPTY]) {
    const node = nodeAt(manager, 'naming_strategy');
    const name = node ? strategyOfClass(node.made?.owner ?? stringOf(node), node.made?.given) : 'default';
    // A factory may give the strategy's class other arguments.
    const hasFactory =
      !node?.made && application.phpFilesWith(/new\s+[\w\\]*UnderscoreNamingStrategy\s*\(\s*\w/).length > 0;
    if (isApplication)
      settings.strategies.push({ name: hasFactory ? undefined : name, place: node && sources.placeOf(node, { file }) });
  }
}

function addDrivers(
  { root, sources, settings }: Package,
  section: Node | undefined,
  fallback: Place,
  isUsed: boolean,
): void {
  const add = (name: string, prefix: string, store: 'orm' | 'odm', seen: string[]): void => {
    const node = nodeAt(section, name);
    const place = sources.placeOf(node, fallback);
    const chain = nodeAt(node, 'drivers');
    if (!isCollection(node) || isUnknown(chain) || seen.includes(name))
      return settings.addGap(place, { store, prefix });
    for (const [namespace, link] of entriesOf(chain)) {
      if (isUnknown(link)) settings.addGap(place, { store });
      else if (stringOf(link)) add(stringOf(link) ?? '', trimmedName(namespace), store, [...seen, name]);
    }
    const className = stringOf(nodeAt(node, 'class'));
    if (chain && (!className || /Chain$/.test(className))) return;
    const type = /^\\?Doctrine\\/.test(className ?? '') ? typeNamedIn(className) : undefined;
    const [paths, extension] = [nodeAt(node, 'paths'), nodeAt(node, 'extension')];
    const shape = { store, type, paths, extension, isSimplified: /Simplified/.test(className ?? '') };
    for (const driver of driversOfShape(shape, (path) => path && sources.folderHere(path, root))) {
      settings.drivers.push({
        ...driver,
        name,
        manager: seen[0] ?? name,
        prefix,
        use: isUsed && type && driver.folders ? 'certain' : 'possible',
        origin: 'laminas',
        place,
        typePlace: sources.placeOf(nodeAt(node, 'class'), place),
        folderPlace: sources.placeOf(paths, place),
      });
    }
  };
  const entries = entriesOf(section);
  const linked = new Set(
    entries.flatMap(([, node]) => entriesOf(nodeAt(node, 'drivers')).map(([, it]) => stringOf(it))),
  );
  for (const [name, node] of entries) {
    const isManagers = /^o[rd]m_/.test(name) || nodeAt(node, 'drivers') !== undefined || isUnknown(node);
    if (isManagers && !linked.has(name)) add(name, '', name.startsWith('odm') ? 'odm' : 'orm', []);
  }
}
