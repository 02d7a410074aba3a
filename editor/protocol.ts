export type * from '../src/commands/editor/protocol.js';
import type { Diagnostic } from '../src/commands/editor/protocol.js';

/** A diagnostic of the server, or what the page itself has to say, which has no code. */
export type Problem = Omit<Diagnostic, 'code'> & { code?: string };
