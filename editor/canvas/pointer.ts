import { type ReactFlowProps, useReactFlow } from '@xyflow/react';
import { useMemo } from 'react';
import type { Box, Point } from '../protocol.js';
import { connect, startAdding, startOnSelection } from '../session/actions.js';
import { sendMove, showMove } from '../session/moves.js';
import { select } from '../session/selection.js';
import { page } from '../session/store.js';
import { focusOn } from '../shell/focus.js';
import { holds } from './geometry.js';
import { sceneOf } from './scene.js';
import { READABLE } from './sight.js';

type Pointed = { clientX: number; clientY: number };

const dataAt = ({ target }: { target: EventTarget }, key: string): string | undefined =>
  (target as Element).closest(`[data-${key}]`)?.getAttribute(`data-${key}`) ?? undefined;

/** What the mouse does on the canvas. `hover` learns which box it is on. */
export function usePointer(hover: (id?: string) => void): ReactFlowProps {
  const { screenToFlowPosition, getZoom } = useReactFlow();
  return useMemo(() => {
    const pointOf = ({ clientX, clientY }: Pointed): Point => screenToFlowPosition({ x: clientX, y: clientY });
    const boxAt = (event: Pointed): Box | undefined => {
      const point = pointOf(event);
      return sceneOf(page()).boxes.findLast((box) => holds(box, point));
    };
    return {
      onNodeClick: (event, { id }) => select(dataAt(event, 'row') ?? id),
      onNodeDoubleClick(_, { id }) {
        if (getZoom() < READABLE) select(id, 'close-up');
        else if (page().model?.shapes.get(id)?.kind === 'note') focusOn('inspector');
        else void startOnSelection('rename');
      },
      onNodeDragStart: (_, { id }) => (select(id), focusOn('diagram')),
      onNodeDrag: (_, { id, position }) => showMove(id, position),
      onNodeDragStop: (_, { id }) => void sendMove(id),
      onConnectEnd(event, { fromNode }) {
        const pointed = 'changedTouches' in event ? event.changedTouches[0] : event;
        const target = pointed && boxAt(pointed);
        if (fromNode && target && target.kind !== 'note') void connect(fromNode.id, target.id);
      },
      onPaneMouseMove: (event) => event.buttons === 0 && hover(boxAt(event)?.id),
      onPaneClick: (event) => select(boxAt(event)?.id),
      onClick(event) {
        const named = dataAt(event, 'name');
        if (named) select(named);
      },
      onDoubleClick(event) {
        const [named, { x, y }] = [dataAt(event, 'name'), pointOf(event)];
        if (named) select(named, 'close-up');
        else if ((event.target as Element).matches('.react-flow__pane') && !page().focused)
          startAdding('add-entity', { x: Math.round(x), y: Math.round(y) });
      },
    };
  }, [screenToFlowPosition, getZoom, hover]);
}
