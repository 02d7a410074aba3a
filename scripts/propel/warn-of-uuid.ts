import { type Entity, type Field, reportOn, type ScriptContext } from 'ormshift/kit';

/** The schema does not say which database it is for, and there this type differs. */
export function warnOfUuid(context: ScriptContext, entity: Entity, field: Field): void {
  if (field.attributes.type !== 'UUID') return;
  reportOn(context, 'warning', 'DATA_MIGRATION', {
    entity,
    node: field,
    message: 'On MySQL, Propel stores a UUID as BINARY(16), and other ORMs as CHAR(36).',
    hint: 'There, convert the column. A native UUID column needs no change.',
  });
}
