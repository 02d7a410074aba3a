import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { installedPath } from '../../../files/installation.js';
import { type Graph, moduleOf, notesOf, typeText } from '../graph.js';
import type { PlacedBox } from '../layout/block.js';
import type { Layout } from '../layout/lay-out.js';
import type { BoxDetails } from '../../../../assets/diagram/box-details.js';
import { escaped } from './markup.js';
import { fitName } from './svg-name.js';
import { darkStyle } from './svg-style.js';
import { printSvg } from './svg.js';

// A browser hashes a script with its line ends normalized.
const asset = (name: string): string =>
  readFileSync(installedPath(`assets/diagram/${name}`), 'utf8').replaceAll('\r\n', '\n');

/** The build puts the viewer's modules beside this one. When ormshift runs from source, they are compiled here. */
async function viewerModule(name: string): Promise<string> {
  const built = new URL(`viewer/${name}.js`, import.meta.url);
  if (existsSync(built)) return readFileSync(built, 'utf8');
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES2023, verbatimModuleSyntax: true };
  return ts.transpileModule(asset(`${name}.ts`), { compilerOptions }).outputText;
}

/** One file that loads nothing, and whose policy lets no script run but the viewer. */
export async function printHtml(graph: Graph, layout: Layout): Promise<string> {
  const modules = await Promise.all(['camera', 'details', 'labels', 'theme', 'viewer'].map(viewerModule));
  // Joined into one script, the modules have no need to import each other.
  const script = modules.join('\n').replace(/^import .*\n/gm, '');
  const parts: Record<string, string> = {
    title: escaped(graph.title),
    hash: createHash('sha256').update(script).digest('base64'),
    style: `<style>\n${asset('viewer.css')}</style>`,
    picture: printSvg(graph, layout, darkStyle('.dark ')),
    data: `<script id="data" type="application/json">${JSON.stringify(layout.boxes.map(detailsOf)).replaceAll('<', '\\u003c')}</script>`,
    script: `<script type="module">${script}</script>`,
  };
  return asset('page.html').replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? '');
}

function detailsOf(placed: PlacedBox): BoxDetails {
  const { box, x, y, width, height } = placed;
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
  const facts = { id, kind, name, title, table, module, comment, notes: notesOf(box), rows, indexes };
  return { ...facts, x, y, width, height, label: fitName(placed) };
}
