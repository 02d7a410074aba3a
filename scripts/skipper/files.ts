// Finds and reads the files of a project: its own, and those of its external modules.
import { basename, dirname, isAbsolute, relative, resolve } from 'node:path';
import { type Element, type FoundModule, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';

export interface SkipperFile {
  path: string;
  /** A copy of its tree, in the vocabulary of version 2 or later. */
  root: Element;
  includes: string[];
}

const FROM_VERSION_1 = 'ormshift:/skipper/from-1.xsl';

/** The formats that read the projects of an ORM, by Skipper's name for that ORM. */
const FORMATS = new Map(
  Object.entries({
    Doctrine2: 'skipper',
    Doctrine: 'skipper-doctrine1',
    Laravel: 'skipper-eloquent',
    MongoDbOdm: 'skipper-odm',
  }),
);

/** A module file of version 1 names no ORM, so there the format of its export tells it. */
function ormOf(root: Element): string {
  const exportsDoctrine1 = ({ attributes }: Element) => attributes['import-format'] === 'DoctrineYml';
  return root.attributes.orm ?? (partsOf(root, 'module').some(exportsDoctrine1) ? 'Doctrine' : 'Doctrine2');
}

export const hasUnknownOrm = (root: Element): boolean => !FORMATS.has(ormOf(root));

/** Skipper writes paths with the separator of the system that it runs on. */
export const pathIn = (file: string, written = ''): string => resolve(dirname(file), written.replaceAll('\\', '/'));

/** Version 3.2 began to write class names in full. */
export const isOutdated = ({ attributes: { version = '' } }: Element): boolean => /^([12]\.|3\.[01]\b)/.test(version);

const stepsTo = ({ root }: ScriptContext, path: string): string[] => relative(root, path).split(/[\\/]/);

/** `paths` and all that they include, each file once. With `quiet` their flaws are not reported again. */
export async function readFiles(
  context: ScriptContext,
  paths: string[],
  { quiet = false }: { quiet?: boolean } = {},
): Promise<SkipperFile[]> {
  const files: SkipperFile[] = [];
  const pending = new Set(paths);
  for (const path of pending) {
    const written = (await context.read(path, { quiet }))?.children[0];
    if (!written) continue;
    const isFirstVersion = written.attributes.version?.startsWith('1.');
    const root = isFirstVersion ? await context.transform(FROM_VERSION_1, written) : context.tree.clone(written);
    const includes: string[] = [];
    for (const { attributes } of partsOf(root, 'external-module')) {
      const { 'storage-path': stored = '', _at: at } = attributes;
      const file = pathIn(path, stored);
      // Files beside the project file are allowed too, because the application's root may be only a guess.
      const isReachable =
        !isAbsolute(relative(context.root, file)) &&
        (stepsTo(context, file)[0] !== '..' || dirname(file) === dirname(path));
      if (isReachable && context.exists(file) && (await context.call('recognize', context.readText(file), file))) {
        includes.push(file);
        pending.add(file);
      } else if (!quiet) {
        const message = `The external module ${stored} is not in the application, so its entities are not read.`;
        context.report({ severity: 'warning', code: 'MISSING_MODULE', at, message });
      }
    }
    files.push({ path, root, includes });
  }
  for (const { root, includes } of files.filter((file) => file.root.attributes.orm))
    for (const included of files.filter(({ path }) => includes.includes(path)))
      included.root.attributes.orm ??= ormOf(root);
  return files;
}

/** Gives a module for each file that holds Skipper modules. Files in vendor/ only serve to resolve names. */
export async function scanProjects(context: ScriptContext, found: string[]): Promise<FoundModule[]> {
  const isOwn = ({ root }: SkipperFile) => (FORMATS.get(ormOf(root)) ?? 'skipper') === context.format.name;
  // Each format meets the same files, so only one reports their flaws.
  const files = await readFiles(context, found, { quiet: context.format.name !== 'skipper' });
  return files.filter(isOwn).flatMap(({ path, root }) => {
    const { orm, _at: at } = root.attributes;
    const [first, ...others] = partsOf(root, 'module');
    if (!first || (!found.includes(path) && stepsTo(context, path).includes('vendor'))) return [];
    if (hasUnknownOrm(root)) {
      const message = `This Skipper project is for ${orm}, so its regions, comments and layout are read, and not its entities.`;
      context.report({
        severity: 'warning',
        code: 'UNSUPPORTED',
        at,
        message,
        hint: 'Use the definitions that Skipper exported.',
      });
    }
    return {
      name: others.length === 0 ? moduleName(first) : root.attributes.name || basename(path),
      path,
      files: [path],
    };
  });
}

export const moduleName = (module: Element): string =>
  module.attributes['local-name'] || nameOf(module).replace(/^\\/, '') || 'main';

/** The files of `paths`, with the projects that include them and all that those include. */
export async function readWithProjects(context: ScriptContext, paths: string[]): Promise<SkipperFile[]> {
  const names = paths.map((path) => basename(path));
  const candidates: string[] = [];
  for (const file of context.scannedFiles().filter((file) => context.exists(file) && !paths.includes(file))) {
    const text = context.readText(file);
    if (names.some((name) => text.includes(name)) && (await context.call('recognize', text, file)))
      candidates.push(file);
  }
  const includers = (await readFiles(context, candidates, { quiet: true })).filter(({ includes }) =>
    includes.some((path) => paths.includes(path)),
  );
  return readFiles(context, [...paths, ...includers.map(({ path }) => path)], { quiet: true });
}
