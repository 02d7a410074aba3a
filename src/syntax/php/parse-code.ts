// Runs php-parser on a file's outline, and works round what it gets wrong.
import { createRequire } from 'node:module';
import { Malformed, type Span } from './layout.js';
import { type Outline, outline } from './outline.js';
import { Scanner } from './scanner.js';

/** The parts of php-parser's nodes that are read here. Its own declarations do not match what it gives. */
export interface Ast {
  kind: string;
  loc: { start: { offset: number }; end: { offset: number } };
  /** Stands for `loc` on a node that the parser did not make. It is a range of the file, not of the outline. */
  span?: Span;
  name?: string | Ast;
  value?: unknown;
  type?: unknown;
  raw?: string;
  key?: Ast | null;
  unpack?: boolean;
  alias?: Ast | null;
  what?: Ast;
  offset?: Ast;
  left?: Ast;
  right?: Ast;
  body?: Ast | Ast[] | null;
  alternate?: Ast | null;
  children?: Ast[];
  items?: Ast[];
  args?: Ast[];
  arguments?: Ast[];
  attrGroups?: Ast[];
  attrs?: Ast[];
  extends?: Ast | Ast[] | null;
  implements?: Ast[] | null;
  valueType?: Ast | null;
  traits?: Ast[];
  adaptations?: Ast[] | null;
  method?: string | Ast;
  as?: Ast | null;
  visibility?: string | null;
  properties?: Ast[];
  constants?: Ast[];
  directives?: Ast[];
  flags?: number;
  nullable?: boolean;
  readonly?: boolean;
  withBrackets?: boolean;
  isAbstract?: boolean;
  isFinal?: boolean;
  isReadonly?: boolean;
  isStatic?: boolean;
}

interface Engine {
  lexer: { EOF: number; keywords: Record<string, number>; lex(): number };
  parser: { read_inner_statement: unknown; read_top_statement: unknown };
  parseCode(code: string): Ast;
}

export interface ParsedCode extends Outline {
  scanner: Scanner;
  program: Ast;
  hasAttributes: boolean;
}

export interface Dialect {
  version: string;
  hasAttributes: boolean;
  prepare: (code: string) => string;
}

// Newest first. Old code may call a class `Match`, start a comment with `#[`, or assign `=& new`.
export const DIALECTS: Dialect[] = [
  { version: '8.5', hasAttributes: true, prepare: (code: string) => code },
  { version: '8.5', hasAttributes: true, prepare: withoutUnknownSyntax },
  { version: '7.4', hasAttributes: false, prepare: (code: string) => code },
  { version: '5.6', hasAttributes: false, prepare: (code: string) => code },
];

/** Throws `Malformed`, with the complaint of the newest PHP, where no version accepts the text. */
export function parseCode(text: string): ParsedCode {
  let complaint: unknown;
  for (const dialect of DIALECTS) {
    const { hasAttributes } = dialect;
    // An older PHP would read a broken attribute as a comment, and its mapping would be lost silently.
    if (!hasAttributes && /#\[\s*\\?[A-Z][\w\\]*\s*(\(|]|,|$)/.test(text)) break;
    const scanner = new Scanner(text, hasAttributes);
    try {
      const outlined = outline(scanner);
      return { ...outlined, scanner, hasAttributes, program: parseAs(dialect, outlined) };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      if (hasAttributes) complaint = error;
    }
  }
  throw complaint;
}

/** Keeps every offset. Modifiers and types are read from the file, so nothing is lost. */
function withoutUnknownSyntax(code: string): string {
  const intersection = String.raw`\([\w\\\s]+(?:&[\w\\\s]+)+\)`;
  return code
    .replace(new RegExp(String.raw`${intersection}(?=\s*\|)|(?<=\|\s*)${intersection}`, 'g'), (type) =>
      'A'.repeat(type.length),
    )
    .replace(/\(void\)|\bfinal(?=\s+(?:public|protected|private|readonly)\b)/gi, (word) => ' '.repeat(word.length))
    .replace(/\bfinal(?=\s+[\w\\?|&]*\s*\$)/gi, 'var  ');
}

const engines = new Map<string, Engine>();
let endsRead = 0;

function engineFor(version: string): Engine {
  let engine = engines.get(version);
  if (engine) return engine;
  // Loaded on demand, so that a run that reads no PHP does not wait for it.
  const PhpParser = createRequire(import.meta.url)('php-parser') as new (options: object) => Engine;
  engine = new PhpParser({ parser: { version }, lexer: { short_tags: true }, ast: { withPositions: true } });
  // Inside a block, the parser drops the attributes of a class.
  engine.parser.read_inner_statement = engine.parser.read_top_statement;
  // The parser loops for ever where some constructs meet the end of the file.
  const { lexer } = engine;
  if (version < '8') for (const word of ['match', 'enum', 'readonly']) delete lexer.keywords[word];
  const lex = lexer.lex.bind(lexer);
  lexer.lex = () => {
    const token = lex();
    if (token === lexer.EOF && ++endsRead > 100) throw new SyntaxError('unexpected end of file');
    return token;
  };
  engines.set(version, engine);
  return engine;
}

/** Throws `Malformed`, with a place in the file, where the dialect does not accept the code. */
export function parseAs({ version, prepare }: Dialect, excerpt: Pick<Outline, 'code' | 'inSource'>): Ast {
  const code = prepare(excerpt.code);
  endsRead = 0;
  try {
    // The parser recognizes an opening tag only if something follows it.
    return engineFor(version).parseCode(/<\?php$/i.test(code.slice(-5)) ? `${code}\n` : code);
  } catch (error) {
    engines.delete(version);
    const {
      message,
      lineNumber = 1,
      columnNumber = 0,
    } = error as Error & { lineNumber?: number; columnNumber?: number };
    const lineStart = code.split(/(?<=\n|\r(?!\n))/, lineNumber - 1).join('').length;
    const reason = message.replace(/^Parse Error : (syntax error, )?| \(T_\w+\)| on line \d+$/g, '');
    throw new Malformed(
      `This is not valid PHP: ${reason}.`,
      excerpt.inSource(Math.min(lineStart + columnNumber, code.length)),
    );
  }
}

/** The text of a name, which the parser gives as a string or as a node. */
export function nameOf(node: string | Ast | null | undefined): string {
  return typeof node === 'string' ? node : node ? nameOf(node.name ?? node.raw) : '';
}
