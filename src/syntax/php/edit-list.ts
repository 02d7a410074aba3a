// Removes and adds the entries of a comma-separated list: arguments, array entries, attributes of a group, imports.
import type { Editor } from './editor.js';
import type { List, Span } from './layout.js';

/** New entries of a list, by the index of the slot that they follow: -1 for the front. */
export type Additions = Map<number, string[][]>;

/** Keeps the commas right, and follows the list's own line breaks. */
export function editList(
  editor: Editor,
  { open, slots }: List,
  removed: ReadonlySet<number>,
  additions: Additions,
): void {
  const gapBefore = ({ start }: Span): string => {
    const margin = editor.margin(start);
    return margin === undefined ? ' ' : editor.eol(start) + margin;
  };
  const kept = slots.flatMap((slot, index) => (removed.has(index) ? [] : [{ slot, index }]));
  const addedAfter = (from: number, to = slots.length): string[][] =>
    [...additions]
      .sort(([a], [b]) => a - b)
      .flatMap(([index, entries]) => (index >= from && index < to ? entries : []));
  const gone = slots.filter((_, index) => removed.has(index));
  const leading = addedAfter(-1, kept[0]?.index);
  const first = kept[0]?.slot ?? (leading.length > 0 ? gone.shift() : undefined);
  if (!first) {
    if (leading.length > 0)
      editor.insert(open + 1, 'leading entries', leading.map((lines) => editor.joined(lines, open)).join(', '));
  } else if (kept.length > 0) {
    editor.insert(
      first.start,
      'leading entries',
      leading.map((lines) => `${editor.joined(lines, first.start)},${gapBefore(first)}`).join(''),
    );
  } else {
    editor.replace(first, leading.map((lines) => editor.joined(lines, first.start)).join(`,${gapBefore(first)}`));
    if (first.comma !== undefined && slots.at(-1)?.comma === undefined) gone.push({ ...first, start: first.end });
  }
  const cuts: Span[] = gone.flatMap((slot) => [
    ...(slot.start < slot.end ? [slot] : []),
    ...(slot.comma === undefined ? [] : [{ start: slot.comma, end: slot.comma + 1 }]),
  ]);
  const hasTrailingComma = slots.at(-1)?.comma !== undefined;
  kept.forEach(({ slot, index }, place) => {
    const following = kept[place + 1];
    const entries = addedAfter(index, following?.index).map(
      (lines) => gapBefore(slot) + editor.joined(lines, slot.start),
    );
    const endsInComma = following !== undefined || hasTrailingComma;
    if (entries.length === 0) {
      if (slot.comma !== undefined && !endsInComma) editor.replace({ start: slot.comma, end: slot.comma + 1 }, '');
      return;
    }
    if (slot.comma === undefined) editor.insert(slot.end, 'comma', ',');
    const end = slot.comma === undefined ? slot.end : slot.comma + 1;
    editor.insert(
      editor.margin(slot.start) === undefined ? end : editor.afterRemark(end),
      'following entries',
      entries.join(',') + (endsInComma ? ',' : ''),
    );
  });
  editor.cut(cuts);
}
