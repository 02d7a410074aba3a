// Whatever Doctrine's validator or schema tool holds against a model, `validate` finds too.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { validate } from '../../src/index.js';
import { BROKEN, entity, filesOf, SOUND } from '../commands/broken-models.js';
import { workspace } from '../support/workspace.js';
import { describeWithDoctrine } from './support/doctrine.js';

const VALIDATE = fileURLToPath(new URL('support/validate.php', import.meta.url));

/** For each model, what Doctrine and what ormshift say. */
async function verdicts(models) {
  const app = workspace(Object.assign({}, ...models.map((model, index) => filesOf(`M${index}`, model))));
  const doctrine = JSON.parse((await promisify(execFile)('php', [VALIDATE, app.root])).stdout);
  const { diagnostics } = await validate({ cwd: app.root, paths: ['.'], doctrine: '2', namingStrategy: 'default' });
  // One run judges them all, so their tables clash with each other's, which is a warning.
  const own = diagnostics.filter(({ code, severity }) => code !== 'DUPLICATE_TABLE' || severity === 'error');
  return models.map((_, index) => ({
    doctrine: doctrine[`M${index}`],
    ours: own.filter(({ file }) => file?.startsWith(app.path(`M${index}/`))),
  }));
}

describeWithDoctrine('validate, against Doctrine', () => {
  it('finds each mistake that Doctrine finds', async () => {
    const cases = Object.entries(BROKEN);
    const found = await verdicts(cases.map(([, [, ...model]]) => model));
    cases.forEach(([name, [code]], index) => {
      expect.soft(found[index].doctrine, name).not.toEqual([]);
      expect
        .soft(
          found[index].ours.map(({ code }) => code),
          name,
        )
        .toContain(code);
    });
  });

  it('accepts what Doctrine accepts', async () => {
    const found = await verdicts(Object.values(SOUND));
    Object.keys(SOUND).forEach((name, index) => expect.soft(found[index], name).toEqual({ doctrine: [], ours: [] }));
  });

  it('agrees on every way to pair two sides', async () => {
    const sidesTo = (target, other) =>
      ['OneToOne', 'ManyToOne', 'OneToMany', 'ManyToMany'].flatMap((kind) =>
        ['', `mappedBy: '${other}'`, `inversedBy: '${other}'`, "mappedBy: 'id'", "inversedBy: 'id'"]
          .filter(
            (side) =>
              !(kind === 'ManyToOne' && side.startsWith('m')) && !(kind === 'OneToMany' && side.startsWith('i')),
          )
          .map((side) => `${kind}(targetEntity: ${target}::class, ${side})`),
      );
    const pairs = sidesTo('B', 'a').flatMap((b) => sidesTo('A', 'b').map((a) => [b, a]));
    const found = await verdicts(
      pairs.map(([b, a]) => [entity('A', `#[${b}] public $b;`), entity('B', `#[${a}] public $a;`)]),
    );
    const disputed = pairs.filter((_, index) => {
      const { doctrine, ours } = found[index];
      return doctrine.length > 0 !== ours.some(({ severity }) => severity === 'error');
    });
    expect(disputed).toEqual([]);
    expect(found.filter(({ doctrine }) => doctrine.length === 0).length).toBeGreaterThan(10);
  });
});
