import type { FilePlan } from '../../files/file-plan.js';
import { portablePath } from '../../files/paths.js';
import { placedEntities, formatOf, pathOf, withEntities } from '../../model/entities.js';
import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Run } from '../../pipeline/run/run.js';
import type { Present, Row } from '../../pipeline/project/two-sides.js';

/** Reports the definitions that the project no longer has. With `prune`, gives them, and deletes files that hold nothing else. */
export function removeLeftovers(
  run: Run,
  rows: readonly Row[],
  wanted: Element[],
  plan: FilePlan,
  { prune }: { prune?: boolean },
): Present[] {
  const leftovers = rows.flatMap(({ project, synced, definition }) =>
    !project && synced && definition && !definition.isModule ? [definition] : [],
  );
  for (const { name, node, file = '' } of leftovers) {
    const where = portablePath(run.cwd, file);
    run.report({
      severity: prune ? 'notice' : 'warning',
      code: 'REMOVED_ENTITY',
      at: node.attributes._at,
      entity: name,
      message: `${name} is no longer in the project, and its definition in ${where} ${prune ? 'is removed' : 'stays'}.`,
      hint: prune ? undefined : 'Remove it with --prune.',
    });
  }
  if (!prune) return [];
  const wantedFiles = new Set(placedEntities(wanted).map(({ file }) => file));
  for (const [module, group] of groupBy(leftovers, ({ module }) => module)) {
    const { type } = run.format(formatOf(module));
    const leaving = new Set(group.map(({ node }) => node));
    const host = wanted.find((other) => formatOf(other) === formatOf(module) && pathOf(other) === pathOf(module));
    const staying = placedEntities([module]).filter(
      ({ entity, file }) => !leaving.has(entity) && !wantedFiles.has(file),
    );
    const stayingByFile = groupBy(staying, ({ file }) => file);
    const emptied = new Set(group.flatMap(({ file }) => (file && !wantedFiles.has(file) ? [file] : [])));
    // A file is rewritten only through the entities that stay in it.
    const companions = [...emptied].flatMap((file) => stayingByFile.get(file) ?? []).map(({ entity }) => entity);
    const isDeletable =
      type === 'directory' || group.every(({ node }) => node.attributes['_own-file']) || (type === 'file' && !host);
    for (const file of emptied) if (isDeletable && !stayingByFile.has(file)) plan.delete(file);
    if (host) host.children.push(...companions);
    else if (companions.length > 0 || type === 'classes') wanted.push(withEntities(module, companions));
  }
  return leftovers;
}
