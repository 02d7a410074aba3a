// The bundles that a Symfony application registers, and what DoctrineBundle detects in one.
import { basename, dirname, join } from 'node:path';
import { ClassIndex, shortName } from 'ormshift/kit';
import { entriesOf, isCollection, isOn, isUnknown } from './nodes.js';
import type { Package } from './package.js';
import type { DriverType, Store } from './settings.js';
import { isOfTests, type Sources } from './sources.js';

/** `folder` is that of its class, and `path` what its `getPath()` gives. One from vendor/ has neither. */
export interface Bundle {
  name: string;
  className: string;
  file?: string;
  folder?: string;
  path?: string;
}

/** Without a list that can be read to its end, any bundle of the tree may be registered. */
export async function registeredBundles(
  application: Package,
  configuration: string[],
): Promise<{ bundles: Bundle[]; isComplete: boolean }> {
  const { sources, root } = application;
  const names = new Set<string>();
  let isComplete = false;
  for (const folder of configuration) {
    const [list] = (await application.follow(join(folder, 'bundles.php')))?.results.slice(-1) ?? [];
    isComplete ||= isCollection(list) && !list?.children.some(isUnknown);
    for (const [name, environments] of entriesOf(list)) if (environments.children.some(isOn)) names.add(name);
  }
  for (const file of application.kernelFiles.filter((it) => !isOfTests(root, it))) {
    const made = ((await application.follow(file))?.calls ?? []).filter(({ kind }) => kind === 'new');
    const own = made.map(({ owner }) => owner).filter((name) => /.Bundle$/.test(name));
    for (const name of own) names.add(name);
    const text = sources.text(file);
    // The kernel of Symfony Flex makes the bundles of bundles.php, and any other `new $class` makes more.
    if (/\bnew\s+\$|parent::registerBundles/.test(text) && !text.includes('bundles.php')) isComplete = false;
    else if (own.length > 0) isComplete = true;
  }
  const bundles = [...names].map((name) => bundleOf(sources, name, application.fileOfClass(name)));
  return { bundles, isComplete };
}

function bundleOf(sources: Sources, className: string, file: string | undefined): Bundle {
  const name = shortName(className);
  if (!file) return { name, className };
  const [text, folder] = [sources.text(file), dirname(file)];
  const isAbove = /function\s+getPath\b/.test(text)
    ? /function\s+getPath\b[^}]*(dirname\(\s*__DIR__\s*\)|__DIR__\s*\.\s*['"]\/\.\.\/?['"])/.test(text)
    : /\bextends\s+[\w\\]*\bAbstractBundle\b/.test(text);
  return { name, className, file, folder, path: isAbove ? dirname(folder) : folder };
}

/** Looks in vendor/ for one that is not in the tree. */
export async function installedBundle({ sources, root }: Package, bundle: Bundle): Promise<Bundle> {
  if (bundle.file || !sources.kindOf(join(root, 'vendor', 'composer'))) return bundle;
  const declared = await new ClassIndex(sources.context.with({ root, report: () => {} })).find(bundle.className);
  return bundleOf(sources, bundle.className, declared?.file);
}

export const classFolderName = (store: Store): string => (store === 'orm' ? 'Entity' : 'Document');

export function mappingFolderOf(sources: Sources, path: string): string {
  const modern = join(path, 'config', 'doctrine');
  return sources.kindOf(modern) ? modern : join(path, 'Resources', 'config', 'doctrine');
}

/** A bundle's XML comes before its YAML, that before its PHP files, and those before its classes. */
export function detectType(sources: Sources, store: Store, path: string): DriverType | undefined {
  const folder = mappingFolderOf(sources, path);
  const infix = store === 'orm' ? 'orm' : 'mongodb';
  const type = (['xml', 'yml', 'php'] as const).find((it) => sources.filesIn(folder, `.${infix}.${it}`).length > 0);
  const classes = join(path, classFolderName(store));
  return type ?? (sources.kindOf(classes) && detectNotation(sources, classes));
}

/** The first mapped class decides. */
export function detectNotation(sources: Sources, folder: string): DriverType {
  for (const file of sources.glob(join(folder, '**', '*.php')).filter((it) => !basename(it).startsWith('.'))) {
    const text = sources.text(file);
    if (/^#\[.*(Entity|Document|Embeddable|MappedSuperclass)\b/m.test(text)) break;
    if (/^\s*\/?\*+\s*@[\w\\]*\b(Entity|Document|Embeddable|MappedSuperclass)\b/m.test(text)) return 'annotation';
  }
  return 'attribute';
}
