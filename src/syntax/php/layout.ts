// The reader's elements also know their ranges, which the merger needs and stylesheets do not.
import type { Element } from '../../tree/element.js';
import type { Range } from '../text-edits.js';
import type { Scope } from './scope.js';

export type Span = Range;

/** One entry of a comma-separated list, with its key. */
export interface Slot extends Span {
  valueStart: number;
  comma?: number;
}

/** The offsets of a pair of brackets, and what stands between them. */
export interface List {
  open: number;
  close: number;
  slots: Slot[];
}

/**
 * A `value`, an `array` or a `mark`, which is the tree's element for one annotation or attribute. Its children stand in
 * the slots of its list, in order.
 */
export interface ValueNode extends Element, Span {
  children: ValueNode[];
  list?: List;
}

/** One `#[…]`. */
export interface AttributeGroup extends List, Span {
  marks: ValueNode[];
}

/** A declaration that can carry annotations and attributes: a class, a property or a method. */
export interface Holder extends Element, Span {
  /** Where its modifiers start, after any attributes. */
  head: number;
  doc?: Span;
  /** Whether PHP would attach an earlier docblock to this declaration if `doc` were removed. */
  hidesDoc?: boolean;
  annotations: ValueNode[];
  groups: AttributeGroup[];
  /** Set where one statement declares several properties: the range of each from its `$`. */
  statement?: Span[];
  /** The braces of a class or method. */
  body?: Span;
}

export interface ClassNode extends Holder {
  body: Span;
  scope: Scope;
  members: Holder[];
  /** The end of the last trait use, constant or property. */
  propertiesEnd?: number;
}

export interface FileNode extends Element {
  children: ClassNode[];
  /** Whether only a PHP before 8 accepts the file. */
  isLegacy: boolean;
}

/** Text that is not PHP, or not an annotation. */
export class Malformed extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Far deeper than any real mapping, and far from the end of the stack. */
export const MAX_NESTING = 64;

export const nestedTooDeeply = (offset: number): Malformed =>
  new Malformed(`This is nested past the limit of ${MAX_NESTING} levels.`, offset);
