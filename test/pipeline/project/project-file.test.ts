import { describe, expect, it } from 'vitest';
import { BLOG, importedBlog, POST, TAG, USER } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';

const PROJECT = 'ormshift.xml';

describe('the project file', () => {
  it('is the same wherever the tree stands', async () => {
    const [a, b] = [await importedBlog(), await importedBlog()];
    expect(a.read(PROJECT)).toBe(b.read(PROJECT));
    expect(a.read(PROJECT)).not.toContain(a.root);
  });

  it('holds a relation once, with its inverse side inside', async () => {
    const text = (await importedBlog()).read(PROJECT);
    expect(text.match(/<association /g)).toHaveLength(1);
    expect(text).toContain('<inverse name="posts" fetch="EXTRA_LAZY"/>');
  });

  it('keeps the sides apart when they disagree', async () => {
    const app = await importedBlog({ [USER]: BLOG[USER].replace('mapped-by="author"', 'mapped-by="writer"') });
    expect(app.read(PROJECT).match(/<association /g)).toHaveLength(2);
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('keeps ids, names, comments, notes, regions and layout through another import', async () => {
    const app = await importedBlog();
    app.edit(
      PROJECT,
      /<entity name="App\\Post" id="\w+">/,
      '<!-- The heart of it. -->\n<entity name="App\\Post" id="post">\n<note>Ask before renaming.</note>',
    );
    app.edit(PROJECT, 'length="120"/>', 'length="120"><note>Feeds cut it off.</note></field>');
    app.edit(PROJECT, '<module name="main"', '<module name="Blog"');
    app.edit(PROJECT, '</module>', '<region name="Content"><member ref="post"/></region></module>');
    app.edit(PROJECT, '<sync>', '<layout><position ref="post" x="10" y="-20"/></layout>\n<sync>');
    const edited = app.read(PROJECT);
    app.edit(POST, '"120"', '"200"');
    expect((await app.run('import', '.')).exitCode).toBe(0);
    const withoutSync = (text) => text.replace(/<sync>[^]*/, '');
    expect(withoutSync(app.read(PROJECT))).toBe(withoutSync(edited).replace('"120"', '"200"'));
    expect((await app.json('export')).files).toEqual([]);
  });

  it('keeps ids and notes when the definitions change format', async () => {
    const app = await importedBlog();
    app.edit(PROJECT, /<entity name="App\\Tag" id="\w+">/, '<entity name="App\\Tag" id="tag"><note>Kept.</note>');
    await app.run('convert', '.', '--to', 'doctrine-yaml', '--remove-source');
    expect((await app.run('import')).exitCode).toBe(0);
    expect(app.read(PROJECT)).toContain('<entity name="App\\Tag" id="tag"><note>Kept.</note>');
  });

  it('can stand apart from the application', async () => {
    const app = workspace(BLOG);
    await app.run('import', 'config', '--project', 'docs/model.xml');
    app.edit('docs/model.xml', 'length="30"', 'length="31"');
    expect(app.read('docs/model.xml')).toContain('path="../config"');
    await app.run('export', '--project', 'docs/model.xml');
    expect(app.read(TAG)).toContain('length="31"');
  });

  it.each([
    ['length="120"', 'lenght="120"', 'BAD_PROJECT', 'Did you mean "length"?'],
    ['primary="true"', 'primary="yes"', 'BAD_PROJECT', 'true, false'],
    ['<field name="title"', '<feild name="title"', 'BAD_PROJECT', 'Did you mean "field"?'],
    ['<field name="title"', '<field', 'BAD_PROJECT', 'needs the attribute "name"'],
    ['format="doctrine-xml"', 'format="doctrine"', 'UNKNOWN_FORMAT', 'doctrine-xml'],
    ['<ormshift version="1"', '<ormshift version="2" shiny="true"', 'NEWER_PROJECT', 'Upgrade'],
    ['</ormshift>', '', 'SYNTAX_ERROR', 'ormshift'],
  ])('with %s turned into %s is refused at its line', async (from, to, code, mention) => {
    const app = await importedBlog();
    app.edit(PROJECT, from, to);
    const before = app.snapshot();
    for (const command of ['export', 'import', 'check']) {
      const { exitCode, stderr } = await app.run(command);
      expect(exitCode).toBe(2);
      expect(stderr).toMatch(new RegExp(`^ormshift.xml:\\d+:\\d+: error ${code}`));
      expect(stderr).toContain(mention);
    }
    expect(app.snapshot()).toEqual(before);
  });
});
