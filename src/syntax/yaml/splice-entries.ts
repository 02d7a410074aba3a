import { indentAt, lineStart, nextLineStart, withLineEnds } from '../lines.js';
import { spliceLines, type Rearrangement } from '../siblings/splice-lines.js';
import { applyEdits, insertion, rankWithin, replacement, type Edit, type Range } from '../text-edits.js';
import { columnOf } from './detect-style.js';
import type { YamlCollection, YamlEntry } from './document.js';

/** What becomes of the entries of a collection. */
export interface EntryChanges {
  removed: Set<number>;
  /** In their final order, each printed or else moved from an index. `after` is -1 at the front. */
  arrivals: { after: number; from: string | number }[];
  /** The edits inside each entry. */
  inner: Map<number, Edit[]>;
}

const REST_OF_FLOW_LINE = /([ \t]*,)?[ \t]*(?:#[^\r\n]*)?[\r\n]/y;

/** `front` is where a new first entry goes. Printed entries are whole lines. */
export function spliceBlock(text: string, node: YamlCollection, front: number, changes: EntryChanges): Edit[] {
  const compact = indentAt(text, node.start) === undefined;
  const lines = node.entries.map((entry) => linesOf(text, entry));
  const [first] = lines;
  if (!compact || !first || !(changes.removed.has(0) || changes.arrivals[0]?.after === -1)) {
    return spliceWholeLines(text, node, lines, front, changes);
  }
  // The first entry shares its line with a dash, which goes to whichever entry comes first now.
  const indent = ' '.repeat(columnOf(text, node.start));
  first.start = node.start;
  const edits = spliceWholeLines(text, node, lines, node.start, changes, (index) => (index ? '' : indent));
  if (!changes.removed.has(0)) edits.push(insertion(node.start, indent, rankWithin(node.start) + 1));
  const range = { start: node.start, end: nextLineStart(text, node.end) };
  return [replacement(range, applyEdits(text, edits, range).trimStart())];
}

/** Printed entries have neither indentation nor a comma. */
export function spliceFlow(text: string, node: YamlCollection, changes: EntryChanges): Edit[] {
  const commas = node.entries.map(({ start, value }) => {
    REST_OF_FLOW_LINE.lastIndex = value.end;
    const rest = indentAt(text, start) === undefined ? null : REST_OF_FLOW_LINE.exec(text);
    return rest ? { start: value.end, end: value.end + (rest[1]?.length ?? 0) } : undefined;
  });
  const order = finalOrder(node, changes);
  if (!commas.every((comma) => comma !== undefined)) return [rejoin(text, node, order, changes)];

  const trailingComma = commas.every(({ start, end }) => start < end);
  const commaAfter = (index: number) => (trailingComma || index < order.length - 1 ? ',' : '');
  const indent = indentAt(text, node.entries[0]?.start ?? 0) ?? '';
  const inner = new Map(changes.inner);
  const arrivals: EntryChanges['arrivals'] = [];
  order.forEach(({ from, after }, index) => {
    const comma = commaAfter(index);
    if (typeof from === 'number') {
      const edit = { ...replacement(commas[from] as Range, comma), rank: rankWithin(node.start) };
      inner.set(from, [...(inner.get(from) ?? []), edit]);
    }
    const line = typeof from === 'number' ? from : withLineEnds(text, node.start + 1, `${indent}${from}${comma}\n`);
    if (after !== undefined) arrivals.push({ after, from: line });
  });
  const lines = node.entries.map((entry) => linesOf(text, entry));
  return spliceWholeLines(text, node, lines, nextLineStart(text, node.start), { ...changes, arrivals, inner });
}

function linesOf(text: string, { start, value }: YamlEntry): Range {
  return { start: lineStart(text, start), end: nextLineStart(text, value.end) };
}

function spliceWholeLines(
  text: string,
  node: YamlCollection,
  lines: Range[],
  front: number,
  { removed, arrivals, inner }: EntryChanges,
  missingIndent: (index: number) => string = () => '',
): Edit[] {
  const moved = (index: number) => missingIndent(index) + applyEdits(text, inner.get(index) ?? [], lines[index]);
  const rearrangement: Rearrangement = {
    removed,
    arrivals: arrivals.map(({ after, from }) => ({ after, text: typeof from === 'number' ? moved(from) : from })),
  };
  const staying = [...inner].flatMap(([index, edits]) => (removed.has(index) ? [] : edits));
  return [...staying, ...spliceLines(text, lines, front, rearrangement, rankWithin(node.start))];
}

/** Only arrivals have an `after`. */
type Order = { from: string | number; after?: number }[];

function finalOrder(node: YamlCollection, { removed, arrivals }: EntryChanges): Order {
  const staying: Order = [...node.entries.keys()].filter((index) => !removed.has(index)).map((from) => ({ from }));
  const place = ({ from, after }: Order[number]) => after ?? Number(from);
  return [...staying, ...arrivals].sort((a, b) => place(a) - place(b));
}

/** Joins entries that share lines again. Each keeps the separator before it, and no comment is lost. */
function rejoin(text: string, { entries, start, end }: YamlCollection, order: Order, changes: EntryChanges): Edit {
  const ranges = entries.map((entry) => ({ start: entry.start, end: entry.value.end }));
  const separators = new Map(
    ranges.map((range, at) => [at, text.slice(ranges[at - 1]?.end ?? range.start, range.start)]),
  );
  const usual = separators.get(1) === ',' ? ',' : ', ';
  const joined = order.map(({ from, after }, index) => {
    const own = index && after === undefined && typeof from === 'number' ? separators.get(from) : undefined;
    if (own) separators.delete(Number(from));
    const entry = typeof from === 'number' ? applyEdits(text, changes.inner.get(from) ?? [], ranges[from]) : from;
    return (own || (index ? usual : '')) + entry;
  });
  const comments = [...separators.values()].flatMap((separator) => /#[^]*[\r\n]\s*/.exec(separator) ?? []);
  const range = { start: ranges[0]?.start ?? start + 1, end: ranges.at(-1)?.end ?? end - 1 };
  return replacement(range, [joined.join(''), ...comments].join(' '));
}
