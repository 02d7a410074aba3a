// Changes, removes and adds the statements of one method or file.
import type { Element } from '../../../tree/element.js';
import { sameTree } from '../../siblings/likeness.js';
import { offsetOf } from '../../syntax.js';
import type { Span } from '../layout.js';
import type { CodeNode } from './code-node.js';
import type { Merging } from './merge-code.js';
import type { Body } from './read-code.js';

/** A rendered statement names the file's by `_at`. One without it is new, and goes after the one before it. */
export function mergeStatements(merging: Merging, body: Body, present: Element[], wanted: Element[]): void {
  const inFile = new Map(body.children.map((statement) => [statement.start, statement]));
  const siteOf = ({ attributes }: Element): CodeNode | undefined => inFile.get(offsetOf(attributes._at ?? '-1'));
  const earlier = new Map(present.map((statement) => [siteOf(statement), statement]));
  const added = new Map<CodeNode | undefined, string[]>();
  let previous: CodeNode | undefined;
  for (const statement of wanted) {
    const site = siteOf(statement);
    const neighbour = previous ?? body.children.at(-1);
    if (site) changeStatement(merging, site, earlier.get(site), statement);
    else added.set(neighbour, [...(added.get(neighbour) ?? []), ...merging.printer.statement(statement)]);
    earlier.delete(site);
    previous = site ?? previous;
  }
  for (const [neighbour, lines] of added) addStatements(merging, body, neighbour, lines);
  merging.editor.cut([...earlier.keys()].flatMap((site) => site ?? []));
}

function changeStatement(merging: Merging, site: CodeNode, present: Element | undefined, wanted: Element): void {
  const { editor, printer, values } = merging;
  if (!present || sameTree(present, wanted)) return;
  const [written, before, after] = [onlyCallOf(site), onlyCallOf(present), onlyCallOf(wanted)];
  const isAlike =
    written?.attributes.name === after?.attributes.name && before?.attributes.name === after?.attributes.name;
  if (written && before && after && isAlike) values.call(written as CodeNode, before, after);
  else editor.replace(site, editor.joined(printer.statement(wanted), site.start));
}

function onlyCallOf({ children: [chain] }: Element): Element | undefined {
  const [, call, next] = chain?.name === 'chain' ? chain.children : [];
  return call?.name === 'call' && !next ? call : undefined;
}

function addStatements({ editor, printer }: Merging, body: Body, previous: Span | undefined, lines: string[]): void {
  const isFile = body.start === 0;
  const at = previous ? editor.afterRemark(previous.end) : isFile ? body.end : body.start;
  const first = isFile ? '' : editor.indentation(body.start) + printer.indent;
  const margin = previous ? editor.indentation(previous.start) : first;
  editor.insert(at, 'statements', lines.map((line) => editor.eol(at) + margin + line).join(''));
}
