import { groupBy } from '../../tree/group-by.js';
import type { Fingerprints, SyncedModule } from './project.js';

/** The fingerprints of an entity, or with no `name` those of its module's settings. */
export interface SyncRecord {
  format: string;
  path: string;
  name: string;
  file: string | undefined;
  fingerprints: Fingerprints;
}

/** Sorted, so that the section does not depend on the order in which things were added. */
export function toSyncedModules(records: readonly SyncRecord[]): SyncedModule[] {
  const sortKey = ({ path, format, name, file }: SyncRecord): string => [path, format, name, file].join('\0');
  const sorted = records.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  return [...groupBy(sorted, ({ path, format }) => `${path}\0${format}`).values()].flatMap((group) => {
    const { path, format } = group[0] as SyncRecord;
    const { ref, inDefinitions = '', inProject = '' } = group.find(({ name }) => !name)?.fingerprints ?? {};
    const entities = group.flatMap(({ name, file, fingerprints }) =>
      name && file ? [{ ...fingerprints, name, file }] : [],
    );
    return ref || entities.length > 0 ? [{ path, format, ref, inDefinitions, inProject, entities }] : [];
  });
}
