import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diff } from '../../src/index.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';

const mapping = (body, attributes = '') => `<doctrine-mapping>
  <entity name="App\\Item" ${attributes}><id name="id" type="integer"/>${body}</entity>
</doctrine-mapping>`;
const field = (attributes) => `<field name="value" ${attributes}/>`;
const parent = (inner = '', attributes = '') =>
  `<many-to-one field="parent" target-entity="Item" ${attributes}>${inner}</many-to-one>`;
const links = (inner = '', attributes = '') =>
  `<many-to-many field="links" target-entity="Item" ${attributes}>${inner}</many-to-many>`;

/** Each change as `action setting`, with `!` where it can lose data. */
async function changesBetween(before, after, name = 'App.Item.dcm.xml') {
  const app = workspace({ [`a/${name}`]: before, [`b/${name}`]: after });
  const { changes, diagnostics } = await diff({ cwd: app.root, before: 'a', after: 'b', namingStrategy: 'underscore' });
  expect(diagnostics).toEqual([]);
  return changes.map(({ action, setting, dataLoss }) => `${action} ${setting}${dataLoss ? ' !' : ''}`);
}

describe('diff', () => {
  it.each([
    [field(''), field('type="string" length="255" nullable="false" column="value"'), []],
    [parent(), parent('<join-column name="parent_id" referenced-column-name="id"/>'), []],
    [
      links(),
      links(`<join-table name="item_item"><join-columns><join-column name="item_source" on-delete="CASCADE"/></join-columns>
        <inverse-join-columns><join-column name="item_target" on-delete="CASCADE"/></inverse-join-columns></join-table>`),
      [],
    ],
    ['', field(''), ['added field value']],
    [field(''), '', ['removed field value !']],
    [field(''), '<field name="worth" column="value"/>', ['removed field value', 'added field worth']],
    [field(''), field('column="worth"'), ['changed field value / column !']],
    [field('length="10"'), field('length="20"'), ['changed field value / length']],
    [field(''), field('length="20"'), ['changed field value / length !']],
    [field('type="integer"'), field('type="bigint"'), ['changed field value / type']],
    [field('type="bigint"'), field('type="integer"'), ['changed field value / type !']],
    [field(''), field('type="text"'), ['changed field value / type']],
    [field('type="text"'), field(''), ['changed field value / type !']],
    [
      field('type="decimal" precision="8" scale="2"'),
      field('type="decimal" precision="9" scale="2"'),
      ['changed field value / precision'],
    ],
    [
      field('type="decimal" precision="8" scale="2"'),
      field('type="decimal" precision="8" scale="3"'),
      ['changed field value / scale !'],
    ],
    [field(''), field('nullable="true"'), ['changed field value / nullable']],
    [field('nullable="true"'), field(''), ['changed field value / nullable !']],
    [field(''), field('unique="true"'), ['changed field value / unique !']],
    [parent(), '', ['removed association parent !']],
    [parent(), parent('', 'fetch="EAGER"'), ['changed association parent / fetch']],
    [
      parent(),
      parent('<join-column on-delete="CASCADE"/>'),
      ['changed association parent / join-column / on-delete !'],
    ],
    [parent(), parent('<cascade><cascade-remove/></cascade>'), ['changed association parent / cascade !']],
    [links(), '', ['removed association links !']],
    [links(), links('<join-table name="item_link"/>'), ['changed association links / join-table / name !']],
    [links(), links('', 'orphan-removal="true"'), ['changed association links / orphan-removal !']],
  ])('%#: takes %s to %s for %j', async (before, after, expected) => {
    expect(await changesBetween(mapping(before), mapping(after))).toEqual(expected);
  });

  it('still looks at the columns of a renamed table', async () => {
    expect(await changesBetween(mapping(field('') + parent()), mapping(parent(), 'table="thing"'))).toEqual([
      'changed table !',
      'removed field value !',
    ]);
  });

  it('takes a class that keeps its table for renamed', async () => {
    const before = mapping('', 'table="item"');
    expect(await changesBetween(before, before.replace('Item', 'Thing'), 'item.dcm.xml')).toEqual(['changed name']);
  });

  it('marks losses in Propel', async () => {
    const schema = (size) =>
      `<database name="d"><table name="a"><column name="n" type="VARCHAR" size="${size}"/></table></database>`;
    expect(await changesBetween(schema(20), schema(10), 'schema.xml')).toEqual(['changed field n / length !']);
  });

  it('marks losses in the ODM, which has no tables', async () => {
    const document = (body) =>
      `<doctrine-mongo-mapping><document name="A"><id/>${body}</document></doctrine-mongo-mapping>`;
    const [before, after] = ['old', 'new'].map((name) => document(`<field field-name="${name}" type="string"/>`));
    expect(await changesBetween(before, after, 'A.dcm.xml')).toEqual(['removed field old !', 'added field new']);
  });

  it('keeps the ORM and the ODM of one application apart', async () => {
    const app = workspace({
      'a/App.Item.dcm.xml': mapping(field('')),
      'b/App.Item.dcm.xml': mapping(field('length="9"')),
      'b/odm/A.dcm.xml': '<doctrine-mongo-mapping><document name="A"><id/></document></doctrine-mongo-mapping>',
    });
    expect((await app.run('diff', 'a', 'b')).stdout).toMatch(/longer than 9[^]*^\+ A$/m);
    expect((await app.run('diff', 'b', 'a')).stdout).toMatch(/^- A\n +! can lose data/m);
    expect(await app.run('diff', 'a', 'b/odm')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('UNSUPPORTED'),
    });
  });

  it.each(['doctrine-xml', 'doctrine-attributes', 'propel-xml'])(
    'finds no difference after a conversion to %s',
    async (format) => {
      const [app, other] = [fixtureWorkspace('example'), workspace()];
      await app.run('convert', '.', '--to', format, '--allow-loss', '--out', other.root);
      expect(await app.run('diff', '.', other.root)).toMatchObject({ exitCode: 0, stdout: 'No differences.\n' });
    },
  );

  it('compares a model with a schema by its tables', async () => {
    const [app, other] = [fixtureWorkspace('example'), workspace()];
    await app.run('sql', '.', '--dialect', 'postgresql', '--out', other.path('schema.sql'));
    app.edit('config/doctrine/Tag.orm.yml', 'length: 40', 'length: 30');
    expect(await app.run('diff', other.path('schema.sql'), '.')).toMatchObject({
      exitCode: 1,
      stdout: `~ table tag
    ~ column name / length: "40" -> "30"
      ! can lose data: Values of tag.name that are longer than 30 no longer fit.\n`,
    });
  });

  it('compares the definitions with the project file', async () => {
    const app = fixtureWorkspace('example');
    await app.run('import', '.');
    app.edit('ormshift.xml', 'length="40"', 'length="50"');
    expect((await app.json('diff', 'config')).changes).toEqual([
      expect.objectContaining({ subject: 'App\\Entity\\Tag', before: '"40"', after: '"50"', file: 'ormshift.xml' }),
    ]);
  });
});

