// The lines of the outline, and the search among them.
import type { Box, Frame } from '../protocol.js';
import { framesAround, isBox, type Model, titleOf } from '../session/model.js';

export interface Entry {
  id: string;
  kind: string;
  title: string;
  detail?: string;
  depth: number;
}

const MOST_MEMBERS = 100;
const { compare } = new Intl.Collator('en', { numeric: true });

/** Namesakes have a part of their namespace in their title, which would push the name itself out of a narrow list. */
function namesOf(shape: Box | Frame): Pick<Entry, 'title' | 'detail'> {
  const title = titleOf(shape);
  const cut = isBox(shape) && shape.kind !== 'note' ? title.lastIndexOf('\\') : -1;
  return cut < 0 ? { title } : { title: title.slice(cut + 1), detail: title.slice(0, cut) };
}

const byTitle = (a: Box | Frame, b: Box | Frame): number => compare(namesOf(a).title, namesOf(b).title);

export function outlineOf({ frames, boxes }: Model): Entry[] {
  const held = new Map<string | undefined, (Box | Frame)[]>();
  for (const shape of [...boxes.toSorted(byTitle), ...frames.toSorted(byTitle)]) {
    const frame = isBox(shape) ? shape.frame : shape.parent;
    if (!held.get(frame)?.push(shape)) held.set(frame, [shape]);
  }
  const below = (frame: string | undefined, depth: number): Entry[] =>
    (held.get(frame) ?? []).flatMap((shape) => [
      { id: shape.id, kind: shape.kind, ...namesOf(shape), depth },
      ...(isBox(shape) ? [] : below(shape.id, depth + 1)),
    ]);
  const entries = below(undefined, 0);
  return [...entries.filter(({ kind }) => kind !== 'outside'), ...entries.filter(({ kind }) => kind === 'outside')];
}

/** Finds boxes and frames by name, table or text, and then fields. A better match comes first. */
export function search(model: Model, query: string): Entry[] {
  const wanted = query.trim().toLowerCase();
  const rankOf = (title: string, more: string): number => {
    const name = title.toLowerCase();
    return [
      name === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      more.toLowerCase().includes(wanted),
    ].indexOf(true);
  };
  const shapes = [...model.boxes, ...model.frames].map((shape) => {
    const [title, detail] = [titleOf(shape), framesAround(model, shape).find(({ isHidden }) => !isHidden)?.name];
    const more = isBox(shape) ? [shape.name, shape.subtitle, ...shape.noteLines].join(' ') : '';
    return { id: shape.id, kind: shape.kind, title, detail, depth: 0, rank: rankOf(title, more) };
  });
  const members = model.boxes.flatMap(({ title: detail, rows, indexes }) =>
    [...rows, ...indexes].map(({ id, name }) => {
      const rank = rankOf(name, wanted.includes('.') ? `${detail}.${name}` : '');
      return { id, kind: 'member', title: name, detail, depth: 0, rank };
    }),
  );
  const best = (entries: (Entry & { rank: number })[]): Entry[] =>
    entries.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank || compare(a.title, b.title));
  return [...best(shapes), ...best(members).slice(0, MOST_MEMBERS)];
}
