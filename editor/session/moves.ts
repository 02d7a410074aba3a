// A move shows at once, and is sent when it is over.
import type { Edit, Rectangle } from '../protocol.js';
import { announce, outcomeOf } from './changes.js';
import { framesAround, isBox } from './model.js';
import { ask } from './requests.js';
import { page, update } from './store.js';

export const placeOf = (id: string): Rectangle | undefined => page().moved.get(id) ?? page().model?.shapes.get(id);

const groupOf = (id: string): readonly string[] => (page().group.includes(id) ? page().group : [id]);

/** What a frame holds moves along, unless the frame is only resized. */
export function showMove(id: string, to: Partial<Rectangle>): void {
  const { model } = page();
  const [shape, from] = [model?.shapes.get(id), placeOf(id)];
  if (!model || !shape || !from) return;
  const moved = new Map(page().moved);
  const shifted = ({ x, y, width, height }: Rectangle): Rectangle => ({
    x: x + Math.round(to.x ?? from.x) - from.x,
    y: y + Math.round(to.y ?? from.y) - from.y,
    width,
    height,
  });
  for (const member of groupOf(id)) {
    const place = placeOf(member);
    if (place) moved.set(member, shifted(place));
  }
  moved.set(id, {
    ...shifted(from),
    width: Math.round(to.width ?? from.width),
    height: Math.round(to.height ?? from.height),
  });
  if (!isBox(shape))
    for (const inner of model.shapes.values())
      if (framesAround(model, inner).includes(shape)) moved.set(inner.id, shifted(moved.get(inner.id) ?? inner));
  update({ moved });
}

export async function sendMove(id: string): Promise<void> {
  const { model, moved } = page();
  const edits = groupOf(id).flatMap((member): Edit[] => {
    const [shape, to] = [model?.shapes.get(member), moved.get(member)];
    if (!shape?.subject || !to) return [];
    const isResized = to.width !== shape.width || to.height !== shape.height;
    return [{ edit: 'move', ...shape.subject, ...(isResized ? to : { x: to.x, y: to.y }) }];
  });
  if (edits.length === 0) return;
  await announce(outcomeOf(ask('edit', { edits })));
  // What has been moved again in the meantime stays where the user has it.
  update({ moved: new Map([...page().moved].filter(([id, place]) => moved.get(id) !== place)) });
}
