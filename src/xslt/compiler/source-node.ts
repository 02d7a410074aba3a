// The input tree as XPath sees it: with parents, siblings and a document order.
import type { Element } from '../../tree/element.js';

export const KIND = { root: 0, element: 1, attribute: 2, text: 3 } as const;

/** The empty node-set. It is shared, so nothing is ever added to it. */
export const NONE: readonly SourceNode[] = [];
const NO_ATTRIBUTES: Readonly<Record<string, string>> = {};

/** An attribute or a text is made anew each time that it is selected, and has the `order` of its element. */
export class SourceNode {
  /** Elements alone. */
  children = NONE;

  constructor(
    readonly kind: number,
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly text: string,
    readonly parent: SourceNode | undefined,
    readonly index: number,
    readonly order: number,
  ) {}
}

export function documentOf(input: Element): SourceNode {
  let order = 0;
  function adopt(parent: SourceNode, elements: readonly Element[]): SourceNode {
    parent.children = elements.map(({ name, attributes, text = '', children }, index) => {
      const node = new SourceNode(KIND.element, name, attributes, text, parent, index, ++order);
      return children.length > 0 ? adopt(node, children) : node;
    });
    return parent;
  }
  return adopt(new SourceNode(KIND.root, '', NO_ATTRIBUTES, '', undefined, 0, order), [input]);
}

export function attributeNode(parent: SourceNode, name: string, value: string): SourceNode {
  return new SourceNode(KIND.attribute, name, NO_ATTRIBUTES, value, parent, -1, parent.order);
}

/** An element's text comes before its children. */
export function textOf(parent: SourceNode): readonly SourceNode[] {
  if (parent.kind !== KIND.element || parent.text === '') return NONE;
  return [new SourceNode(KIND.text, '', NO_ATTRIBUTES, parent.text, parent, -1, parent.order)];
}

export function contentOf(node: SourceNode): readonly SourceNode[] {
  return node.text === '' ? node.children : [...textOf(node), ...node.children];
}

export function descendantsOf(node: SourceNode, found: SourceNode[]): SourceNode[] {
  for (const child of node.children) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

export function valueOf(node: SourceNode): string {
  return node.children.length === 0 ? node.text : node.text + node.children.map(valueOf).join('');
}

/** Tells an element, its attributes and its text apart. */
export function rankOf({ kind, name, parent }: SourceNode): number {
  if (kind === KIND.attribute) return Object.keys(parent?.attributes ?? {}).indexOf(name) + 1;
  return kind === KIND.text ? Number.MAX_SAFE_INTEGER : 0;
}

export function compareOrder(left: SourceNode, right: SourceNode): number {
  return left.order - right.order || rankOf(left) - rankOf(right);
}

/** In document order, and each node once. */
export function inOrder(nodes: readonly SourceNode[]): readonly SourceNode[] {
  for (let index = 1; index < nodes.length; index++) {
    if (compareOrder(nodes[index - 1] as SourceNode, nodes[index] as SourceNode) < 0) continue;
    return nodes
      .toSorted(compareOrder)
      .filter((node, at, sorted) => at === 0 || compareOrder(sorted[at - 1] as SourceNode, node) !== 0);
  }
  return nodes;
}

export function siblingOf({ kind, parent, index }: SourceNode, direction: 1 | -1): SourceNode | undefined {
  return kind === KIND.attribute || index + direction < 0 ? undefined : parent?.children[index + direction];
}
