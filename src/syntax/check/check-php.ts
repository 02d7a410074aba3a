// Checks a file with php-parser, without the reader's shortcuts. Only code that the original had is skipped.
import { Malformed, type Span } from '../php/layout.js';
import { outline } from '../php/outline.js';
import { type Ast, type Dialect, DIALECTS, parseAs } from '../php/parse-code.js';
import { isReserved } from '../php/php-literals.js';
import { Scanner } from '../php/scanner.js';
import { compileErrorsOf } from './compile-errors.js';
import { type Check, type Fault, firstNew } from './fault.js';
import { misplacedAttributesIn, withoutOldFunctions } from './php-passages.js';

interface Parsed {
  program: Ast;
  dialect: Dialect;
  inSource: (offset: number) => number;
}

const MODERN = DIALECTS.filter(({ hasAttributes }) => hasAttributes);
const NAME = /[a-z_\x80-\uffff][\w\x80-\uffff]*/gi;

export const checkPhp: Check = (text, original) => {
  const parsed = parseIn(MODERN, text, original);
  if (!(parsed instanceof Malformed)) return newCompileError(text, parsed, original, parseWhole);
  if (original === undefined) return faultOf(parsed);
  // An older PHP is asked only if the original needs it, since it takes a broken attribute for a comment.
  const earlier = parseWhole(original, DIALECTS);
  if (earlier instanceof Malformed) return checkBeyondParser(text, original, parsed);
  const asOld = earlier.dialect.hasAttributes ? parsed : parseIn([earlier.dialect], text, original);
  return asOld instanceof Malformed ? faultOf(asOld) : newCompileError(text, asOld, original, parseWhole);
};

/**
 * For a file that has syntax which php-parser does not know. Its declarations are parsed without the code of its
 * functions, and each function that has changed is looked at alone.
 */
function checkBeyondParser(text: string, original: string, complaint: Malformed): Fault | undefined {
  const earlier = parseOutline(original, DIALECTS);
  if (earlier instanceof Malformed) return shapeOf(text) === shapeOf(original) ? undefined : faultOf(complaint);
  const parsed = parseOutline(text, earlier.dialect.hasAttributes ? MODERN : [earlier.dialect]);
  if (parsed instanceof Malformed) return faultOf(parsed);
  const oldShapes = earlier.leftOut.map(({ start, end }) => shapeOf(original.slice(start, end)));
  for (const { start, end } of parsed.leftOut) {
    const fault = faultInFunction(text.slice(start, end), text[start - 1] === '(', oldShapes, parsed.dialect);
    if (fault) return { ...fault, offset: start + fault.offset };
  }
  return newCompileError(text, parsed, original, parseOutline);
}

/** `code` is a function's body or its parameters. Code with the same shape as in the original is accepted. */
function faultInFunction(
  code: string,
  isParameters: boolean,
  oldShapes: string[],
  dialect: Dialect,
): Fault | undefined {
  const shape = shapeOf(code);
  if (oldShapes.includes(shape)) return undefined;
  const [open, close] = isParameters ? ['<?php function f(', '\n) {}'] : ['<?php function f() {', '\n}'];
  const parse = (part: string): Parsed | Malformed => parseWhole(open + part + close, [dialect, ...MODERN]);
  if (!(parse(code) instanceof Malformed)) return undefined;
  // Statements are added at the start of a method, and have to parse without what follows them.
  const kept = oldShapes.filter((old) => shape.endsWith(old)).reduce((most, old) => Math.max(most, old.length), 0);
  const added = parse(code.slice(0, offsetBeforeShape(code, kept)));
  return added instanceof Malformed
    ? { ...faultOf(added), offset: Math.max(0, added.offset - open.length) }
    : undefined;
}

/** Code with one letter for each name, which a renaming leaves as it is. */
function shapeOf(code: string): string {
  return code.replace(NAME, (name, at: number) => (isKeyword(code, name, at) ? name : 'x'));
}

function isKeyword(code: string, name: string, at: number): boolean {
  return isReserved(name) && !/(\$|->)$/.test(code.slice(Math.max(0, at - 2), at));
}

/** The offset in `code` after which its shape has `length` characters left. */
function offsetBeforeShape(code: string, length: number): number {
  let offset = shapeOf(code).length - length;
  for (const { 0: name, index } of code.matchAll(NAME))
    if (index < offset && !isKeyword(code, name, index)) offset += name.length - 1;
  return offset;
}

function newCompileError(
  text: string,
  parsed: Parsed,
  original: string | undefined,
  parseOriginal: (text: string, dialects: Dialect[]) => Parsed | Malformed,
): Fault | undefined {
  const errors = errorsOf(text, parsed);
  if (errors.length === 0 || original === undefined) return errors[0];
  const earlier = [parseOriginal, parseOutline]
    .map((parse) => parse(original, DIALECTS))
    .find((it): it is Parsed => !(it instanceof Malformed));
  return firstNew(errors, earlier ? errorsOf(original, earlier) : []);
}

function errorsOf(text: string, { program, dialect, inSource }: Parsed): Fault[] {
  return [
    ...(dialect.hasAttributes ? misplacedAttributesIn(text) : []),
    ...compileErrorsOf(program).map(({ offset, message }) => ({ offset: inSource(offset), message })),
  ];
}

function parseWhole(text: string, dialects: Dialect[]): Parsed | Malformed {
  return parseIn(dialects, text, undefined);
}

function parseIn(dialects: Dialect[], text: string, original: string | undefined): Parsed | Malformed {
  return firstAccepted(dialects, (dialect) => {
    const { code, inSource } = withoutOldFunctions(new Scanner(text, dialect.hasAttributes), original);
    return { program: parseAs(dialect, { code, inSource }), dialect, inSource };
  });
}

function parseOutline(text: string, dialects: Dialect[]): (Parsed & { leftOut: Span[] }) | Malformed {
  return firstAccepted(dialects, (dialect) => {
    const outlined = outline(new Scanner(text, dialect.hasAttributes), { keepPlainMembers: true });
    return { ...outlined, program: parseAs(dialect, outlined), dialect };
  });
}

function firstAccepted<T>(dialects: Dialect[], parse: (dialect: Dialect) => T): T | Malformed {
  const complaints: Malformed[] = [];
  for (const dialect of dialects) {
    try {
      return parse(dialect);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      complaints.push(error);
    }
  }
  return complaints.reduce((furthest, it) => (it.offset > furthest.offset ? it : furthest));
}

function faultOf({ offset, message }: Malformed): Fault {
  return { offset, message: message.replace(/^This is not valid PHP: (.)/, (_, first: string) => first.toUpperCase()) };
}
