// The tree of a file's classes, with the statements of its methods and of the file itself.
import { type Element, element } from '../../../tree/element.js';
import { positionIn, type SourceText } from '../../syntax.js';
import { type ClassNode, type Holder, Malformed, type Span } from '../layout.js';
import { type Ast, DIALECTS, nameOf, parseAs, parseCode } from '../parse-code.js';
import { parsedOf, readImports, readPhp } from '../read-php.js';
import { type Reading, spanOf } from '../read-value.js';
import { Scope } from '../scope.js';
import { type CodeNode, type CodeReading, listFrom, located, type ReadMore, unread } from './code-node.js';
import { readStatements } from './read-statement.js';

/** The statements of a method or a file. A new last one goes before `end`. */
export interface Body extends CodeNode {
  scope: Scope;
}

const DECLARATIONS = new Set(['class', 'trait', 'interface', 'enum', 'function', 'declare', 'noop', 'inline']);

const MAX_BRACKETS = 300;

export function readCode(source: SourceText, readMore?: ReadMore): Element {
  const { attributes, children: classes } = readPhp(source);
  const parsed = parsedOf(source);
  const file: CodeReading = { ...parsed, source, readMore, scope: new Scope('', 0) };
  const body = bodyAt(file, { start: 0, end: source.text.replace(/\?>\s*$/, '').trimEnd().length });
  readFileStatements(file, parsed.program.children ?? [], body);
  return element('php', attributes, [...classes.map((node) => withMethodBodies(file, node)), body]);
}

function readFileStatements(reading: CodeReading, statements: Ast[], body: Body): void {
  body.scope = reading.scope;
  for (const node of statements) {
    if (node.kind === 'namespace') {
      const scope = new Scope([node.name ?? []].flat().map(nameOf).join('\\'), 0);
      readFileStatements({ ...reading, scope }, node.children ?? [], body);
    } else if (node.kind === 'usegroup') {
      readImports(reading, node, spanOf(reading, node).start);
    } else if (!DECLARATIONS.has(node.kind) || (node.kind === 'function' && reading.readMore)) {
      const statements = readStatements(reading, [node]);
      if (!reading.readMore) statements[0]?.children[0]?.children.push(...partsOfReturnedClosure(reading, node));
      body.children.push(...statements);
    }
  }
}

/** A file may hand its statements over in a closure. That stays code, with parameters and a body as a method has. */
function partsOfReturnedClosure(reading: Reading, { kind, expr: closure }: Ast & { expr?: Ast }): CodeNode[] {
  if (kind !== 'return' || closure?.kind !== 'closure') return [];
  const { start } = spanOf(reading, closure.body as Ast);
  const parameters = (closure.arguments ?? []).map((parameter) =>
    located(reading, 'parameter', spanOf(reading, parameter), { name: nameOf(parameter.name) }),
  );
  return [...parameters, readBody(reading, { start, end: reading.scanner.closingBrace(start) + 1 })];
}

export function withMethodBodies(file: Reading, node: ClassNode): ClassNode {
  const { name, kind, extends: parent } = node.attributes;
  const reading = { ...file, scope: node.scope, self: kind === 'trait' ? undefined : name, parent };
  const children = node.children.map((member) => {
    const { head, body } = member as Holder;
    if (member.name !== 'method' || !body) return member;
    let content: Element[] | undefined;
    return {
      ...member,
      // Few methods are ever looked into, so a body is parsed when it is first asked for.
      get children(): Element[] {
        return (content ??= [...member.children, ...readParameters(reading, head), readBody(reading, body)]);
      },
    };
  });
  return { ...node, children };
}

function readParameters(reading: CodeReading, head: number): Element[] {
  const { scanner, source } = reading;
  const tokensOf = ({ start, end }: Span): (Span & { kind: string })[] => {
    const tokens = [];
    for (const token of scanner.code(start)) {
      if (token.start >= end) break;
      tokens.push(token);
    }
    return tokens;
  };
  return (listFrom(reading, head)?.slots ?? []).map((slot) => {
    const tokens = tokensOf(slot);
    const variable = tokens.find(({ kind }) => kind.startsWith('$')) ?? slot;
    const equals = tokens.findIndex(({ kind }) => kind === '=');
    const span = { start: tokens[equals + 1]?.start ?? slot.end, end: slot.end };
    const name = source.text.slice(variable.start + 1, variable.end);
    const isPlain = !/&|\.\.\./.test(source.text.slice(slot.start, variable.start));
    const written = reading.readMore && /([\w\\]+)\s*$/.exec(source.text.slice(slot.start, variable.start))?.[1];
    const attributes = {
      name,
      type: written && reading.scope.resolveType(written),
      indirect: isPlain ? undefined : 'true',
      variadic: reading.readMore && source.text.slice(slot.start, variable.start).includes('...') ? 'true' : undefined,
    };
    if (equals < 0) return element('parameter', attributes);
    const [statement] = readPart(reading, span, '<?php return ');
    return element('parameter', attributes, [statement?.children[0] ?? statement]);
  });
}

function readBody(reading: Reading, braces: Span): Body {
  const inside = { start: braces.start + 1, end: braces.end - 1 };
  return { ...bodyAt(reading, inside), children: readPart(reading, inside) };
}

/** The statements of a range that the file's outline left out. It stays text where the parser does not know its syntax. */
export function readPart(reading: CodeReading, { start, end }: Span, opening = '<?php '): CodeNode[] {
  try {
    const code = `${opening}${reading.source.text.slice(start, end)}\n;`;
    const { program, inSource } = (reading.readMore && parseWhole(code)) ?? parseCode(code);
    const inFile = (offset: number): number => Math.min(inSource(offset) - opening.length + start, end);
    const part: CodeReading = { ...reading, inSource: inFile, isPart: true };
    return readStatements(part, program.children ?? []);
  } catch (error) {
    if (error instanceof Malformed) return [unread(reading, { start, end })];
    throw error;
  }
}

/** A program needs the bodies of its closures, and one parse of all is faster than an outline and one for each. */
function parseWhole(code: string): { program: Ast; inSource: (offset: number) => number } | undefined {
  const excerpt = { code, inSource: (offset: number) => offset };
  const [newest] = DIALECTS;
  // Only the outline guards against code that is nested too deeply for the parser.
  if (!newest || code.split(/[([{]/).length > MAX_BRACKETS) return undefined;
  try {
    return { ...excerpt, program: parseAs(newest, excerpt) };
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

function bodyAt({ source, scope }: Reading, span: Span): Body {
  return { name: 'body', attributes: { _at: positionIn(source, span.start) }, children: [], ...span, scope };
}
