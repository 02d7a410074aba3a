import type { Box, Frame, Link, State } from '../protocol.js';

/** The server's state, with the means to look things up in it. */
export interface Model extends State {
  shapes: Map<string, Box | Frame>;
  /** The box that a row or an index belongs to. A box belongs to itself. */
  owners: Map<string, Box>;
  linksAt: Map<string, Link[]>;
}

export const isBox = (shape: Box | Frame): shape is Box => 'rows' in shape;
export const titleOf = (shape: Box | Frame): string =>
  !isBox(shape) ? shape.name : (shape.kind === 'note' && shape.noteLines[0]) || shape.title;

/** What has not changed stays the same object, so that React does not draw it again. */
function keepUnchanged<Item extends { id: string }>(items: Item[], before: Item[] = []): Item[] {
  const known = new Map(before.map((item) => [item.id, item]));
  const kept = items.map((item) => {
    const old = known.get(item.id);
    return old && JSON.stringify(old) === JSON.stringify(item) ? old : item;
  });
  return kept.length === before.length && kept.every((item, index) => item === before[index]) ? before : kept;
}

export function toModel(state: State, before?: Model): Model {
  const frames = keepUnchanged(state.frames, before?.frames);
  const boxes = keepUnchanged(state.boxes, before?.boxes);
  const links = keepUnchanged(state.links, before?.links);
  const linksAt = new Map(boxes.map(({ id }): [string, Link[]] => [id, []]));
  for (const link of links) for (const id of new Set([link.from.box, link.to.box])) linksAt.get(id)?.push(link);
  return {
    ...state,
    frames,
    boxes,
    links,
    linksAt,
    shapes: new Map([...frames, ...boxes].map((shape) => [shape.id, shape])),
    owners: new Map(boxes.flatMap((box) => [box, ...box.rows, ...box.indexes].map(({ id }) => [id, box] as const))),
  };
}

/** The box or frame that is or holds the element. */
export const shapeOf = (model: Model | undefined, id = ''): Box | Frame | undefined =>
  model?.owners.get(id) ?? model?.shapes.get(id);

export const has = (model: Model, id: string): boolean =>
  shapeOf(model, id) !== undefined || model.links.some((link) => link.id === id);

/** The frames around a shape, from the inside out. */
export function framesAround(model: Model, shape: Box | Frame): Frame[] {
  const frame = model.shapes.get((isBox(shape) ? shape.frame : shape.parent) ?? '');
  return frame && !isBox(frame) ? [frame, ...framesAround(model, frame)] : [];
}
