// On PostgreSQL, AUTO means a sequence up to DBAL 3 and an identity column from DBAL 4. On Oracle it stays a sequence.
import { applicationText, isAtLeast, partsOf, type ScriptContext } from 'ormshift/kit';
import { databaseKinds, ormSetting } from '../../configuration/installation.js';
import type { Mending } from './mending.js';

const ENVIRONMENTS = ['local', 'dev', 'dev.local', 'test', 'test.local', 'prod', 'prod.local'];
const DATABASE_URL = /^\s*DATABASE_URL=["']?(?:pdo[_-])?(\w+):/gm;
const DRIVER_FROM_ENVIRONMENT = /^\s*driver:\s*['"]?%env\(/m;
const DRIVER_FROM_PARAMETER = /^\s*driver:\s*['"]?%[\w.]+%/m;
const POSTGRESQL = /pgsql|postgres/;

export async function pinSequences(mending: Mending): Promise<void> {
  const { context, upgrade } = mending;
  const dbal = upgrade.installed('doctrine/dbal');
  if (dbal ? isAtLeast(dbal, 4) : !mending.comesFromOrm2 && upgrade.installed('doctrine/orm')) return;
  const idsWith = (strategy: string) =>
    mending.entities.flatMap((entity) =>
      partsOf(entity, 'field').flatMap((field) => (field.attributes.generator === strategy ? { entity, field } : [])),
    );
  const kinds = configuredDatabases(context);
  const hasPostgres = kinds.some((kind) => POSTGRESQL.test(kind));

  const [serial] = hasPostgres ? idsWith('IDENTITY') : [];
  if (serial) {
    const problem =
      'on PostgreSQL, this and every other id with the strategy IDENTITY is a SERIAL column up to DBAL 3, and an identity column from DBAL 4.';
    const remedy =
      'The columns go on working. Before your next schema diff on DBAL 4, follow the guide "Migration to identity columns on PostgreSQL" in the manual of DBAL.';
    mending.list('changed-schema', serial.entity, serial.field, problem, remedy);
  }

  if (ormSetting(context, 'identity_generation_preferences') !== undefined) return;
  const isChosen = isDriverChosen(context);
  // SEQUENCE would break a database that has no sequences, such as SQLite in the tests.
  if (!isChosen && hasPostgres && kinds.every((kind) => POSTGRESQL.test(kind)) && (dbal || mending.comesFromOrm2))
    for (const { entity, field } of idsWith('AUTO'))
      if (await mending.canChange(entity, field)) field.attributes.generator = 'SEQUENCE';

  const [left] = idsWith('AUTO');
  if (left && (isChosen || (kinds.length > 0 ? hasPostgres : mayUsePostgres(context)))) {
    const problem =
      'on PostgreSQL, this and every other id with the strategy AUTO uses a sequence up to DBAL 3, and an identity column from DBAL 4.';
    const remedy =
      'If you use PostgreSQL, keep the sequences with identity_generation_preferences in Symfony, or else with $config->setIdentityGenerationPreferences([PostgreSQLPlatform::class => ClassMetadata::GENERATOR_TYPE_SEQUENCE]).';
    mending.list('changed-schema', left.entity, left.field, problem, remedy);
  }
}

/** Where each installation chooses its driver, the committed .env or parameters.yml.dist is only an example. */
function isDriverChosen(context: ScriptContext): boolean {
  const textOf = (...paths: string[]): string => paths.map((path) => applicationText(context, path)).join('');
  const settings = textOf('config/packages/doctrine.yaml', 'app/config/config.yml');
  const hasExample = textOf('config/parameters.yml.dist', 'app/config/parameters.yml.dist') !== '';
  return DRIVER_FROM_ENVIRONMENT.test(settings) || (hasExample && DRIVER_FROM_PARAMETER.test(settings));
}

function configuredDatabases(context: ScriptContext): string[] {
  const settings = ENVIRONMENTS.map((name) => applicationText(context, `.env.${name}`)).join('\n');
  return [...databaseKinds(context), ...[...settings.matchAll(DATABASE_URL)].map(([, kind = '']) => kind)];
}

/** Without a configured connection, any driver that the files name is a sign. So is that they name none. */
function mayUsePostgres(context: ScriptContext): boolean {
  const drivers = context
    .applicationFiles(['php', 'yml', 'yaml', 'dist', 'ini'])
    .flatMap(
      (file) => context.readText(file).match(/\b(pdo_(mysql|sqlite|sqlsrv|oci|pgsql)|pgsql|postgresql:)/g) ?? [],
    );
  return drivers.length === 0 || drivers.some((driver) => POSTGRESQL.test(driver));
}
