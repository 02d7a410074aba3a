import { useReactFlow, useViewportStore } from '@xyflow/react';
import { useEffect, useState } from 'react';
import { shapeOf } from '../session/model.js';
import { page, update, usePage } from '../session/store.js';
import { useCamera } from './camera.js';
import { sceneOf } from './scene.js';

/**
 * Shows all at the start, and then follows the focus and what is selected from outside the canvas.
 * @returns Whether the camera has found its first place.
 */
export function useFollowingCamera(): boolean {
  const camera = useCamera();
  const { viewportInitialized, getViewport, setViewport } = useReactFlow();
  const isReady = useViewportStore(({ width }) => width > 0) && viewportInitialized;
  const [focused, reveal] = [usePage((page) => page.focused), usePage((page) => page.reveal)];
  const [isPlaced, setPlaced] = useState(false);

  useEffect(() => {
    if (isReady) camera.showAll();
    setPlaced(isReady);
  }, [camera, isReady]);

  useEffect(() => {
    if (focused === undefined) return;
    const before = getViewport();
    camera.showAll();
    return () => void setViewport(before);
  }, [camera, focused, getViewport, setViewport]);

  useEffect(() => {
    const id = shapeOf(page().model, reveal?.id)?.id;
    if (!reveal || !id) return;
    const isLeftOut = page().focused !== undefined && !sceneOf(page()).boxes.some((box) => box.id === id);
    if (isLeftOut) update({ focused: undefined, reveal: { ...reveal } });
    else camera.show(reveal.id, reveal.isCloseUp);
  }, [camera, reveal]);

  return isPlaced;
}
