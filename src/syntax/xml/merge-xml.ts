import type { Report } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import { indentAt, withFinalLineEnd, withLineEnds } from '../lines.js';
import { reportComments } from '../report-comments.js';
import { isBlank, sameTree, textOf } from '../siblings/likeness.js';
import { planSiblings, type Slot } from '../siblings/plan-siblings.js';
import type { Rearrangement } from '../siblings/splice-lines.js';
import type { SourceText } from '../syntax.js';
import { applyEdits, replacement, type Edit, type Range } from '../text-edits.js';
import { detectStyle } from './detect-style.js';
import { qualifiedName, type XmlElement } from './document.js';
import { innerElements, topLevel, XML_KINSHIP } from './kinship.js';
import { mergeAttributes, spacingLike } from './merge-attributes.js';
import { parseXml } from './parse-xml.js';
import { escapeText, XmlPrinter, type XmlStyle } from './print-xml.js';
import { extentOf, spliceElements } from './splice-elements.js';
import { toTree, type Origins } from './to-tree.js';

const COMMENT_OR_CDATA = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>/g;

export function mergeXml(source: SourceText, present: Element, wanted: Element, report: Report): string {
  const newNamespace = present.attributes._namespace !== wanted.attributes._namespace;
  if (!newNamespace && sameTree(present, wanted)) return source.text;
  const roots = parseXml(source);
  const origins: Origins = new Map();
  const actual = topLevel(toTree(source, roots, origins));
  const { namespace } = roots[0];
  const namespaces: [string, string] = [namespace, newNamespace ? (wanted.attributes._namespace ?? '') : namespace];
  const slots = planSiblings(actual, topLevel(present), topLevel(wanted), XML_KINSHIP);
  const departed = new Set<number>();
  const merged = withFinalLineEnd(source.text, (text) => {
    const merger = new Merger(text, origins, detectStyle(text, roots), namespaces, departed);
    return applyEdits(text, merger.siblings(slots, roots, roots[0].start));
  });
  reportComments(source, merged, commentsOf, departed, report);
  return merged;
}

function commentsOf(text: string): Range[] {
  return [...text.matchAll(COMMENT_OR_CDATA)]
    .filter(([found]) => found.startsWith('<!--'))
    .map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
}

/** An element of the file whose content is being merged, with the printer of its top-level element. */
interface Parent {
  node: XmlElement;
  printer: XmlPrinter;
}

class Merger {
  constructor(
    private readonly text: string,
    private readonly origins: Origins,
    private readonly style: XmlStyle,
    private readonly namespaces: [before: string, after: string],
    /** Gets the start of each element that leaves its place. */
    private readonly departed: Set<number>,
  ) {}

  siblings(slots: Slot[], nodes: XmlElement[], front: number, parent?: Parent): Edit[] {
    const indexes = new Map(nodes.map((node, index) => [node, index]));
    const changes: Rearrangement = { removed: new Set(indexes.values()), arrivals: [] };
    const models = new Map(slots.toReversed().flatMap((slot) => this.model(slot)));
    let after = -1;
    const inner = slots.flatMap((slot) => {
      const node = this.origin(slot);
      for (const [kind, model] of this.model(slot)) models.set(kind, model);
      if (node && slot.stays) {
        after = indexes.get(node) ?? after;
        changes.removed.delete(after);
        return this.element(slot, node, parent?.printer);
      }
      const neighbour = nodes[Math.max(after, 0)];
      const indent = (neighbour && indentAt(this.text, neighbour.start)) ?? '';
      const model = slot.wanted && models.get(XML_KINSHIP.kindOf(slot.wanted));
      changes.arrivals.push({ after, text: this.arrival(slot, indent, neighbour?.start ?? front, parent, model) });
      return [];
    });
    for (const index of changes.removed) this.departed.add((nodes[index] as XmlElement).start);
    const rearranged = changes.removed.size || changes.arrivals.length;
    return rearranged ? [...inner, ...spliceElements(this.text, nodes, front, changes)] : inner;
  }

  private origin({ actual }: Slot): XmlElement | undefined {
    return actual && this.origins.get(actual);
  }

  /** What new elements of a slot's kind can copy their layout from. */
  private model(slot: Slot): [string, XmlElement][] {
    const node = this.origin(slot);
    return node && slot.actual ? [[XML_KINSHIP.kindOf(slot.actual), node]] : [];
  }

