import { AttributeTypes, type Complaint } from '../../config/attribute-types.js';
import { fingerprintOf } from '../../model/canonical.js';
import { placedEntities, formatOf, settingsOf } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import { children, type Element } from '../../tree/element.js';
import type { Run } from '../run/run.js';

/** Gives the values in a project file's tree their types, and gives what is wrong with them. */
export function applyAttributeTypes(run: Run, tree: Element): Complaint[] {
  const modules = children(tree, 'module');
  const names = new Set(placedEntities(modules).map(({ name }) => name));
  return modules.flatMap((module) =>
    new AttributeTypes(run.ormOf(run.format(formatOf(module), module.attributes._at)), names).apply(module),
  );
}

/** A wrong value that came unchanged from the definitions is their flaw, and must not make the project unusable. */
export function weighed(complaints: readonly Complaint[], { modules, synced }: Project): Complaint[] {
  if (complaints.length === 0) return [];
  const recorded = new Map(
    synced.flatMap((module) => [module, ...module.entities]).map(({ ref, inProject }) => [ref, inProject]),
  );
  const parts = new Map<string | undefined, Element>([
    ...modules.map((module) => [module.attributes._id, settingsOf(module)] as const),
    ...placedEntities(modules).map(({ entity }) => [entity.attributes._id, entity] as const),
  ]);
  return complaints.map((complaint) => {
    const part = complaint.ownerId === undefined ? undefined : parts.get(complaint.ownerId);
    return part && fingerprintOf(part) === recorded.get(complaint.ownerId)
      ? { ...complaint, finding: { ...complaint.finding, severity: 'warning' } }
      : complaint;
  });
}
