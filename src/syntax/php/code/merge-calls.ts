// Changes, removes and adds the calls of one method or file.
import { type Element, walk } from '../../../tree/element.js';
import { offsetOf } from '../../syntax.js';
import type { Span } from '../layout.js';
import type { Merging } from './merge-code.js';
import type { Body } from './read-code.js';
import type { CodeNode } from './read-statement.js';

interface Site {
  link: CodeNode;
  statement: CodeNode;
}

/** A call of the file is named by its `_at`. A new call or statement has `_after`: the call that it follows. */
export function mergeCalls(merging: Merging, body: Body, present: Element[], wanted: Element[]): void {
  const { editor, printer, values } = merging;
  const sites = new Map<number, Site>();
  for (const statement of body.children) {
    walk(statement, (node) => {
      if (/call$|^set$/.test(node.name)) sites.set((node as CodeNode).start, { link: node as CodeNode, statement });
    });
  }
  const siteAt = (position: string | undefined): Site | undefined =>
    position ? sites.get(offsetOf(position)) : undefined;
  const earlier = new Map(present.map((node) => [siteAt(node.attributes._at), node]));
  const extended = new Set<CodeNode>();
  for (const node of wanted) {
    const [site, anchor] = [siteAt(node.attributes._at), siteAt(node.attributes._after)];
    const counterpart = site && earlier.get(site);
    if (site && counterpart) {
      values.call(site.link, counterpart, node);
      earlier.delete(site);
    } else if (node.name === 'statement') {
      addStatement(merging, body, anchor?.statement ?? body.children.at(-1), printer.statement(node));
    } else if (anchor) {
      addLink(merging, anchor, printer.link(node));
      extended.add(anchor.statement);
    }
  }
  const removed = new Set([...earlier.keys()].flatMap((site) => site?.link ?? []));
  const cuts: Span[] = [];
  for (const statement of body.children) {
    const links = statement.children[0]?.children.filter(({ name }) => name !== 'variable') ?? [];
    const gone = links.filter((link) => removed.has(link));
    if (gone.length > 0 && gone.length === links.length && !extended.has(statement)) cuts.push(statement);
    else for (const link of gone) editor.replace({ start: spaceBefore(editor.text, link.start), end: link.end }, '');
  }
  editor.cut(cuts);
}

function addLink({ editor }: Merging, { link, statement }: Site, lines: string[]): void {
  const links = statement.children[0]?.children.slice(1) ?? [];
  const margin = links.map(({ start }) => editor.margin(start)).findLast((it) => it !== undefined);
  const gap = margin === undefined ? '' : editor.eol(link.end) + margin;
  editor.insert(margin === undefined ? link.end : editor.afterRemark(link.end), gap + editor.joined(lines, link.start));
}

function addStatement({ editor, printer }: Merging, body: Body, previous: Span | undefined, lines: string[]): void {
  const isFile = body.start === 0;
  const at = previous ? editor.afterRemark(previous.end) : isFile ? body.end : body.start;
  const first = isFile ? '' : editor.indentation(body.start) + printer.indent;
  const margin = previous ? editor.indentation(previous.start) : first;
  editor.insert(at, lines.map((line) => editor.eol(at) + margin + line).join(''));
}

/** A link goes with the line break before it, unless a comment ends there. */
function spaceBefore(text: string, offset: number): number {
  let start = offset;
  while (/\s/.test(text[start - 1] ?? '')) start--;
  return /\/\/|#/.test(text.slice(text.lastIndexOf('\n', start - 1) + 1, start)) ? offset : start;
}