describe.skipIf(spawnSync('git', ['--version']).status !== 0)('diff, against git', () => {
  function repository() {
    const app = fixtureWorkspace('example');
    const identity = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'].flatMap((it) => [
      '-c',
      it,
    ]);
    const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: app.root, encoding: 'utf8' });
    const commit = () => git('add', '.') + git('commit', '-qm', 'Change');
    git('init', '-qb', 'main');
    commit();
    const subjects = async (...args) =>
      (await app.json('diff', ...args)).changes.map(({ subject }) => subject.split('\\').at(-1));
    return { app, git, commit, subjects };
  }

  it('shows what was removed since a revision, and leaves the repository alone', async () => {
    const { app, git } = repository();
    expect((await app.run('diff', 'HEAD')).exitCode).toBe(0);
    rmSync(app.path('config/doctrine/Comment.orm.yml'));
    expect((await app.json('diff', 'HEAD', 'config')).changes).toEqual([
      {
        action: 'removed',
        subject: 'App\\Entity\\Comment',
        setting: '',
        before: expect.any(String),
        dataLoss: 'The table post_comment is dropped.',
        file: 'config/doctrine/Comment.orm.yml',
      },
    ]);
    expect(git('status', '--short')).toBe(' D config/doctrine/Comment.orm.yml\n');
  });

  it('takes ranges as git does', async () => {
    const { app, git, commit, subjects } = repository();
    git('branch', 'topic');
    app.edit('config/doctrine/Tag.orm.yml', 'length: 40', 'length: 50');
    commit();
    git('checkout', '-q', 'topic');
    app.edit('config/doctrine/Author.orm.yml', 'length: 80', 'length: 90');
    commit();
    app.edit('config/doctrine/Post.orm.yml', 'length: 120', 'length: 130');
    expect(await subjects('main', 'topic')).toEqual(['Author', 'Tag']);
    expect(await subjects('main..topic')).toEqual(['Author', 'Tag']);
    expect(await subjects('main...topic', 'config')).toEqual(['Author']);
    expect(await subjects('main...')).toEqual(['Author', 'Post']);
  });

  it('follows definitions that moved, with REVISION:PATH', async () => {
    const { app, git, subjects } = repository();
    git('mv', 'config/doctrine', 'mapping');
    expect(await app.run('diff', 'HEAD', 'mapping')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('HEAD has no mapping'),
    });
    expect(await subjects('HEAD:config/doctrine', 'mapping')).toEqual([]);
  });

  it('sees the columns that go with the naming strategy', async () => {
    const { app } = repository();
    app.edit('config/packages/doctrine.yaml', /.*naming_strategy.*\n/, '');
    expect((await app.run('diff', 'HEAD')).stdout).toContain('The column post.published_at is dropped.');
  });

  it('refuses what is neither a path nor a revision', async () => {
    const { exitCode, stderr } = await repository().app.run('diff', 'nowhere');
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('CANNOT_READ')]);
  });
});
