import { isHint, type Element } from '../../tree/element.js';
import { attributeOf, isBlank } from '../siblings/likeness.js';
import { counterparts } from '../siblings/pairing.js';
import type { Unaccounted } from '../syntax.js';
import { qualifiedName } from './document.js';
import { topLevel, XML_KINSHIP } from './kinship.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

export function unaccountedXml(tree: Element, rendered: Element): Unaccounted[] {
  const found: Unaccounted[] = [];
  const trail: Element[] = [];
  const add = ({ attributes: { _at = '' } }: Element, attribute?: string) => {
    const path = trail.map(stepOf);
    found.push(attribute === undefined ? { at: _at, path } : { at: _at, attribute, path: [...path, attribute] });
  };

  const compare = (nodes: Element[], others: Element[]): void => {
    const pairs = counterparts(nodes, others, XML_KINSHIP);
    for (const node of nodes) {
      if (isSchemaLocation(node)) continue;
      const other = pairs.get(node);
      trail.push(node);
      if (!other || lostText(node, other)) add(node);
      else {
        for (const name in node.attributes)
          if (!isHint(name) && attributeOf(other, name) === undefined) add(node, name);
        if (node.children.length) compare(node.children, other.children);
      }
      trail.pop();
    }
  };
  compare(topLevel(tree), topLevel(rendered));
  return found;
}

function lostText({ name, text = '', children }: Element, other: Element): boolean {
  return name !== '_attribute' && !children.length && !isBlank(text) && !other.text && !other.children.length;
}

/** It speaks to editors, and says nothing about the model. */
function isSchemaLocation({ attributes: { _name = '', _namespace } }: Element): boolean {
  return _namespace === SCHEMA_INSTANCE && /schemaLocation$/i.test(_name);
}

function stepOf(node: Element): string {
  const { _name: local = node.name, _prefix: prefix = '', name, field } = node.attributes;
  const label = name ?? field;
  return qualifiedName({ prefix, local }) + (label === undefined ? '' : ` ${label}`);
}
