// xslt-processor's XPath leaves unions unsorted, and its key() takes neither a node-set nor a name such as
// "constructor". Its tree and its table of functions are completed here.
import type { ExprContext, XNode, XPath } from 'xslt-processor';
import type { StylesheetFunctions } from './engine.js';
import { attributeOf, type JsStylesheet, NODE_TYPE } from './js-stylesheet.js';

const DOCUMENT_POSITION = { preceding: 2, following: 4 };

interface OrderedNode extends XNode {
  documentOrder: number;
}

interface FunctionSource {
  createCustomFunctions: (context: ExprContext) => Record<string, unknown>;
}

function compareDocumentPosition(this: OrderedNode, other: OrderedNode): number {
  return this.documentOrder < other.documentOrder ? DOCUMENT_POSITION.following : DOCUMENT_POSITION.preceding;
}

export function numberNodes(document: XNode): void {
  let documentOrder = 0;
  const visit = (node: XNode, siblingPosition: number): void => {
    Object.assign(node, { siblingPosition, documentOrder: documentOrder++, compareDocumentPosition });
    node.childNodes.forEach(visit);
    // Attributes are kept among the children, where the sibling axes would find them.
    if (node.previousSibling?.nodeType === NODE_TYPE.attribute) Object.assign(node, { previousSibling: null });
  };
  visit(document, 0);
}

const orderOf = (node: XNode): number => (node as OrderedNode).documentOrder;

function textOf(node: XNode): string {
  if (node.nodeType === NODE_TYPE.text || node.nodeType === NODE_TYPE.attribute) return String(node.nodeValue);
  return node.childNodes.map((child) => (child.nodeType === NODE_TYPE.attribute ? '' : textOf(child))).join('');
}

function nameOf(context: { node: XNode }, nodes: XNode[] = [context.node]): string {
  return nodes[0]?.nodeName.replace(/^#.*/, '') ?? '';
}

/** Installs `key()`, `name()`, `generate-id()` and our own functions. `nodesMatching` gives the nodes that a pattern matches. */
export function repairFunctions(
  xPath: XPath,
  root: ExprContext,
  { keys, functionPrefixes }: JsStylesheet,
  functions: StylesheetFunctions,
  nodesMatching: (pattern: string) => XNode[],
): void {
  const indexes = new Map<string, Map<string, XNode[]>>();

  function buildIndex(name: string): Map<string, XNode[]> {
    const index = new Map<string, XNode[]>();
    for (const key of keys.filter((key) => attributeOf(key, 'name') === name)) {
      for (const node of nodesMatching(attributeOf(key, 'match') ?? '')) {
        const use = xPath.xPathEval(attributeOf(key, 'use') ?? '', root.clone([node], 0));
        for (const value of use.type === 'node-set' ? use.nodeSetValue().map(textOf) : [use.stringValue()]) {
          if (!index.has(value)) index.set(value, []);
          index.get(value)?.push(node);
        }
      }
    }
    indexes.set(name, index);
    return index;
  }

  const repaired: Record<string, unknown> = {
    key(_: unknown, name: string, wanted: XNode[] | string | number | boolean): XNode[] {
      const index = indexes.get(name) ?? buildIndex(name);
      const values = Array.isArray(wanted) ? wanted.map(textOf) : [String(wanted)];
      return [...new Set(values.flatMap((value) => index.get(value) ?? []))].sort((a, b) => orderOf(a) - orderOf(b));
    },
    'name-of': nameOf,
    'generate-id'(context: { node: XNode }, nodes: XNode[] = [context.node]): string {
      return nodes[0] ? `id${orderOf(nodes[0])}` : '';
    },
  };
  for (const prefix of functionPrefixes) {
    for (const [name, run] of Object.entries(functions)) {
      repaired[`${prefix}:${name}`] = (_: unknown, ...args: (XNode[] | string)[]): string =>
        run(...args.map((value) => (Array.isArray(value) ? value.slice(0, 1).map(textOf).join('') : String(value))));
    }
  }
  // Its name() of an empty set is that of the context node, and a built-in function cannot be replaced.
  const parse = xPath.xPathParse.bind(xPath);
  xPath.xPathParse = (expression, ...rest) =>
    parse(
      expression.replace(
        /("[^"]*"|'[^']*')|(?<![\w.:-])(?:local-)?name\(/g,
        (_, literal?: string) => literal ?? 'name-of(',
      ),
      ...rest,
    );
  const source = (xPath as unknown as { nodeConverter: FunctionSource }).nodeConverter;
  const createFunctions = source.createCustomFunctions.bind(source);
  source.createCustomFunctions = (context) => Object.assign(createFunctions(context), repaired);
}
