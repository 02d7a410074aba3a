// ORM 2 keeps the mapping of a field or an association in an array, and ORM 3 in an object.
import type { PhpTokens } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';
import { outlineOf } from '../code/outline.js';
import type { Receivers } from '../code/receivers.js';

export const MAY_USE_MAPPING = /->\s*(?:get)?(?:field|association)Mapping|->\s*embeddedClasses/i;

const NEEDS_ARRAY = /^\\?(array_\w+|in_array|is_array|key_exists|count|extract)$/;

/** Reads by key are listed once for each function, since they come in crowds. */
export function* findMappingArrays(code: PhpTokens, receivers: Receivers): Generator<Spot> {
  const isMapping = (last: number): boolean => receivers.valueOf(code, last)?.role === 'mapping';
  const listed = new Set<unknown>();
  for (const [index, { text, start }] of code.all.entries()) {
    const isCall = text === '(' && NEEDS_ARRAY.test(code.word(index - 1)) && !/^(->|::)$/.test(code.word(index - 2));
    if (isCall && code.items(index).some(([, last]) => isMapping(last)))
      yield {
        offset: start,
        rule: 'mapping-as-array',
        message: `In ORM 3, the mapping of a field or an association is an object, and ${code.word(index - 1)}() does not take it for an array.`,
        remedy: 'Test or read its properties, as in isset($mapping->length).',
      };
    if (text !== '[' || code.quoted(index + 1) === undefined || !isMapping(index - 1)) continue;
    const around = outlineOf(code).functions.findLast(({ at, last }) => at < index && index <= last);
    if (listed.has(around)) continue;
    listed.add(around);
    yield {
      offset: start,
      rule: 'mapping-as-array',
      message:
        'In ORM 3, the mapping of a field or an association is an object. Using it as an array is deprecated, and reading a key that its kind lacks throws.',
      remedy:
        'Use its properties and methods throughout this function, as in $mapping->targetEntity. Ask $mapping->isOwningSide() before you read mappedBy or inversedBy.',
    };
  }
}
