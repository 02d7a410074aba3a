interface Located {
  /** After an anchor, and before a tag. */
  start: number;
  /** Before any comment or line end. */
  end: number;
  anchor?: string;
}

/** How a scalar is set off: not at all, by quotes, or as a block of either kind. */
export type Quote = '' | "'" | '"' | '|';

/** A missing value is a plain scalar of no length. */
export interface YamlScalar extends Located {
  kind: 'value';
  quote: Quote;
  /** Unescaped, and not yet given a type. */
  text: string;
  tag?: string;
}

export interface YamlAlias extends Located {
  kind: 'alias';
  name: string;
}

export interface YamlCollection extends Located {
  kind: 'map' | 'list';
  flow: boolean;
  entries: YamlEntry[];
}

/** A value as the file spells it. */
export type YamlNode = YamlScalar | YamlAlias | YamlCollection;

export interface YamlEntry {
  /** At the key or the dash. */
  start: number;
  key?: YamlScalar;
  /** After the colon or the dash, and after the anchor that follows it. */
  headEnd: number;
  value: YamlNode;
}

export const MERGE_KEY = '<<';

export function plainScalar(start: number, text: string): YamlScalar {
  return { kind: 'value', start, end: start + text.length, quote: '', text };
}

/** A double-quoted scalar as symfony 1 reads it, which knows three escapes. */
export function asSymfony1(written: string): string {
  return written.slice(1, -1).replaceAll('\\"', '"').replaceAll('\\n', '\n').replaceAll('\\r', '\r');
}

export function isCollection(node: YamlNode): node is YamlCollection {
  return node.kind === 'map' || node.kind === 'list';
}

/** Calls `visit` on `node` and on every value below it, in document order. */
export function walkNodes(node: YamlNode, visit: (node: YamlNode) => void): void {
  visit(node);
  if (isCollection(node)) for (const entry of node.entries) walkNodes(entry.value, visit);
}
