// Changes the annotations and attributes of one class, property or method from `present` to `wanted`.
import { Refusal } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import { sameTree } from '../siblings/likeness.js';
import { align, locate } from './align.js';
import { editAttributes } from './edit-attributes.js';
import { editDocblock } from './edit-docblock.js';
import type { Editor } from './editor.js';
import type { Holder, ValueNode } from './layout.js';
import { ArgumentMerger } from './merge-arguments.js';
import { type Style, ValuePrinter } from './print-mark.js';
import { kindOf, type Vocabulary } from './vocabulary.js';

/** What happens to the `mark` elements of one notation: either the annotations or the attributes. */
export interface MarkChanges {
  removed: Set<ValueNode>;
  /** The annotations or attributes of the file that stay. */
  kept: Set<ValueNode>;
  /** The new ones, by the kept one that they follow. The key is `undefined` for those that come first. */
  added: Map<ValueNode | undefined, Element[]>;
}

export interface Merging {
  editor: Editor;
  style: Style;
  vocabularies: Vocabulary[];
}

export function mergeMarks(merging: Merging, holder: Holder, present: Element[], wanted: Element[]): void {
  const attributes = holder.groups.flatMap((group) => group.marks);
  const only = (marks: Element[], notation: string): Element[] =>
    marks.filter((mark) => mark.attributes.notation === notation);
  const changesIn = (inSource: ValueNode[], notation: string): MarkChanges =>
    planChanges(merging, holder, inSource, only(present, notation), only(wanted, notation));
  editDocblock(merging, holder, changesIn(holder.annotations, 'annotation'));
  editAttributes(merging, holder, changesIn(attributes, 'attribute'));
}

/** Edits the annotations or attributes that stay, and returns which are added and which are kept. */
function planChanges(
  merging: Merging,
  holder: Holder,
  inSource: ValueNode[],
  present: Element[],
  wanted: Element[],
): MarkChanges {
  const { editor, style, vocabularies } = merging;
  const changes: MarkChanges = { removed: new Set(), kept: new Set(), added: new Map() };
  if (inSource.length === 0 && present.length === 0) {
    if (wanted.length > 0) changes.added.set(undefined, wanted);
    return changes;
  }
  const counterparts = new Map<Element, ValueNode>();
  const ofKind = <T extends Element>(marks: T[], kind: string): T[] =>
    marks.filter((mark) => kindOf(mark, vocabularies) === kind);
  for (const kind of new Set([...present, ...wanted].map((mark) => kindOf(mark, vocabularies)))) {
    const [candidates, before] = [ofKind(inSource, kind), ofKind(present, kind)];
    const found = locate(before, candidates, holder.name === 'class');
    // An annotation or attribute that the file has, but that had no effect, is reused rather than written twice.
    const idle = before.length === 0 ? candidates : [];
    for (const pair of align(before, ofKind(wanted, kind))) {
      const source = pair.present ? found.get(pair.present) : idle.shift();
      const isChanged = !pair.present || !pair.wanted || !sameTree(pair.present, pair.wanted);
      if (!source) {
        if (pair.present && isChanged) throw notFound(holder, pair.present);
        if (!isChanged && pair.wanted) wanted = wanted.filter((mark) => mark !== pair.wanted);
      } else if (!pair.wanted) {
        changes.removed.add(source);
      } else {
        counterparts.set(pair.wanted, source);
        const printer = new ValuePrinter(style, source.attributes.notation);
        if (isChanged) new ArgumentMerger(editor, printer).mark(source, pair.present ?? source, pair.wanted);
      }
    }
  }
  let previous: ValueNode | undefined;
  for (const mark of wanted) {
    const source = counterparts.get(mark);
    if (source) changes.kept.add((previous = source));
    else changes.added.set(previous, [...(changes.added.get(previous) ?? []), mark]);
  }
  return changes;
}

function notFound({ attributes, name }: Holder, mark: Element): Refusal {
  return new Refusal({
    code: 'CANNOT_MERGE',
    message: `The ${name} ${attributes.name} has no ${mark.attributes.class} that could be changed.`,
    hint: 'Make this change in the class by hand.',
    at: attributes._at,
  });
}
