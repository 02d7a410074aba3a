// Follows code that may or may not run, and keeps of its variables only what holds either way.
import type { Element } from '../../tree/element.js';
import { type Doubt, type Frame, type Jump, Thrown } from './frame.js';
import { equals } from './operators.js';
import { UNREAD, type Value } from './values.js';

export type Way = () => Promise<Jump | undefined | void>;

/** The value where all are the same, and otherwise `UNREAD`. */
export const commonValue = ([first = UNREAD, ...others]: (Value | undefined)[]): Value =>
  others.every((other) => other === first || (other && equals(first, other, true))) ? first : UNREAD;

/** Follows each way from the same variables. It gives a jump only where every way ends in one. */
export async function followEach(
  frame: Frame,
  node: Element,
  kind: Doubt['choice']['kind'],
  ways: Way[],
): Promise<Jump | undefined> {
  const { variables, doubts } = frame;
  const choice = { node, kind };
  const ends: { variables: Map<string, Value>; jump: Jump | undefined }[] = [];
  for (const [way, follow] of ways.entries()) {
    frame.variables = new Map(variables);
    // Where all the other ways throw, the application only works if it takes the last.
    const isOnlyWay = way === ways.length - 1 && ends.length === 0;
    frame.doubts = isOnlyWay ? doubts : [...doubts, { choice, way }];
    try {
      const jump = (await follow()) ?? undefined;
      ends.push({ variables: frame.variables, jump });
    } catch (error) {
      if (!(error instanceof Thrown) || isOnlyWay) throw error;
    } finally {
      Object.assign(frame, { variables, doubts });
    }
  }
  const going = ends.filter(({ jump }) => jump?.kind !== 'return');
  for (const name of new Set(going.flatMap((end) => [...end.variables.keys()])))
    variables.set(name, commonValue(going.map((end) => end.variables.get(name))));
  const jumps = ends.flatMap(({ jump }) => jump ?? []);
  const certain = jumps.length === ends.length ? jumps.pop() : undefined;
  // An exception is the exception, so a `catch` that jumps casts no doubt on what follows.
  if (kind !== 'catch') frame.jumps.push(...jumps.map((jump) => ({ choice, way: ways.length, jump })));
  return certain;
}

export const NOTHING: Way = () => Promise.resolve();

/** The value of one of several expressions, where it is not known which. A missing one has no known value. */
export async function valueOfEither(frame: Frame, node: Element, options: (Element | undefined)[]): Promise<Value> {
  if (frame.trace.host.skipsUnknown) return UNREAD;
  const values: Value[] = [];
  const ways = options.map((option) => async () => {
    values.push(option ? await frame.trace.evaluate(frame, option) : UNREAD);
  });
  await followEach(frame, node, 'branch', ways);
  return commonValue(values);
}
