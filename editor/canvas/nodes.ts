import type { Node } from '@xyflow/react';
import type { Box, Frame } from '../protocol.js';
import { isBox, titleOf } from '../session/model.js';

export type BoxNode = Node<{ box: Box }, 'box'>;
export type FrameNode = Node<{ frame: Frame }, 'frame'>;

/** For `aria-activedescendant`, which cannot hold spaces. */
export const elementIdOf = (id: string): string => `shape-${encodeURIComponent(id)}`;

const known = new WeakMap<Box | Frame, BoxNode | FrameNode>();

/** The same shape gives the same node, which React Flow then leaves alone. */
export function nodeOf(shape: Box | Frame): BoxNode | FrameNode {
  const node = known.get(shape) ?? newNode(shape);
  known.set(shape, node);
  return node;
}

function newNode(shape: Box | Frame): BoxNode | FrameNode {
  const { id, x, y, width, height } = shape;
  const common = {
    id,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    ...(!shape.subject && { draggable: false }),
    domAttributes: { 'aria-roledescription': undefined },
  };
  return isBox(shape)
    ? { ...common, type: 'box', data: { box: shape }, zIndex: 2 }
    : { ...common, type: 'frame', data: { frame: shape }, zIndex: 0, style: { pointerEvents: 'none' } };
}

/** What makes a shape known to a screen reader. */
export const ariaOf = (shape: Box | Frame): Record<string, string> => ({
  id: elementIdOf(shape.id),
  role: 'group',
  'aria-roledescription': shape.kind.replace('-', ' '),
  'aria-label': titleOf(shape),
});

/** The stylesheets mix the user's colour with that of the theme, so that text on it stays readable. */
export const tintOf = (color?: string): Record<string, string> =>
  color && CSS.supports('color', color) ? { '--tint': color } : {};
