// Graphviz's language, with each box as an HTML-like label.
import { type Box, type End, type Graph, type Link, notesOf, typeText } from '../graph.js';
import { wrap } from '../layout/measure.js';
import { type Nest, nestingOf, withoutSoleModule } from '../nesting.js';
import { escaped } from './markup.js';
import { HEADER_COLORS } from './svg-style.js';

const ARROWS = { one: 'teetee', 'zero-or-one': 'teeodot', many: 'crowodot' };

/** Graphviz expands escapes such as `\N` inside a label too, and refuses an element that has no text. */
const text = (content: string): string => escaped(content).replaceAll('\\', '\\\\') || ' ';

export function printDot(graph: Graph): string {
  let clusters = 0;
  const printNest = ({ boxes, nests }: Nest): string[] =>
    boxes
      .map(printNode)
      .concat(
        nests.flatMap((nest) => [
          `subgraph cluster_${++clusters} {`,
          `  label=<<b>${text(nest.group?.name ?? '')}</b>>`,
          ...printNest(nest),
          '}',
        ]),
      )
      .map((line) => `  ${line}`);
  return [
    'digraph model {',
    '  graph [rankdir=RL, ranksep=1, fontname="Helvetica", color="#c3ccd6"]',
    '  node [shape=plain, fontname="Helvetica", fontsize=11]',
    '  edge [dir=both, color="#57606a"]',
    ...printNest(withoutSoleModule(nestingOf(graph.boxes))),
    ...graph.links.map(printEdge),
    '}\n',
  ].join('\n');
}

function printNode(box: Box): string {
  const subtitle = box.subtitle && `<br/>${text(box.subtitle)}`;
  const color = box.position?.color ?? HEADER_COLORS[box.kind];
  const header = `<td colspan="3" bgcolor="${color}"><b>${text(box.title)}</b>${subtitle}</td>`;
  const rows = box.rows.map(
    (row, index) =>
      `<td port="w${index}" align="left">${row.keys.join(' ')}</td><td align="left">${text(row.name)}</td>` +
      `<td port="e${index}" align="right">${text(typeText(row))}</td>`,
  );
  const notes = notesOf(box).map((note) => {
    const lines = wrap(note, 40).map((line) => `${text(line)}<br align="left"/>`);
    return `<td colspan="3" align="left" bgcolor="${HEADER_COLORS.note}">${lines.join('')}</td>`;
  });
  const cells = [...(box.kind === 'note' ? [] : [header]), ...rows, ...notes].map((row) => `\n    <tr>${row}</tr>`);
  const { x, y = 0 } = box.position ?? {};
  const position = x === undefined ? '' : `pos="${x},${-y}!", `;
  const style = box.kind === 'outside' ? ' style="dashed"' : '';
  return `${box.id} [${position}label=<<table cellborder="0" cellspacing="0" color="#6e7b8a"${style}>${cells.join('')}\n  </table>>]`;
}

function printEdge({ kind, from, to }: Link): string {
  const port = ({ box, row }: End, side: 'w' | 'e'): string =>
    row ? `${box.id}:${side}${box.rows.indexOf(row)}:${side}` : box.id;
  const ends = {
    inheritance: 'arrowtail=none, arrowhead=empty, style=dashed',
    embedding: 'arrowtail=diamond, arrowhead=none',
    relation: `arrowtail=${ARROWS[from.cardinality ?? 'one']}, arrowhead=${ARROWS[to.cardinality ?? 'one']}`,
  }[kind];
  return `  ${port(from, from.box === to.box ? 'e' : 'w')} -> ${port(to, 'e')} [${ends}]`;
}
