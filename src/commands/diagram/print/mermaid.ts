// A class diagram, as Mermaid's entity-relationship diagram has no inheritance, modules or notes.
import type { Report } from '../../../diagnostics/diagnostic.js';
import { type Box, CARDINALITIES, type End, type Graph, type Link, notesOf, type Row, typeText } from '../graph.js';
import { boxesIn, type Nest, nestingOf } from '../nesting.js';
import { printable } from './markup.js';

/** The default of Mermaid's `maxTextSize`, which a diagram cannot raise itself. */
const MOST_CHARACTERS = 50_000;

/**
 * Punctuation can be syntax, Markdown or HTML, so it becomes Mermaid's entity codes. So does the space in
 * `direction LR`, which Mermaid looks for on every line.
 */
const SYNTAX =
  /[^\p{L}\p{M}\p{N} _,.?[\]]|(?<!\p{L})\.|\.(?! |$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction) /gu;
/** Mermaid looks for formulas and icons after it decodes the codes, so a zero-width space breaks them up. */
const LATE_SYNTAX = /(?<=\$)(?=\$)|(?<=:)(?=fa-)/g;

function text(content: string): string {
  return printable(content)
    .trim()
    .replace(LATE_SYNTAX, '\u200b')
    .replace(SYNTAX, (character) => `#${character.codePointAt(0)};`);
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function printMermaid(graph: Graph, report: Report): string {
  const { boxes, nests } = nestingOf(graph.boxes.filter(({ kind }) => kind !== 'note'));
  const modules = nests.length === 1 ? nests.flatMap(boxesIn).flatMap(printClass) : nests.flatMap(printModule);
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

/** Namespaces do not nest and have no labels, so a note explains one whose name is no identifier. */
function printModule(nest: Nest, index: number): string[] {
  const name = nest.group?.name ?? '';
  const plain = /^[a-z][a-z\d]*([_-][a-z\d]+)*$/i.test(name) && name.replaceAll('-', '_');
  // Mermaid's keywords start in lower case.
  const id = plain ? plain.replace(/^(?=[a-z])/, 'module_') : `module_${index + 1}`;
  const legend = plain ? [] : [`note "${id} is ${text(name)}"`];
  return [`namespace ${id} {`, ...indented(boxesIn(nest).flatMap(printClass)), '}', ...legend];
}

function printClass({ id, kind, title, rows }: Box): string[] {
  // Mermaid would show a member that has parentheses as a method.
  const typeOf = (row: Row): string => typeText(row).replace(/\(([\d,]+)\)/, '[$1]');
  const members = rows.map((row) => [text(row.name), text(typeOf(row)), ...row.keys].filter(Boolean).join(' '));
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

/** A `<br>` would make Mermaid decode the note before it looks for Markdown, so its lines stay lines. */
function printNotes(box: Box): string[] {
  const place = box.kind === 'note' ? '' : `for ${box.id} `;
  return notesOf(box).map((note) => `note ${place}"${note.split('\n').map(text).join('\n')}"`);
}
