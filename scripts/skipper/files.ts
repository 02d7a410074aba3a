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
  return files;
}

/** Gives a module for each file that holds Skipper modules. Files in vendor/ only serve to resolve names. */
export async function scanProjects(context: ScriptContext, found: string[]): Promise<FoundModule[]> {
  const files = await readFiles(context, found);
  return files.flatMap(({ path, root }) => {
    const { orm = context.orm.name, _at: at } = root.attributes;
    const [first, ...others] = partsOf(root, 'module');
    if (!first || (!found.includes(path) && stepsTo(context, path).includes('vendor'))) return [];
    if (orm !== context.orm.name) {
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
