// Looks into PHP files that are not definitions. A file that does not parse gives an empty result, not an error.
import type { Element } from '../../tree/element.js';
import { Malformed } from './layout.js';
import { readDeclarations } from './read-php.js';

function glanceAt(
  text: string,
  options?: { isBrief: boolean },
): Pick<ReturnType<typeof readDeclarations>, 'classes' | 'scopes'> {
  try {
    return readDeclarations({ id: 0, path: '', text }, options);
  } catch (error) {
    if (error instanceof Malformed) return { classes: [], scopes: [] };
    throw error;
  }
}

/** The classes, traits, interfaces and enums in a file's text. Their `_at` positions point nowhere. */
export const classesIn = (text: string): Element[] => glanceAt(text).classes;

/** Like `classesIn`, but quicker, because it leaves out annotations and most methods. */
export const signaturesIn = (text: string): Element[] => glanceAt(text, { isBrief: true }).classes;

/** Gives the full name for one that is written in full, or that starts with one of the file's imports. */
export function importsIn(text: string): (written: string) => string | undefined {
  const { scopes } = glanceAt(text, { isBrief: true });
  return (written) => scopes.map((scope) => scope.imported(written)).find(Boolean);
}
