import type { Format } from '../config/configuration.js';
import { entitiesOf } from '../model/entities.js';
import type { Element } from '../tree/element.js';
import { compareMeaning, describeDifference } from './compare-meaning.js';
import type { Planned } from './plan-writes.js';
import type { Run } from './run.js';

/** With no project file, nothing says which side is newer. The source wins, but not in silence. */
export async function reportOverwrites(
  run: Run,
  target: Format,
  wanted: readonly Element[],
  { present, written }: Planned,
): Promise<void> {
  const versions = entitiesOf(wanted)
    .map(({ name, entity }) => ({ name, left: present.get(entity), right: written.get(entity) }))
    .filter(({ left, right }) => left && right);
  for (const [{ name }, differences] of await compareMeaning(run, target, versions)) {
    for (const difference of differences) {
      const message = describeDifference(name, difference, 'this file', 'the source, which replaces it');
      run.report({
        severity: 'warning',
        code: 'OVERWRITTEN',
        at: difference.leftAt,
        entity: name,
        setting: difference.setting,
        message,
      });
    }
  }
}
