// Works out what PHP code does, without running it. A framework adds its own functions and objects as a `Host`.
import { evaluate } from './expressions.js';
import type { Frame, Host } from './frame.js';
import { follow } from './statements.js';

export {
  argumentFor,
  argumentsFrom,
  callClosure,
  callMethod,
  callStatic,
  constructFrom,
  parametersOf,
  passOver,
} from './calls.js';
export { include, ProgramIndex } from './files.js';
export type { Answer, Arguments, Call, Doubt, Frame, Host } from './frame.js';
export { doubtsOf, Thrown, unread } from './frame.js';
export { callFunction, invoke } from './functions.js';
export { classCalled, instantiate, propertyOf } from './members.js';
export { calculate } from './operators.js';
export * from './values.js';
export { evaluate, follow };

/** The outermost frame of an evaluation, which has a limited number of steps. */
export function start(
  host: Host,
  scope: Partial<Pick<Frame, 'variables' | 'unknowns' | 'file' | 'self' | 'late'>> = {},
): Frame {
  const trace = { host, steps: 0, gaps: 0, statics: new Map(), follow, evaluate };
  return { variables: new Map(), ...scope, trace, depth: 0, doubts: [], jumps: [], callers: [] };
}
