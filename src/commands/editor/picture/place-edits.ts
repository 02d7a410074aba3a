// Says in the words of edits what a gesture means: a box that is dropped in a region joins it.
import type { Element } from '../../../tree/element.js';
import type { Draft } from '../../edit/draft.js';
import type { Edit } from '../../edit/edits.js';
import { nameOf } from '../../edit/names.js';
import { performEdit } from '../../edit/perform-edit.js';
import { Places } from '../../edit/places.js';
import { elementIn } from '../../edit/subject.js';
import type { Box, EditRequest, Frame, Point, Rectangle } from '../protocol.js';
import { centreOf, contains } from './geometry.js';
import { idsOf } from './ids.js';
import type { Picture } from './picture.js';

type Drawn = Box | Frame;

/** Performs the edits of a request on `draft`, which `picture` shows. */
export async function performOnPicture(draft: Draft, picture: Picture, { edits, at }: EditRequest): Promise<void> {
  const board = new Board(draft, picture);
  if (at || edits.some((edit) => 'x' in edit)) board.pinAll();
  for (const edit of edits) {
    await performEdit(draft, board.completed(edit));
    if (edit.edit === 'move') board.settleResized(edit);
  }
  if (at) board.placeNewEntities(at);
}

class Board {
  private readonly drawn = new Map<Element, Drawn>();
  private readonly nodes = new Map<string | undefined, Element>();

  constructor(
    private readonly draft: Draft,
    private readonly picture: Picture,
  ) {
    const byId = new Map([...picture.frames, ...picture.boxes].map((one) => [one.id, one]));
    for (const [node, id] of idsOf(new Places(draft.tree))) {
      const one = byId.get(id);
      if (one) this.drawn.set(node, one);
      this.nodes.set(id, node);
    }
  }

  /** A diagram puts the boxes without a position below the others. So once one has a position, all need theirs. */
  pinAll(): void {
    const places = new Places(this.draft.tree);
    for (const [node, { x, y, width, height }] of this.drawn) {
      const stored = places.of(node);
      const isSame = stored.x === x && stored.y === y;
      if (isSame || (node.name === 'module' && stored.x === undefined)) continue;
      places.put(node, node.name === 'region' || node.name === 'module' ? { x, y, width, height } : { x, y });
    }
    places.save();
  }

  completed(edit: Edit): Edit {
    if (!('x' in edit) || edit.x === undefined || edit.y === undefined) return edit;
    const area = { x: edit.x, y: edit.y, width: edit.width ?? 0, height: edit.height ?? 0 };
    if (edit.edit === 'move') return this.completedMove(edit, area);
    if (edit.region !== undefined) return edit;
    if (edit.edit === 'add-note') {
      const frame = this.picture.frames.findLast((one) => contains(one, centreOf(area)));
      return { module: frame && this.moduleOf(frame)?.name, ...edit, region: this.regionName(frame) };
    }
    const inside = this.picture.boxes.filter((box) => box.subject?.kind === 'entity' && contains(area, centreOf(box)));
    const module =
      this.picture.frames.find(({ kind, name }) => kind === 'module' && name === edit.module) ??
      this.moduleOf(inside[0] ?? this.picture.frames.find((one) => contains(one, centreOf(area))));
    const holder = this.regionsOf(module).findLast((one) => contains(one, area));
    const entities = inside.filter(({ frame }) => frame === (holder ?? module)?.id).map(({ name }) => name);
    return { entities, ...edit, module: edit.module ?? module?.name, region: this.regionName(holder) };
  }

  /** A region that was resized holds the boxes that are now inside it, and no others. */
  settleResized(edit: Edit<'move'>): void {
    const { node } = elementIn(this.draft, edit);
    const frame = this.drawn.get(node);
    if (node.name !== 'region' || !frame || !isResized(frame, edit)) return;
    const places = new Places(this.draft.tree);
    const [area, outer] = [{ ...frame, ...places.of(node) }, places.holders.get(node) as Element];
    for (const box of this.picture.boxes) {
      const inner = this.nodes.get(box.id);
      const holder = inner && places.holders.get(inner);
      if (inner && (holder === node || holder === outer))
        places.hold(inner, contains(area, centreOf(box)) ? node : outer);
    }
    places.save();
  }

  placeNewEntities({ x, y }: Point): void {
    const places = new Places(this.draft.tree);
    const entity = this.draft.entities.find(({ attributes }) => attributes._new);
    if (!entity) return;
    const module = this.drawn.get(this.draft.moduleOf(entity));
    const region = this.nodes.get(this.regionsOf(module).findLast((one) => contains(one, { x, y }))?.id);
    if (region) places.hold(entity, region);
    places.put(entity, { x, y });
    places.save();
  }

  private completedMove(edit: Edit<'move'>, { x, y }: Rectangle): Edit {
    const { node } = elementIn(this.draft, edit);
    const before = this.drawn.get(node);
    if (!before) return edit;
    const isFrame = node.name === 'region' || node.name === 'module';
    const places = new Places(this.draft.tree);
    if (isFrame) {
      // A move carries the content along from the stored corner. In a resize there is nothing to carry.
      places.put(node, isResized(before, edit) ? { x, y } : { x: before.x, y: before.y });
      places.save();
    }
    if (edit.region !== undefined || node.name === 'module') return edit;
    const area = { x, y, width: edit.width ?? before.width, height: edit.height ?? before.height };
    const own = isFrame ? [node, ...places.inside(node)] : [];
    const regions = node.name === 'note' ? this.picture.frames : this.regionsOf(this.moduleOf(before));
    const region = regions.findLast(
      (one) =>
        one.kind === 'region' &&
        !own.includes(this.nodes.get(one.id) as Element) &&
        contains(one, isFrame ? area : centreOf(area)),
    );
    return { ...edit, region: this.regionName(region) ?? false };
  }

  private moduleOf(one: Drawn | undefined): Frame | undefined {
    const outer = one && ('rows' in one ? one.frame : one.parent);
    if (one?.kind === 'module') return one;
    return outer === undefined ? undefined : this.moduleOf(this.picture.frames.find(({ id }) => id === outer));
  }

  private regionsOf(module: Drawn | undefined): Frame[] {
    return this.picture.frames.filter((one) => one.kind === 'region' && this.moduleOf(one) === module);
  }

  private regionName(frame: Frame | undefined): string | undefined {
    const node = frame?.kind === 'region' ? this.nodes.get(frame.id) : undefined;
    return node && (node.attributes.id ?? nameOf(node));
  }
}

const isResized = (before: Rectangle, { width = before.width, height = before.height }: Partial<Rectangle>): boolean =>
  Math.round(width) !== before.width || Math.round(height) !== before.height;
