// A class diagram, as Mermaid's entity-relationship diagram has no inheritance, modules or notes.
import type { Report } from '../../diagnostics/diagnostic.js';
import { type Box, type End, type Graph, type Link, notesOf, typeText } from '../graph.js';
import { boxesIn, nestingOf } from '../nesting.js';
import { printable } from './markup.js';

/** The default of Mermaid's `maxTextSize`, which a diagram cannot raise itself. */
const MOST_CHARACTERS = 50_000;

const CARDINALITIES = { one: '1', 'zero-or-one': '0..1', many: '*' };

/**
 * Punctuation can be syntax, Markdown or HTML, so it becomes Mermaid's entity codes. So does the space in
 * `direction LR`, which Mermaid looks for on every line.
 */
function text(content: string): string {
  return printable(content)
    .trim()
    .replace(
      /[^\p{L}\p{M}\p{N} _,?[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction) |\[(?!\])|(?<!\[)\]/gu,
      (character) => `#${character.codePointAt(0)};`,
    );
}

export function printMermaid(graph: Graph, report: Report): string {
  const { boxes, nests } = nestingOf(graph.boxes.filter(({ kind }) => kind !== 'note'));
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  // Namespaces do not nest, and have no labels.
  const modules = nests.flatMap((nest) => {
    const classes = boxesIn(nest).flatMap(printClass);
    const name = nest.group?.name.replace(/\W+/g, '_');
    return nests.length === 1 ? classes : [`namespace module_${name} {`, ...indented(classes), '}'];
  });
  const lines = ['direction LR', ...modules, ...boxes.flatMap(printClass)].concat(
    graph.links.map(printLink),
    graph.boxes.flatMap(printNotes),
  );
  const diagram = `classDiagram\n${indented(lines).join('\n')}\n`;
  if (diagram.length > MOST_CHARACTERS) {
    report({
      severity: 'warning',
      code: 'LARGE_DIAGRAM',
      message: `Unless it is configured to, Mermaid draws no text of more than ${MOST_CHARACTERS} characters.`,
      hint: 'Choose a part with --module or --around, or use --format html.',
    });
  }
  return diagram;
}

function printClass({ id, kind, title, rows }: Box): string[] {
  const members = rows.map((row) => [text(row.name), text(typeText(row)), ...row.keys].filter(Boolean).join(' '));
  const body = kind === 'entity' ? members : [`<<${kind.replace('-', ' ')}>>`, ...members];
  const head = `class ${id}["${text(title) || ' '}"]`;
  return body.length === 0 ? [head] : [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
}

function printLink({ kind, label, from, to }: Link): string {
  const cardinality = (end: End): string => `"${CARDINALITIES[end.cardinality ?? 'one']}"`;
  const arrow = { inheritance: '--|>', embedding: '*--', relation: `${cardinality(from)} --> ${cardinality(to)}` }[
    kind
  ];
  return `${from.box.id} ${arrow} ${to.box.id}${text(label) && ` : ${text(label)}`}`;
}

function printNotes(box: Box): string[] {
  const place = box.kind === 'note' ? '' : `for ${box.id} `;
  return notesOf(box).map((note) => `note ${place}"${note.split('\n').map(text).join('<br>')}"`);
}
