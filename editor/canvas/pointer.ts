import { type ReactFlowProps, useReactFlow } from '@xyflow/react';
import { useMemo } from 'react';
import type { Box, Point } from '../protocol.js';
import { connect, startAdding, startOnSelection } from '../session/actions.js';
import { sendMove, showMove } from '../session/moves.js';
import { select, toggleInGroup } from '../session/selection.js';
import { page } from '../session/store.js';
import { focusOn } from '../shell/focus.js';
import { holds } from './geometry.js';
import { sceneOf } from './scene.js';
import { READABLE } from './sight.js';

type Pointed = { clientX: number; clientY: number };

const rowAt = ({ target }: { target: EventTarget }): string | undefined =>
  (target as Element).closest<HTMLElement>('[data-row]')?.dataset.row;

/** From afar, a name can reach over other boxes. It lets the pointer through, so that its own box can be dragged. */
function nameAt({ clientX: x, clientY: y }: Pointed): string | undefined {
  const names = [...document.querySelectorAll<HTMLElement>('[data-name]')];
  return names.find((name) => holds(name.getBoundingClientRect(), { x, y }))?.dataset.name;
}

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
      onNodeClick(event, { id }) {
        if (event.shiftKey) toggleInGroup(nameAt(event) ?? id);
        else select(nameAt(event) ?? rowAt(event) ?? id);
      },
      onNodeDoubleClick({ shiftKey }, { id }) {
        if (shiftKey || getZoom() < READABLE) return;
        if (page().model?.shapes.get(id)?.kind === 'note') focusOn('inspector');
        else void startOnSelection('rename');
      },
      onNodeDragStart(_, { id }) {
        if (!page().group.includes(id)) select(id);
        focusOn('diagram');
      },
      onNodeDrag: (_, { id, position }) => showMove(id, position),
      onNodeDragStop: (_, { id }) => void sendMove(id),
      onConnectEnd(event, { fromNode }) {
        const pointed = 'changedTouches' in event ? event.changedTouches[0] : event;
        const target = pointed && (page().model?.owners.get(nameAt(pointed) ?? '') ?? boxAt(pointed));
        if (fromNode && target && target.kind !== 'note') void connect(fromNode.id, target.id);
      },
      onPaneMouseMove: (event) => event.buttons === 0 && hover(boxAt(event)?.id),
      onPaneClick: (event) => select(nameAt(event) ?? boxAt(event)?.id),

      onDoubleClick(event) {
        const [{ x, y }, { selected }] = [pointOf(event), page()];
        if (getZoom() < READABLE && selected) select(selected, 'close-up');
        else if ((event.target as Element).matches('.react-flow__pane') && !page().focused)
          startAdding('add-entity', { x: Math.round(x), y: Math.round(y) });
      },
    };
  }, [screenToFlowPosition, getZoom, hover]);
}
