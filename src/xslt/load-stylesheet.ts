// Follows a stylesheet's imports and ranks its rules, for the engines that cannot do so themselves.
import { resolveHref, stylesheetError } from './read-stylesheet.js';

/** A top-level element, as the engine's own parser gives it. */
export interface Declaration<Node> {
  node: Node;
  /** Its local name. */
  kind: string;
  attribute(name: string): string | undefined;
  /** The prefixes that stand for `urn:ormshift` in its file. */
  functionPrefixes: readonly string[];
}

/** One alternative of a template's `match`. */
export interface Rule<Node> {
  template: Node;
  pattern: string;
  mode: string;
  precedence: number;
  priority: number;
}

export interface Stylesheet<Node> {
  /** The strongest first. */
  rules: Rule<Node>[];
  namedTemplates: Map<string, Node>;
  variables: Map<string, Node>;
  keys: Node[];
  functionPrefixes: Set<string>;
  /** What only configures the processor. */
  declarations: Node[];
}

type Parse<Node> = (path: string) => Declaration<Node>[];

export function loadStylesheet<Node>(path: string, parse: Parse<Node>): Stylesheet<Node> {
  const stylesheet: Stylesheet<Node> = {
    rules: [],
    namedTemplates: new Map(),
    variables: new Map(),
    keys: [],
    functionPrefixes: new Set(),
    declarations: [],
  };
  weakestFirst(path, parse, []).forEach((topLevel, precedence) => {
    for (const declaration of topLevel) {
      const { node, kind, functionPrefixes } = declaration;
      for (const prefix of functionPrefixes) stylesheet.functionPrefixes.add(prefix);
      const name = declaration.attribute('name');
      if (kind === 'template') {
        if (name) stylesheet.namedTemplates.set(name, node);
        stylesheet.rules.push(...rulesOf(declaration, precedence));
      } else if (name && (kind === 'variable' || kind === 'param')) {
        stylesheet.variables.set(name, node);
      } else {
        stylesheet[kind === 'key' ? 'keys' : 'declarations'].push(node);
      }
    }
  });
  stylesheet.rules.reverse().sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);
  return stylesheet;
}

/** The top-level elements of each stylesheet in the import tree. What is included joins its includer. */
function weakestFirst<Node>(path: string, parse: Parse<Node>, importers: string[]): Declaration<Node>[][] {
  if (importers.includes(path)) throw stylesheetError(path, 'The stylesheet imports itself.');
  const imported: Declaration<Node>[][] = [];
  const own: Declaration<Node>[] = [];
  for (const declaration of parse(path)) {
    if (declaration.kind !== 'import' && declaration.kind !== 'include') {
      own.push(declaration);
      continue;
    }
    const levels = weakestFirst(resolveHref(declaration.attribute('href') ?? '', path), parse, [...importers, path]);
    if (declaration.kind === 'include') own.push(...(levels.pop() ?? []));
    imported.push(...levels);
  }
  return [...imported, own];
}

function rulesOf<Node>(declaration: Declaration<Node>, precedence: number): Rule<Node>[] {
  const [match, priority, mode = ''] = ['match', 'priority', 'mode'].map((name) => declaration.attribute(name));
  return (match ? alternativesOf(match) : []).map((pattern) => ({
    template: declaration.node,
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
