import type { Report } from '../diagnostics/diagnostic.js';
import type { Element } from '../tree/element.js';

/** A decoded file: no byte-order mark, and line ends as the file has them. */
export interface SourceText {
  /** Unique in a run. A node's `_at` marker is `${id}:${offset}`, the offset being an index into `text`. */
  id: number;
  path: string;
  text: string;
}

/** Something in a file that the tree rendered from its model has no counterpart for. */
export interface Unaccounted {
  at: string;
  /** Set when only this attribute of the node is missing. */
  attribute?: string;
  /** The way to it from the root, as a reader of the file would name the steps. */
  path: string[];
}

/** Reads and writes one notation. A syntax knows no ORM. */
export interface Syntax {
  /** The file's generic tree, or `undefined` once an error has been reported. */
  read(source: SourceText, report: Report): Element | undefined;

  /** The text of a new file. */
  print(tree: Element): string;

  /**
   * Splices the difference between two rendered trees into the file: `present` is rendered from
   * what the file means now, and `wanted` from what it should mean. All other text stays.
   * Throws a `Refusal` where the change cannot be made safely.
   */
  merge(source: SourceText, present: Element, wanted: Element, report: Report): string;

  /**
   * The outermost nodes and attributes of `tree`, which `read` gave, that `rendered` lacks.
   * Only presence counts, since a value may come back in another spelling.
   */
  unaccounted(tree: Element, rendered: Element): Unaccounted[];
}

export function positionIn(source: SourceText, offset: number): string {
  return `${source.id}:${offset}`;
}

export function offsetOf(position: string): number {
  return Number(position.slice(position.indexOf(':') + 1));
}
