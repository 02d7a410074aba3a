// Changes the entries of a literal array, or the arguments of a call, that differ. The others stay as they are spelled.
import type { Element } from '../../../tree/element.js';
import { sameTree } from '../../siblings/likeness.js';
import { mergeError } from '../../syntax-error.js';
import type { SourceText } from '../../syntax.js';
import { align } from '../align.js';
import { type Additions, editList } from '../edit-list.js';
import type { Editor } from '../editor.js';
import type { List } from '../layout.js';
import type { CodePrinter } from './code-printer.js';
import type { CodeNode } from './code-node.js';

/** An entry before and after, and its place among those in the file, or -1. */
interface Change {
  index: number;
  present?: Element;
  wanted?: Element;
}

const keyOf = ({ attributes }: Element): string | undefined => attributes.key;

export class ValueMerger {
  constructor(
    private readonly source: SourceText,
    private readonly editor: Editor,
    private readonly printer: CodePrinter,
  ) {}

  value(node: CodeNode, present: Element | undefined, wanted: Element): void {
    if (
      present &&
      sameTree({ ...present, attributes: withoutKey(present) }, { ...wanted, attributes: withoutKey(wanted) })
    )
      return;
    if (wanted.name === 'array' && node.name !== 'array' && node.attributes.type === 'unknown')
      throw mergeError(this.source, node.start, 'The array that has to change is not written out here.');
    const changes = wanted.name === 'array' && node.name === 'array' ? changesIn(node, present, wanted) : undefined;
    if (changes && node.list) return this.apply(node, node.list, wanted, changes);
    this.editor.replace(node, this.editor.joined(this.printer.value(wanted), node.start));
  }

  /** Arguments go by position. Those that the call leaves out are spelled as soon as a later one has to be. */
  call(node: CodeNode, present: Element, wanted: Element): void {
    if (sameTree(present, wanted)) return;
    if (node.children.some((argument) => keyOf(argument) !== undefined))
      throw mergeError(this.source, node.start, 'The call that has to change has named arguments.');
    const changes = Array.from({ length: Math.max(present.children.length, wanted.children.length) }, (_, index) => ({
      index: index < node.children.length ? index : -1,
      present: index < node.children.length ? present.children[index] : undefined,
      wanted: wanted.children[index],
    }));
    if (node.list) return this.apply(node, node.list, wanted, changes);
    if (node.children[0] && wanted.children[0]) this.value(node.children[0], present.children[0], wanted.children[0]);
  }

  private apply(node: CodeNode, list: List, parent: Element, changes: Change[]): void {
    const additions: Additions = new Map();
    const removed = new Set<number>();
    let previous = -1;
    for (const { index, present, wanted } of changes) {
      const [entry, slot] = [node.children[index], list.slots[index]];
      if (entry && slot && wanted) {
        if (present && keyOf(present) !== keyOf(wanted)) {
          this.editor.replace({ start: slot.start, end: slot.valueStart }, '');
          this.editor.insert(slot.start, 'argument name', this.printer.key(wanted, parent));
        }
        this.value(entry, present, wanted);
        previous = index;
      } else if (entry && wanted === undefined && isKeptInPart(entry, present)) {
        this.value(entry, present, { name: 'array', attributes: {}, children: [] });
      } else if (entry) {
        removed.add(index);
      } else if (wanted && !(present && sameTree(present, wanted))) {
        additions.set(previous, [...(additions.get(previous) ?? []), this.printer.entry(wanted, parent)]);
      }
    }
    editList(this.editor, list, removed, additions);
  }
}

/** `undefined` where the array is better written anew. */
function changesIn(node: Element, present: Element | undefined, wanted: Element): Change[] | undefined {
  const before = present?.name === 'array' ? present.children : [];
  const keys = [...before, ...wanted.children].map(keyOf);
  if (keys.includes(undefined)) {
    // Numbered entries would keep their numbers, and so their order, whatever is put between them.
    const isNumbered = node.children.some((entry) => /^\d+$/.test(keyOf(entry) ?? ''));
    if (node.children.length !== before.length || (isNumbered && before.length !== wanted.children.length))
      return undefined;
    if (isNumbered) return before.map((entry, index) => ({ index, present: entry, wanted: wanted.children[index] }));
    return align(before, wanted.children).map((pair) => ({ ...pair, index: before.indexOf(pair.present as Element) }));
  }
  const places = new Map(node.children.map((entry, index) => [keyOf(entry), index]));
  const earlier = new Map(before.map((entry) => [keyOf(entry), entry]));
  const later = new Set(wanted.children.map(keyOf));
  const [keptBefore, keptAfter] = [
    before.map(keyOf).filter((key) => later.has(key)),
    [...later].filter((key) => earlier.has(key)),
  ];
  if (wanted.attributes._ordered && keptBefore.some((key, index) => key !== keptAfter[index])) return undefined;
  const gone = new Set(before.filter((entry) => !later.has(keyOf(entry))));
  const changes = wanted.children.map((entry): Change => {
    const renamed = (it: Element): boolean =>
      entry.name === 'array' && !places.has(keyOf(entry)) && sameTree({ ...it, attributes: entry.attributes }, entry);
    const counterpart = earlier.get(keyOf(entry)) ?? [...gone].find(renamed);
    if (counterpart) gone.delete(counterpart);
    return { index: places.get(keyOf(counterpart ?? entry)) ?? -1, present: counterpart, wanted: entry };
  });
  return [...changes, ...[...gone].map((entry) => ({ index: places.get(keyOf(entry)) ?? -1, present: entry }))];
}

/** Whether a map that the model no longer needs must stay, because it has entries that the model never had. */
function isKeptInPart(node: Element, present: Element | undefined): boolean {
  const known = new Set(present?.children.map(keyOf));
  return present?.attributes._wrapper === 'true' && node.children.some((entry) => !known.has(keyOf(entry)));
}

function withoutKey({ attributes }: Element): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => name !== 'key'));
}
