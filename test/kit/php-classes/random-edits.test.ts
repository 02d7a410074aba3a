import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { randomApplication } from './random-classes.js';
import { mergedInto, succeed } from './support.js';

const SEEDS = Array.from({ length: Number(process.env.ORMSHIFT_SEEDS ?? 2) }, (_, index) => index + 1);

const tokensOf = (text) => text.match(/\bk\d+\b/g);

/** The lines that hold no part of a mapping and no one-line docblock that one could be added to, with their line ends. */
const otherLines = (text) =>
  text
    .split(/(?<=\n)/)
    .filter((line) =>
      /^(<\?php|namespace|use|class|[{}]\s*$|\s*$|\s*(public|private) |\s*\* (Prose|@see) )/.test(line),
    );

function expectOnlyMappingChanged(before, after) {
  for (const [path, text] of Object.entries(before)) {
    const original = otherLines(text);
    expect(tokensOf(after[path]), after[path]).toEqual(tokensOf(text));
    expect(
      otherLines(after[path]).filter((line) => !/^\s*\* /.test(line) || original.includes(line)),
      after[path],
    ).toEqual(original);
    expect(/(?<!\r)\n/.test(after[path]) && after[path].includes('\r'), `mixed line ends in ${path}`).toBe(false);
  }
}

describe.each([
  ['attribute', 'annotations'],
  ['annotation', 'attributes'],
])('random classes with %ss', (notation, other) => {
  test.each(SEEDS)('seed %i: an edited model arrives, and nothing else changes', async (seed) => {
    const { before, wanted } = randomApplication(seed, notation, 15);
    const app = await mergedInto(before, wanted);
    expect(app.snapshot()).not.toMatchObject(before);
    await succeed(app, 'check');
    expectOnlyMappingChanged(before, app.snapshot());
  });

  test.each(SEEDS)(`seed %i: they convert to ${other}, and nothing else changes`, async (seed) => {
    const { before } = randomApplication(seed, notation, 15);
    const app = workspace(before);
    await succeed(app, 'convert', '.', '--to', `doctrine-${other}`);
    const after = app.snapshot();
    expect(Object.values(after).join('')).not.toMatch(notation === 'attribute' ? /[[ ]ORM\\/ : /@ORM\\(?!Id \*\/')/);
    expectOnlyMappingChanged(before, after);
  });
});
