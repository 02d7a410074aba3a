// New properties, methods and statements in an existing class.
import type { Element } from '../../tree/element.js';
import { withoutComments } from './comments.js';
import type { Editor } from './editor.js';
import type { ClassNode, Holder } from './layout.js';
import type { Merging } from './merge-marks.js';
import { indented, printCode, printMember } from './print-class.js';

/** Properties and a constructor go after the properties, and other methods at the end. */
export function addMembers({ editor, style }: Merging, node: ClassNode, members: Element[]): void {
  if (members.length === 0) return;
  const { body, propertiesEnd } = node;
  const eol = editor.eol(body.start);
  const margin = editor.indentation(node.head) + style.indent;
  const print = (list: Element[]): string =>
    list.map((member) => eol + indented(printMember(member, style), margin).join(eol)).join(eol);
  const isEarly = (member: Element): boolean => member.name !== 'method' || member.attributes.name === '__construct';
  const [early, late] = [members.filter(isEarly), members.filter((member) => !isEarly(member))];
  const contentEnd = lastContent(editor, body.end - 1);
  const isEmpty = contentEnd === body.start + 1;
  if (early.length > 0) {
    const at = editor.afterRemark(propertiesEnd ?? body.start + 1);
    const text = propertiesEnd === undefined ? print(early) + (isEmpty ? '' : eol) : eol + print(early);
    editor.insert(isEmpty ? contentEnd : at, 'properties', text);
  }
  if (late.length > 0)
    editor.insert(editor.afterRemark(contentEnd), 'methods', (isEmpty && early.length === 0 ? '' : eol) + print(late));
  if (isEmpty) closeOnOwnLine(editor, node, contentEnd);
}

/** Puts the `code` of `wanted` at the start of a method, where no early `return` can skip it. */
export function addStatements({ editor, style }: Merging, method: Holder, wanted: Element): void {
  const lines = printCode(wanted, style);
  if (!method.body || lines.length === 0) return;
  const afterOpen = method.body.start + 1;
  const margin = editor.eol(afterOpen) + editor.indentation(method.head) + style.indent;
  const isEmpty = lastContent(editor, method.body.end - 1) === afterOpen;
  editor.insert(isEmpty ? afterOpen : editor.afterRemark(afterOpen), 'statements', margin + lines.join(margin));
  if (isEmpty) closeOnOwnLine(editor, method, afterOpen);
}

function closeOnOwnLine(editor: Editor, { body, head }: Holder, contentEnd: number): void {
  if (!body || editor.margin(body.end - 1) !== undefined) return;
  editor.closeUp({ start: contentEnd, end: body.end - 1 });
  editor.insert(contentEnd, 'closing line', editor.eol(head) + editor.indentation(head));
}

function lastContent({ text }: Editor, before: number): number {
  let end = before;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return end;
}

/** Turns `private $a, $b;` into two statements. Attributes stood for both, so each gets them. */
export function splitStatement(editor: Editor, { statement = [], start }: Holder): void {
  const prefix = withoutComments(editor.text, { start, end: statement[0]?.start ?? start }).replace(/\s*$/, ' ');
  const newLine = editor.eol(start) + editor.indentation(start);
  statement.slice(1).forEach((part, index) => {
    const between = { start: statement[index]?.end ?? start, end: part.start };
    const comments = editor.text
      .slice(between.start, between.end)
      .replace(/^((?:\s|\/\*[^]*?\*\/|(?:\/\/|#).*)*),/, '$1');
    const kept = comments.trim() === '' ? '' : comments.trimEnd();
    editor.replace(between, `;${kept}${newLine}${prefix}`);
  });
}
