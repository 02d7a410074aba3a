import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const MODELS = 'application/models';
const convert = (app) => app.json('convert', '.', '--to', 'zend-db', '--allow-loss');
const propel = (tables) => workspace({ 'schema.xml': `<database name="a">${tables}</database>` });
const KEY = '<column name="id" type="INTEGER" primaryKey="true"/>';

describe('Zend_Db', () => {
  it('writes a table class, a model and a mapper', async () => {
    const app = fixtureWorkspace('cakephp/blog');

    expect(await convert(app)).toMatchObject({ exitCode: 0 });

    expect(Object.keys(app.snapshot(MODELS))).toHaveLength(15);
    expect(app.read(`${MODELS}/DbTable/Post.php`).replace(/^\/\/.*\n/m, '')).toBe(`<?php

class Application_Model_DbTable_Post extends Zend_Db_Table_Abstract
{
    protected $_name = 'posts';

    protected $_primary = array('id');

    protected $_sequence = true;

    protected $_dependentTables = array(
        'Application_Model_DbTable_PostsTag',
    );

    protected $_referenceMap = array(
        'Author' => array(
            'columns' => array('author_id'),
            'refTableClass' => 'Application_Model_DbTable_Person',
            'refColumns' => array('id'),
        ),
    );
}
`);
    expect(app.read(`${MODELS}/Post.php`)).toContain('public function setAuthorId($value)');
    expect(app.read(`${MODELS}/PostMapper.php`)).toContain("'author_id' => 'authorId',");
  });

  it('says what stays in the database, and writes nothing until that is allowed', async () => {
    const result = await propel(`<table name="a">${KEY}</table>`).json('convert', '.', '--to', 'zend-db');

    expect(result).toMatchObject({
      exitCode: 1,
      files: [],
      diagnostics: [{ severity: 'loss', setting: 'definition' }, { code: 'NEXT_STEP' }],
    });
  });

  it('renews what it wrote, but not what was edited or written by hand', async () => {
    const app = propel(`<table name="post">${KEY}</table>`);
    await convert(app);
    app.edit(`${MODELS}/Post.php`, '{', '{ const MINE = 1;');
    app.write(`${MODELS}/DbTable/Post.php`, '<?php // mine');
    app.write(`${MODELS}/PostMapper.php`, app.read(`${MODELS}/PostMapper.php`).replaceAll('\n', '\r\n'));
    const before = app.snapshot(MODELS);
    app.edit('schema.xml', '</table>', '<column name="title"/></table>');

    const { diagnostics } = await convert(app);

    expect(app.snapshot(MODELS)).toEqual({
      ...before,
      'PostMapper.php': expect.stringContaining("'title' => 'title',\r\n"),
    });
    expect(diagnostics.filter(({ code }) => code === 'EDITED_FILE')).toHaveLength(2);
    expect((await convert(app)).files).toEqual([]);
  });

  it("keeps names apart, and a user's text as text", async () => {
    const app =
      propel(`<table name="it's" phpName="Post">${KEY}<column name="a'b" phpName="Ab" size="9" defaultValue="x');"/></table>
      <table name="post_mapper">${KEY}</table><table name="log" phpName="old_log"><column name="line" size="80"/></table>`);
    app.write('application/configs/application.ini', '[production]\nappnamespace = "Shop"\n');

    const { diagnostics } = await convert(app);

    expect(Object.keys(app.snapshot(`${MODELS}/DbTable`))).toEqual(['Post.php', 'PostMapper2.php', 'oldLog.php']);
    expect(app.read(`${MODELS}/DbTable/Post.php`)).toMatch(/class Shop_Model_DbTable_Post [^]*\$_name = 'it\\'s';/);
    expect(app.read(`${MODELS}/Post.php`)).toContain("$_ab = 'x\\');';");
    expect(diagnostics.filter(({ severity }) => severity === 'warning').map(({ code }) => code)).toEqual([
      'NAME_CLASH',
      'MISSING_KEY',
    ]);
  });
});
