import type { Element } from '../../../tree/element.js';
import { groupBy } from '../../../tree/group-by.js';
import { boundsOf, type Rectangle, titleWidthOf } from '../../diagram/layout/block.js';
import { FRAME_HEADER, FRAME_PADDING } from '../../diagram/layout/measure.js';
import { nameOf } from '../../edit/names.js';
import type { Box, Frame } from '../protocol.js';
import type { Arrangement } from './arrangement.js';
import { freeCorner } from './geometry.js';
import type { Scene } from './scene.js';

const EMPTY = { width: 280, height: 160 };

/** A frame is where it was stored, and grows to hold what is in it. Unlike a printed diagram, this has the empty ones too. */
export function framesOf({ places, ids }: Scene, boxes: readonly Box[], arrangement: Arrangement): Frame[] {
  const nodes = [...ids.keys()].filter(({ name }) => name === 'module' || name === 'region');
  const modules = nodes.filter(({ name }) => name === 'module');
  const boxesIn = groupBy(boxes, ({ frame }) => frame);
  const taken: Rectangle[] = [...boxes];

  const frameAround = (node: Element): Frame[] => {
    const [id, name] = [ids.get(node) ?? '', nameOf(node)];
    const inner = nodes.filter((other) => places.holders.get(other) === node).flatMap(frameAround);
    const content = [...(boxesIn.get(id) ?? []), ...inner];
    const { x, y = 0, width, height, color } = places.of(node);
    const least = content.length > 0 ? { width: 0, height: 0 } : EMPTY;
    const parts: Rectangle[] =
      x === undefined ? [] : [{ x, y, width: width ?? least.width, height: height ?? least.height }];
    if (content.length > 0) parts.push(padded(boundsOf(content), titleWidthOf({ name, parent: undefined })));
    const isHidden = modules.length === 1 && node === modules[0];
    if (parts.length === 0 && !isHidden)
      parts.push({ ...EMPTY, ...arrangement.cornerOfEmpty(id, () => freeCorner(EMPTY, taken, taken)) });
    const kind = node.name === 'module' ? 'module' : 'region';
    const module = nameOf(places.moduleOf(node) as Element);
    const subject: Frame['subject'] =
      kind === 'module' ? { kind, name } : { kind, name: node.attributes.id ?? name, module };
    const frame = {
      ...boundsOf(parts),
      id,
      kind,
      name,
      color,
      isHidden,
      subject,
      parent: ids.get(places.holders.get(node) as Element),
    } as const;
    taken.push(frame);
    return [frame, ...inner];
  };
  return modules.flatMap(frameAround);
}

function padded({ x, y, width, height }: Rectangle, leastWidth: number): Rectangle {
  return {
    x: x - FRAME_PADDING,
    y: y - FRAME_HEADER,
    width: Math.max(width + 2 * FRAME_PADDING, leastWidth),
    height: height + FRAME_HEADER + FRAME_PADDING,
  };
}
