import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { groupBy } from '../../../src/tree/group-by.js';
import { PROBES } from './probes.js';
import { convert, flat, FORMATS } from './support.js';

const [header, , ...rows] = readFileSync(new URL('../../../docs/reference/formats.md', import.meta.url), 'utf8')
  .split('## What each can express')[1]
  .match(/^\|.*$/gm)
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

function documented(format) {
  const column = header.findIndex((cell) => cell.includes(`\`${format}\``));
  return Object.fromEntries(rows.map((cells) => [cells[0], cells[column]]));
}

/** `yes` where a probe comes back from the format, and `no` where a loss is reported instead. */
async function measured(format, probes) {
  const { from, back } = probes[0][1];
  const files = Object.assign({}, ...probes.map(([, probe]) => probe.files));
  const there = format === from ? { files, losses: [] } : await convert(files, from, format);
  const again = format === back ? there : await convert(there.files, format, back);
  return probes.map(([row, { prefix, pattern }]) => {
    const own = Object.entries(again.files).filter(([path]) => back !== 'doctrine-xml' || path.includes(prefix));
    if (pattern.test(flat(Object.fromEntries(own)))) return [row, 'yes'];
    const isReported = there.losses
      .flatMap((loss) => loss.places ?? loss)
      .some(({ entity = '' }) => entity.split('\\').at(-1).startsWith(prefix));
    return [row, isReported ? 'no' : 'lost in silence'];
  });
}

const BATCHES = groupBy(Object.entries(PROBES), ([, { from }]) => from);

test.each(FORMATS.filter(({ readable }) => readable))(
  'docs/reference/formats.md is true of $name',
  async ({ name }) => {
    const cells = [];
    for (const probes of BATCHES.values()) cells.push(...(await measured(name, probes)));
    expect(documented(name)).toEqual(Object.fromEntries(cells));
  },
  60_000,
);
