import { describe, expect, it } from 'vitest';
import { classify, tableize } from '../../../scripts/cakephp/inflector.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { exportEdited, findingsOf, imported } from '../support.js';

const SCHEMA = 'app/Config/Schema/schema.php';
const blog = () => fixtureWorkspace('cakephp/blog');
const schema = (tables) => `<?php class AppSchema extends CakeSchema {\n${tables}\n}\n`;
const KEY = "'id' => array('type' => 'integer', 'key' => 'primary')";

describe('reading CakePHP', () => {
  it('reads tables, and relations from the models', async () => {
    const app = blog();
    const project = await imported(app);

    expect(project).toContain('<entity name="Person" table="people">');
    expect(project).toContain(
      '<field name="price" type="decimal" precision="8" scale="2" nullable="true" unsigned="true"/>',
    );
    expect(project).toMatch(/<field name="post_id"[^>]* primary="true"\/><field name="tag_id"[^>]* primary="true"\/>/);
    expect(project).toMatch(/<association name="Author"[^>]*><join-column name="author_id"\/><inverse name="Post">/);
    expect(project).toContain(
      '<join-table name="posts_tags"><join-column name="post_id"/><inverse-join-column name="tag_id"/>',
    );
    expect(await app.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
  });

  it.each([
    ['Status', 'statuses'],
    ['Person', 'people'],
    ['SalesPerson', 'sales_people'],
    ['Media', 'media'],
    ['Mail', 'mails'],
    ['Menu', 'menus'],
    ['Category', 'categories'],
    ['UserMetadata', 'user_metadata'],
    ['Address', 'addresses'],
  ])('takes %s for the model of %s', (name, table) => {
    expect([tableize(name), classify(table)]).toEqual([table, name]);
  });

  it.each([
    [`public $a = array(${KEY}, 'b' => array('type' => 'text', 'lenght' => 3));`, 'warning IGNORED_KEY 2'],
    [`public $a = array(${KEY}, 'b' => array('type' => 'text', 'null' => 0));`, 'warning MISREAD_VALUE 2'],
    [`public $a = array(${KEY}, 'b' => array('type' => 'text', 'default' => GREETING));`, 'warning UNREAD_CODE 2'],
    [`public $a = array(${KEY}, 'indexes' => array('PRIMARY' => array('column' => 'gone')));`, 'warning IGNORED_KEY 2'],
    ['public $a = self::TABLE;', 'warning UNREAD_CODE 2'],
    [`public function __construct() { $this->a = array(${KEY}); }`, 'warning UNREAD_CODE 2'],
    [`public $a = array(${KEY};`, 'error SYNTAX_ERROR 3'],
  ])('finds the flaw in %s', async (tables, finding) => {
    expect(findingsOf(await workspace({ [SCHEMA]: schema(tables) }).json('check', '.'))).toEqual([finding]);
  });

  it('skips snapshots, and names a model whose table is missing', async () => {
    const app = blog();
    app.write('app/Config/Schema/schema_1.php', schema(`public $old = array(${KEY});`));
    app.write('app/Model/Note.php', "<?php class Note extends AppModel { public $belongsTo = 'Post'; }");

    const result = await app.json('check', '.');

    expect(result.modules).toHaveLength(1);
    expect(findingsOf(result)).toEqual(['warning UNUSED_MODEL 1']);
  });
});

describe('merging into CakePHP', () => {
  it.each([
    ['a length', 'length="120"', 'length="150"', SCHEMA, "'length' => 120", "'length' => 150"],
    ['a limit', 'length="40"', 'length="50"', SCHEMA, "'limit' => 40", "'limit' => 50"],
    ['a default as text', 'default=""', `default="it's"`, SCHEMA, "'default' => ''", "'default' => 'it\\'s'"],
    ['a renamed column', 'name="is_admin"', 'name="is_root"', SCHEMA, 'is_admin', 'is_root'],
    [
      'a short column',
      '<field name="bio"',
      '<field name="bio" nullable="false"',
      SCHEMA,
      "'bio' => 'text'",
      "'bio' => array('type' => 'text', 'null' => false)",
    ],
    ['a removed column', /<field name="price"[^>]*>/, '', SCHEMA, /\t\t'price' .*\n/, ''],
    [
      'a new column',
      '<field name="price"',
      '<field name="lead" type="text"/><field name="price"',
      SCHEMA,
      "\t\t'price'",
      "\t\t'lead' => array('type' => 'text'),\n\t\t'price'",
    ],
    [
      'a new table',
      '</module>',
      '<entity name="Note"><field name="text" type="text"/></entity></module>',
      SCHEMA,
      '40)\n\t);',
      "40)\n\t);\n\n\tpublic $notes = array(\n\t\t'text' => array('type' => 'text'),\n\t);",
    ],
    [
      'a foreign key',
      '<join-column name="author_id"/>',
      '<join-column name="id"/>',
      'app/Model/Post.php',
      "'Person')",
      "'Person', 'foreignKey' => 'id')",
    ],
    [
      'a removed relation',
      /<association name="Tag"[^]*?<\/association>/,
      '',
      'app/Model/Post.php',
      "array('Tag')",
      'array()',
    ],
    [
      'a relation beside a short one',
      '<index name="by_author"',
      '<association name="Fan" kind="many-to-many" target="Person"/><index name="by_author"',
      'app/Model/Post.php',
      "array('Tag')",
      `array('Tag', 'Fan' => array(
\t\t'className' => 'Person',
\t\t'joinTable' => 'people_posts',
\t\t'foreignKey' => 'post_id',
\t\t'associationForeignKey' => 'person_id',
\t))`,
      // The schema has no such join table yet.
      ['warning UNKNOWN_TARGET 47'],
    ],
  ])('changes %s and nothing else', async (_what, from, to, file, before, after, findings = []) => {
    const app = blog();
    const files = app.snapshot('app');

    expect(findingsOf(await exportEdited(app, [from, to]))).toEqual(findings);

    const path = file.replace('app/', '');
    expect(app.snapshot('app')).toEqual({ ...files, [path]: files[path].replace(before, () => after) });
    expect(await app.run('check')).toMatchObject({ exitCode: 0 });
  });

  it('tells the model of a renamed table, and keeps the keys that followed from its name', async () => {
    const app = blog();

    expect(findingsOf(await exportEdited(app, ['table="people"', 'table="members"']))).toEqual([]);

    expect(app.read(SCHEMA)).toContain(
      "public $members = array(\n\t\t'id' => array('type' => 'integer', 'null' => false, 'default' => null",
    );
    expect(app.read('app/Model/Person.php')).toMatch(
      /'foreignKey' => 'person_id'[^]*\$useTable = 'members'|\$useTable = 'members'[^]*'foreignKey' => 'person_id'/,
    );
  });
});

describe('translating CakePHP', () => {
  it('gives Doctrine new classes, and leaves the models alone', async () => {
    const app = blog();
    const before = app.snapshot('app');

    const result = await app.json('convert', '.', '--to', 'doctrine-attributes', '--allow-loss');

    expect(app.snapshot('app')).toEqual(before);
    expect(Object.keys(app.snapshot('src'))).toEqual(
      ['Person', 'Post', 'Profile', 'Tag'].map((name) => `Entity/${name}.php`),
    );
    expect(app.read('src/Entity/Post.php')).toContain(
      "#[ORM\\ManyToOne(targetEntity: Person::class, inversedBy: 'posts')]",
    );
    expect(app.read('src/Entity/Post.php')).toContain("#[ORM\\JoinTable(name: 'posts_tags')]");
    expect(app.read('src/Entity/Profile.php')).toContain(
      "#[ORM\\OneToOne(targetEntity: Person::class, inversedBy: 'profile')]",
    );
    const losses = result.diagnostics.filter(({ severity }) => severity === 'loss');
    expect(losses.map(({ setting }) => setting.replace(/.* \/ /, '')).sort()).toEqual([
      ...Array(4).fill('enforced'),
      'length',
    ]);
  });

  it('makes a cascade of a dependent relation', async () => {
    const app = blog();
    app.edit('app/Model/Person.php', "'dependent' => false", "'dependent' => true");

    await app.run('convert', '.', '--to', 'doctrine-attributes', '--allow-loss');

    expect(app.read('src/Entity/Person.php')).toMatch(/OneToMany\(.*cascade: \['remove'\]/);
  });

  it('reports what is no foreign key', async () => {
    const app = blog();
    app.edit('app/Model/Person.php', "'conditions' => ''", "'conditions' => array('Post.price' => null)");

    const { diagnostics } = await app.json('convert', '.', '--to', 'propel-xml');

    expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
      { file: expect.stringContaining('Person.php'), line: 9 },
    ]);
  });

  it('mends a missing key, a reserved class and two tables of one class', async () => {
    const tables = `public $lists = array(${KEY}); public $logs = array('line' => 'text'); public $log = array(${KEY});`;
    const app = workspace({ [SCHEMA]: schema(tables) });

    const result = await app.json('convert', '.', '--to', 'doctrine-attributes');

    expect(findingsOf(result).sort()).toEqual(['warning MISSING_KEY 2', 'warning RESERVED_NAME 2']);
    expect(Object.keys(app.snapshot('src/Entity'))).toEqual(['ListEntity.php', 'Log.php', 'Log2.php']);
  });

  it('writes a schema and models from another ORM', async () => {
    const app = blog();
    await app.run('convert', '.', '--to', 'propel-xml', '--out', 'propel');

    const result = await app.json('convert', 'propel', '--to', 'cakephp-schema', '--out', 'back');

    expect(findingsOf(result)).toEqual([]);
    expect(app.read('back/Config/Schema/schema.php')).toContain(
      "'price' => array('type' => 'decimal', 'null' => true, 'length' => '8,2', 'unsigned' => true)",
    );
    expect(app.read('back/Model/Post.php')).toContain(
      "'Author' => array(\n\t\t\t'className' => 'Person',\n\t\t\t'foreignKey' => 'author_id',",
    );
    expect(app.read('back/Model/Post.php')).toContain("'joinTable' => 'posts_tags'");
  });

  it.each(['example', 'translation/propel-library', 'doctrine1/shop'])('foresees every loss of %s', async (fixture) => {
    const { exitCode, diagnostics } = await fixtureWorkspace(fixture).json(
      'convert',
      '.',
      '--to',
      'cakephp-schema',
      '--allow-loss',
    );

    expect(
      diagnostics.filter(({ severity, message }) => severity === 'error' || /in cakephp-schema\.$/.test(message)),
    ).toEqual([]);
    expect(exitCode).toBe(0);
  });
});
