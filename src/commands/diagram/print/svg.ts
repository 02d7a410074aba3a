// One SVG with no script, font or other file, so that it also shows where only images are allowed.
import { type Graph, type Row, typeText } from '../graph.js';
import type { Frame, PlacedBox } from '../layout/block.js';
import type { Layout } from '../layout/lay-out.js';
import { FRAME_PADDING, HEADER, type Measures, PADDING, ROW } from '../layout/measure.js';
import { escaped } from './markup.js';
import { printLinks } from './svg-link.js';

const STYLE = `
text { font: 12px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace; fill: #1f2328 }
.frame rect { stroke: #c3ccd6; fill-opacity: .4 }
.frame text, .title { font-size: 14px; font-weight: bold }
.frame text, .subtitle, .type { fill: #57606a }
.type { text-anchor: end }
.key { font-size: 10px; font-weight: bold; fill: #9a6700 }
.primary { font-weight: bold }
.abstract .title, .mapped-superclass .title { font-style: italic }
.border { fill: none; stroke: #6e7b8a }
.outside .border { stroke-dasharray: 5 3 }
.link path { fill: none; stroke: #57606a; stroke-width: 1.2 }
.link .ends { fill: #fff }
.embedding .ends { fill: #57606a }
.inheritance .line { stroke-dasharray: 7 4 }
.far .line { stroke-opacity: .2 }
`;

export const HEADER_COLORS = {
  entity: '#d6e6fb',
  abstract: '#e6dffa',
  'mapped-superclass': '#e6dffa',
  embeddable: '#d7f0dc',
  'join-table': '#e7ebef',
  outside: '#f6f8fa',
  note: '#fff6c9',
};

export function printSvg({ title }: Graph, { bounds, frames, routes, boxes }: Layout): string {
  const { x, y, width, height } = bounds;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    `<style>${STYLE}</style>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    ...frames.map(printFrame),
    ...printLinks(routes),
    ...boxes.map(printBox),
    '</svg>\n',
  ].join('\n');
}

function text(className: string, x: number, y: number, content: string): string {
  return content && `<text${className && ` class="${className}"`} x="${x}" y="${y}">${escaped(content)}</text>`;
}

const tooltip = (content: string | undefined): string => (content ? `<title>${escaped(content)}</title>` : '');

function printFrame({ group, x, y, width, height }: Frame): string {
  const fill = group.position?.color ?? '#e2e6ea';
  const rectangle = `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="8" fill="${fill}"/>`;
  return `<g class="frame">${rectangle}${text('', x + FRAME_PADDING, y + 29, group.name)}</g>`;
}

function printBox(placed: PlacedBox): string {
  const { box, x, y, width, height, notesTop, noteLines } = placed;
  const color = box.position?.color;
  // A stored colour is made translucent, so that the title is readable on any colour.
  const fill = color ? `fill="${color}" fill-opacity=".4"` : `fill="${HEADER_COLORS[box.kind]}"`;
  const header = [
    tooltip([box.name, box.comment].filter(Boolean).join(': ')),
    `<rect width="${width}" height="${HEADER}" ${fill}/>`,
    text('title', PADDING, box.subtitle ? 18 : 26, box.title),
    text('subtitle', PADDING, 34, box.subtitle),
  ];
  return [
    `<g id="${box.id}" class="box ${box.kind}" transform="translate(${x} ${y})">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    box.kind === 'note' ? '' : `<g>${header.join('')}</g>`,
    noteLines.length > 0
      ? `<rect y="${notesTop}" width="${width}" height="${height - notesTop}" fill="${HEADER_COLORS.note}"/>`
      : '',
    '<g class="rows">',
    ...box.rows.map((row, index) => printRow(row, HEADER + baseline(index), placed)),
    ...noteLines.map((line, index) => text('', PADDING, notesTop + baseline(index), line)),
    `</g><rect class="border" width="${width}" height="${height}"/></g>`,
  ].join('');
}

const baseline = (index: number): number => 17 + index * ROW;

function printRow(row: Row, y: number, { width, indent }: Measures): string {
  const cells =
    text('key', PADDING, y, row.keys.join(' ')) +
    text(row.keys.includes('PK') ? 'primary' : '', indent, y, row.name) +
    text('type', width - PADDING, y, typeText(row));
  return row.comment ? `\n<g>${tooltip(row.comment)}${cells}</g>` : `\n${cells}`;
}
