import type { NodeProps } from '@xyflow/react';
import { usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { ariaOf, type FrameNode, tintOf } from './nodes.js';
import { Resizer } from './resizer.js';

/** Only its header takes the pointer, so that a drag inside the frame pans. */
export function FrameView({ data: { frame } }: NodeProps<FrameNode>) {
  const selected = usePage((page) => page.selected === frame.id);
  return (
    <div className={classes('frame', frame.kind, { selected })} style={tintOf(frame.color)} {...ariaOf(frame)}>
      <header>
        <span>{frame.name}</span>
      </header>
      {selected && frame.kind === 'region' && <Resizer id={frame.id} />}
    </div>
  );
}
