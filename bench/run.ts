// npm run bench -- [peer] [scale] [--entities N] [--rounds N] [--only PATTERN] [--model DIR] [--large-model DIR]
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeModel } from './model.js';
import { doctrine, median, MEMORY_HOOK, ormshift, timed } from './process.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    entities: { type: 'string', default: '1000' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    model: { type: 'string' },
    'large-model': { type: 'string' },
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
  ['`--help`', 'xml', ormshift('--help'), [process.execPath, '-e', '']],
];

const AT_SCALE: [measure: string, source: string, command: string[], before?: string[]][] = [
  ['`convert`, XML to YAML', 'xml', convertTo('yaml')],
  ['`convert`, YAML to XML', 'yaml', convertTo('xml')],
  ['`convert`, annotations to XML', 'annotations', convertTo('xml')],
  ['`convert`, annotations to attributes', 'annotations', TO_ATTRIBUTES],
  ['`import`', 'xml', ormshift('import', '.')],
  ['`export`', 'xml', ormshift('export'), ormshift('import', '.')],
  ['`add entity`', 'xml', ormshift('add', 'entity', 'Extra'), ormshift('import', '.')],
  ['`check`', 'xml', ormshift('check', '.')],
  ['`validate`', 'xml', ormshift('validate', '.')],
  ['`diff`', 'xml', ormshift('diff', 'config', 'config')],
  ['`sql`', 'xml', ormshift('sql', '.', '--dialect', 'postgresql')],
  ['`diagram`', 'xml', ormshift('diagram', '.', '--format', 'svg')],
  ['`generate`', 'xml', ormshift('generate', '.', '--out', out)],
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

function compareWithPeer(model: string): void {
  console.log('\n| Measure | ormshift (s) | Peer (s) | Ratio |\n|---|--:|--:|--:|');
  for (const [measure, source, ...commands] of AGAINST_PEER.filter(isAskedFor)) {
    const rounds = Array.from({ length: Number(flags.rounds) }, () =>
      commands.map((command) => (layOut(model, source), timed(command, tree))),
    );
    const [ours = NaN, theirs = NaN] = commands.map((_, side) => median(rounds.map((round) => round[side] ?? NaN)));
    printRow(measure, ours, theirs, ours / theirs);
  }
}

function measureScaling(models: string[]): void {
  const memoryFile = (process.env.PEAK_MEMORY_FILE = join(scratch, 'peak'));
  console.log(
    `\n| Command | ${entities} entities (s) | ${entities * 10} entities (s) | Ratio | Peak memory (MB) |\n|---|--:|--:|--:|--:|`,
  );
  for (const [measure, source, [node = '', ...args], before] of AT_SCALE.filter(isAskedFor)) {
    const [small = NaN, large = NaN] = models.map((model) => {
      layOut(model, source);
      if (before) timed(before, tree);
      return timed([node, '--import', MEMORY_HOOK, ...args], tree);
    });
    printRow(measure, small, large, large / small, (Number(readFileSync(memoryFile, 'utf8')) / 1024).toFixed(0));
  }
}

try {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const wants = (part: string) => positionals.length === 0 || positionals.includes(part);
  const model = flags.model ?? newModel(entities);
  if (wants('peer')) compareWithPeer(model);
  if (wants('scale')) measureScaling([model, flags['large-model'] ?? newModel(entities * 10)]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
