// Loads a stylesheet with its imports for the JavaScript engine.

import { XmlParser, type XNode } from 'xslt-processor';
import { offsetOf } from '../syntax/syntax.js';
import { xmlSyntax } from '../syntax/xml/index.js';
import { readStylesheet, resolveHref, stylesheetError } from './read-stylesheet.js';

export const NODE_TYPE = { element: 1, attribute: 2, text: 3, cdata: 4, document: 9 };

/** One alternative of a template's `match`. */
export interface Rule {
  template: XNode;
  pattern: string;
  mode: string;
  precedence: number;
  priority: number;
}

export interface JsStylesheet {
  /** The strongest first. */
  rules: Rule[];
  namedTemplates: Map<string, XNode>;
  variables: Map<string, XNode>;
  keys: XNode[];
  /** The prefixes that stand for `urn:ormshift`. */
  functionPrefixes: Set<string>;
  /** What only configures the processor. */
  declarations: XNode[];
}

export function attributeOf(node: XNode, name: string): string | undefined {
  return (node.getAttributeValue(name) as string | null) ?? undefined;
}

export function elementsOf(node: XNode): XNode[] {
  return node.childNodes.filter((child) => child.nodeType === NODE_TYPE.element);
}

export function loadJsStylesheet(path: string): JsStylesheet {
  const stylesheet: JsStylesheet = {
    rules: [],
    namedTemplates: new Map(),
    variables: new Map(),
    keys: [],
    functionPrefixes: new Set(),
    declarations: [],
  };
  weakestFirst(path, []).forEach((topLevel, precedence) => {
    for (const node of topLevel) {
      for (const { nodeName, nodeValue } of node.parentNode.childNodes) {
        if (nodeValue === 'urn:ormshift') stylesheet.functionPrefixes.add(nodeName.replace('xmlns:', ''));
      }
      const name = attributeOf(node, 'name');
      if (node.localName === 'template') {
        if (name) stylesheet.namedTemplates.set(name, node);
        stylesheet.rules.push(...rulesOf(node, precedence));
      } else if (name && ['variable', 'param'].includes(node.localName)) {
        stylesheet.variables.set(name, node);
      } else if (node.localName === 'key') {
        stylesheet.keys.push(node);
      } else if (node.prefix === 'xsl') {
        stylesheet.declarations.push(node);
      }
    }
  });
  stylesheet.rules.reverse().sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);
  return stylesheet;
}

/** The top-level elements of each stylesheet in the import tree. What is included joins its includer. */
function weakestFirst(path: string, importers: string[]): XNode[][] {
  if (importers.includes(path)) throw stylesheetError(path, 'The stylesheet imports itself.');
  const [root] = elementsOf(new XmlParser().xmlParse(wellFormed(path).replace(/<!--[^]*?-->/g, '')));
  if (!root) throw stylesheetError(path, 'The stylesheet is empty.');
  const imported: XNode[][] = [];
  const own: XNode[] = [];
  for (const node of elementsOf(root)) {
    if (node.localName !== 'import' && node.localName !== 'include') {
      own.push(node);
      continue;
    }
    const target = resolveHref(attributeOf(node, 'href') ?? '', path);
    const levels = weakestFirst(target, [...importers, path]);
    if (node.localName === 'include') own.push(...(levels.pop() ?? []));
    imported.push(...levels);
  }
  return [...imported, own];
}

/** xslt-processor's parser accepts anything. */
function wellFormed(path: string): string {
  const text = readStylesheet(path);
  xmlSyntax.read({ id: 0, path, text }, ({ severity, message, at = '' }) => {
    if (severity === 'error') throw stylesheetError(path, message, text.slice(0, offsetOf(at)).split('\n').length);
  });
  return text;
}

function rulesOf(template: XNode, precedence: number): Rule[] {
  const match = attributeOf(template, 'match');
  const priority = attributeOf(template, 'priority');
  const mode = attributeOf(template, 'mode') ?? '';
  return (match ? alternativesOf(match) : []).map((pattern) => ({
    template,
    pattern,
    mode,
    precedence,
    priority: priority === undefined ? defaultPriority(pattern) : Number(priority),
  }));
}

export function alternativesOf(match: string): string[] {
  const alternatives = [''];
  let depth = 0;
  for (const [token] of match.matchAll(/"[^"]*"|'[^']*'|[^]/g)) {
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
    alternatives.push(token === '|' && depth === 0 ? '' : alternatives.pop() + token);
  }
  return alternatives.map((pattern) => pattern.trim());
}

function defaultPriority(pattern: string): number {
  if (/^@?(\*|(node|text|comment)\(\))$/.test(pattern)) return -0.5;
  return /^@?[\w.-]+$/.test(pattern) ? 0 : 0.5;
}
