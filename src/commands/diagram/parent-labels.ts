// A line from each of a hundred entities to their base class says little and hides the rest, so it becomes a label.
import { groupBy } from '../../tree/group-by.js';
import type { Box, Graph, Link } from './graph.js';

const FEWEST_CHILDREN = 4;

/** A parent that has a table keeps its lines, because they show how the tables belong together. */
const sharesOnlyMembers = ({ kind }: Box): boolean => kind === 'mapped-superclass' || kind === 'outside';

/**
 * Gives each class that extends a much-used mapped superclass that parent as `parentLabel`. Returns the links that
 * the labels stand for, which a layout should ignore and a picture should show only on request.
 */
export function labelParents({ links }: Graph): Set<Link> {
  const toSuperclasses = links.filter(({ kind, to }) => kind === 'inheritance' && sharesOnlyMembers(to.box));
  const families = [...groupBy(toSuperclasses, ({ to }) => to.box).values()];
  const labelled = families.filter((family) => family.length >= FEWEST_CHILDREN).flat();
  for (const { from, to } of labelled) from.box.parentLabel = `extends ${to.box.title}`;
  return new Set(labelled);
}
