// The compiler is our own, so libxslt is its judge: a command must give the same files and messages on both.
import { basename, dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { convert, exportProject, listFormats } from '../../src/index.js';
import { Program } from '../../src/xslt/compiler/program.js';
import { loadEngine } from '../../src/xslt/load-engine.js';
import { filesIn, FIXTURE_FOLDERS, FIXTURES } from '../support/fixtures.js';

const { formats } = await listFormats({ cwd: FIXTURES });
const TARGETS = formats.filter(({ writable }) => writable).map(({ name }) => name);
const ENGINES = [Program.prototype, Object.getPrototypeOf(await loadEngine('libxslt', () => {}))];
const DRY = { dryRun: true, allowLoss: true };

/** The result of `command`, and how many transformations the compiler and libxslt each did for it. */
async function counted(command, options) {
  const spies = ENGINES.map((engine) => vi.spyOn(engine, 'transform').mockClear());
  return { result: await command({ ...DRY, ...options }), counts: spies.map(({ mock }) => mock.calls.length) };
}

async function expectAlike(command, options) {
  const compiled = await counted(command, options);
  const judged = await counted(command, { ...options, xsltEngine: 'libxslt' });
  const [count] = compiled.counts;
  expect(compiled.result).toEqual(judged.result);
  expect(count).toBeGreaterThan(0);
  expect({ compiled: compiled.counts, judged: judged.counts }).toEqual({ compiled: [count, 0], judged: [0, count] });
}

/** Each fixture in each format would take minutes, so the fixtures take the formats in turn, as far as those fit. */
async function conversionOf(options, turn) {
  for (const to of [...TARGETS.slice(turn % TARGETS.length), ...TARGETS]) {
    const codes = (await convert({ ...DRY, ...options, to })).diagnostics.map(({ code }) => code);
    // Such a folder holds a dump, a project file or expected results.
    if (codes.includes('NOTHING_FOUND')) return [];
    if (!codes.includes('OTHER_STORE')) return [[relative(FIXTURES, join(options.cwd, ...options.paths)), to, options]];
  }
  throw new Error(`No format can hold ${options.cwd}`);
}

const conversions = [];
const sources = [
  ...FIXTURE_FOLDERS.map((folder) => ({ cwd: join(FIXTURES, folder), paths: ['.'] })),
  ...filesIn(FIXTURES, /\.sql$/).map((path) => ({ cwd: dirname(path), paths: [basename(path)] })),
];
for (const source of sources) conversions.push(...(await conversionOf(source, conversions.length)));

const projects = filesIn(FIXTURES, /\bormshift\.xml$|\bprojects[\\/].*\.xml$/).map((path) => relative(FIXTURES, path));

describe('the compiler and libxslt', () => {
  // The name of a Laravel migration holds the time.
  beforeAll(() => void vi.useFakeTimers({ toFake: ['Date'] }));
  afterAll(() => void vi.useRealTimers());

  it('have most fixtures to work on', () => {
    expect(conversions.length).toBeGreaterThan(sources.length / 2);
  });

  it.each(conversions)('convert %s to %s alike', (_, to, options) => expectAlike(convert, { ...options, to }));

  it.each(projects)('export %s alike', (path) =>
    expectAlike(exportProject, { cwd: join(FIXTURES, dirname(path)), project: basename(path), out: 'out' }),
  );
});
