import type { Element } from '../../tree/element.js';
import { indentAt, lineStart, nextLineStart, withLineEnds } from '../lines.js';
import { insertion, rankWithin, replacement, type Edit } from '../text-edits.js';
import { arrangeEntries } from './arrange-entries.js';
import { columnOf, detectStyle, styleLike } from './detect-style.js';
import { isCollection, type YamlCollection, type YamlEntry, type YamlNode } from './document.js';
import { printKey, printScalar, type Quoting } from './print-scalar.js';
import * as printer from './print-yaml.js';
import type { Meanings } from './read-yaml.js';
import type { Revision } from './revise.js';
import { spliceBlock, spliceFlow } from './splice-entries.js';

/** Turns the revision of a file's tree into edits of its text, in which every line has an end. */
export class Splicer {
  readonly style: printer.YamlStyle;

  constructor(
    private readonly text: string,
    private readonly root: YamlNode,
    private readonly meanings: Meanings,
    /** Gets the start of each entry that leaves its place. */
    private readonly departed: Set<number>,
  ) {
    this.style = detectStyle(text, root);
  }

  edits(revision: Revision): Edit[] {
    const { root, text } = this;
    const front = lineStart(text, root.start);
    if (isCollection(root) && isEditable(root, revision)) return this.collection(root, revision, front);
    if (revision.tree.name === 'map' && revision.entries && isBlockCollection(root)) return this.clear(root, '');
    const printed = printer.printYaml(revision.tree, this.style);
    if (isBlockCollection(root)) return this.clear(root, printed);
    return [replacement(root, withLineEnds(text, root.end, printed.trimEnd()))];
  }

  private collection(node: YamlCollection, { actual, entries = [] }: Revision, front: number): Edit[] {
    const { text, style } = this;
    const restyle = styleLike(actual?.children ?? [], node.kind === 'list');
    const printBlockEntry = (tree: Element) =>
      withLineEnds(text, node.start + 1, printer.printBlockEntry(tree, node.kind, columnOf(text, node.start), style));
    const changes = arrangeEntries(node, entries, this.meanings, {
      print: (tree) =>
        node.flow ? printer.printFlowEntry(restyle(tree), node.kind, style) : printBlockEntry(restyle(tree)),
      editKey: ({ key: old, value }, key) => replacement(old ?? value, printKey(key, this.quoting(old, node.flow))),
      editValue: (entry, revision) => this.value(entry, revision, node),
    });
    for (const index of changes.removed) this.departed.add((node.entries[index] as YamlEntry).start);
    if (!changes.removed.size && !changes.arrivals.length) return [...changes.inner.values()].flat();
    return node.flow ? spliceFlow(text, node, changes) : spliceBlock(text, node, front, changes);
  }

  private value(entry: YamlEntry, revision: Revision, parent: YamlCollection): Edit[] {
    const { text, style } = this;
    const { headEnd, value: old } = entry;
    const { tree } = revision;
    if (!revision.changed) return [];
    if (isCollection(old) && isEditable(old, revision))
      return this.collection(old, revision, nextLineStart(text, headEnd));

    const below = isBlockCollection(old) && indentAt(text, old.start) !== undefined ? old : undefined;
    if (parent.flow || !printer.isBlock(tree)) {
      const inline =
        tree.name === 'value'
          ? printScalar(tree, this.quoting(old, parent.flow))
          : printer.printInline(tree, style, parent.flow);
      if (below) return [insertion(headEnd, ` ${inline}`, rankWithin(headEnd)), ...this.clear(below, '')];
      const space = old.start === headEnd && headEnd > entry.start ? ' ' : '';
      return [{ ...replacement(old, space + inline + this.remainsOf(old)), rank: rankWithin(headEnd) }];
    }

    const column = printer.innerColumn(tree, parent.kind, columnOf(text, entry.start), style);
    const lines = printer.printBlock(tree, column, style);
    if (below) return this.clear(below, lines);
    const next = nextLineStart(text, old.end);
    // The blanks before the old value go with it, unless they follow a comment.
    const start = text.slice(headEnd, old.start).trim() ? old.start : headEnd;
    return [
      replacement({ start, end: old.end }, this.remainsOf(old)),
      insertion(next, withLineEnds(text, next, lines), rankWithin(headEnd)),
    ];
  }

  /** Puts `lines` in the place of all entries. The comments between those stay. */
  private clear(node: YamlCollection, lines: string): Edit[] {
    for (const { start } of node.entries) this.departed.add(start);
    const front = lineStart(this.text, node.start);
    const arrivals = [{ after: -1, from: withLineEnds(this.text, node.start + 1, lines) }];
    return spliceBlock(this.text, node, front, { removed: new Set(node.entries.keys()), arrivals, inner: new Map() });
  }

  /** What must outlive a value: the comment in the header of a block scalar, or the space that a comment needs. */
  private remainsOf(node: YamlNode): string {
    if (this.text[node.end] === '#') return ' ';
    if (node.kind !== 'value' || node.quote !== '|') return '';
    return /^[^#\r\n]*?([ \t]+#[^\r\n]*)/.exec(this.text.slice(node.start, node.end))?.[1] ?? '';
  }

  private quoting(old: YamlNode | undefined, inFlow: boolean): Quoting {
    const quote = old?.kind === 'value' ? old.quote : '';
    return quote === '"' || quote === "'" ? { quote, always: true, inFlow } : { quote: this.style.quote, inFlow };
  }
}

function isEditable({ flow, start, entries: [first] }: YamlCollection, { entries }: Revision): boolean {
  // `[a: 1]` holds a map that has no braces to edit between.
  return !!first && !!entries?.length && !(flow && first.start === start);
}

function isBlockCollection(node: YamlNode): node is YamlCollection & { flow: false } {
  return isCollection(node) && !node.flow;
}
