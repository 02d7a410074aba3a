// xslt-processor's parser and serializer both change text, so it is handed a tree and gives one back.
import { XDocument, XmlParser, type XNode } from 'xslt-processor';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { type Element, element } from '../tree/element.js';
import type { StylesheetFunctions, XsltEngine } from './engine.js';
import { JsProcessor } from './js-processor.js';
import { type JsStylesheet, loadJsStylesheet, NODE_TYPE } from './js-stylesheet.js';
import { numberNodes } from './js-xpath-repairs.js';
import { stylesheetError } from './read-stylesheet.js';

const STAND_IN = '<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';

export function createJsEngine(functions: StylesheetFunctions): XsltEngine {
  const loaded = new Map<string, JsStylesheet>();
  return {
    async transform(stylesheet, input) {
      try {
        const rules = loaded.get(stylesheet) ?? loadJsStylesheet(stylesheet);
        loaded.set(stylesheet, rules);
        return await apply(new JsProcessor(rules, functions), input);
      } catch (error) {
        throw error instanceof Refusal
          ? error
          : stylesheetError(stylesheet, `The stylesheet failed: ${messageOf(error)}`);
      }
    },
  };
}

async function apply(processor: JsProcessor, input: Element): Promise<Element> {
  const document = new XDocument();
  document.appendChild(toNode(input, document));
  numberNodes(document);
  const result = await processor.xsltProcessToDocument(document, new XmlParser().xmlParse(STAND_IN));
  const [root, second] = fromNode(result).children;
  if (!root || second) throw new Error('its output must have exactly one root element');
  return root;
}

function toNode(source: Element, document: XDocument): XNode {
  const node = document.createElement(source.name);
  for (const [name, value] of Object.entries(source.attributes)) node.setAttribute(name, value);
  if (source.text) node.appendChild(document.createTextNode(source.text));
  for (const child of source.children) node.appendChild(toNode(child, document));
  return node;
}

function fromNode(node: XNode): Element {
  const result = element(node.nodeName);
  let text = '';
  for (const child of node.childNodes) {
    if (child.nodeType === NODE_TYPE.element) result.children.push(fromNode(child));
    if (child.nodeType === NODE_TYPE.text || child.nodeType === NODE_TYPE.cdata) text += String(child.nodeValue);
    if (child.nodeType === NODE_TYPE.attribute && !child.nodeName.startsWith('xmlns')) {
      result.attributes[child.nodeName] = String(child.nodeValue);
    }
  }
  if (result.children.length > 0 ? text.trim() !== '' : text !== '') result.text = text;
  return result;
}
