// The model holds characters, and PHP holds bytes. Where a class is not UTF-8, this keeps the two in step.
import type { FileChange } from '../../files/file-plan.js';
import { portablePath } from '../../files/paths.js';
import { foreignWordsIn } from '../../files/stray-bytes.js';
import { DEFAULT_PROJECT_FILE } from '../../model/project/project.js';
import { withExtension } from '../run/application.js';
import type { Run } from '../run/run.js';

/** Reports each value that would get other bytes, and gives `changes` with the encoding of their new words settled. */
export function keepBytes(run: Run, changes: readonly FileChange[]): readonly FileChange[] {
  if (run.documents.strayValues.size === 0) return changes;
  const project = run.resolve(run.options.project ?? DEFAULT_PROJECT_FILE);
  const extensions = run.formats.flatMap((format) => (format.writable ? format.extensions : []));
  const arrivals = changes
    .filter(({ path }) => path !== project && withExtension([path], extensions).length > 0)
    .map((change) => ({ change, words: newWordsIn(change) }))
    .filter(({ words }) => words.size > 0);
  for (const { text, at } of [...run.documents.strayValues.values()].flat()) {
    const words = foreignWordsIn(text);
    const source = run.documents.sourceAt(at)?.path;
    const arrival = arrivals.find((it) => it.change.path !== source && words.every((word) => it.words.has(word)));
    if (!arrival) continue;
    run.report({
      severity: 'loss',
      code: 'CHANGED_BYTES',
      at,
      message: `"${text}" is not UTF-8 here, and would be in ${portablePath(run.application.root, arrival.change.path)}, so PHP would see other bytes.`,
      hint: 'Save this file as UTF-8 first. If UTF-8 is what your database expects, you can also accept the loss.',
    });
  }

  // A word typed into the project file is written in the code page of the class's other values. A word that comes from
  // another definition keeps the bytes that it has there.
  const isFromDefinition = (word: string, path: string): boolean =>
    run.documents.parsedPaths().some((it) => it !== project && it !== path && run.disk.read(it)?.text.includes(word));
  return changes.map((change) => {
    const path = change.movedFrom ?? change.path;
    const isSingleByte = (word: string): boolean => !isFromDefinition(word, path);
    return run.documents.strayValues.has(path) ? { ...change, isSingleByte } : change;
  });
}

/** The words that the new text has more often than the one that it was made from. */
function newWordsIn({ before, after = '', encoding }: FileChange): Set<string> {
  const counts = new Map<string, number>();
  for (const word of foreignWordsIn(after)) counts.set(word, (counts.get(word) ?? 0) + 1);
  for (const word of foreignWordsIn(encoding.strays?.text ?? before?.text ?? ''))
    counts.set(word, (counts.get(word) ?? 0) - 1);
  return new Set([...counts].flatMap(([word, count]) => (count > 0 ? word : [])));
}
