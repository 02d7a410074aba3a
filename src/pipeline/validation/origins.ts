// Files that are not written yet cannot be opened, so findings in them point at what they are written from.
import { identityOf } from '../../model/canonical.js';
import type { Element } from '../../tree/element.js';
import { pairUp } from '../../tree/pair-up.js';

/** A copy of `written` in which each node has the position of its counterpart in `origin`, or else of its parent. */
export function withPositionsOf(written: Element, origin: Element | undefined, outer?: string): Element {
  const at = origin?.attributes._at ?? outer;
  const attributes = { ...written.attributes };
  if (at === undefined) delete attributes._at;
  else attributes._at = at;
  if (written.children.length === 0) return { ...written, attributes };
  const pairs = pairUp(written.children, origin?.children ?? [], identityOf);
  return { ...written, attributes, children: written.children.map((it) => withPositionsOf(it, pairs.get(it), at)) };
}
