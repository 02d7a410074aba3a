import { getViewportForBounds, useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import { useMemo } from 'react';
import type { Point, Rectangle } from '../protocol.js';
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
        const shape = [...boxes, ...frames].find((shape) => shape.id === id);
        const { zoom } = getViewport();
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
