// What Propel's configuration says about the database and about migrations.
import { dirname, join, resolve } from 'node:path';
import {
  applicationText,
  type DialectName,
  type Element,
  type MigrationSettings,
  type ScriptContext,
} from 'ormshift/kit';

/** Where Propel 2 looks for its configuration, the file that counts most first. */
const FILES = ['', '.dist'].flatMap((suffix) =>
  ['.', 'conf', 'config'].flatMap((folder) =>
    ['yaml', 'yml', 'json', 'php', 'xml', 'ini'].map((type) => join(folder, `propel.${type}${suffix}`)),
  ),
);

/** By the path of each setting below `propel`, such as `paths.migrationDir`. An item of a list has its position as its key. */
type Settings = Map<string, string>;

function* settingsInTree(node: Element, path: string[]): Generator<[string, string]> {
  if (node.children.length === 0 && node.text !== undefined) yield [path.join('.'), node.text.trim()];
  for (const [position, inner] of node.children.entries()) {
    const isXml = !/^(map|list|array|value)$/.test(inner.name);
    yield* settingsInTree(inner, [
      ...path,
      isXml ? (inner.attributes.id ?? inner.name) : (inner.attributes.key ?? String(position)),
    ]);
  }
}

function* settingsInJson(value: unknown, path: string[]): Generator<[string, string]> {
  if (typeof value === 'string') yield [path.join('.'), value];
  else for (const [key, inner] of Object.entries(value ?? {})) yield* settingsInJson(inner, [...path, key]);
}

/** The settings of a PHP file that matter here have names of their own, so they are found without running it. */
function settingsInPhp(text: string, folder: string): [string, string][] {
  const paths = {
    adapter: 'database.connections.default.adapter',
    migrationDir: 'paths.migrationDir',
    tableName: 'migrations.tableName',
  };
  const stated = Object.entries(paths).flatMap(([key, path]): [string, string][] => {
    const [, isBeside, value] =
      new RegExp(String.raw`['"]${key}['"]\s*=>\s*(__DIR__\s*\.\s*)?['"]([^'"$]*)['"]\s*[,\])]`).exec(text) ?? [];
    return value === undefined ? [] : [[path, isBeside ? join(folder, value) : value]];
  });
  const excluded =
    /['"]exclude_tables['"]\s*=>\s*(?:\[|array\s*\()([^\])]*)/.exec(text)?.[1]?.match(/(?<=['"])[^'",\s]+(?=['"])/g) ??
    [];
  return [...stated, ...excluded.map((name, position): [string, string] => [`exclude_tables.${position}`, name])];
}

const settingsInIni = (text: string): [string, string][] =>
  [...text.matchAll(/^[ \t]*([\w.]+)[ \t]*=[ \t]*"?(.*?)"?[ \t\r]*$/gm)].map(([, key = '', value = '']) => [
    key,
    value,
  ]);

async function settingsIn(context: ScriptContext, file: string): Promise<[string, string][]> {
  const [path, type] = [join(context.root, file), /\.(\w+)(\.dist)?$/.exec(file)?.[1]];
  const text = applicationText(context, file);
  if (!text) return [];
  if (type === 'php') return settingsInPhp(text, dirname(path));
  if (type === 'ini' || type === 'properties') return settingsInIni(text);
  if (type === 'json') {
    try {
      return [...settingsInJson(JSON.parse(text), [])];
    } catch {
      return [];
    }
  }
  const tree = (await context.read(path, { syntax: type === 'xml' ? 'xml' : 'yaml', quiet: true }))?.children[0];
  return tree ? [...settingsInTree(tree, [])] : [];
}

async function settingsOf(context: ScriptContext): Promise<Settings> {
  const settings: Settings = new Map();
  // The last two are Propel 1's.
  for (const file of [...FILES, 'build.properties', join('config', 'propel.ini')]) {
    for (const [key, value] of await settingsIn(context, file)) {
      const path = key.replace(/^propel\./, '');
      if (!settings.has(path)) settings.set(path, value);
    }
  }
  return settings;
}

const ADAPTERS = new Map<string | undefined, DialectName>([
  ['mysql', 'mysql'],
  ['pgsql', 'postgresql'],
  ['sqlite', 'sqlite'],
]);

export async function migrationSettings(context: ScriptContext): Promise<MigrationSettings> {
  const settings = await settingsOf(context);
  const valuesAt = (path: RegExp): string[] => [...settings].flatMap(([key, value]) => (path.test(key) ? value : []));
  const preferred = settings.get(`database.connections.${settings.get('generator.defaultConnection')}.adapter`);
  // In `exclude_tables`, a star stands for any text.
  const patterns = valuesAt(/^(exclude_tables\.|migrations\.tableName$|migration\.table$)/).map(
    (name) => new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`),
  );
  return {
    dialect: ADAPTERS.get(preferred ?? valuesAt(/^database(\.connections\..*\.adapter)?$/)[0]),
    hides: ({ name }) => patterns.some((pattern) => pattern.test(name)),
  };
}

export async function migrationFolder(context: ScriptContext): Promise<string> {
  const settings = await settingsOf(context);
  const stated = (settings.get('paths.migrationDir') ?? settings.get('migration.dir'))?.replace(
    /%([\w.]+)%/g,
    (all, key: string) => settings.get(key) ?? settings.get(`paths.${key}`) ?? all,
  );
  return resolve(context.root, stated && !/%|\$\{/.test(stated) ? stated : 'generated-migrations');
}

/** For tables that no Propel schema has placed in a database, as those of a dump. */
export async function defaultConnection(context: ScriptContext): Promise<string> {
  const settings = await settingsOf(context);
  const [first] = [...settings.keys()].flatMap((key) => /^database\.connections\.([^.]+)\./.exec(key)?.[1] ?? []);
  return settings.get('generator.defaultConnection') ?? first ?? 'default';
}
