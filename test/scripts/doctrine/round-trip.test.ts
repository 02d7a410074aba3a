import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WITHOUT_RULES } from '../../support/without-rules.js';
import { workspace } from '../../support/workspace.js';
import { DIRECTIONS } from './cases.js';
import { randomEntities } from './random-model.js';

const RUNS = { seed: Number(process.env.SEED ?? 2), numRuns: Number(process.env.RUNS ?? 3), endOnFailure: true };

const project = (format, entities) =>
  `<ormshift version="1"><module name="m" format="doctrine-${format}" path="map">${entities}</module></ormshift>`;

const faults = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== 'warning' && severity !== 'notice');

describe.each(DIRECTIONS)('random models in $from', ({ from, to }) => {
  it(`are written, read whole, taken through ${to}, and merged over one another`, { timeout: 0 }, () =>
    fc.assert(
      fc.asyncProperty(randomEntities, randomEntities, async (first, second) => {
        const app = workspace({ ...WITHOUT_RULES, 'ormshift.xml': project(from, first) });

        expect(faults(await app.json('export'))).toEqual([]);
        expect(Object.keys(app.snapshot('map'))).toHaveLength(4);
        expect(faults(await app.json('check'))).toEqual([]);
        expect(faults(await app.json('check', 'map', '--via', `doctrine-${to}`))).toEqual([]);

        app.write('ormshift.xml', project(from, second));
        expect(faults(await app.json('export', '--force'))).toEqual([]);
        expect(faults(await app.json('check'))).toEqual([]);
      }),
      RUNS,
    ),
  );
});
