import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { manifest, withCode } from '../../support/garden.js';

const id = (name, more = '') => `#[ORM\\Id, ORM\\Column(type: 'integer'${more})] protected $${name};`;
const UNIQUE = id('id', ', unique: true');
const entity = (head, body = '') => ['Entity', head, body];
const base = (body) => ['MappedSuperclass', 'Base', body];

test.each([
  ['the only id', [], [entity('Seed', id('id', ', unique: true, nullable: true, precision: 0, scale: 0'))]],
  ['a nullable part of a key', [], [entity('Seed', id('id', ', nullable: true') + id('lot'))]],
  ['an inherited id', [], [base(UNIQUE), entity('Seed extends Base')]],
  ['a unique part of a key', ['Seed'], [entity('Seed', UNIQUE + id('lot'))]],
  ['a key that a subclass widens', ['Base'], [base(UNIQUE), entity('Seed extends Base', id('lot'))]],
  ['a key that a parent widens', ['Seed'], [base(id('lot')), entity('Seed extends Base', UNIQUE)]],
  [
    'a key that an embeddable widens',
    ['Seed'],
    [['Embeddable', 'Lot', id('lot')], entity('Seed', `${UNIQUE} #[ORM\\Embedded(class: Lot::class)] private $lot;`)],
  ],
])('in XML, %s is a loss for %j', async (_, losers, classes) => {
  const files = classes.map(([kind, head, body]) => [
    `src/${head.split(' ')[0]}.php`,
    `<?php\nnamespace Garden;\nuse Doctrine\\ORM\\Mapping as ORM;\n#[ORM\\${kind}]\nclass ${head} {\n${body}\n}\n`,
  ]);
  const app = workspace({ 'composer.json': manifest(), ...Object.fromEntries(files) });
  const result = await app.json('convert', '.', '--to', 'doctrine-xml');

  expect(withCode(result, 'LOST_SETTING').map((it) => it.entity)).toEqual(losers.map((name) => `Garden\\${name}`));
  expect(result.exitCode).toBe(losers.length);
});
