import type { KeyboardEvent } from 'react';
import type { Point } from '../protocol.js';
import { shapeOf } from '../session/model.js';
import { placeOf, sendMove, showMove } from '../session/moves.js';
import { select } from '../session/selection.js';
import { canEdit, page } from '../session/store.js';
import type { Camera } from './camera.js';
import { middleOf, nextInDirection } from './geometry.js';
import { SMALLEST } from './resizer.js';
import { sceneOf } from './scene.js';

const WAYS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const STEP = 20;

let nudged: string | undefined;

export function pressArrow(event: KeyboardEvent, camera: Camera): void {
  const way = WAYS[event.key];
  if (!way || (event.altKey && !event.shiftKey)) return;
  event.preventDefault();
  if (event.ctrlKey || event.metaKey) camera.panBy(way);
  else if (event.shiftKey) nudge(way, event.altKey);
  else selectNext(way, camera);
}

/** A key that is held down makes one move, and so one step to undo. */
export function releaseArrow(): void {
  if (nudged !== undefined) void sendMove(nudged);
  nudged = undefined;
}

function nudge(way: Point, isResize: boolean): void {
  const shape = shapeOf(page().model, page().selected);
  const place = shape && placeOf(shape.id);
  if (!shape?.subject || !place || !canEdit(page()) || page().focused) return;
  if (isResize && shape.kind !== 'region' && shape.kind !== 'note') return;
  const [x, y] = [way.x * STEP, way.y * STEP];
  const size = {
    width: Math.max(SMALLEST.width, place.width + x),
    height: Math.max(SMALLEST.height, place.height + y),
  };
  showMove((nudged = shape.id), isResize ? size : { x: place.x + x, y: place.y + y });
}

function selectNext(way: Point, camera: Camera): void {
  const { boxes } = sceneOf(page());
  const id = shapeOf(page().model, page().selected)?.id;
  const from = boxes.find((box) => box.id === id);
  const middle = middleOf(camera.visibleArea());
  const distanceOf = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  const next = from
    ? nextInDirection(from, way, boxes)
    : boxes.toSorted((a, b) => distanceOf(middleOf(a)) - distanceOf(middleOf(b)))[0];
  if (next) select(next.id, 'in-view');
}
