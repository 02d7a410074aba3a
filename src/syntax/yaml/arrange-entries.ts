import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Edit } from '../text-edits.js';
import { MERGE_KEY, type YamlCollection, type YamlEntry } from './document.js';
import { inheritedEntries, type Meanings } from './read-yaml.js';
import type { Revision } from './revise.js';
import type { EntryChanges } from './splice-entries.js';

export interface EntryWriter {
  print(tree: Element): string;
  editKey(entry: YamlEntry, key: string): Edit;
  editValue(entry: YamlEntry, revision: Revision): Edit[];
}

/**
 * Turns the revisions of a collection's values into changes to its entries. The two differ where a key is
 * repeated, or comes in through `<<`.
 */
export function arrangeEntries(
  node: YamlCollection,
  revisions: NonNullable<Revision['entries']>,
  meanings: Meanings,
  writer: EntryWriter,
): EntryChanges {
  const entries = node.entries.map((entry, index) => ({ entry, index, tree: meanings.get(entry) as Element }));
  const occurrences = groupBy(entries, ({ tree }) => tree.attributes.key ?? tree);
  const merges = occurrences.get(MERGE_KEY) ?? [];
  const inherited = new Map<string | undefined, number>();
  for (const { index, tree } of merges.toReversed()) {
    for (const { attributes } of inheritedEntries(tree)) inherited.set(attributes.key, index);
  }
  // An inherited key can be overridden, but not taken away or moved. For that, `<<` gives way to its entries.
  const settled = new Set(
    revisions.flatMap(({ stays, actual, tree }) => (stays && keyOf(actual) === keyOf(tree) ? [keyOf(tree)] : [])),
  );
  const dissolve = [...inherited.keys()].some((key) => !settled.has(key));

  const changes: EntryChanges = { removed: new Set(node.entries.keys()), arrivals: [], inner: new Map() };
  if (!dissolve) for (const { index } of merges) changes.removed.delete(index);
  let after = -1;
  for (const revision of revisions) {
    const { actual, tree, stays } = revision;
    const own = (actual && occurrences.get(keyOf(actual) ?? actual)) ?? [];
    const merge = actual && inherited.get(keyOf(actual));
    const effective = own.at(-1);
    if (merge !== undefined && !dissolve) after = Math.max(after, Math.min(merge, own[0]?.index ?? merge));
    if (!effective) {
      if (revision.changed || dissolve) changes.arrivals.push({ after, from: writer.print(tree) });
      continue;
    }

    const key = keyOf(tree);
    for (const { entry, index } of own) {
      const renaming = key === undefined || key === keyOf(actual) ? [] : [writer.editKey(entry, key)];
      changes.inner.set(
        index,
        index === effective.index ? [...renaming, ...writer.editValue(entry, revision)] : renaming,
      );
    }
    if (stays && !(dissolve && merge !== undefined)) {
      for (const { index } of own) changes.removed.delete(index);
      if (merge === undefined) after = own[0]?.index ?? after;
    } else changes.arrivals.push({ after, from: effective.index });
  }
  return changes;
}

function keyOf(node: Element | undefined): string | undefined {
  return node?.attributes.key;
}
