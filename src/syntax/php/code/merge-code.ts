// Splices changed properties, calls and statements into a file.
import type { Report } from '../../../diagnostics/diagnostic.js';
import { child, children, type Element } from '../../../tree/element.js';
import { reportDeletedComments } from '../../report-comments.js';
import { mergeError } from '../../syntax-error.js';
import { offsetOf, type SourceText } from '../../syntax.js';
import { commentsOf } from '../comments.js';
import { Editor } from '../editor.js';
import type { ClassNode } from '../layout.js';
import { Namer } from '../namer.js';
import { Scanner } from '../scanner.js';
import type { Scope } from '../scope.js';
import { CodePrinter } from './code-printer.js';
import { mergeProperties } from './merge-properties.js';
import { mergeStatements } from './merge-statements.js';
import { type Body, readCode } from './read-code.js';
import { ValueMerger } from './value-merger.js';

export interface Merging {
  source: SourceText;
  editor: Editor;
  printer: CodePrinter;
  values: ValueMerger;
}

export function mergeCode(source: SourceText, present: Element, wanted: Element, report: Report): string {
  const file = readCode(source);
  const editor = new Editor(source.text);
  const mergingIn = (scope: Scope): Merging => {
    const printer = printerFor(source.text, scope, wanted.attributes._style === 'long');
    return { source, editor, printer, values: new ValueMerger(source, editor, printer) };
  };
  for (const after of children(wanted, 'class')) {
    const named = (parent: Element): Element | undefined =>
      children(parent, 'class').find(({ attributes }) => attributes.name === after.attributes.name);
    const node = named(file) as ClassNode | undefined;
    if (!node) throw mergeError(source, 0, `The file does not declare the class ${after.attributes.name}.`);
    mergeProperties(mergingIn(node.scope), node, named(present), after);
  }
  const methods = children(file, 'class').flatMap((node) => children(node, 'method'));
  const closures = children(file, 'body')
    .flatMap((body) => children(body, 'return'))
    .flatMap((node) => node.children);
  const bodies = new Map(
    [...methods, ...closures].flatMap((node) => children(node, 'body') as Body[]).map((body) => [body.start, body]),
  );
  children(wanted, 'body').forEach((after, index) => {
    const body = bodies.get(offsetOf(after.attributes._at ?? '')) ?? (child(file, 'body') as Body);
    mergeStatements(mergingIn(body.scope), body, children(present, 'body')[index]?.children ?? [], after.children);
  });
  const merged = editor.result();
  reportDeletedComments(source, merged, commentsOf, report);
  return merged;
}

/** Follows the file in its arrays, quotes and indentation. */
function printerFor(text: string, scope: Scope, prefersLong: boolean): CodePrinter {
  let [long, double, previous] = [0, 0, ''];
  const scanner = new Scanner(text);
  for (const { kind, start } of scanner.code(scanner.codeAfter(0))) {
    if (kind === '(' && previous === 'array') long++;
    if (kind === '[' && /^(=>?|[(,[])$/.test(previous)) long--;
    if (kind === '<string>') double += text[start] === '"' ? 1 : -1;
    previous = kind;
  }
  const indent = /^(\t| {2,4})[^\s*]/m.exec(text)?.[1] ?? '    ';
  const style = { namer: new Namer(scope, text, [], []).withoutNewImports(), indent, doubleQuotes: double > 0 };
  return new CodePrinter(style, long === 0 ? prefersLong : long > 0);
}
