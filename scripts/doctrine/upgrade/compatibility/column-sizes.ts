// DBAL 3 had a default size for these types. DBAL 4 throws without one.
import { type Field, partsOf } from 'ormshift/kit';
import type { Mending } from './mending.js';

export async function pinColumnSizes(mending: Mending): Promise<void> {
  for (const entity of mending.entities) {
    for (const field of [...partsOf(entity, 'field'), ...partsOf(entity, 'field-override')]) {
      const sizes = missingSizes(field);
      if (sizes && (await mending.canChange(entity, field))) Object.assign(field.attributes, sizes);
    }
  }
}

function missingSizes(field: Field): Record<string, string> | undefined {
  const { type, length, precision, scale, 'column-definition': definition } = field.attributes;
  const isConstant = (name: string): boolean => partsOf(field, 'constant').some((it) => it.attributes.for === name);
  if (definition) return undefined;
  if (type === 'decimal' && !Number(precision) && !isConstant('precision'))
    return { precision: '10', ...(scale === undefined && !isConstant('scale') && { scale: '0' }) };
  const needsLength = type === 'ascii_string' || type === 'binary';
  return needsLength && length === undefined && !isConstant('length') ? { length: '255' } : undefined;
}
