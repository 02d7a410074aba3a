import { changedInProject, type Row } from '../../../pipeline/project/two-sides.js';
import { children } from '../../../tree/element.js';

/**
 * Sets `_was` on what an export has to rename, flags the entities whose class may need a parent, and returns whether
 * there is any of either, or a class that loses its parent. A field that has the column of a removed field counts as renamed by hand.
 */
export function findRenames(rows: readonly Row[]): boolean {
  let isAny = false;
  for (const row of rows) {
    const { project, definition } = row;
    if (!project || project.isModule) continue;
    const { attributes, children: members } = project.node;
    if (definition && definition.name !== project.name) attributes._was = definition.name;
    else if (definition) delete attributes._was;
    const names = new Set(members.flatMap(({ attributes: { name, _was } }) => [name, _was]));
    const present = children(definition?.node, 'field').map((field) => field.attributes);
    for (const { attributes: field } of children(project.node, 'field')) {
      if (field._was || present.some(({ name }) => name === field.name)) continue;
      const earlier = present.find(({ name, column = name }) => !names.has(name) && column === field.column);
      if (earlier?.name) field._was = earlier.name;
    }
    const isParentNew =
      attributes.extends && attributes.extends !== definition?.node.attributes.extends && changedInProject(row);
    if (isParentNew) attributes['_may-have-new-parent'] = 'true';
    isAny ||=
      Boolean(isParentNew || attributes._left) || [project.node, ...members].some((node) => node.attributes._was);
  }
  return isAny;
}
