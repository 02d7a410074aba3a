// Adds attributes to a declaration and takes them off, in groups where the file has groups.
import type { Element } from '../../tree/element.js';
import { type Additions, editList } from './edit-list.js';
import type { Holder, Span } from './layout.js';
import type { MarkChanges, Merging } from './merge-marks.js';
import { printMark, ValuePrinter } from './print-mark.js';
import { Scanner } from './scanner.js';

export function editAttributes(merging: Merging, holder: Holder, { removed, kept, added }: MarkChanges): void {
  const { editor, style } = merging;
  const { groups } = holder;
  const leading = added.get(undefined);
  const firstOurs = groups.find(({ marks }) => marks.some((mark) => kept.has(mark) || removed.has(mark)));
  if (leading) insertGroups(merging, firstOurs?.start ?? holder.start, leading);

  const emptied: Span[] = [];
  groups.forEach((group, place) => {
    const { marks } = group;
    const gone = new Set(marks.flatMap((mark, index) => (removed.has(mark) ? [index] : [])));
    if (gone.size === marks.length) {
      emptied.push(group);
      return;
    }
    const additions: Additions = new Map();
    marks.forEach((mark, index) => {
      const following = added.get(mark);
      if (!following) return;
      const printer = new ValuePrinter(style, 'attribute');
      if (marks.length > 1)
        additions.set(
          index,
          following.map((it) => [printer.line(it, true)]),
        );
      else insertGroups(merging, groups[place + 1]?.start ?? holder.head, following);
    });
    editList(editor, group, gone, additions);
  });

  const scanner = new Scanner(editor.text);
  const bare = emptied.filter((group) => {
    const comments = scanner.comments(group).map(({ start, end }) => editor.text.slice(start, end));
    const endsLine = editor.text.slice(group.end, editor.lineEnd(group.end)).trim() === '';
    if (comments.length > 0) editor.replace(group, editor.joined(endsLine ? comments : [...comments, ''], group.start));
    return comments.length === 0;
  });
  editor.cut(bare);
}

function insertGroups({ editor, style }: Merging, before: number, marks: Element[]): void {
  const margin = editor.margin(before);
  if (margin === undefined) {
    const printer = new ValuePrinter(style, 'attribute');
    editor.insert(before, 'attributes', marks.map((mark) => `#[${printer.line(mark, true)}] `).join(''));
    return;
  }
  editor.insertLines(
    before,
    'attributes',
    marks.flatMap((mark) => printMark(mark, style, margin.length)),
  );
}
