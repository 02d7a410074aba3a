import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import type { Rectangle } from '../protocol.js';

/** Below this zoom the rows of a box are too small to read. */
export const READABLE = 0.5;
const TILE = 256;

export interface Sight {
  /** What is on the screen, and a margin around it. */
  area: Rectangle;
  /** At most a tenth below the true zoom. */
  zoom: number;
  isFar: boolean;
}

/** It changes in steps, so that most frames of a pan or a zoom need no work from React. */
export function useSight(): Sight {
  const steps = useViewportStore(({ transform: [x, y, trueZoom], width, height }) => {
    const zoom = 2 ** (Math.floor(Math.log2(trueZoom) * 8) / 8);
    const tiles = (pixels: number): number => ((pixels / trueZoom) * zoom) / TILE;
    const [left, top] = [Math.floor(tiles(-x) - 0.5), Math.floor(tiles(-y) - 0.5)];
    return [zoom, left, top, Math.ceil(width / TILE) + 2, Math.ceil(height / TILE) + 2].join();
  });
  return useMemo(() => {
    const [zoom = 1, ...tiles] = steps.split(',').map(Number);
    const [x = 0, y = 0, width = 0, height = 0] = tiles.map((count) => (count * TILE) / zoom);
    return { area: { x, y, width, height }, zoom, isFar: zoom < READABLE };
  }, [steps]);
}

export const useIsFar = (): boolean => useViewportStore(({ transform }) => transform[2] < READABLE);
