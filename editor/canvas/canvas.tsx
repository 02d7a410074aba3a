import { ReactFlow, ViewportPortal } from '@xyflow/react';
import { type CSSProperties, useMemo, useState } from 'react';
import { shapeOf } from '../session/model.js';
import { canEdit, usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { focusOn } from '../shell/focus.js';
import { pressArrow, releaseArrow } from './arrow-keys.js';
import { BoxView } from './box-view.js';
import { useCamera, ZOOM } from './camera.js';
import { Drawing } from './drawing.js';
import { useFollowingCamera } from './following-camera.js';
import { FrameView } from './frame-view.js';
import { overlap } from './geometry.js';
import { Links } from './links.js';
import { Names } from './names.js';
import { elementIdOf, nodeOf } from './nodes.js';
import { usePointer } from './pointer.js';
import { sceneOf } from './scene.js';
import { useSight } from './sight.js';
import { Sketch } from './sketch.js';

const NODE_TYPES = { box: BoxView, frame: FrameView };
/** With more boxes in sight, they are sketched, and only the selected one and the one under the pointer are nodes. */
const MOST_NODES = 120;

/** The page has its own selection and keys, because they also cover rows and boxes that are not drawn. */
const WITHOUT_BUILT_INS = {
  elementsSelectable: false,
  nodesFocusable: false,
  disableKeyboardA11y: true,
  zoomOnDoubleClick: false,
  connectOnClick: false,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
};

export function Canvas() {
  const [scene, isEditable, tool] = [usePage(sceneOf), usePage(canEdit), usePage((page) => page.tool)];
  const isFocused = usePage((page) => page.focused !== undefined);
  const selected = usePage(({ model, selected }) => shapeOf(model, selected)?.id);
  const [hovered, hover] = useState<string>();
  const [sight, camera, isPlaced, pointer] = [useSight(), useCamera(), useFollowingCamera(), usePointer(hover)];

  const inSight = useMemo(() => scene.boxes.filter((box) => overlap(box, sight.area)), [scene, sight]);
  const isSketched = sight.isFar && inSight.length > MOST_NODES;
  const pointedAt = isSketched ? hovered : undefined;
  const nodes = useMemo(() => {
    const drawn = new Set(isSketched ? [] : inSight);
    const boxes = scene.boxes.filter((box) => drawn.has(box) || box.id === selected || box.id === pointedAt);
    return isPlaced ? [...scene.frames, ...boxes].map(nodeOf) : [];
  }, [scene, inSight, isSketched, isPlaced, selected, pointedAt]);

  return (
    <div
      id="diagram"
      className={classes('canvas', { far: sight.isFar, editable: isEditable })}
      style={{ '--pixel': `${1 / Math.min(1, sight.zoom)}px` } as CSSProperties}
      role="application"
      aria-label="Diagram"
      aria-description="The arrow keys select a box. The question mark lists all keys."
      aria-activedescendant={selected && elementIdOf(selected)}
      tabIndex={0}
      onPointerDownCapture={() => focusOn('diagram')}
      onKeyDown={(event) => pressArrow(event, camera)}
      onKeyUp={releaseArrow}
      onBlur={releaseArrow}
    >
      <ReactFlow
        nodes={nodes}
        nodeTypes={NODE_TYPES}
        minZoom={ZOOM.least}
        maxZoom={ZOOM.most}
        nodesDraggable={isEditable && !isFocused}
        nodesConnectable={isEditable}
        nodeDragThreshold={3}
        connectionDragThreshold={6}
        {...WITHOUT_BUILT_INS}
        {...pointer}
      >
        {isPlaced && (
          <ViewportPortal>
            <Links routes={scene.routes} sight={sight} />
            {isSketched && <Sketch boxes={scene.boxes} />}
            {sight.isFar && <Names scene={scene} sight={sight} />}
          </ViewportPortal>
        )}
      </ReactFlow>
      {tool && <Drawing tool={tool} />}
    </div>
  );
}
