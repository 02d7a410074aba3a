// What changes with DBAL 4, which Composer installs with ORM 3 unless it is told otherwise.
import {
  entitiesOf,
  type Field,
  type Finding,
  groupBy,
  isAtLeast,
  type Model,
  nameOf,
  partsOf,
  releaseOf,
  type ScriptContext,
} from 'ormshift/kit';
import { databaseKinds, ormSetting } from '../configuration/installation.js';
import type { Catalog } from './catalog.js';

/** By type: the first DBAL without it, and what to do. */
const REMOVED_TYPES = new Map([
  ['json_array', ['3', 'Use json, which reads NULL as null and not as an empty array.']],
  ['array', ['4', 'Migrate the serialized values to json, or register a type of that name.']],
  ['object', ['4', 'Migrate the serialized values to json, or register a type of that name.']],
]);

export const lacksPrecision = (field: Field): boolean =>
  !Number(field.attributes.precision) && !partsOf(field, 'constant').some((it) => it.attributes.for === 'precision');

/** One finding for each kind of change, at its first field. */
export function checkForDbal4(context: ScriptContext, model: Model, { registrations }: Catalog): void {
  const dbal = releaseOf(context, 'doctrine/dbal');
  const fields = entitiesOf(model).flatMap((entity) => partsOf(entity, 'field').map((field) => ({ entity, field })));
  const tell = (
    [first, ...others]: typeof fields,
    severity: 'warning' | 'notice',
    code: Finding['code'],
    text: string,
    hint?: string,
    topic?: string,
  ): void => {
    if (!first) return;
    const entity = nameOf(first.entity);
    const message = `${entity}: field ${nameOf(first.field)}${others.length > 0 ? `, and ${others.length} more` : ''}: ${text}.`;
    const places = [first, ...others].map((it) => ({
      at: it.field.attributes._at,
      entity: nameOf(it.entity),
      setting: `field ${nameOf(it.field)}`,
      message: `${nameOf(it.entity)}: field ${nameOf(it.field)}: ${text}.`,
    }));
    context.report({ severity, code, topic, at: first.field.attributes._at, entity, message, hint, places });
  };

  for (const [type, group] of groupBy(fields, ({ field }) => field.attributes.type ?? '')) {
    const [version, hint] = REMOVED_TYPES.get(type) ?? [];
    if (!version || (isAtLeast(dbal, Number(version)) && registrations.hasType(type))) continue;
    tell(group, 'warning', 'ORM3_REJECTS', `DBAL ${version} has no type "${type}"`, hint);
  }

  // ORM 3 runs on DBAL 3 too, which has a default precision.
  const staysOnDbal3 = dbal !== undefined && !isAtLeast(dbal, 4) && isAtLeast(releaseOf(context, 'doctrine/orm'), 3);
  tell(
    fields.filter(
      ({ field }) =>
        field.attributes.type === 'decimal' &&
        !field.attributes['column-definition'] &&
        lacksPrecision(field) &&
        !staysOnDbal3,
    ),
    'warning',
    'ORM3_REJECTS',
    'DBAL 4 needs the precision of a decimal',
    'To keep the column as DBAL 3 made it, write precision: 10.',
  );

  const kinds = databaseKinds(context);
  const mayBePostgres = kinds.length === 0 || kinds.includes('pgsql');
  const isUpgraded = dbal ? isAtLeast(dbal, 4) : isAtLeast(releaseOf(context, 'doctrine/orm'), 3);
  // A model for the generator has no schema yet that could change.
  if (context.options.doctrine !== '3' || !mayBePostgres || isUpgraded || context.format.keepsBehaviors) return;
  if (ormSetting(context, 'identity_generation_preferences') !== undefined) return;
  tell(
    fields.filter(({ field }) => field.attributes.generator === 'AUTO'),
    kinds.length > 0 ? 'warning' : 'notice',
    'ORM3_DIFFERS',
    'on PostgreSQL, the strategy AUTO means a sequence up to DBAL 3, and an identity column from DBAL 4',
    'To keep the schema there, use SEQUENCE, or set identity_generation_preferences.',
    'auto-strategy',
  );
}
