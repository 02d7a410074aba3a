import { type Behavior, listOf, textOf } from 'ormshift/kit';
import { type BehaviorAdoption, unless } from './behavior-adoption.js';

export const isPlainSlug = (behavior: Behavior): boolean =>
  textOf(behavior, 'separator') === '-' && !textOf(behavior, 'prefix') && !textOf(behavior, 'suffix');

/** The options of Sluggable, which takes its column over. The table keeps its own indexes. */
export function slugOptions(adoption: BehaviorAdoption): {
  fields: string[];
  uniqueBy: string[];
  canUpdate: boolean | undefined;
  uniqueIndex: boolean;
} {
  const { behavior } = adoption;
  return {
    fields: adoption.fieldNames(listOf(behavior, 'sources')),
    uniqueBy: adoption.fieldNames([textOf(behavior, 'scope')]),
    canUpdate: unless(textOf(behavior, 'permanent') !== 'true', false),
    uniqueIndex: false,
    ...adoption.absorb('slug', { name: 'slug', type: 'string', length: 255 }),
  };
}
