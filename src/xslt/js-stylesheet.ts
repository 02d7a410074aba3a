// Parses a stylesheet for the JavaScript engine.
import { XmlParser, type XNode } from 'xslt-processor';
import { offsetOf } from '../syntax/syntax.js';
import { xmlSyntax } from '../syntax/xml/index.js';
import { type Declaration, loadStylesheet, type Stylesheet } from './load-stylesheet.js';
import { readStylesheet, stylesheetError } from './read-stylesheet.js';

export const NODE_TYPE = { element: 1, attribute: 2, text: 3, cdata: 4, document: 9 };

export type JsStylesheet = Stylesheet<XNode>;

export function attributeOf(node: XNode, name: string): string | undefined {
  return (node.getAttributeValue(name) as string | null) ?? undefined;
}

export function elementsOf(node: XNode): XNode[] {
  return node.childNodes.filter((child) => child.nodeType === NODE_TYPE.element);
}

export function loadJsStylesheet(path: string): JsStylesheet {
  return loadStylesheet(path, declarationsIn);
}

function declarationsIn(path: string): Declaration<XNode>[] {
  const [root] = elementsOf(new XmlParser().xmlParse(wellFormed(path).replace(/<!--[^]*?-->/g, '')));
  if (!root) throw stylesheetError(path, 'The stylesheet is empty.');
  const functionPrefixes = root.childNodes
    .filter(({ nodeValue }) => nodeValue === 'urn:ormshift')
    .map(({ nodeName }) => nodeName.replace('xmlns:', ''));
  return elementsOf(root)
    .filter(({ prefix }) => prefix === root.prefix)
    .map((node) => ({ node, kind: node.localName, attribute: (name) => attributeOf(node, name), functionPrefixes }));
}

/** Checks the syntax first, because xslt-processor's parser accepts anything. */
function wellFormed(path: string): string {
  const text = readStylesheet(path);
  xmlSyntax.read({ id: 0, path, text }, ({ severity, message, at = '' }) => {
    if (severity === 'error') throw stylesheetError(path, message, text.slice(0, offsetOf(at)).split('\n').length);
  });
  return text;
}
