// DBAL 3 had a default size for these types. DBAL 4 throws without one.
import { columnOf, entitiesOf, type Field, is, partsOf, referencedColumnsOf } from 'ormshift/kit';
import { phpTypeOf } from '../../translation/spell-out/members.js';
import { lacksPrecision } from '../../validation/dbal.js';
import { sizedCustomTypes } from './custom-types.js';
import type { Mending } from './mending.js';

export async function pinColumnSizes(mending: Mending): Promise<void> {
  const associations = entitiesOf(mending.model).flatMap((entity) => partsOf(entity, 'association'));
  const referenced = new Set(associations.flatMap(referencedColumnsOf));
  const mayBeReferenced = (field: Field): boolean =>
    is(field, 'primary') ? associations.length > 0 : referenced.has(columnOf(field));
  const customTypes = sizedCustomTypes(mending.context);
  for (const entity of mending.entities) {
    for (const field of [...partsOf(entity, 'field'), ...partsOf(entity, 'field-override')]) {
      const sizes = missingSizes(field, mayBeReferenced(field), customTypes);
      if (sizes && (await mending.canChange(entity, field))) Object.assign(field.attributes, sizes);
    }
  }
}

function missingSizes(
  field: Field,
  mayBeReferenced: boolean,
  customTypes: Map<string, string>,
): Record<string, string> | undefined {
  const { type: written, length, scale, 'column-definition': definition } = field.attributes;
  const base = customTypes.get(written ?? '');
  const type = base ?? written;
  const isConstant = (name: string): boolean => partsOf(field, 'constant').some((it) => it.attributes.for === name);
  if (definition) return undefined;
  if (type === 'decimal' && lacksPrecision(field))
    return { precision: '10', ...(scale === undefined && !isConstant('scale') && { scale: '0' }) };
  // The ORM gives a string its default length, but not a custom type, nor the join columns that refer to it.
  const isString = (type ?? (phpTypeOf(field) || 'string')) === 'string';
  const needsLength =
    type === 'ascii_string' || type === 'binary' || (isString && (mayBeReferenced || type !== written));
  return needsLength && length === undefined && !isConstant('length') ? { length: '255' } : undefined;
}
