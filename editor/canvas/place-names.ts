// Keeps names readable from afar, as a map does: where two would overlap, the less important one is left out.
import { columnsOf } from '../../src/commands/diagram/layout/measure.js';
import { fitName } from '../../src/commands/diagram/print/svg-name.js';
import type { Box, Frame, Rectangle } from '../protocol.js';
import { middleOf, overlap } from './geometry.js';

export interface Name extends Rectangle {
  id: string;
  text: string;
  fontSize: number;
  /** A `tag` is larger than its box, and so needs a ground of its own. */
  look: 'title' | 'inside' | 'tag';
}

/** In pixels on the screen. */
const FONT = { least: 9.5, most: 15, title: 12 };
const CLEARANCE = 2;
const LETTER = 0.61;
const LINE = 1.2;

const fitted = new WeakMap<Box, ReturnType<typeof fitName>>();

function nameOf(box: Box, zoom: number): Name {
  const fit = fitted.get(box) ?? fitName({ box, width: box.width, height: box.height });
  fitted.set(box, fit);
  const fontSize = Math.min(Math.max(fit.fontSize, FONT.least / zoom), FONT.most / zoom);
  const isInside = fontSize <= fit.fontSize * 1.05;
  const width = (Math.max(...fit.lines.map(columnsOf)) * LETTER + (isInside ? 0 : 0.6)) * fontSize;
  const height = fit.lines.length * LINE * fontSize;
  const { x, y } = middleOf(box);
  const place = { x: x - width / 2, y: y - height / 2, width, height };
  return { id: box.id, text: fit.lines.join('\n'), fontSize, look: isInside ? 'inside' : 'tag', ...place };
}

/** It grows upward from the header of the frame, away from the boxes. */
function titleOf({ id, name, x, y }: Frame, zoom: number): Name {
  const fontSize = FONT.title / zoom;
  const [width, height] = [(columnsOf(name) * LETTER + 1) * fontSize, 1.5 * fontSize];
  return { id, text: name, fontSize, look: 'title', x, y: y + Math.min(0, 44 - height), width, height };
}

/** `shapes` has the most important first. Those out of sight take their room too, so that panning changes nothing. */
export function placeNames(shapes: readonly (Box | Frame)[], zoom: number): Name[] {
  const placed: Name[] = [];
  const gap = CLEARANCE / zoom;
  for (const shape of shapes) {
    const name = 'rows' in shape ? nameOf(shape, zoom) : titleOf(shape, zoom);
    const room = { x: name.x - gap, y: name.y - gap, width: name.width + 2 * gap, height: name.height + 2 * gap };
    if (!placed.some((other) => overlap(room, other))) placed.push(name);
  }
  return placed;
}
