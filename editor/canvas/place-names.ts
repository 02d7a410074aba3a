// Keeps names readable from afar, as a map does: where two would overlap, the less important one is left out.
import { columnsOf } from '../../src/commands/diagram/layout/measure.js';
import { fitName } from '../../src/commands/diagram/print/svg-name.js';
import type { Box, Frame, Rectangle } from '../protocol.js';
import { middleOf, overlap } from './geometry.js';

export interface Name extends Rectangle {
  id: string;
  kind: string;
  color?: string;
  text: string;
  fontSize: number;
  /** A `tag` is larger than its box, and so needs a ground of its own. */
  look: 'title' | 'inside' | 'tag';
}

/** In pixels on the screen. */
const FONT = { least: 9.5, most: 15, title: 11 };
const CLEARANCE = { near: 1.5, far: 6 };
/** Below this zoom hardly any name fits its box, and names need air between them. */
const VERY_FAR = 0.12;
const LETTER = 0.61;
const LINE = 1.2;

const fitted = new WeakMap<Box, ReturnType<typeof fitName>>();

/** The ways to write the name of a box, the best first. */
function namesOf(box: Box, zoom: number): Name[] {
  const { id, kind, color, title } = box;
  const fit = fitted.get(box) ?? fitName({ box, width: box.width, height: box.height });
  fitted.set(box, fit);
  const fontSize = Math.min(Math.max(fit.fontSize, FONT.least / zoom), FONT.most / zoom);
  const middle = middleOf(box);
  const written = (lines: string[]): Name => {
    const text = {
      width: Math.max(...lines.map(columnsOf)) * LETTER * fontSize,
      height: lines.length * LINE * fontSize,
    };
    const isInside = text.width <= box.width * 1.08 && text.height <= box.height;
    // A tag covers the whole of a small box, so that it looks like that box, grown.
    const width = isInside ? text.width : Math.max(box.width, text.width + 0.6 * fontSize);
    const height = isInside || box.height > 2 * text.height ? text.height : Math.max(box.height, text.height);
    const place = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    return { id, kind, color, text: lines.join('\n'), fontSize, look: isInside ? 'inside' : 'tag', ...place };
  };
  const [broken, whole] = [written(fit.lines), written([title])];
  // Flat boxes stand in columns, where a second line would hide the next name.
  return broken.height > box.height * 1.3 && whole.width < box.width * 2.5 ? [whole, broken] : [broken, whole];
}

/** It grows upward from the header of the frame, away from the boxes. */
function titleOf({ id, kind, name, x, y }: Frame, zoom: number): Name {
  const fontSize = FONT.title / zoom;
  const [width, height] = [(columnsOf(name) * LETTER + 0.6) * fontSize, LINE * fontSize];
  return { id, kind, text: name, fontSize, look: 'title', x, y: y + Math.min(4, 40 - height), width, height };
}

/** `shapes` has the most important first. Those out of sight take their room too, so that panning changes nothing. */
export function placeNames(shapes: readonly (Box | Frame)[], zoom: number): Name[] {
  const placed: Name[] = [];
  const named: Box[] = [];
  const gap = (zoom < VERY_FAR ? CLEARANCE.far : CLEARANCE.near) / zoom;
  const hasRoom = ({ x, y, width, height }: Name): boolean => {
    const room = { x: x - gap, y: y - gap, width: width + 2 * gap, height: height + 2 * gap };
    return !placed.some((other) => overlap(room, other));
  };
  for (const shape of shapes) {
    const isBox = 'rows' in shape;
    // A name on a box that has a name of its own would be taken for that one's.
    const choices = isBox
      ? namesOf(shape, zoom).filter((name) => name.look === 'inside' || !named.some((box) => overlap(name, box)))
      : [titleOf(shape, zoom)];
    const name = choices.find(hasRoom);
    if (name) placed.push(name);
    if (name && isBox) named.push(shape);
  }
  return placed;
}
