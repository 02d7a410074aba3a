import { isMarker, type Element } from '../../tree/element.js';
import { attributeOf, isBlank } from '../siblings/likeness.js';
import { counterparts } from '../siblings/pairing.js';
import type { Unaccounted } from '../syntax.js';
import { qualifiedName } from './document.js';
import { topLevel, XML_KINSHIP } from './kinship.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const NEAR = 50;

export function unaccountedXml(tree: Element, rendered: Element): Unaccounted[] {
  const found: Unaccounted[] = [];
  const trail: Element[] = [];
  const add = ({ attributes: { _at = '' } }: Element, attribute?: string) => {
    const path = trail.map(stepOf);
    found.push(attribute === undefined ? { at: _at, path } : { at: _at, attribute, path: [...path, attribute] });
  };

  const compare = (nodes: Element[], others: Element[]): void => {
    if (areAllFound(nodes, others)) return;
    const pairs = counterparts(nodes, others, XML_KINSHIP);
    for (const node of nodes) {
      if (isSchemaLocation(node)) continue;
      const other = pairs.get(node);
      trail.push(node);
      if (!other || lostText(node, other)) add(node);
      else {
        for (const name in node.attributes)
          if (!isMarker(name) && attributeOf(other, name) === undefined) add(node, name);
        if (node.children.length) compare(node.children, other.children);
      }
      trail.pop();
    }
  };
  compare(topLevel(tree), topLevel(rendered));
  return found;
}

/** A shortcut for the usual case, far cheaper than pairing: each node is found nearby, by its first attribute. */
function areAllFound(nodes: readonly Element[], others: readonly Element[]): boolean {
  const taken = new Uint8Array(others.length);
  return nodes.every((node, index) => {
    for (let at = Math.max(0, index - NEAR); at < Math.min(others.length, index + NEAR); at++) {
      if (taken[at] || !isFoundIn(node, others[at] as Element)) continue;
      taken[at] = 1;
      return true;
    }
    return isSchemaLocation(node);
  });
}

function isFoundIn({ name, text, attributes, children }: Element, other: Element): boolean {
  if (name !== other.name || (text !== undefined && text !== other.text)) return false;
  let isFirst = true;
  for (const key in attributes) {
    if (key === '_at') continue;
    const value = attributeOf(other, key);
    if (value === undefined || ((isFirst || isMarker(key)) && value !== attributes[key])) return false;
    isFirst = false;
  }
  return children.length === 0 || areAllFound(children, other.children);
}

function lostText({ name, text = '', children }: Element, other: Element): boolean {
  return name !== '_attribute' && !children.length && !isBlank(text) && !other.text && !other.children.length;
}

/** `xsi:schemaLocation` is meant for editors, and says nothing about the model. */
function isSchemaLocation({ attributes: { _name = '', _namespace } }: Element): boolean {
  return _namespace === SCHEMA_INSTANCE && /schemaLocation$/i.test(_name);
}

function stepOf(node: Element): string {
  const { _name: local = node.name, _prefix: prefix = '', name, field } = node.attributes;
  const label = name ?? field;
  return qualifiedName({ prefix, local }) + (label === undefined ? '' : ` ${label}`);
}
