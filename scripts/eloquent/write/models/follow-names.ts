// The places in a model class that name a column or a relation, although the project file does not hold them.
import { nameOf, shortName } from 'ormshift/kit';
import { ArrayEditor, removeItem } from './array-editor.js';
import type { Merge } from './merge-settings.js';
import type { ModelParts } from './model-parts.js';

/** By each present name, the one that it gets. What is removed has none. */
export type Successors = Map<string, string | undefined>;

/** A default in `$attributes` is part of every INSERT, which fails if its column is gone. */
export function followColumns(merge: Merge, successors: Successors): void {
  followIn(merge, 'attributes', successors, /^.*/s);
}

/** Renames the methods with the class's own calls of them, and follows in what Eloquent loads or touches by itself. */
export function followRelations(merge: Merge, successors: Successors): void {
  const { editor } = merge;
  const { tokens } = editor;
  const members = editor.members();
  const isOwn = (index: number): boolean =>
    tokens.word(index - 2) === '$this' && tokens.word(index - 1) === '->'
      ? members.some(({ first, last }) => index > first && index < last)
      : members.some(({ kind, name }) => kind === 'method' && name === index);
  for (const [index, { text }] of [...tokens.all.entries()].reverse()) {
    const to = successors.get(text);
    if (to && to !== text && tokens.word(index + 1) === '(' && isOwn(index)) editor.replace([index, index], to);
  }
  // An entry may go on, as in 'author.profile', 'author:id,name' and 'comments as replies'.
  for (const list of ['with', 'withCount', 'touches']) followIn(merge, list, successors, /^[^.: ]*/);
}

function followIn({ editor }: Merge, property: string, successors: Successors, namePattern: RegExp): void {
  const { tokens } = editor;
  const items = new ArrayEditor(editor, property).brackets.flatMap((open) => tokens.items(open));
  // From the end, so that an edit does not move the items that are still to come.
  for (const item of items.toSorted(([a], [b]) => b - a)) {
    const [name = ''] = namePattern.exec(tokens.quoted(item[0]) ?? '') ?? [];
    const to = successors.get(name);
    if (!successors.has(name) || to === name) continue;
    const start = editor.startOf(item[0]) + 1;
    if (to === undefined) removeItem(editor, item);
    else editor.splice(start, start + name.length, to);
  }
}

/** To Eloquent an empty list is no list, so removing its last column would change what holds for all the others. */
export function checkEmptiedLists(merge: Merge, present: ModelParts, wanted: ModelParts, successors: Successors): void {
  const { fillable, guarded, visible } = wanted.lists;
  const entity = shortName(merge.editor.className);
  const isGone = (name: string): boolean =>
    successors.has(name) ? !successors.get(name) : present.relations.some((it) => nameOf(it) === name);
  const refuse = (list: keyof ModelParts['lists'], result: string, hint: string): void => {
    const removed = present.lists[list].find(isGone);
    if (removed) merge.refuse(`its $${list} would be empty without ${removed}, and ${result}`, undefined, hint);
  };
  const another = (list: string): string =>
    `Put another field there, as in: ormshift set field ${entity} id ${list} true`;
  if (visible.length === 0) refuse('visible', 'toArray() would then show the other columns', another('visible'));
  if (fillable.length > 0) return;
  if (guarded.includes('*')) refuse('guarded', 'no column could then be mass assigned', another('guarded'));
  else
    refuse(
      'fillable',
      'the other columns could then be mass assigned',
      'Make another field fillable, or take $guarded out of the class and export with --force.',
    );
}
