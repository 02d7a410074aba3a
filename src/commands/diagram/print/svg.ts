// One SVG with no script, font or other file, so that it also shows where only images are allowed.
import { type Graph, type Row, typeText } from '../graph.js';
import type { Frame, PlacedBox } from '../layout/block.js';
import type { Layout } from '../layout/lay-out.js';
import { FRAME_PADDING, HEADER, type Measures, PADDING, ROW } from '../layout/measure.js';
import { escaped } from './markup.js';
import { printLinks } from './svg-link.js';
import { printName } from './svg-name.js';
import { HEADER_COLORS, imageStyle, LIGHT_STYLE } from './svg-style.js';

/** `style` adds to the light theme. The default suits an image that stands alone. */
export function printSvg({ title }: Graph, layout: Layout, style = imageStyle(layout.bounds.width)): string {
  const { bounds, frames, routes, boxes } = layout;
  const { x, y, width, height } = bounds;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    `<style>${LIGHT_STYLE}${style}</style>`,
    `<rect class="paper" x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    ...frames.map(printFrame),
    ...printLinks(routes),
    ...boxes.map(printBox),
    '<g class="names">',
    ...boxes.filter(({ box }) => box.kind !== 'note').map(printName),
    '</g></svg>\n',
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
  const fill = color ? `fill="${color}" fill-opacity=".4"` : `class="tint" fill="${HEADER_COLORS[box.kind]}"`;
  const fullName = tooltip([box.name, box.comment].filter(Boolean).join(': '));
  const header = [
    fullName,
    `<rect width="${width}" height="${HEADER}" ${fill}/>`,
    text('title', PADDING, box.subtitle ? 18 : 26, box.title),
    text('subtitle', PADDING, 34, box.subtitle),
  ];
  return [
    `<g id="${box.id}" class="box ${box.kind}" transform="translate(${x} ${y})">`,
    `<rect class="body" width="${width}" height="${height}" fill="#fff"/>`,
    box.kind === 'note' ? '' : `<g class="header">${header.join('')}</g>`,
    box.kind === 'note' ? '' : `<g class="cover">${fullName}<rect width="${width}" height="${height}" ${fill}/></g>`,
    noteLines.length > 0
      ? `<rect class="notes" y="${notesTop}" width="${width}" height="${height - notesTop}" fill="${HEADER_COLORS.note}"/>`
      : '',
    '<g class="rows">',
    ...box.rows.map((row, index) => printRow(row, HEADER + baseline(index), placed)),
    text('parent', PADDING, HEADER + baseline(box.rows.length), box.parentLabel ?? ''),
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
