import { useReactFlow } from '@xyflow/react';
import { type PointerEvent, useState } from 'react';
import type { Action, Point } from '../protocol.js';
import { start } from '../session/actions.js';
import { boundsOf } from './geometry.js';

/** A shorter drag counts as a click. */
const LEAST_DRAG = 12;

/** Lies over the canvas while a region or a note is drawn. */
export function Drawing({ tool }: { tool: Action }) {
  const { screenToFlowPosition } = useReactFlow();
  const [corners, setCorners] = useState<[Point, Point]>();
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });
  const drawn = corners && boundsOf(corners);

  function begin(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    setCorners([pointOf(event), pointOf(event)]);
  }

  function finish(): void {
    if (!corners || !drawn) return;
    const points = corners.map((corner) => screenToFlowPosition(corner));
    const { x, y, ...size } = boundsOf(points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })));
    const isClick = Math.min(drawn.width, drawn.height) < LEAST_DRAG;
    const inputs = tool.inputs.filter(({ key }) => isClick || key !== 'entities');
    start({ ...tool, inputs, edit: { ...tool.edit, x, y, ...(!isClick && size) } });
  }

  return (
    <div
      className="drawing"
      onPointerDown={begin}
      onPointerMove={(event) => corners && setCorners([corners[0], pointOf(event)])}
      onPointerUp={finish}
    >
      {drawn && <div style={{ left: drawn.x, top: drawn.y, width: drawn.width, height: drawn.height }} />}
    </div>
  );
}