  /** The text of an element that is new or has moved. */
  private arrival(slot: Slot, indent: string, offset: number, parent?: Parent, model?: XmlElement): string {
    const node = this.origin(slot);
    if (node) return applyEdits(this.text, this.element(slot, node, parent?.printer), extentOf(this.text, node));
    const wanted = slot.wanted as Element;
    const printed = parent
      ? parent.printer.element(wanted, indent, parent.node.scope, model && spacingLike(this.text, model))
      : new XmlPrinter(this.namespaces[1], this.style).root(wanted, indent);
    return withLineEnds(this.text, offset, printed);
  }

  private element({ actual, present, wanted }: Slot, node: XmlElement, outer?: XmlPrinter): Edit[] {
    const [before, after] = this.namespaces;
    if (!actual || !wanted || (present && before === after && sameTree(present, wanted))) return [];
    const printer = outer ?? new XmlPrinter(before, this.style);
    if (!outer && !before && after) printer.declarations.push(printer.attribute('xmlns', after));
    // The content comes first, since it may need declarations in the tag.
    const edits = this.content(actual, present, wanted, { node, printer });
    const declarations = outer ? [] : printer.declarations;
    const rebind = before === after ? undefined : this.namespaces;
    return [mergeAttributes(this.text, node, printer, { present, wanted, rebind, declarations }), ...edits];
  }

  private content(actual: Element, present: Element | undefined, wanted: Element, parent: Parent): Edit[] {
    const { node } = parent;
    const slots = planSiblings(innerElements(actual), innerElements(present), innerElements(wanted), XML_KINSHIP);
    // Where there are comments, blank lines are their layout and no value.
    const hasComment = isBlank(node.text) && this.text.slice(node.contentStart, node.contentEnd).includes('<!--');
    const valueOf = (tree?: Element) => (!tree || (hasComment && /^\n\s*$/.test(textOf(tree))) ? '' : textOf(tree));
    const text = valueOf(present) === valueOf(wanted) ? textOf(actual) : valueOf(wanted);
    const sameChildren = slots.length === node.children.length && slots.every(({ stays }) => stays);
    const onlyElements = slots.length && node.children.length && isBlank(text) && isBlank(node.text);
    if (onlyElements || (sameChildren && text === textOf(actual))) {
      return this.siblings(slots, node.children, node.contentStart, parent);
    }
    return [this.rewrite(slots, text, parent)];
  }

  /** Writes the content anew around its comments: for a text that changes, and an element that opens or closes. */
  private rewrite(slots: Slot[], text: string, parent: Parent): Edit {
    const { node } = parent;
    const print = (printed: string) => withLineEnds(this.text, node.contentStart, printed);
    for (const inner of node.children) this.departed.add(inner.start);
    const outline = node.children.map((inner) => replacement(extentOf(this.text, inner)));
    const old = applyEdits(this.text, outline, { start: node.contentStart, end: node.contentEnd });
    const comments = (old.match(COMMENT_OR_CDATA) ?? []).filter((found) => !found.startsWith('<!['));
    const indent = indentAt(this.text, node.start);
    const deeper = (indent ?? '') + this.style.step;
    const parts = [...comments, ...slots.map((slot) => this.arrival(slot, deeper, node.contentStart, parent))];

    let content = parts.join('');
    if (slots.length ? !isBlank(text) : text) {
      const asCdata = old.includes('<![CDATA[') && !/\]\]>|\r/.test(text);
      content = print(asCdata ? `<![CDATA[${text}]]>` : escapeText(text)) + content;
    } else if (indent !== undefined && (slots.length || (comments.length && node.children.length))) {
      content = parts.map((part) => print(`\n${deeper}`) + part).join('') + print(`\n${indent}`);
    }

    const tagEnd = { start: node.attributesEnd, end: node.end };
    const space = this.text.slice(node.attributesEnd, node.contentStart).replace(/\/?>$/, '');
    const ownLine = /[\r\n]/.test(space);
    if (!content) return replacement(tagEnd, ownLine ? `${space}/>` : this.style.selfClosing);
    if (node.contentStart < node.end) return { start: node.contentStart, end: node.contentEnd, text: content };
    return replacement(tagEnd, `${ownLine ? space : ''}>${content}</${qualifiedName(node)}>`);
  }
}
