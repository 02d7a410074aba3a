import { idFor } from '../../../model/project/ids.js';
import type { Element } from '../../../tree/element.js';
import type { Places } from '../../edit/places.js';

/** The page's id for all that is drawn. An element without one in the file has that which it would be given. */
export function idsOf({ holders }: Places): Map<Element, string> {
  const taken = new Set<string>();
  return new Map(
    [...holders.keys()].map((node) => {
      let id = node.attributes.id ?? idFor(`${node.name} ${node.attributes.name ?? node.text}`);
      while (taken.has(id)) id = idFor(id);
      taken.add(id);
      return [node, id];
    }),
  );
}

export const memberId = (box: string, kind: string, name: string): string => `${box}/${kind}/${name}`;
