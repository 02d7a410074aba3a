// What an application says about its database and about Doctrine Migrations.
import { dirname, join } from 'node:path';
import {
  applicationText,
  type DialectName,
  type MigrationSettings,
  type QualifiedName,
  type ScriptContext,
} from 'ormshift/kit';
import { entriesOf, type Node, nodeAt, stringOf } from '../configuration/nodes.js';
import { Package } from '../configuration/package.js';
import { dotEnv } from '../configuration/php-functions.js';
import { trimmedName } from '../configuration/settings.js';
import { Sources } from '../configuration/sources.js';
import { productionEnvironment } from '../configuration/symfony.js';
import { fitter } from './connection.js';
import { filterOf } from './schema-filter.js';

export interface MigrationPath {
  namespace: string;
  folder: string;
}

/** A part of the configuration, with the way to read its texts and the folder that its paths start from. */
interface Section {
  node: Node | undefined;
  text(node: Node | undefined): string | undefined;
  base: string;
}

interface Configuration {
  /** Those that count for more come first. */
  migrations: Section[];
  connections: Section[];
  isSymfony: boolean;
}

async function configurationOf(context: ScriptContext): Promise<Configuration> {
  const { root } = context;
  const sources = new Sources(context);
  const application = new Package(sources, root, new Map());
  const symfony = await productionEnvironment(application);
  const variables = new Map(
    ['.env.dist', '.env', '.env.local'].flatMap((file) => [...dotEnv(applicationText(context, file))]),
  );
  const withVariables = (text: string | undefined): string | undefined =>
    text?.replace(/%env\((?:\w+:)*(\w+)\)%/g, (all, name: string) => variables.get(name)?.replaceAll('%', '%%') ?? all);
  // The start of a URL tells its database, even if a later part is not known.
  const text = (node: Node | undefined): string | undefined => {
    const written = withVariables(stringOf(symfony.valueOf(node)));
    return symfony.resolve(written) ?? written;
  };
  const trees = symfony.layers.map(({ tree }) => tree).toReversed();
  const configuration: Configuration = {
    isSymfony: trees.some((tree) => nodeAt(tree, 'doctrine', 'dbal')),
    migrations: trees.map((tree) => ({ node: nodeAt(tree, 'doctrine_migrations'), text, base: root })),
    connections: trees.flatMap((tree) => {
      const dbal = nodeAt(tree, 'doctrine', 'dbal');
      const name = stringOf(nodeAt(dbal, 'default_connection'));
      const named = name ? nodeAt(dbal, 'connections', name) : nodeAt(dbal, 'connections')?.children[0];
      return [dbal, named].map((node) => ({ node, text, base: root }));
    }),
  };

  const read = async (file: string): Promise<Node | undefined> =>
    file.endsWith('.php') ? (await application.follow(file))?.results.at(-1) : sources.tree(file);
  const plain = (node: Node | undefined, base = root): Section => ({ node, text: stringOf, base });
  for (const file of sources.glob(join(root, '{.,config}', 'migrations.{php,yaml,yml,xml}'))) {
    const tree = await read(file);
    // laravel-doctrine has a section for each entity manager.
    configuration.migrations.push(
      plain(file.endsWith('.xml') ? fromXml(context, tree) : tree, dirname(file)),
      plain(nodeAt(tree, 'default')),
    );
  }
  const json = sources.json(join(root, 'migrations.json'));
  configuration.migrations.push(plain(fromJson(context, json)));
  for (const file of sources.glob(join(root, 'migrations-db.php')))
    configuration.connections.push(plain(await read(file)));
  for (const file of sources.glob(join(root, 'config', 'autoload', '*.php')).toReversed()) {
    const doctrine = /['"]doctrine['"]/.test(sources.text(file)) ? nodeAt(await read(file), 'doctrine') : undefined;
    const connection = nodeAt(doctrine, 'connection', 'orm_default');
    configuration.migrations.push(
      plain(nodeAt(doctrine, 'migrations_configuration', 'orm_default')),
      plain(nodeAt(doctrine, 'migrations')),
    );
    configuration.connections.push(plain(connection), plain(nodeAt(connection, 'params')));
  }
  configuration.connections.push(
    plain(fromJson(context, { url: variables.get('DATABASE_URL'), driver: variables.get('DB_CONNECTION') })),
  );
  return configuration;
}

function fromJson(context: ScriptContext, value: unknown, key?: string): Node {
  const { element } = context.tree;
  if (typeof value === 'string') return { ...element('value', { key }), text: value };
  return element(
    'map',
    { key },
    Object.entries(value ?? {}).map(([name, inner]) => fromJson(context, inner, name)),
  );
}

function fromXml(context: ScriptContext, root: Node | undefined): Node {
  const at = (parent: Node | undefined, name: string): Node | undefined =>
    parent?.children.find((node) => node.name === name);
  const paths = at(root, 'migrations-paths')?.children.map(
    ({ attributes, text }) => [attributes.namespace ?? '', text?.trim()] as const,
  );
  return fromJson(context, {
    migrations_paths: Object.fromEntries(paths ?? []),
    table_storage: { table_name: at(at(root, 'storage'), 'table-storage')?.attributes['table-name'] },
    organize_migrations: at(root, 'organize-migrations')?.text,
  });
}

/** The values of the settings at these paths, the one that counts most first. */
const valuesAt = (sections: readonly Section[], ...paths: string[]): string[] =>
  sections.flatMap((section) => paths.flatMap((path) => section.text(nodeAt(section.node, ...path.split('.'))) || []));

const DRIVERS: [DialectName, RegExp][] = [
  ['postgresql', /^(pdo[_-])?(pgsql|postgres)|\\(PDO)?PgSQL\\/i],
  ['mysql', /^(pdo[_-])?(mysql|mariadb)|\\(PDO)?MySQLi?\\/i],
  ['sqlite', /^(pdo[_-])?sqlite|\\(PDO)?SQLite3?\\/i],
];

export async function migrationSettings(context: ScriptContext): Promise<MigrationSettings> {
  const { migrations, connections, isSymfony } = await configurationOf(context);
  // A URL wins over the driver, as it does in Doctrine.
  const drivers = [...valuesAt(connections, 'url'), ...valuesAt(connections, 'driver', 'driverClass', 'driver_class')];
  const [dialect] = drivers.flatMap((driver) => DRIVERS.find(([, pattern]) => pattern.test(driver))?.[0] ?? []);
  const [versions] = valuesAt(
    migrations,
    'storage.table_storage.table_name',
    'table_storage.table_name',
    'table_name',
    'table',
  );
  const [pattern] = [...valuesAt(connections, 'schema_filter'), ...valuesAt(migrations, 'schema.filter')];
  const filter = pattern === undefined ? undefined : filterOf(context, pattern);
  const hides = ({ schema, name }: QualifiedName): boolean => {
    const whole = schema && schema !== 'public' ? `${schema}.${name}` : name;
    return whole === versions || filter?.test(whole) === false;
  };
  return { dialect, hides, fit: fitter(context, (...paths) => valuesAt(connections, ...paths)[0], isSymfony) };
}

/** The places for migrations, in the order in which Doctrine offers them, and whether it sorts them into years or months. */
export async function migrationPaths(
  context: ScriptContext,
): Promise<{ paths: MigrationPath[]; organization: string }> {
  const { migrations } = await configurationOf(context);
  const sources = new Sources(context);
  const paths = migrations.toReversed().flatMap((section) => {
    const listed = entriesOf(nodeAt(section.node, 'migrations_paths')).map(([namespace, node]) => [
      namespace,
      section.text(node),
    ]);
    // Before release 3 there was one namespace and one folder.
    const single = [
      valuesAt([section], 'namespace', 'migrations_namespace')[0] ?? 'Application\\Migrations',
      valuesAt([section], 'dir_name', 'directory', 'migrations_directory')[0],
    ];
    return [...listed, single].flatMap(([namespace = '', written]): MigrationPath[] => {
      const folder = written && !/^@|%/.test(written) && sources.folderHere(written, section.base);
      return folder && !/[\\/]vendor[\\/]/.test(folder.slice(context.root.length))
        ? [{ namespace: trimmedName(namespace), folder }]
        : [];
    });
  });
  return { paths, organization: valuesAt(migrations, 'organize_migrations')[0] ?? '' };
}
