// What makes two parts of a model the same part, and two models equal.
import { createHash } from 'node:crypto';
import { type Element, type Entity, isMarker } from '../tree/element.js';

/** Elements that are told apart by an attribute. All others are told apart by their order. */
const IDENTIFIED_BY = new Map([
  ...['entity', 'field', 'association', 'embedded', 'field-override', 'association-override'].map(
    (name) => [name, 'name'] as const,
  ),
  ['index', 'name'],
  ['behavior', 'name'],
  ['attribute', 'name'],
  ['callback', 'event'],
  ['subclass', 'value'],
  ['constant', 'for'],
]);

/** Such as `field title`. Siblings with the same identity correspond in order. */
export function identityOf(node: Element): string {
  const attribute = IDENTIFIED_BY.get(node.name);
  const value = attribute && node.attributes[attribute];
  if (value !== undefined) return `${node.name} ${value}`;
  if (node.name !== 'index') return node.name;
  const parts = node.children.filter(({ name }) => name.startsWith('index-')).map(({ attributes }) => attributes.name);
  return `${node.attributes.unique === 'true' ? 'unique ' : ''}index (${parts.join(', ')})`;
}

export function keyOf(entity: Entity): string[] {
  return entity.children
    .filter(({ attributes }) => attributes.primary === 'true')
    .map(({ attributes }) => attributes.name ?? '');
}

/** The names in a map whose order has meaning, as that of a compound key's fields has. Else `undefined`. */
export function orderOf(node: Element): string[] | undefined {
  const isOrdered = node.name === 'attribute' && node.attributes.name === 'keys';
  return isOrdered ? node.children.map(({ attributes }) => attributes.name ?? '') : undefined;
}

/** An `orm-attributes` without content says nothing. */
export function meaningfulChildren(node: Element): Element[] {
  return node.children.filter(({ name, children }) => name !== 'orm-attributes' || children.length > 0);
}

/**
 * Equal for two elements when `differences` finds none, unless indexes or behaviors of one identity have changed
 * places. Stored fingerprints depend on this text.
 */
export function canonicalText(node: Element): string {
  let text = node.name;
  for (const name of Object.keys(node.attributes).sort()) {
    if (!isMarker(name)) text += `\0${name}=${node.attributes[name]}`;
  }
  if (node.text) text += `\0=${node.text}`;
  if (node.name === 'entity') text += `\0\0${keyOf(node).join('\0')}`;
  if (node.children.length === 0) return text;
  for (const inner of inCanonicalOrder(node)) text += `\x01${canonicalText(inner)}\x02`;
  return text;
}

/** Whether the canonical texts are equal, without building them. */
export function isSame(left: Element, right: Element): boolean {
  if (left.name !== right.name || (left.text ?? '') !== (right.text ?? '')) return false;
  let surplus = 0;
  for (const name in left.attributes) {
    if (isMarker(name)) continue;
    if (left.attributes[name] !== right.attributes[name]) return false;
    surplus++;
  }
  for (const name in right.attributes) if (!isMarker(name)) surplus--;
  if (surplus !== 0) return false;
  if (left.children.length === 0 && right.children.length === 0) return true;
  if (left.name === 'entity' && keyOf(left).join('\0') !== keyOf(right).join('\0')) return false;
  const [ours, theirs] = [inCanonicalOrder(left), inCanonicalOrder(right)];
  return ours.length === theirs.length && ours.every((node, index) => isSame(node, theirs[index] as Element));
}

function inCanonicalOrder(node: Element): Element[] {
  const nodes = meaningfulChildren(node);
  if (nodes.length < 2 || orderOf(node)) return nodes;
  const parts = nodes.map((inner) => ({ identity: identityOf(inner), inner }));
  return parts
    .sort((a, b) => (a.identity < b.identity ? -1 : Number(a.identity > b.identity)))
    .map(({ inner }) => inner);
}

export function fingerprintOf(node: Element): string {
  return createHash('sha256').update(canonicalText(node)).digest('hex').slice(0, 16);
}
