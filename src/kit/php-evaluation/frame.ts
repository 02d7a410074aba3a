// What a framework tells the evaluator, and what one function or file knows while its statements are followed.
import type { Element } from '../../tree/element.js';
import type { ClassIndex } from '../php-classes/class-index.js';
import type { Lineage, Site } from '../php-classes/lineage.js';
import { type Instance, UNREAD, type Value } from './values.js';

export type Arguments = { key?: string; value: Value }[];

export interface Call {
  frame: Frame;
  node: Element;
  name: string;
  given: Arguments;
}

/** `undefined` leaves the matter to the evaluator. */
export type Answer = Value | undefined | Promise<Value | undefined>;

/** A framework's own functions, classes and constants. */
export interface Host {
  /** It must give classes with the statements of their methods, as a `ProgramIndex` does. */
  index: ClassIndex;
  /**
   * Leaves out the branches and the entries of arrays that depend on what is not known. Otherwise such an entry is
   * opaque, and such a branch is followed under a `Doubt`.
   */
  skipsUnknown?: boolean;
  /** Is told of each thing that is not understood. `missing` is a class that was not found. */
  unread?(frame: Frame, node: Element, reason: string, missing?: string): void;
  /** Is told of each call that is not followed, so that it can see which of its objects get out of sight. */
  passOver?(call: Call, owner?: string): void;
  /** The value of a constant, or of a static property such as `A::$b`. With `libraryConstant`, the value also keeps the constant's name. */
  constant?(name: string): Value | undefined;
  libraryConstant?(name: string): string | undefined;
  /** These three are asked before the application's code is. */
  callFunction?(call: Call): Answer;
  callStatic?(call: Call, owner: string): Answer;
  construct?(call: Call, className: string): Answer;
  /** Is asked for a method that the application does not declare, or that is not `isFollowed`. */
  callMethod?(call: Call, receiver: Instance): Answer;
  isFollowed?(method: Site): boolean;
  /** Is asked before a property is read or, with a `value`, set. */
  property?(frame: Frame, node: Element, owner: Instance, name: string, value?: Value): Value | undefined;
}

/** How a statement ends, where the next one does not follow. */
export type Jump = { kind: 'return'; value: Value } | { kind: 'break' | 'continue'; levels: number };

/** Why code may or may not run: it is one `way` of a branch, or in a loop or callback, or in a `catch`. */
export interface Doubt {
  /** The ways of one branch share this object. */
  choice: { node: Element; kind: 'branch' | 'loop' | 'catch' };
  way: number;
}

/** One evaluation, with all the calls that it leads to. */
export interface Trace {
  host: Host;
  steps: number;
  /** How much was not understood so far. */
  gaps: number;
  /** The outermost statement that is being followed. */
  at?: string;
  /** Set where the evaluation ended early. */
  stop?: { node: Element; reason: string };
  statics: Map<Element, Value>;
  follow: (frame: Frame, statements: Element[]) => Promise<Jump | undefined>;
  evaluate: (frame: Frame, node: Element, mayBeMissing?: boolean) => Promise<Value>;
}

export interface Frame {
  trace: Trace;
  depth: number;
  variables: Map<string, Value>;
  /** Variables that are set, to a value that only the running application knows. */
  unknowns?: string[];
  file?: string;
  self?: Lineage;
  /** The class that `static` means. */
  late?: Lineage;
  /** Those of the branches around the current statement, here and in the callers. */
  doubts: Doubt[];
  /** The jumps that may have been taken before the current statement. */
  jumps: (Doubt & { jump: Jump })[];
  /** Whether a `catch` waits for what is thrown. */
  isGuarded?: boolean;
  /** The functions that are being followed. */
  callers: Element[];
}

/** Empty where the current statement is certain to run. */
export const doubtsOf = ({ doubts, jumps }: Frame): Doubt[] => [...doubts, ...jumps];

/** A PHP exception. A host throws one only in a frame that `isGuarded`. */
export class Thrown extends Error {
  constructor(readonly node: Element) {
    super('The PHP code throws an exception.');
  }
}

export const LIMITS = { steps: 200_000, depth: 30, size: 20_000, text: 1_000_000, rounds: 1000 };

export function unread(frame: Frame, node: Element, reason: string, missing?: string): Value {
  const { trace } = frame;
  trace.gaps++;
  if (trace.steps <= LIMITS.steps) trace.host.unread?.(frame, node, reason, missing);
  return UNREAD;
}

export const excerptOf = ({ text = '' }: Element): string =>
  `"${text.replace(/\s+/g, ' ').replace(/(?<=^.{50}).+/, '…')}"`;

/** Evaluates an expression where the value itself is needed, and the name of a constant is not enough. */
export async function known(frame: Frame, node: Element | undefined, mayBeMissing?: boolean): Promise<Value> {
  if (!node) return UNREAD;
  const value = await frame.trace.evaluate(frame, node, mayBeMissing);
  const { type, constant } = value.attributes;
  if (type !== 'unknown') return value;
  if (constant === undefined) return UNREAD;
  return unread(frame, node, `the value of ${constant} was not found`, /^[\w\\]+(?=::)/.exec(constant)?.[0]);
}

/** Code that is passed over may have changed any variable that it names. */
export function forgetVariables(frame: Frame, node: Element): void {
  const names =
    node.name === 'variable'
      ? [node.attributes.name ?? '']
      : (node.name === 'code' && node.text?.match(/(?<=\$)\w+/g)) || [];
  for (const name of names)
    if (!frame.variables.get(name)?.instance && !frame.unknowns?.includes(name)) frame.variables.set(name, UNREAD);
  for (const inner of node.children) forgetVariables(frame, inner);
}
