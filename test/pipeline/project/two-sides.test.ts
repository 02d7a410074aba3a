import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BLOG, codesOf, entity, importedBlog, mapping, POST, TAG, USER } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';

const PROJECT = 'ormshift.xml';
const TAG_ENTITY = /<entity name="App\\Tag"[^]*?<\/entity>/;
const NEW_ENTITY = '<entity name="App\\Note"><field name="id" type="integer" primary="true"/></entity></module>';

/** Runs a command that must exit with `exitCode` and write nothing. */
async function expectNoWrite(app, exitCode, ...args) {
  const before = app.snapshot();
  const result = await app.json(...args);
  expect(result.exitCode, JSON.stringify(result.diagnostics)).toBe(exitCode);
  expect(app.snapshot()).toEqual(before);
  return result;
}

async function expectInStep(app) {
  for (const command of ['check', 'export', 'import']) await expectNoWrite(app, 0, command);
}

describe('with no edits', () => {
  it('changes no byte', async () => expectInStep(await importedBlog()));
});

describe('an edit in the project file', () => {
  it('changes one line of the definitions', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, 'length="120"', 'length="80"');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.snapshot()).toMatchObject({ ...BLOG, [POST]: BLOG[POST].replace('"120"', '"80"') });
    await expectInStep(app);
  });

  it('reaches the other entity when it is made in an inverse side', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, '<inverse name="posts" fetch="EXTRA_LAZY"', '<inverse name="posts" fetch="EAGER"');
    await app.run('export');
    expect(app.snapshot()).toMatchObject({ ...BLOG, [USER]: BLOG[USER].replace('EXTRA_LAZY', 'EAGER') });
  });

  it.each([
    ['a changed setting', 'length="120"', 'length="80"'],
    ['a new entity', '</module>', NEW_ENTITY],
    ['a removed entity', TAG_ENTITY, ''],
    ['a renamed entity', '<entity name="App\\Tag"', '<entity name="App\\Label"'],
    ['a moved module', 'path="config"', 'path="mapping"'],
  ])('is not undone by import: %s', async (_, from, to) => {
    const app = await importedBlog();
    const original = app.read(PROJECT);
    app.edit(PROJECT, from, to);
    expect(codesOf(await expectNoWrite(app, 1, 'import', '.'))).toContain('PROJECT_CHANGED');
    expect((await app.run('import', '.', '--force')).exitCode).toBe(0);
    expect(app.read(PROJECT).replace(/\s+/g, '')).toHaveLength(original.replace(/\s+/g, '').length);
    await expectInStep(app);
  });

  it('gives a new entity a file and an id', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, '</module>', NEW_ENTITY);
    await app.run('export');
    expect(app.read('config/App.Note.dcm.xml')).toContain('<entity name="App\\Note"');
    expect(app.read(PROJECT)).toMatch(/<entity name="App\\Note" id="\w+">/);
    await expectInStep(app);
  });

  it('converts a module whose format is changed, and leaves the old files until --prune', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, 'format="doctrine-xml"', 'format="doctrine-yaml"');
    expect(codesOf(await app.json('export'))).toContain('REMOVED_ENTITY');
    await app.run('export', '--prune');
    expect(Object.keys(app.snapshot('config'))).toEqual(['App.Post.dcm.yml', 'App.Tag.dcm.yml', 'App.User.dcm.yml']);
    await expectInStep(app);
  });
});

describe('an edit in the definitions', () => {
  it.each([
    ['a changed setting', (app) => app.edit(POST, '"120"', '"200"')],
    ['a deleted file', (app) => rmSync(app.path(TAG))],
  ])('is not undone by export: %s', async (_, change) => {
    const app = await importedBlog();
    change(app);
    expect(codesOf(await expectNoWrite(app, 1, 'export'))).toEqual(['DEFINITION_CHANGED']);
    expect((await app.run('export', '--force')).exitCode).toBe(0);
    expect(app.read(POST)).toBe(BLOG[POST]);
    expect(app.read(TAG)).toContain('length="30"');
    await expectInStep(app);
  });

  it('is shown with its place and both values', async () => {
    const app = await importedBlog();
    app.edit(POST, '"120"', '"200"');
    expect((await app.run('export')).stderr).toContain(
      `${POST}:6:9: difference DEFINITION_CHANGED: App\\Post: field title / length is "120" in the project file and "200" in the definitions.`,
    );
  });

  it('is taken in by import', async () => {
    const app = await importedBlog();
    const before = app.read(PROJECT).split('\n');
    app.edit(POST, '"120"', '"200"');
    expect((await app.run('import')).exitCode).toBe(0);
    const changed = app
      .read(PROJECT)
      .split('\n')
      .filter((line) => !before.includes(line));
    expect(changed).toEqual([expect.stringContaining('length="200"'), expect.stringContaining('fingerprint')]);
  });

  it('is no obstacle, and stays, when it changes no meaning', async () => {
    const app = await importedBlog();
    app.edit(POST, 'length="120"', 'length="120" nullable="false"');
    const edited = app.read(POST);
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read(POST)).toBe(edited);
  });

  it('is not overwritten by an entity that both sides added', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, '</module>', NEW_ENTITY);
    app.write('config/App.Note.dcm.xml', mapping(entity('App\\Note', '<field name="body"/>')));
    await expectNoWrite(app, 1, 'export');
  });

  it('is left alone by export when it adds an entity', async () => {
    const app = await importedBlog();
    app.write('config/App.Note.dcm.xml', mapping(entity('App\\Note')));
    await expectNoWrite(app, 0, 'export', '--prune');
    await expectNoWrite(app, 1, 'check');
  });
});

