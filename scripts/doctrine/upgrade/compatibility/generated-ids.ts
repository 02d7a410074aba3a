// On PostgreSQL, AUTO means a sequence up to DBAL 3 and an identity column from DBAL 4. On Oracle it stays a sequence.
import { applicationText, isAtLeast, partsOf } from 'ormshift/kit';
import { databaseKinds, ormSetting } from '../../configuration/installation.js';
import type { Mending } from './mending.js';

const ENVIRONMENTS = ['local', 'dev', 'dev.local', 'test', 'test.local', 'prod', 'prod.local'];
const OTHER_DATABASE = /^\s*DATABASE_URL=["']?(?:pdo[_-])?(sqlite|mysql)/m;

export async function pinSequences(mending: Mending): Promise<void> {
  const { context, upgrade } = mending;
  const kinds = databaseKinds(context);
  const dbal = upgrade.installed('doctrine/dbal');
  if (!kinds.includes('pgsql') || (dbal ? isAtLeast(dbal, 4) : !mending.comesFromOrm2)) return;
  const idsWith = (strategy: string) =>
    mending.entities.flatMap((entity) =>
      partsOf(entity, 'field').flatMap((field) => (field.attributes.generator === strategy ? { entity, field } : [])),
    );

  const [serial] = idsWith('IDENTITY');
  if (serial) {
    const problem =
      'on PostgreSQL, this and every other id with the strategy IDENTITY is a SERIAL column up to DBAL 3, and an identity column from DBAL 4.';
    const remedy =
      'The columns go on working. Before your next schema diff on DBAL 4, follow the guide "Migration to identity columns on PostgreSQL" in the manual of DBAL.';
    mending.list('changed-schema', serial.entity, serial.field, problem, remedy);
  }

  // SEQUENCE would break a database that has no sequences, such as SQLite in the tests.
  const hasOthers =
    kinds.some((kind) => kind !== 'pgsql') ||
    ENVIRONMENTS.some((name) => OTHER_DATABASE.test(applicationText(context, `.env.${name}`)));
  if (hasOthers || ormSetting(context, 'identity_generation_preferences') !== undefined) return;
  for (const { entity, field } of idsWith('AUTO'))
    if (await mending.canChange(entity, field)) field.attributes.generator = 'SEQUENCE';
}
