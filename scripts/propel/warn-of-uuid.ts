import { type Entity, type Field, reportOn, type ScriptContext } from 'ormshift/kit';

/** Warns that this type differs between databases, since a schema does not say which one it is for. */
export function warnOfUuid(context: ScriptContext, entity: Entity, field: Field): void {
  if (field.attributes.type !== 'UUID') return;
  reportOn(context, 'warning', 'DATA_MIGRATION', {
    entity,
    node: field,
    message: 'On MySQL, Propel stores a UUID as BINARY(16), and other ORMs as CHAR(36).',
    hint: 'There, convert the column. A native UUID column needs no change.',
  });
}
