import { element, isMarker, type Element } from '../../tree/element.js';
import { positionIn, type SourceText } from '../syntax.js';
import { isBlank } from '../siblings/likeness.js';
import { type XmlAttribute, type XmlElement, type XmlName } from './document.js';

export type Origins = Map<Element, XmlElement>;

/** The generic tree of a file's top-level elements. */
export function toTree(source: SourceText, roots: [XmlElement, ...XmlElement[]], origins?: Origins): Element {
  const [first] = roots;
  const convert = (node: XmlElement): Element => {
    const plain = node.namespace === first.namespace && !isMarker(node.local);
    const tree: Element = { name: plain ? node.local : '_element', attributes: {}, children: [], text: undefined };
    for (const attribute of node.attributes) {
      if (attribute.declaration) continue;
      if (isPlainAttribute(attribute)) tree.attributes[attribute.local] = attribute.value;
      else {
        const at = positionIn(source, attribute.start);
        tree.children.push(element('_attribute', { ...nameMarkers(attribute), _at: at }, attribute.value));
      }
    }
    if (!plain) Object.assign(tree.attributes, nameMarkers(node));
    tree.attributes._at = positionIn(source, node.start);
    // An array that grows by pushing keeps room for 16 more, and most elements have one child or two.
    const inner = node.children.map(convert);
    tree.children = tree.children.length > 0 ? tree.children.concat(inner) : inner;
    if (node.children.length ? !isBlank(node.text) : node.text) tree.text = node.text;
    origins?.set(tree, node);
    return tree;
  };

  const root =
    roots.length > 1
      ? element('_fragment', { _at: positionIn(source, first.start) }, roots.map(convert))
      : convert(first);
  if (first.namespace) root.attributes._namespace = first.namespace;
  return root;
}

function isPlainAttribute(attribute: XmlAttribute): boolean {
  return !attribute.declaration && !attribute.prefix && !isMarker(attribute.local);
}

function nameMarkers({ local, namespace, prefix }: XmlName): Record<string, string> {
  return { _name: local, ...(namespace && { _namespace: namespace }), ...(prefix && { _prefix: prefix }) };
}
