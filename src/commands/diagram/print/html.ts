import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { installedPath } from '../../../files/installation.js';
import { type Graph, moduleOf, notesOf, typeText } from '../graph.js';
import type { PlacedBox } from '../layout/block.js';
import type { Layout } from '../layout/lay-out.js';
import { escaped } from './markup.js';
import { printSvg } from './svg.js';

// A browser hashes a script with its line ends normalized.
const asset = (name: string): string =>
  readFileSync(installedPath(`assets/diagram/${name}`), 'utf8').replaceAll('\r\n', '\n');

/** One file that loads nothing, and whose policy lets no script run but the viewer. */
export function printHtml(graph: Graph, layout: Layout): string {
  const script = ['camera.js', 'details.js', 'viewer.js'].map(asset).join('\n');
  const parts: Record<string, string> = {
    title: escaped(graph.title),
    hash: createHash('sha256').update(script).digest('base64'),
    style: `<style>\n${asset('viewer.css')}</style>`,
    picture: printSvg(graph, layout),
    data: `<script id="data" type="application/json">${JSON.stringify(layout.boxes.map(detailsOf)).replaceAll('<', '\\u003c')}</script>`,
    script: `<script type="module">${script}</script>`,
  };
  return asset('page.html').replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? '');
}

function detailsOf({ box, x, y, width, height }: PlacedBox): object {
  const { id, kind, name, title, table, comment, indexes } = box;
  const rows = box.rows.map((row) => ({
    name: row.name,
    type: typeText(row),
    keys: row.keys.join(' ') || undefined,
    column: row.column === row.name ? undefined : row.column,
    default: row.defaultExpression ?? row.default,
    comment: row.comment,
  }));
  const module = moduleOf(box)?.name;
  return { id, kind, name, title, table, module, comment, notes: notesOf(box), rows, indexes, x, y, width, height };
}
