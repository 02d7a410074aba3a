// Classes that are declared inside a function. The reader skips bodies, so it can only say that they are there.
import { positionIn, type SourceText } from '../syntax.js';
import type { ParsedCode } from './parse-code.js';
import { STRUCTURE } from './scanner.js';

interface LocalClass {
  name: string;
  at: string;
  /** The docblock, attributes and modifiers before `class`. */
  head: string;
}

const ANONYMOUS = /^(extends|implements)$/i;

export function localClasses(source: SourceText, { scanner, leftOut }: ParsedCode): LocalClass[] {
  const { text } = source;
  const found: LocalClass[] = [];
  for (const body of leftOut) {
    if (!/(?<!::)\bclass\s/i.test(text.slice(body.start, body.end))) continue;
    let statement = body.start;
    for (
      let token = scanner.next(STRUCTURE, body.start);
      token && token.start < body.end;
      token = scanner.next(STRUCTURE, token.end)
    ) {
      if (['{', '}', ';'].includes(token.kind)) statement = token.end;
      const next = token.kind === 'class' ? scanner.firstCode(token.end) : undefined;
      const name = next && /^[\w\x80-\uffff]+/.exec(text.slice(next.start, body.end))?.[0];
      if (name && !ANONYMOUS.test(name))
        found.push({ name, at: positionIn(source, token.start), head: text.slice(statement, token.start) });
    }
  }
  return found;
}
