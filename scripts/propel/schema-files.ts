// Finds and reads schema files.
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import {
  type Element,
  entryOf,
  extrasOf,
  type FoundModule,
  type Module,
  nameOf,
  partsOf,
  rootElementOf,
  type ScriptContext,
  textOf,
} from 'ormshift/kit';
import { withUsualCase } from './attribute-case.js';

const SCHEMA_NAME = /schema\.xml$/i;

/** Whether it is a copy that Propel 1 or symfony left beside a schema when they built it. */
export const isBuildProduct = (context: ScriptContext, path: string): boolean =>
  /schema-transformed\.xml$|^generated-.*schema\.xml$/.test(basename(path)) &&
  ['schema.xml', 'schema.yml'].some((name) => context.exists(resolve(dirname(path), name)));

/** Where a module is, or was before a conversion. */
export const fileOf = ({ attributes }: Element): string => attributes.path ?? attributes._source ?? '';

/**
 * Other tools write `database` and `table` too: dumps hold rows, and SchemaSpy and DdlUtils have parts of their own.
 */
export function isSchema(text: string, path: string): boolean {
  const root = rootElementOf(text) ?? '';
  if (!['database', 'table', 'behavior', 'external-schema'].includes(root)) return false;
  const markup = text.replace(/<!--[^]*?(?:-->|$)/g, '');
  if (/<(tables|columns|row|table_structure|table_data|changeSet)[\s>]|db\.apache\.org/.test(markup)) return false;
  const hasColumns = /<(?:\w+:)?column\s[^>]*\b(type|primaryKey|required|size|domain)\s*=/i.test(markup);
  const hasTables = /<(?:\w+:)?(table|behavior)\s[^>]*\bname\s*=|<external-schema\s/.test(markup);
  if (root === 'database')
    return hasColumns ? hasTables : SCHEMA_NAME.test(path) && (hasTables || !/<\w[^]*<\w/.test(markup));
  return hasTables && (hasColumns || SCHEMA_NAME.test(path));
}

/** The files that a module includes. Propel looks beside the including file, and then in the working folder. */
export function externalsOf(
  context: ScriptContext,
  module: Module,
): { written: string; path: string | undefined; referenceOnly: boolean; at: string | undefined }[] {
  return partsOf(entryOf(extrasOf(module), 'external-schema'), 'attribute').map((external) => {
    const written = textOf(external, 'filename') ?? '';
    const path = [dirname(fileOf(module)), context.root]
      .map((base) => resolve(base, written))
      .find((candidate) => /\.xml$/i.test(candidate) && isInside(context.root, candidate) && context.exists(candidate));
    const referenceOnly = (textOf(external, 'referenceOnly') ?? 'true').toLowerCase() === 'true';
    return { written, path, referenceOnly, at: external.attributes._at };
  });
}

function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Runs the import stylesheet. The result still lacks the names that Propel derives. */
export async function readModules(
  context: ScriptContext,
  modules: { name: string; path: string; files?: string[] }[],
  options?: { quiet?: boolean },
): Promise<Element> {
  const { element } = context.tree;
  const sources = element('model', context.options);
  for (const { name, path, files = [path] } of modules) {
    const document = files[0] === undefined ? undefined : await context.read(files[0], options);
    sources.children.push(element('module', { name, path }, [document && withUsualCase(context, document)]));
  }
  return context.transform(context.format.importStylesheet ?? '', sources, options);
}

/** Reads `paths`, and what those include where `follow` agrees, leaving out the files in `known`. */
async function readIncluding(
  context: ScriptContext,
  paths: (string | undefined)[],
  known: Set<string | undefined>,
  follow: (external: { referenceOnly: boolean }) => boolean,
): Promise<Element[]> {
  const fresh = [...new Set(paths)].filter((path) => path !== undefined).filter((path) => !known.has(path));
  if (fresh.length === 0) return [];
  for (const path of fresh) known.add(path);
  const named = fresh.map((path) => ({ name: basename(path).replace(/([._-]schema)?\.xml$/i, ''), path }));
  const modules = partsOf(await readModules(context, named, { quiet: true }), 'module');
  const included = modules.flatMap((module) => externalsOf(context, module).filter(follow)).map(({ path }) => path);
  return [...modules, ...(await readIncluding(context, included, known, follow))];
}

/** Adds the external schemas whose tables belong to the including database: those with `referenceOnly="false"`. */
export async function withIncluded(context: ScriptContext, found: FoundModule[]): Promise<FoundModule[]> {
  const including = found.map(({ path }) => path).filter((path) => context.readText(path).includes('external-schema'));
  const modules = await readIncluding(context, including, new Set(), (external) => !external.referenceOnly);
  const scanned = new Set(found.map(({ path }) => path));
  const included = modules.map((module) => ({ name: nameOf(module), path: fileOf(module) }));
  return [...found, ...included.filter(({ path }) => !scanned.has(path)).map((one) => ({ ...one, files: [one.path] }))];
}

/**
 * The schemas outside `modules` that a foreign key may point into: the included ones, then the application's others.
 */
export function otherSchemas(context: ScriptContext, modules: Module[]): Promise<Element[]> {
  const known = new Set(modules.map(fileOf));
  const included = modules.flatMap((module) => externalsOf(context, module)).map(({ path }) => path);
  const others = context
    .applicationFiles(['xml'])
    .filter((path) => SCHEMA_NAME.test(path) && !known.has(path) && isSchema(context.readText(path), path));
  return readIncluding(context, [...included, ...others], known, () => true);
}
