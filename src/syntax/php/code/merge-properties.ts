// Changes, removes and adds the properties of a class that holds data.
import { child, children, type Element } from '../../../tree/element.js';
import { sameTree } from '../../siblings/likeness.js';
import { mergeError } from '../../syntax-error.js';
import type { ClassNode, Holder } from '../layout.js';
import { checkedIdentifier } from '../php-literals.js';
import type { Merging } from './merge-code.js';
import type { CodeNode } from './code-node.js';

const byName = (parent: Element | undefined): Map<string | undefined, Element> =>
  new Map(children(parent, 'property').map((node) => [node.attributes.name, node]));

const valueOf = (property: Element | undefined): Element | undefined => child(property, 'default')?.children[0];

export function mergeProperties(
  merging: Merging,
  node: ClassNode,
  present: Element | undefined,
  wanted: Element,
): void {
  const { source, editor, printer, values } = merging;
  const [inFile, before, after] = [byName(node) as Map<string | undefined, Holder>, byName(present), byName(wanted)];
  const last = [...inFile.values()].at(-1);
  const gone = new Set([...before.keys()].filter((name) => !after.has(name)));
  const added = new Map<number, string>();
  let previous: Holder | undefined;
  for (const [name, property] of after) {
    const { _was: earlierName } = property.attributes;
    const isRenamed = !inFile.has(name) && gone.delete(earlierName);
    const holder = inFile.get(isRenamed ? earlierName : name);
    if (holder && isRenamed) rename(merging, holder, name);
    const [written, value] = [valueOf(holder) as CodeNode | undefined, valueOf(property)];
    if (holder && written && value) {
      values.value(written, valueOf(before.get(holder.attributes.name)), value);
      previous = holder;
    } else if (holder) {
      throw mergeError(source, holder.head, `The property $${name} has no value to change.`);
    } else if (!sameTree(before.get(name) ?? wanted, property)) {
      const neighbour = previous ?? last;
      const keyword =
        neighbour && /^var\b/i.test(source.text.slice(neighbour.head, neighbour.head + 4)) ? 'var' : 'public';
      const at = neighbour ? editor.afterRemark(neighbour.end) : node.body.start + 1;
      const margin = neighbour ? editor.indentation(neighbour.head) : printer.indent;
      const lines = printer.property(property, keyword).map((line) => editor.eol(at) + margin + line);
      added.set(at, (added.get(at) ?? '') + editor.eol(at) + lines.join(''));
    }
  }
  for (const [at, text] of added) editor.insert(at, 'properties', text);
  for (const holder of [...gone].flatMap((name) => inFile.get(name) ?? [])) {
    if (holder.statement) throw mergeError(source, holder.head, 'One statement declares several properties.');
    const start = Math.min(holder.doc?.start ?? holder.start, holder.start);
    editor.cut([{ start, end: holder.end }]);
    const [above, below] = [editor.lineStart(start), editor.nextLine(holder.end)];
    const isBetweenBlanks =
      /\n[ \t]*\r?\n$/.test(source.text.slice(Math.max(0, above - 40), above)) &&
      source.text.slice(below, editor.nextLine(below)).trim() === '';
    if (isBetweenBlanks && editor.lineEnd(holder.end) === holder.end)
      editor.closeUp({ start: below, end: editor.nextLine(below) });
  }
}

function rename({ source, editor }: Merging, holder: Holder, name: string | undefined): void {
  const variable = `$${holder.attributes.name}`;
  const start = source.text.indexOf(variable, holder.head);
  editor.replace({ start, end: start + variable.length }, `$${checkedIdentifier(name, 'property')}`);
}
