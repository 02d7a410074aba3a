// Whatever Doctrine's validator or schema tool holds against a model, `validate` finds too.
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { validate } from '../../src/index.js';
import { BROKEN, entity, filesOf, SOUND } from '../commands/broken-models.js';
import { workspace } from '../support/workspace.js';
import { describeEachDoctrine, runPhp } from './support/doctrine.js';

const VALIDATE = fileURLToPath(new URL('support/validate.php', import.meta.url));

const SOUND_SINCE_ORM_3 = 'an abstract class outside the map';
// ORM 3 loads it, and only its validator objects.
const DOUBTED_SINCE_ORM_3 = 'siblings that share a column and an inverse side';

/** For each model, what Doctrine and what ormshift say. */
async function verdicts(orm, models) {
  const app = workspace(Object.assign({}, ...models.map((model, index) => filesOf(`M${index}`, model))));
  const doctrine = JSON.parse(await runPhp(orm, VALIDATE, app.root));
  const { diagnostics } = await validate({ cwd: app.root, paths: ['.'], doctrine: orm, namingStrategy: 'default' });
  // One run judges them all, so their tables clash with each other's, which is a warning.
  const own = diagnostics.filter(({ code, severity }) => code !== 'DUPLICATE_TABLE' || severity === 'error');
  return models.map((_, index) => ({
    doctrine: doctrine[`M${index}`],
    ours: own.filter(({ file }) => file?.startsWith(app.path(`M${index}/`))),
  }));
}

describeEachDoctrine('validate, against Doctrine', (orm) => {
  it('finds each mistake that Doctrine finds', async () => {
    const cases = Object.entries(BROKEN).filter(([name]) => orm === '2' || name !== SOUND_SINCE_ORM_3);
    const found = await verdicts(
      orm,
      cases.map(([, [, ...model]]) => model),
    );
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
    const cases = Object.entries(SOUND).filter(([name]) => orm === '2' || name !== DOUBTED_SINCE_ORM_3);
    const found = await verdicts(
      orm,
      cases.map(([, model]) => model),
    );
    cases.forEach(([name], index) => expect.soft(found[index], name).toEqual({ doctrine: [], ours: [] }));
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
      orm,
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
