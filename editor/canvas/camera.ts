import { getViewportForBounds, useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import { useMemo } from 'react';
import { HEADER, ROW } from '../../src/commands/diagram/layout/measure.js';
import type { Box, Point, Rectangle } from '../protocol.js';
import { page } from '../session/store.js';
import { boundsOf, holds } from './geometry.js';
import { sceneOf } from './scene.js';
import { READABLE } from './sight.js';

export const ZOOM = { least: 0.01, most: 2 };
/** Room for the bars that float above the canvas. */
const MARGIN = { top: '72px', bottom: '56px', x: '40px' } as const;

export interface Camera {
  showAll(): void;
  show(id: string, isCloseUp: boolean): void;
  zoomBy(factor: number): void;
  panBy(way: Point): void;
  visibleArea(): Rectangle;
}

/** Of a box that is too tall for the screen, the top, or else the rows around the wanted one. */
function readablePart(box: Box, id: string, room: number): Rectangle {
  const height = Math.min(box.height, room);
  const row = HEADER + ROW * box.rows.findIndex((row) => row.id === id);
  return { ...box, y: box.y + Math.max(0, Math.min(row - height / 2, box.height - height)), height };
}

export function useCamera(): Camera {
  const { setViewport, getViewport, zoomTo } = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const fit = (bounds: Rectangle, most: number): void => {
      const { width, height } = viewportStore.getState();
      void setViewport(getViewportForBounds(bounds, width, height, ZOOM.least, most, MARGIN));
    };
    const visibleArea = (): Rectangle => {
      const [{ x, y, zoom }, { width, height }] = [getViewport(), viewportStore.getState()];
      return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
    };
    return {
      visibleArea,
      showAll() {
        const { frames, boxes } = sceneOf(page());
        if (frames.length + boxes.length > 0) fit(boundsOf([...frames, ...boxes]), 1);
      },
      show(id, isCloseUp) {
        const { frames, boxes } = sceneOf(page());
        const box = boxes.find((box) => box.id === page().model?.owners.get(id)?.id);
        const { zoom } = getViewport();
        const isNear = isCloseUp || zoom >= READABLE;
        const shape =
          box && isNear
            ? readablePart(box, id, viewportStore.getState().height * 0.8)
            : (box ?? frames.find((frame) => frame.id === id));
        if (!shape) return;
        if (isCloseUp && zoom < READABLE) fit(shape, 1);
        else if (!holds(visibleArea(), shape)) fit(shape, zoom);
      },
      zoomBy: (factor) => void zoomTo(getViewport().zoom * factor),
      panBy(way) {
        const { x, y, zoom } = getViewport();
        void setViewport({ x: x - way.x * 120, y: y - way.y * 120, zoom });
      },
    };
  }, [setViewport, getViewport, zoomTo, viewportStore]);
}
