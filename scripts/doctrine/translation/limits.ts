// What Doctrine takes in a mapping and then cannot do. The rules report it, and so does a translation that leads to it.
import {
  type Element,
  type Entity,
  entryOf,
  extrasOf,
  type Index,
  is,
  isAtLeast,
  listOf,
  partsOf,
  sameList,
  type ScriptContext,
  textOf,
} from 'ormshift/kit';
import { targetRelease } from '../configuration/release.js';

/** Doctrine joins the values of a key into one string, which these types' objects, arrays and streams do not allow. */
export const isUnfitForKey = (type: string): boolean =>
  /^((date|time|datetime(tz|_utc)?)(_immutable)?|dateinterval|jsonb?(_array|_object)?|(simple_)?array|object|blob)$/.test(
    type,
  );

export const unfitKey = (type: string): { message: string; hint: string } => ({
  message: `Doctrine cannot load a row whose key is of the type ${type}, as it needs the key as a string.`,
  hint: 'Map the column as a string or with a type of your own whose values have __toString(), or add another key.',
});

/**
 * Doctrine splits every name at its dots and strips its quotes, even inside backticks.
 * @param name Without the backticks around it.
 */
export const strayCharacterIn = (name: string): string | undefined => /[.`"[\]]/.exec(name)?.[0];

export const isSpecialIndex = (index: Index): boolean =>
  listOf(extrasOf(index), 'flags').some((it) => /^(fulltext|spatial)$/i.test(it));

export const keepsSpecialIndexes = (context: ScriptContext): boolean => isAtLeast(targetRelease(context), 3, 7);

/**
 * The indexes that the schema tool leaves out, each with the unique constraint that takes its place. A constraint
 * replaces the first index like it, and those of unique columns come first.
 * @param columnsOf In lower case, and without backticks.
 * @param uniqueColumns Likewise.
 */
export function droppedIndexes(
  context: ScriptContext,
  entity: Entity,
  columnsOf: (index: Index) => string[],
  uniqueColumns: string[],
): Map<Element, Element> {
  const indexes = partsOf(entity, 'index');
  const dropped = new Map<Element, Element>();
  const standing = indexes.filter((it) => !is(it, 'unique') && !(isSpecialIndex(it) && keepsSpecialIndexes(context)));
  const unreplaced = new Set(uniqueColumns);
  for (const constraint of indexes.filter((it) => is(it, 'unique'))) {
    const [columns, extent] = [columnsOf(constraint), extentOf(constraint)];
    const replacesColumn = extent.length === 0 && unreplaced.delete(columns.join());
    const rival = standing.find(
      (it) => !dropped.has(it) && sameList(columnsOf(it), columns) && sameList(extentOf(it), extent),
    );
    if (rival && !replacesColumn) dropped.set(rival, constraint);
    standing.push(constraint);
  }
  return dropped;
}

/** What limits an index to some rows or to the start of its columns. */
function extentOf(index: Index): string[] {
  const options = entryOf(extrasOf(index), 'options');
  const lengths = listOf(options, 'lengths').map((length, position) => Number(length) > 0 && `${position}:${length}`);
  return [textOf(options, 'where'), ...lengths].flatMap((it) => it || []);
}

export const droppedIndex = (index: Index, { attributes: { name } }: Element): { message: string; hint: string } => ({
  message: `Doctrine leaves this index out of the schema, since ${name ? `the unique constraint ${name}` : 'a unique constraint'} has the same columns.`,
  hint: isSpecialIndex(index)
    ? 'Replace the constraint by "unique: true" on its column, or update to ORM 3.7, which keeps both.'
    : 'Remove it: the constraint serves as an index too.',
});
