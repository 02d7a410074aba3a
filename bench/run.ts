// npm run bench -- [start] [peer] [migration] [scale] [editor] [laravel] [--entities N] [--rounds N] [--only PATTERN]
//   [--model DIR] [--large-model DIR] [--application DIR --released DIR]
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CHROMIUM, timeEditor, timePanning } from './editor.js';
import { writeLaravel } from './laravel.js';
import { writeModel, writeNextVersion } from './model.js';
import { doctrine, EXAMPLE, median, MEMORY_HOOK, ormshift, timed } from './process.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    entities: { type: 'string', default: '1000' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    model: { type: 'string' },
    'large-model': { type: 'string' },
    application: { type: 'string' },
    released: { type: 'string' },
  },
});
const entities = Number(flags.entities);
const scratch = mkdtempSync(join(tmpdir(), 'ormshift-bench-'));
const [tree, out] = [join(scratch, 'tree'), join(scratch, 'out')];

const convertTo = (format: string): string[] => ormshift('convert', '.', '--to', `doctrine-${format}`, '--out', out);
const TO_ATTRIBUTES = ormshift('convert', '.', '--to', 'doctrine-attributes');

const AGAINST_PEER: [measure: string, source: string, ours: string[], theirs: string[]][] = [
  ['annotations to XML', 'annotations', convertTo('xml'), doctrine('annotations', 'xml', out)],
  ['YAML to XML', 'yaml', convertTo('xml'), doctrine('yaml', 'xml', out)],
  ['XML to YAML', 'xml', convertTo('yaml'), doctrine('xml', 'yaml', out)],
  ['annotations to attributes, in place', 'annotations', TO_ATTRIBUTES, doctrine('annotations', 'xml', out)],
  ['`import` of XML', 'xml', ormshift('import', '.'), doctrine('xml', 'yaml', out)],
];

const EMPTY_PROGRAM = [process.execPath, '-e', ''];
const AT_START: [measure: string, ours: string[]][] = [
  ['the example to attributes, dry run', [...TO_ATTRIBUTES, '--dry-run']],
  ['`--help`', ormshift('--help')],
];

const AT_SCALE: [measure: string, source: string, command: string[], before?: string[]][] = [
  ['`convert`, XML to YAML', 'xml', convertTo('yaml')],
  ['`convert`, YAML to XML', 'yaml', convertTo('xml')],
  ['`convert`, annotations to XML', 'annotations', convertTo('xml')],
  ['`convert`, annotations to attributes', 'annotations', TO_ATTRIBUTES],
  ['the same, with a shared superclass and trait', 'shared', TO_ATTRIBUTES],
  ['`import`', 'xml', ormshift('import', '.')],
  ['`export`', 'xml', ormshift('export'), ormshift('import', '.')],
  ['`add entity`', 'xml', ormshift('add', 'entity', 'Extra'), ormshift('import', '.')],
  ['`check`', 'xml', ormshift('check', '.')],
  ['`validate`', 'xml', ormshift('validate', '.')],
  ['`diff`', 'xml', ormshift('diff', 'config', 'config')],
  ['`sql`', 'xml', ormshift('sql', '.', '--dialect', 'postgresql')],
  ['`diagram`', 'xml', ormshift('diagram', '.', '--format', 'svg')],
  ['`generate`', 'xml', ormshift('generate', '.', '--out', out)],
  ['`generate`, with a shared superclass and trait', 'shared', ormshift('generate', '.', '--out', out)],
];

const isAskedFor = ([measure]: readonly [string, ...unknown[]]): boolean => new RegExp(flags.only).test(measure);

/** Every run gets a fresh copy, since some change it. */
function layOut(model: string, source: string): void {
  for (const folder of [tree, out]) rmSync(folder, { recursive: true, force: true });
  cpSync(join(model, source), tree, { recursive: true });
  mkdirSync(out);
}

function newModel(count: number): string {
  const folder = join(scratch, String(count));
  writeModel(folder, count);
  return folder;
}

