// What the check of PHP finds out from a file's tokens alone.
import { Excerpt, type Outline } from '../php/outline.js';
import { Scanner, STRUCTURE } from '../php/scanner.js';
import type { Fault } from './fault.js';

const PLAIN_NAME = /\s+&?[\w\x80-\uffff]+\s*(?=\()/y;
const TAKES_ATTRIBUTES =
  /^(#\[|abstract|final|readonly|class|trait|interface|enum|function|fn|static|public|protected|private|var|const|case|get|set|&)$/;

/** Empties the functions that are unchanged from `original`. They are most of a class, and need no check. */
export function withoutOldFunctions(
  scanner: Scanner,
  original: string | undefined,
): Pick<Outline, 'code' | 'inSource'> {
  const { text } = scanner;
  const excerpt = new Excerpt(text);
  let [position, searched] = [scanner.codeAfter(0), 0];
  for (let token; original !== undefined && (token = scanner.next(STRUCTURE, position));) {
    position = PLAIN_NAME.lastIndex = token.end;
    if (token.kind !== 'function' || !PLAIN_NAME.test(text)) continue;
    const parameters = PLAIN_NAME.lastIndex;
    const open = bodyAfter(scanner, parameters);
    if (open === undefined) continue;
    const end = scanner.closingBrace(open) + 1;
    const found = original.indexOf(text.slice(token.start, end), searched);
    if (found < 0) continue;
    // A constructor's parameters can be properties, which a new property must not repeat.
    if (/__construct/i.test(text.slice(token.end, parameters))) excerpt.replace(open, end, '{}');
    else excerpt.replace(parameters, end, '(){}');
    [position, searched] = [end, found];
  }
  return { code: excerpt.finish(), inSource: (offset) => excerpt.inSource(offset) };
}

function bodyAfter(scanner: Scanner, parameters: number): number | undefined {
  let depth = 0;
  for (let token = scanner.next(STRUCTURE, parameters); token; token = scanner.next(STRUCTURE, token.end)) {
    if (token.kind === '(') depth++;
    else if (token.kind === ')') depth--;
    else if (depth === 0 && (token.kind === '{' || token.kind === ';'))
      return token.kind === '{' ? token.start : undefined;
  }
  return undefined;
}

/** php-parser takes an attribute before any statement. PHP wants a declaration or a parameter there. */
export function misplacedAttributesIn(text: string): Fault[] {
  if (!text.includes('#[')) return [];
  const scanner = new Scanner(text);
  const faults: Fault[] = [];
  const open: { kind: string; start: number }[] = [];
  for (let token = scanner.next(STRUCTURE, scanner.codeAfter(0)); token; token = scanner.next(STRUCTURE, token.end)) {
    if (token.kind === '#[' || '([{'.includes(token.kind)) open.push(token);
    const closed = ')]}'.includes(token.kind) ? open.pop() : undefined;
    if (closed?.kind !== '#[' || open.at(-1)?.kind === '(') continue;
    const next = scanner.firstCode(token.end)?.kind ?? 'the end of the file';
    if (!TAKES_ATTRIBUTES.test(next))
      faults.push({ offset: closed.start, message: `An attribute cannot stand before "${next}".` });
  }
  return faults;
}
