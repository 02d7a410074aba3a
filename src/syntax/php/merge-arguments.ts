// Changes the arguments of an annotation or attribute that differ, and leaves the others as they are spelled.
import type { Element } from '../../tree/element.js';
import { sameTree } from '../siblings/likeness.js';
import { align, locate, type Pair } from './align.js';
import { type Additions, editList } from './edit-list.js';
import type { Editor } from './editor.js';
import type { List, ValueNode } from './layout.js';
import type { ValuePrinter } from './print-mark.js';
import { keysOf } from './vocabulary.js';

/** A pair with the index of its counterpart among the entries in the file, or -1. */
interface Change extends Pair {
  index: number;
}

export class ArgumentMerger {
  readonly #editor: Editor;
  readonly #printer: ValuePrinter;

  constructor(editor: Editor, printer: ValuePrinter) {
    this.#editor = editor;
    this.#printer = printer;
  }

  mark(source: ValueNode, present: Element, wanted: Element): void {
    const parameters = wanted.attributes._parameters;
    const changes = byKey(source, present, wanted, parameters);
    const additions = changes.filter(isAddition);
    if (!source.list) {
      const entries = additions.map(
        ({ wanted: entry }) => this.#printer.key(entry, wanted) + this.#printer.line(entry),
      );
      if (entries.length > 0) this.#editor.insert(source.end, 'arguments', `(${entries.join(', ')})`);
      return;
    }
    const removed = removedBy(changes);
    const { open, close, slots } = source.list;
    const hasComment = /\/[/*]|#/.test(this.#editor.text.slice(open, close));
    if (additions.length === 0 && removed.size > 0 && removed.size === slots.length && !hasComment) {
      this.#editor.replace({ start: open, end: close + 1 }, '');
      return;
    }
    // An argument that moves forward can no longer be given by position.
    const firstRemoved = Math.min(...removed);
    keysOf(source, parameters).forEach((key, index) => {
      const [entry, slot] = [source.children[index], slots[index]];
      if (!entry || !slot || !key || index <= firstRemoved || removed.has(index) || entry.attributes.key !== undefined)
        return;
      this.#editor.insert(slot.start, 'argument name', this.#printer.key({ ...entry, attributes: { key } }, wanted));
    });
    const lastPositional = source.children.findLastIndex((entry) => entry.attributes.key === undefined);
    this.#apply(source, source.list, wanted, changes, lastPositional);
  }

  #value(source: ValueNode, known: Element | undefined, wanted: Element): void {
    // Entries of a map that the model does not know stay in the file.
    const present =
      known ?? (wanted.children[0]?.attributes.key === undefined ? undefined : { ...wanted, children: [] });
    if (present && sameTree(present, wanted)) return;
    if (
      present &&
      source.name === wanted.name &&
      present.name === wanted.name &&
      wanted.attributes.constant === undefined
    ) {
      if (wanted.name === 'mark' && present.attributes.class === wanted.attributes.class)
        return this.mark(source, present, wanted);
      const changes = wanted.name === 'array' ? arrayChanges(source, present, wanted) : undefined;
      if (changes && source.list) return this.#apply(source, source.list, wanted, changes, -1);
    }
    const column = source.start - this.#editor.lineStart(source.start);
    this.#editor.replace(source, this.#editor.joined(this.#printer.lines(wanted, '', '', column), source.start));
  }

  #apply(source: ValueNode, list: List, parent: Element, changes: Change[], earliest: number): void {
    const additions: Additions = new Map();
    let previous = earliest;
    for (const change of changes) {
      const entry = source.children[change.index];
      if (entry && change.wanted) {
        this.#value(entry, change.present, change.wanted);
        previous = Math.max(earliest, change.index);
      } else if (isAddition(change)) {
        const column = this.#editor.indentation(list.slots[0]?.start ?? list.open).length;
        const lines = this.#printer.lines(change.wanted, this.#printer.key(change.wanted, parent), '', column);
        additions.set(previous, [...(additions.get(previous) ?? []), lines]);
      }
    }
    editList(this.#editor, list, removedBy(changes), additions);
  }
}

/** An entry that the file lacks is not added if both trees have it alike, because the file may leave it out. */
function isAddition(change: Change): change is Change & { wanted: Element } {
  const { index, present, wanted } = change;
  return index < 0 && wanted !== undefined && !(present && sameTree(present, wanted));
}

function removedBy(changes: Change[]): Set<number> {
  return new Set(changes.filter(({ index, wanted }) => index >= 0 && !wanted).map(({ index }) => index));
}

function byKey(source: Element, present: Element, wanted: Element, parameters?: string): Change[] {
  const [inSource, before, after] = [
    keysOf(source, parameters),
    keysOf(present, parameters),
    keysOf(wanted, parameters),
  ];
  return [...new Set([...after, ...before])].map((key) => ({
    index: inSource.lastIndexOf(key),
    present: present.children[before.indexOf(key)],
    wanted: wanted.children[after.indexOf(key)],
  }));
}

/** `undefined` where the array is better written anew. */
function arrayChanges(source: Element, present: Element, wanted: Element): Change[] | undefined {
  const [inSource, before, after] = [keysOf(source), keysOf(present), keysOf(wanted)];
  const keys = [...inSource, ...before, ...after];
  if (keys.every((key) => key === undefined)) {
    if (inSource.length < before.length) return undefined;
    const found = locate(present.children, source.children, true);
    const indexOf = (entry?: Element): number => source.children.findIndex((it) => it === (entry && found.get(entry)));
    return align(present.children, wanted.children).map((pair) => ({ ...pair, index: indexOf(pair.present) }));
  }
  if (keys.includes(undefined) || !before.every((key) => inSource.includes(key))) return undefined;
  const [keptBefore, keptAfter] = [
    before.filter((key) => after.includes(key)),
    after.filter((key) => before.includes(key)),
  ];
  return keptBefore.every((key, index) => key === keptAfter[index]) ? byKey(source, present, wanted) : undefined;
}
