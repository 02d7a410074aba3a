// A file's namespaces, imports and class-like declarations.
import { positionIn, type SourceText } from '../syntax.js';
import type { ClassNode, FileNode } from './layout.js';
import { localClasses } from './local-classes.js';
import { lastBefore } from './outline.js';
import { type Ast, nameOf, parseCode, type ParsedCode } from './parse-code.js';
import { readClass } from './read-class.js';
import { type Reading, spanOf } from './read-value.js';
import { type Import, Scope, shortName } from './scope.js';

const CLASS_LIKE = new Set(['class', 'trait', 'interface', 'enum']);
const MAY_HOLD_CLASSES = new Set(['if', 'block', 'declare', 'try', 'catch', 'switch', 'case']);

// The merger comes back for the ranges of a file that was read before.
const alreadyRead = new WeakMap<SourceText, FileNode>();

let latest: { source: SourceText; parsed: ParsedCode } | undefined;

/** The reader of statements comes right after that of classes, and need not parse the file again. */
export const parsedOf = (source: SourceText): ParsedCode =>
  latest?.source === source ? latest.parsed : parseCode(source.text);

/** Throws `Malformed` where the text is not PHP. */
export function readPhp(source: SourceText): FileNode {
  const known = alreadyRead.get(source);
  if (known) return known;
  const { parsed, classes } = readDeclarations(source);
  latest = { source, parsed };
  numberRedeclarations(classes);
  const local = localClasses(source, parsed);
  const file = {
    name: 'php',
    attributes: { _at: positionIn(source, 0), ...(local.length > 0 && { '_local-classes': JSON.stringify(local) }) },
    children: classes,
    isLegacy: !parsed.hasAttributes,
  };
  alreadyRead.set(source, file);
  return file;
}

interface Declarations {
  classes: ClassNode[];
  scopes: Scope[];
}

/** Throws `Malformed` where the text is not PHP. `isBrief` leaves out docblocks, and all methods but the constructor. */
export function readDeclarations(source: SourceText, { isBrief = false } = {}): Declarations & { parsed: ParsedCode } {
  const parsed = parseCode(source.text);
  const statements = parsed.program.children ?? [];
  const outermost = { ...parsed, docs: isBrief ? [] : parsed.docs, isBrief, source, scope: new Scope('', 0) };
  const scope = new Scope('', firstCodeAt(outermost, statements));
  const found = { parsed, classes: [], scopes: [scope] };
  readStatements({ ...outermost, scope }, statements, found, 0);
  return found;
}

/** In `if (…) { class A {} } else { class A {} }`, the second is `declaration="2"`. */
function numberRedeclarations(classes: ClassNode[]): void {
  const counts = new Map<string, number>();
  for (const { attributes } of classes) {
    const key = attributes.name?.toLowerCase() ?? '';
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > 1) attributes.declaration = String(count);
  }
}

function readStatements(reading: Reading, statements: Ast[], found: Declarations, from: number): void {
  let after = from;
  for (const node of statements) {
    const { start, end } = spanOf(reading, node);
    if (CLASS_LIKE.has(node.kind)) {
      found.classes.push(readClass(reading, node, after));
    } else if (node.kind === 'namespace') {
      const opened = statementEnd(reading, start);
      const name = [node.name ?? []].flat().map(nameOf).join('\\');
      const scope = new Scope(name, name === '' ? firstCodeAt(reading, node.children ?? []) : opened);
      found.scopes.push(scope);
      readStatements({ ...reading, scope }, node.children ?? [], found, opened);
    } else if (node.kind === 'usegroup') {
      readImports(reading, node, start);
    } else if (MAY_HOLD_CLASSES.has(node.kind)) {
      const { children, body, alternate, catches, always } = node as Ast & { catches?: Ast[]; always?: Ast };
      const nested = [children, body, alternate, catches, always].flatMap((part) => part ?? []);
      readStatements(reading, nested, found, after);
    }
    // The parser lets the block of `if (…):` run on to the end of the last branch.
    const isOpenEnded = node.kind === 'block' && reading.source.text[start] !== '{';
    if (isOpenEnded) after = Math.max(after, found.classes.at(-1)?.end ?? 0);
    else if (reading.source.text[end - 1] === '}') after = end;
  }
}

export function readImports(reading: Reading, node: Ast, start: number): void {
  const { scope, scanner } = reading;
  const prefix = node.name ? `${nameOf(node.name)}\\` : '';
  const items = node.items ?? [];
  const imports = items.map((item): Import | undefined => {
    const name = (prefix + nameOf(item.name)).replace(/^\\/, '');
    const alias = nameOf(item.alias) || shortName(name);
    const kind = node.type ?? item.type;
    if (kind === 'const') scope.constants.set(alias, name);
    if (kind) return undefined;
    scope.imports.set(alias.toLowerCase(), { name, alias });
    return { name, alias };
  });
  if (node.type) return;
  const opened = statementEnd(reading, start);
  const group = prefix === '' ? undefined : scanner.list(opened - 1);
  const end = group ? statementEnd(reading, group.close) : opened;
  // An import that ends in `?>` cannot be removed or appended to like the others, so it is left alone.
  if (scanner.text[end - 1] !== ';') return;
  if (group) {
    scope.statements.push({ start, end, imports, list: group });
    return;
  }
  const slots = items.map((item) => {
    const span = spanOf(reading, item);
    const following = scanner.firstCode(span.end);
    return { ...span, valueStart: span.start, comma: following?.kind === ',' ? following.start : undefined };
  });
  scope.statements.push({
    start,
    end: opened,
    imports,
    list: { open: start + 'use'.length, close: opened - 1, slots },
  });
}

/** The place after the next `;` or `{`. A closing tag ends a statement too, and the code goes on after the opening tag. */
function statementEnd({ scanner }: Reading, from: number): number {
  for (const { kind, end } of scanner.code(from)) {
    if (kind === ';' || kind === '{') return end;
    if (kind === '<html>') return end + (/^<\?(php)?/i.exec(scanner.text.slice(end, end + 5))?.[0].length ?? 0);
  }
  return from;
}

/** The start of the first statement that an import may precede, with its docblock and attributes. */
function firstCodeAt(reading: Reading, statements: Ast[]): number {
  const first = statements.find((node) => node.kind !== 'declare' && node.kind !== 'inline');
  if (!first) return reading.source.text.length;
  const { start } = spanOf(reading, first.attrGroups?.[0] ?? first);
  const doc = lastBefore(reading.docs, start);
  return doc && reading.scanner.firstCode(doc.end)?.start === start ? doc.start : start;
}