function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell)).join(' | ')} |`);
}

function printHeading(other: string): void {
  console.log(`\n| Measure | ormshift (s) | ${other} (s) | Ratio |\n|---|--:|--:|--:|`);
}

/** The two commands take turns, so that both meet the same load of the machine. */
function compare(measure: string, commands: string[][], cwd: string, prepare = (): void => {}): void {
  const rounds = Array.from({ length: Number(flags.rounds) }, () =>
    commands.map((command) => (prepare(), timed(command, cwd, { mayDiffer: command.includes('diff') }))),
  );
  const [ours = NaN, theirs = NaN] = commands.map((_, side) => median(rounds.map((round) => round[side] ?? NaN)));
  printRow(measure, ours, theirs, ours / theirs);
}

function measureStart(): void {
  printHeading('Empty Node program');
  for (const [measure, ours] of AT_START.filter(isAskedFor)) compare(measure, [ours, EMPTY_PROGRAM], EXAMPLE);
}

function compareWithPeer(model: string): void {
  printHeading('Peer');
  for (const [measure, source, ...commands] of AGAINST_PEER.filter(isAskedFor))
    compare(measure, commands, tree, () => layOut(model, source));
}

function compareWithDiff(model: string): void {
  const [before, after] = [join(model, 'xml'), join(scratch, 'next')];
  writeNextVersion(before, after);
  printHeading('`diff`');
  const migration = ormshift('migration', before, after, '--dialect', 'postgresql');
  compare('`migration`, a tenth of the entities changed', [migration, ormshift('diff', before, after)], scratch);
}

function measureLaravel(): void {
  const [small = [], large = []] = [400, 4000].map((count) => {
    const folder = join(scratch, `laravel-${count}`);
    writeLaravel(folder, count);
    return ormshift('import', folder, '--project', join(folder, 'ormshift.xml'), '--dry-run');
  });
  printHeading('The other');
  compare(
    "`import` of 400 migrations, against the example's conversion",
    [small, [...TO_ATTRIBUTES, '--dry-run']],
    EXAMPLE,
  );
  compare('`import` of 4,000 migrations, against 400', [large, small], EXAMPLE);
}

/** `released` is a built checkout of an earlier version. The application is only read. */
function compareWithRelease(application: string, released: string): void {
  const args = ['import', '.', '--dry-run'];
  const theirs = [process.execPath, resolve(released, 'dist/cli/main.js'), ...args];
  printHeading('Released');
  compare('`import` of a whole application, dry run', [ormshift(...args), theirs], application);
}

function measureScaling(models: string[]): void {
  const memoryFile = (process.env.PEAK_MEMORY_FILE = join(scratch, 'peak'));
  console.log(
    `\n| Command | ${entities} entities (s) | ${entities * 10} entities (s) | Ratio | Peak memory (MB) |\n|---|--:|--:|--:|--:|`,
  );
  for (const [measure, source, [node = '', ...args], before] of AT_SCALE.filter(isAskedFor)) {
    // A model that was given with --model may lack a tree.
    if (!models.every((model) => existsSync(join(model, source)))) continue;
    const [small = NaN, large = NaN] = models.map((model) => {
      layOut(model, source);
      if (before) timed(before, tree);
      return timed([node, '--import', MEMORY_HOOK, ...args], tree);
    });
    printRow(measure, small, large, large / small, (Number(readFileSync(memoryFile, 'utf8')) / 1024).toFixed(0));
  }
}

async function measureEditor(small: string, large: string): Promise<void> {
  const imported = (model: string): void => (layOut(model, 'xml'), void timed(ormshift('import', '.'), tree));
  const [diagram = NaN, start = NaN, edit = NaN] = await timeEditor(tree, Number(flags.rounds), () => imported(small));
  printHeading('`diagram`');
  printRow('`editor`, 300 entities, until the page can be used', start, diagram, start / diagram);
  printRow('`editor`, 300 entities, until a new field shows', edit, diagram, edit / diagram);
  imported(large);
  console.log(`\n| Panning ${entities} entities | Median frame (ms) | Longest frame (ms) |\n|---|--:|--:|`);
  for (const [distance, frames] of await timePanning(tree)) printRow(distance, median(frames), Math.max(...frames));
}

try {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const wants = (part: string) => positionals.length === 0 || positionals.includes(part);
  if (wants('start')) measureStart();
  if (flags.application && flags.released) compareWithRelease(flags.application, flags.released);
  let model = flags.model;
  if (wants('peer')) compareWithPeer((model ??= newModel(entities)));
  if (wants('migration')) compareWithDiff((model ??= newModel(entities)));
  if (wants('editor') && !existsSync(CHROMIUM))
    console.log(`\nThe editor is left out, because ${CHROMIUM} is missing.`);
  else if (wants('editor')) await measureEditor(newModel(300), (model ??= newModel(entities)));
  if (wants('laravel')) measureLaravel();
  if (wants('scale')) measureScaling([model ?? newModel(entities), flags['large-model'] ?? newModel(entities * 10)]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
