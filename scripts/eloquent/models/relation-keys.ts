// The parameters of Eloquent's relation methods, and what each derives for those that are left out.
import { naming } from '../conventions.js';
import { plural, snake } from '../inflector.js';

const PIVOT = 'table foreignPivotKey relatedPivotKey parentKey relatedKey relation';
const THROUGH = 'related through firstKey secondKey localKey secondLocalKey';

export const PARAMETERS = new Map(
  Object.entries({
    belongsTo: 'related foreignKey ownerKey relation',
    hasOne: 'related foreignKey localKey',
    hasMany: 'related foreignKey localKey',
    belongsToMany: `related ${PIVOT}`,
    morphTo: 'name type id ownerKey',
    morphOne: 'related name type id localKey',
    morphMany: 'related name type id localKey',
    morphToMany: `related name ${PIVOT}`,
    morphedByMany: `related name ${PIVOT}`,
    hasOneThrough: THROUGH,
    hasManyThrough: THROUGH,
  }).map(([method, names]) => [method, names.split(' ')]),
);

export interface Ends {
  /** The model that has the relation. */
  own: string;
  /** The name of the method that calls Eloquent's. */
  caller: string;
  keyOf: (className: string) => string;
}

/** A key may be written with its table, as in `posts.author_id`. */
const unqualified = (column: string): string => column.replace(/^.*\./, '');

export function completeKeys(
  method: string,
  given: Record<string, string>,
  { own, caller, keyOf }: Ends,
): Record<string, string> {
  const { related = '', through = '', name = '', relation = caller } = given;
  const pointerTo = (className: string): string => naming.joinKeyColumn(className, keyOf(className));
  const derived = (): Record<string, string> => {
    if (method === 'belongsTo') return { foreignKey: `${snake(relation)}_${keyOf(related)}`, ownerKey: keyOf(related) };
    if (method === 'morphTo') return { type: `${snake(name || caller)}_type`, id: `${snake(name || caller)}_id` };
    if (/^has(One|Many)$/.test(method)) return { foreignKey: pointerTo(own), localKey: keyOf(own) };
    if (/^morph(One|Many)$/.test(method)) return { type: `${name}_type`, id: `${name}_id`, localKey: keyOf(own) };
    if (method.endsWith('Through')) {
      const steps = { firstKey: pointerTo(own), secondKey: pointerTo(through) };
      return { ...steps, localKey: keyOf(own), secondLocalKey: keyOf(through) };
    }
    return {
      table: method === 'belongsToMany' ? naming.joinTable(own, related) : name.replace(/[^_]+$/, plural),
      foreignPivotKey: method === 'morphToMany' ? `${name}_id` : pointerTo(own),
      relatedPivotKey: method === 'morphedByMany' ? `${name}_id` : pointerTo(related),
      parentKey: keyOf(own),
      relatedKey: keyOf(related),
    };
  };
  return Object.fromEntries(
    Object.entries({ ...derived(), ...given }).map(([key, value]) => [
      key,
      /Key$|^(type|id)$/.test(key) ? unqualified(value) : value,
    ]),
  );
}
