// What is left for the user. A line is noted in the text of the moment, and is moved to where later steps leave it.
import type { FilePlan } from '../../files/file-plan.js';
import type { Todo } from '../../kit/upgrade-api.js';
import type { Documents } from '../../syntax/documents.js';
import { groupBy } from '../../tree/group-by.js';

export type ChecklistItem = Omit<Todo, 'at'>;

export class Checklist {
  private readonly notes: { item: ChecklistItem; text: string | undefined }[] = [];

  constructor(
    private readonly plan: FilePlan,
    private readonly documents: Documents,
  ) {}

  /** @param text The text that the item's line counts in, unless that is the planned one. */
  add({ at, ...item }: Todo, text?: string): void {
    const source = this.documents.sourceAt(at);
    if (source) {
      const { file, line } = this.documents.locate({ severity: 'notice', code: 'NEXT_STEP', message: '', at });
      Object.assign(item, { file, line });
    }
    this.notes.push({ item, text: source?.text ?? text ?? (item.file && this.plan.read(item.file)?.text) });
  }

  /** Each item once, in the order of files and lines, as they are after the write. */
  async items(): Promise<ChecklistItem[]> {
    const items = new Map<string, ChecklistItem>();
    for (const [file, inFile] of groupBy(this.notes, ({ item }) => item.file)) {
      const final = file && this.plan.read(file)?.text;
      for (const [text, notes] of groupBy(inFile, (note) => note.text)) {
        const lines = text && final && text !== final ? await movedLines(text, final) : undefined;
        for (const { item } of notes) {
          const line = item.line && (lines?.[item.line - 1] ?? item.line);
          const isDeleted = text !== undefined && final === undefined;
          const placed = isDeleted ? { ...item, file: undefined, line: undefined } : { ...item, line };
          items.set([item.rule, placed.file, placed.line, item.message].join('\0'), placed);
        }
      }
    }
    return [...items.values()].sort(
      (a, b) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

/** For each line of `before`, its number in `after`. A changed line gets that of the line which took its place. */
async function movedLines(before: string, after: string): Promise<number[]> {
  const { diffLines } = await import('diff');
  const changes = diffLines(before, after);
  const lines: number[] = [];
  let next = 1;
  changes.forEach(({ added, removed, count }, index) => {
    const replacement = changes[index + 1]?.added ? (changes[index + 1]?.count ?? 1) : 1;
    for (let offset = 0; offset < count && !added; offset++)
      lines.push(next + (removed ? Math.min(offset, replacement - 1) : offset));
    if (!removed) next += count;
  });
  return lines;
}
