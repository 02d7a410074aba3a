// How compiled instructions add to the result tree.
import { clone, compact, type Element } from '../../tree/element.js';
import { KIND, type SourceNode } from './source-node.js';
import { isNodes, stringOf, type Value } from './values.js';

const PLAIN_NAME = /^[A-Za-z_][\w.-]*$/;

export function checkedName(name: string): string {
  if (PLAIN_NAME.test(name)) return name;
  throw new Error(`"${name}" is not a plain name`);
}

export function addText(parent: Element, text: string): void {
  if (text !== '') parent.text = parent.text === undefined ? text : parent.text + text;
}

export function addAttribute(parent: Element, name: string, value: string): void {
  if (parent.children.length > 0 || parent.text !== undefined || parent.name === '') {
    throw new Error(`the attribute "${name}" does not follow the start of an element`);
  }
  parent.attributes[name] = value;
}

export function openElement(parent: Element, name: string, attributes: Record<string, string>): Element {
  const node: Element = { name, attributes, children: [], text: undefined };
  // A literal saves memory, because V8 would reserve room for 17 items on the first push.
  if (parent.children.length === 0) parent.children = [node];
  else parent.children.push(node);
  return node;
}

export function closeElement(node: Element): void {
  if (node.children.length > 1) node.children = compact(node.children);
  if (node.text !== undefined && node.children.length > 0 && node.text.trim() === '') node.text = undefined;
}

/** `xsl:copy`. Gives the element that takes its content, if the node can have any. */
export function copyShallow(parent: Element, { kind, name, text }: SourceNode): Element | undefined {
  if (kind === KIND.element) return openElement(parent, name, {});
  if (kind === KIND.root) return parent;
  if (kind === KIND.attribute) addAttribute(parent, name, text);
  else addText(parent, text);
  return undefined;
}

export function copyNode(parent: Element, node: SourceNode): void {
  const isElement = node.kind === KIND.element;
  const copy = isElement ? openElement(parent, node.name, { ...node.attributes }) : copyShallow(parent, node);
  if (!copy) return;
  addText(copy, node.text);
  for (const child of node.children) copyNode(copy, child);
  if (isElement) closeElement(copy);
}

export function copyValue(parent: Element, value: Value): void {
  if (typeof value !== 'object') return addText(parent, stringOf(value));
  if (isNodes(value)) return value.forEach((node) => copyNode(parent, node));
  addText(parent, value.text ?? '');
  for (const child of value.children) parent.children.push(clone(child));
}
