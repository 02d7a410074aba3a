import type { Edit } from '../protocol.js';
import { type Picture, subjectAt } from './picture.js';

const idsIn = ({ frames, boxes }: Picture): string[] =>
  [...frames, ...boxes, ...boxes.flatMap(({ rows, indexes }) => [...rows, ...indexes])].map(({ id }) => id);

/** The id of what an edit has added or renamed. It may have added more besides, such as a key or an inverse side. */
export function newIn(after: Picture, before: Picture, edit: Edit | undefined): string | undefined {
  const kind =
    edit?.edit === 'rename'
      ? edit.kind
      : /^add-(.*)/.exec(edit?.edit ?? '')?.[1]?.replace('many-to-many', 'association');
  if (!edit || !kind) return undefined;
  const known = new Set(idsIn(before));
  const found = idsIn(after)
    .filter((id) => !known.has(id))
    .map((id) => ({ id, subject: subjectAt(after, id) }))
    .filter(({ subject }) => subject?.kind === kind);
  return (found.find(({ subject }) => 'entity' in edit && subject?.entity === edit.entity) ?? found[0])?.id;
}
