import { type Element, element } from '../../../tree/element.js';
import { positionIn } from '../../syntax.js';
import type { List, Span } from '../layout.js';
import type { Ast } from '../parse-code.js';
import type { Reading } from '../read-value.js';

/** An element with its range, and the ranges of its entries or arguments. */
export interface CodeNode extends Element, Span {
  children: CodeNode[];
  list?: List;
}

/** Reads a node that the code tree has no element for, or gives `undefined`. */
export type ReadMore = (reading: Reading, node: Ast, span: Span, depth: number) => CodeNode | undefined;

export interface CodeReading extends Reading {
  readMore?: ReadMore;
  /** Set inside a body, which is parsed apart from its file. */
  isPart?: boolean;
}

export function located(
  { source }: Reading,
  name: string,
  { start, end }: Span,
  attributes: Record<string, string | undefined> = {},
  children: CodeNode[] = [],
): CodeNode {
  // Spreading would be shorter, but this runs for each node of each migration.
  const defined = element(name, attributes).attributes;
  defined._at = positionIn(source, start);
  return { name, attributes: defined, children, start, end };
}

/** Code that the tree has no element for, as text. */
export function unread(reading: Reading, span: Span): CodeNode {
  const text = reading.source.text.slice(span.start, span.end);
  return { ...located(reading, 'code', span), text: text.replace(/[^\t\n\r -\ufffd]/g, '?') };
}

/** The list that opens at the first `(` or `[` from an offset. */
export function listFrom({ scanner }: Reading, from: number): List | undefined {
  for (const { kind, start } of scanner.code(from)) if (kind === '(' || kind === '[') return scanner.list(start);
  return undefined;
}
