import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { convert, KEY, mapped } from './support.js';

test('sql follows resolve_target_entities to one of two implementers', async () => {
  const implementer = (name) => ({
    ...mapped(name, KEY, `table="${name.toLowerCase()}"`),
    [`src/${name}.php`]: `<?php namespace App; class ${name} implements Payer {}`,
  });
  const app = workspace({
    ...implementer('Firm'),
    ...implementer('Person'),
    ...mapped('Bill', `${KEY}<many-to-one field="payer" target-entity="App\\Payer"/>`),
    'config/packages/doctrine.yaml': 'doctrine:\n  orm:\n    resolve_target_entities:\n      App\\Payer: App\\Person\n',
  });
  expect((await app.run('sql', '.', '--dialect', 'sqlite')).stdout).toMatch(/\("payer_id"\) REFERENCES "person"/);
});

test.each(['mysql', 'postgresql'])('diff sees through the column definitions that came from %s', async (dialect) => {
  const app = fixtureWorkspace('database');
  await app.run('convert', `${dialect}.sql`, '--to', 'doctrine-xml', '--out', 'out', '--allow-loss');
  const changed = async () =>
    (await app.json('diff', 'out', `${dialect}.sql`)).changes
      .filter(({ subject, setting }) => subject !== 'table log_lines' && setting.startsWith('column'))
      .map(({ setting }) => setting);
  expect(await changed()).toEqual([]);
  const [path] = Object.entries(app.snapshot('out')).find(([, text]) => text.includes("DEFAULT 'fine'"));
  app.edit(`out/${path}`, "DEFAULT 'fine'", "DEFAULT 'other'");
  expect(await changed()).toEqual(['column mood / default']);
});

const hasGit = spawnSync('git', ['--version']).status === 0;

test.skipIf(!hasGit)('diff names a revision, and not the folder that it was laid out in', async () => {
  const app = workspace({ 'src/notes.xml': '<notes/>' });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@b', ...args], { cwd: app.root });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'First');
  expect((await app.run('diff', 'HEAD', 'src')).stderr).toContain('No definitions in HEAD:src.');
});

test('a field that only reads a join column is no loss', async () => {
  const mirror =
    '<field name="nextId" column="next_id" type="integer" nullable="true" insertable="false" updatable="false"/>';
  const files = mapped('Step', `${KEY}${mirror}<many-to-one field="next" target-entity="Step"/>`);
  expect((await convert(files, 'propel-xml')).diagnostics.filter(({ severity }) => severity === 'loss')).toEqual([]);
});

test('parents and embeddables reach Doctrator as the members of entities', async () => {
  const hierarchy =
    '<discriminator-map><discriminator-mapping value="a" class="App\\Car"/><discriminator-mapping value="b" class="App\\Van"/></discriminator-map>';
  const { written, diagnostics } = await convert(
    {
      ...mapped('Thing', KEY, '', 'mapped-superclass'),
      ...mapped('Size', '<field name="width" type="integer"/>', '', 'embeddable'),
      ...mapped('Car', `${hierarchy}<embedded name="size" class="Size"/>`, 'inheritance-type="JOINED"'),
      ...mapped('Van', '<field name="load" type="integer"/>'),
      'src/Car.php': '<?php namespace App; class Car extends Thing {}',
    },
    'doctrator-yaml',
  );
  expect(diagnostics.filter(({ setting }) => setting === 'extends').map(({ entity }) => entity)).toEqual([
    'App\\Car',
    'App\\Van',
  ]);
  const { stdout } = await workspace(written).run('sql', '.', '--dialect', 'sqlite');
  expect(stdout.match(/(?<=^(CREATE TABLE| +) ")\w+/gm).join(' ')).toBe('Car id size_width Van id size_width load');
});

test('the imports of a class without a namespace go above its attributes', async () => {
  const app = workspace({
    'config/Note.dcm.xml': mapped('Note')['config/App.Note.dcm.xml'].replace('App\\', ''),
    'src/Note.php': '<?php\n\nclass Note\n{\n    private $id;\n}\n',
  });
  expect(await app.run('convert', 'config', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });
  expect(app.read('src/Note.php')).toMatch(/^<\?php\n\nuse [^\n]+;\n\n#\[ORM\\Entity\]\nclass Note/);
});

test('keys and indexes on join columns reach Doctrator in a form that it loads', async () => {
  const car = '<many-to-one field="car" target-entity="Car"><join-column name="id_car"/></many-to-one>';
  const files = {
    ...mapped('Car', '<id name="id" type="string" length="8"/>'),
    ...mapped(
      'Seat',
      `<indexes><index name="by_car" columns="id_car"/></indexes><id name="car" association-key="true"/>${car}`,
    ),
  };
  const app = workspace(files);
  await app.run('convert', 'config', '--to', 'doctrator-yaml', '--out', 'out', '--allow-loss');
  const { stdout } = await app.run('sql', 'out', '--dialect', 'sqlite');
  expect(stdout).toMatch(/"Seat" \(\s+"car_id" VARCHAR\(8\) NOT NULL,\s+PRIMARY KEY \("car_id"\)/);
  expect(stdout).toContain('"by_car" ON "Seat" ("car_id")');
});

test("a Doctrator class may have the prefix of symfony's plugins", async () => {
  const app = workspace({ 'guard.yml': 'sfGuardUser:\n  columns: { id: { id: auto, type: integer } }\n' });
  expect((await app.json('check', '.')).modules).toMatchObject([{ format: 'doctrator-yaml', entities: 1 }]);
});

test('two many-to-many relations of Doctrator to one class have a table each', async () => {
  const key = 'columns: { id: { id: auto, type: integer } }';
  const app = workspace({
    'schema.yml': `M\\Tag:\n  ${key}\nM\\Post:\n  ${key}\n  many_to_many: { tags: { class: M\\Tag }, topics: { class: M\\Tag } }\n`,
  });
  await app.run('generate', 'schema.yml', '--out', 'src');
  for (const path of ['schema.yml', 'src']) {
    const { stdout } = await app.run('sql', path, '--dialect', 'sqlite');
    expect(stdout.match(/(?<=CREATE TABLE ")post_\w+/g)).toEqual(['post_tag', 'post_topics']);
  }
});