describe('edits on both sides', () => {
  it.each([
    ['export', 'import'],
    ['import', 'export'],
  ])('both survive %s --skip-changed and then %s', async (first, second) => {
    const app = await importedBlog();
    app.edit(PROJECT, 'length="120"', 'length="80"');
    app.edit(TAG, '"30"', '"40"');
    await expectNoWrite(app, 1, first);
    expect((await app.run(first, '--skip-changed')).exitCode).toBe(0);
    expect((await app.run(second)).exitCode).toBe(0);
    expect(app.read(POST)).toContain('"80"');
    expect(app.read(PROJECT)).toContain('length="40"');
    await expectInStep(app);
  });

  it('are no conflict when they agree', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, 'length="120"', 'length="80"');
    app.edit(POST, '"120"', '"80"');
    expect((await app.run('export')).exitCode).toBe(0);
    await expectInStep(app);
  });
});

describe('an entity removed from the project', () => {
  it('is reported, and its file is deleted only with --prune', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, TAG_ENTITY, '');
    expect(codesOf(await app.json('export'))).toEqual(['REMOVED_ENTITY']);
    expect(app.read(TAG)).toBe(BLOG[TAG]);
    expect((await app.json('export', '--prune')).files).toContainEqual({ path: TAG, action: 'delete' });
    await expectInStep(app);
  });

  it('is not pruned once its definition has changed', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, TAG_ENTITY, '');
    app.edit(TAG, '"30"', '"40"');
    await expectNoWrite(app, 1, 'export', '--prune');
  });

  it('is cut out of a file that it shares', async () => {
    const app = workspace({ 'all.dcm.xml': mapping(`${entity('App\\Tag')}\n${entity('App\\Kept')}`) });
    await app.run('import', '.');
    app.edit(PROJECT, TAG_ENTITY, '');
    await app.run('export');
    expect(app.read('all.dcm.xml')).toContain('App\\Tag');
    await app.run('export', '--prune');
    expect(app.read('all.dcm.xml')).toBe(mapping(entity('App\\Kept')));
    await expectInStep(app);
  });
});

describe('a module that is one file', () => {
  const table = (name) =>
    `  <table name="${name}">\n    <column name="id" type="INTEGER" primaryKey="true"/>\n  </table>\n`;
  const schema = (...tables) => `<database name="shop">\n${tables.map(table).join('')}</database>\n`;

  async function importedSchema() {
    const app = workspace({ 'schema.xml': schema('book', 'author') });
    await app.run('import', '.');
    return app;
  }

  it('has an entity renamed in place', async () => {
    const app = await importedSchema();
    app.edit(PROJECT, 'name="Book" table="book"', 'name="Novel" table="novel"');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read('schema.xml')).toBe(schema('novel', 'author'));
    await expectInStep(app);
  });

  it('keeps a removed table until --prune', async () => {
    const app = await importedSchema();
    app.edit(PROJECT, /<entity name="Book"[^]*?<\/entity>/, '');
    await app.run('export');
    expect(app.read('schema.xml')).toBe(schema('book', 'author'));
    await app.run('export', '--prune');
    expect(app.read('schema.xml')).toBe(schema('author'));
    await expectInStep(app);
  });

  it('has its own settings guarded too', async () => {
    const app = await importedSchema();
    app.edit('schema.xml', '"shop"', '"store"');
    await expectNoWrite(app, 1, 'export');
    await app.run('import');
    app.edit(PROJECT, '>store<', '>market<');
    await expectNoWrite(app, 1, 'import');
    await app.run('export');
    expect(app.read('schema.xml')).toContain('<database name="market">');
  });
});
