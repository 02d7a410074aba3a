import type { Box, Group } from './graph.js';

/** Boxes in their modules and regions. */
export interface Nest {
  /** Absent for the whole diagram. */
  group: Group | undefined;
  boxes: Box[];
  nests: Nest[];
}

export function nestingOf(boxes: readonly Box[]): Nest {
  const whole: Nest = { group: undefined, boxes: [], nests: [] };
  const nests = new Map<Group | undefined, Nest>([[undefined, whole]]);
  const nestOf = (group: Group | undefined): Nest => {
    const known = nests.get(group);
    if (known) return known;
    const nest = { group, boxes: [], nests: [] };
    nestOf(group?.parent).nests.push(nest);
    nests.set(group, nest);
    return nest;
  };
  for (const box of boxes) nestOf(box.group).boxes.push(box);
  return whole;
}

/** A frame around the only module tells nothing. */
export function withoutSoleModule(whole: Nest): Nest {
  const [module, ...others] = whole.nests;
  if (!module || others.length > 0) return whole;
  return { group: undefined, boxes: [...module.boxes, ...whole.boxes], nests: module.nests };
}

export const boxesIn = ({ boxes, nests }: Nest): Box[] => [...boxes, ...nests.flatMap(boxesIn)];
