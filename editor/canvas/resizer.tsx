import { NodeResizeControl, type OnResize } from '@xyflow/react';
import { useCallback } from 'react';
import { sendMove, showMove } from '../session/moves.js';
import { canEdit, usePage } from '../session/store.js';

export const SMALLEST = { width: 110, height: 40 };

export function Resizer({ id }: { id: string }) {
  // React Flow drops a drag whose handlers change.
  const show = useCallback<OnResize>((_, { width, height }) => showMove(id, { width, height }), [id]);
  const send = useCallback(() => void sendMove(id), [id]);
  if (!usePage(canEdit)) return null;
  return <NodeResizeControl minWidth={SMALLEST.width} minHeight={SMALLEST.height} onResize={show} onResizeEnd={send} />;
}
