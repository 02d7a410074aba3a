import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';
import { imported } from '../support.js';
import { application, entityIn } from './application.js';

const magazine = () => fixtureWorkspace('eloquent/magazine');
const toDoctrine = (app, ...flags) => app.json('convert', '.', '--to', 'doctrine-attributes', ...flags);
const lossesOf = ({ diagnostics }) =>
  Object.fromEntries(diagnostics.filter(({ severity }) => severity === 'loss').map((it) => [it.setting, it.message]));

describe('the SQL of a Laravel application', () => {
  it.each([
    ["unsignedTinyInteger('a')", 'TINYINT UNSIGNED NOT NULL', 'SMALLINT NOT NULL', 'INTEGER NOT NULL'],
    [
      "boolean('a')->default(true)",
      'TINYINT(1) DEFAULT 1 NOT NULL',
      'BOOLEAN DEFAULT TRUE NOT NULL',
      'TINYINT(1) DEFAULT 1 NOT NULL',
    ],
    ["mediumText('a')->nullable()", 'MEDIUMTEXT', 'TEXT', 'TEXT'],
    ["timestampTz('a', 3)->nullable()", 'TIMESTAMP(3) NULL', 'TIMESTAMP(3) WITH TIME ZONE', 'DATETIME'],
    ["ipAddress('a')->nullable()", 'VARCHAR(45)', 'INET', 'VARCHAR'],
    [
      `enum('a', ['x', "y'"])->nullable()`,
      "ENUM('x', 'y''')",
      `VARCHAR(255) CHECK ("a" IN ('x', 'y'''))`,
      `VARCHAR CHECK ("a" IN ('x', 'y'''))`,
    ],
    [
      "dateTime('a', 6)->useCurrent()->useCurrentOnUpdate()",
      'DATETIME(6) DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6) NOT NULL',
      'TIMESTAMP(6) WITHOUT TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL',
      'DATETIME DEFAULT CURRENT_TIMESTAMP NOT NULL',
    ],
  ])('declares %s as Laravel does', async (call, ...expected) => {
    const app = application({ things: `$table->${call};` });
    const declared = [];
    for (const dialect of ['mysql', 'postgresql', 'sqlite'])
      declared.push(/^ {2}.a. (.*)/m.exec((await app.run('sql', '.', '--dialect', dialect)).stdout)[1]);
    expect(declared).toEqual(expected);
  });

  it('has foreign keys only where a migration makes them, and no warning', async () => {
    const { stdout, stderr } = await magazine().run('sql', '.', '--dialect', 'postgresql');

    expect(stdout.match(/(?<=ADD CONSTRAINT ")\w+/g)).toEqual([
      'articles_author_id_foreign',
      'articles_reviewer_id_foreign',
      'article_tag_article_id_foreign',
      'article_tag_tag_id_foreign',
      'profiles_user_id_foreign',
    ]);
    expect(stdout).toContain('"id" BIGSERIAL NOT NULL');
    expect(stderr).not.toMatch(/warning|loss/);
  });

  it('describes the same tables as the application', async () => {
    const app = magazine();
    await app.run('sql', '.', '--dialect', 'mysql', '--out', 'schema.sql');
    expect(await app.json('diff', 'schema.sql', '.')).toMatchObject({ exitCode: 0, changes: [] });
  });
});

it('draws polymorphic relations too', async () => {
  const { stdout } = await magazine().run('diagram', '.', '--format', 'mermaid');
  const lines = stdout.match(/^ *e_.*commentable_id.*/gm);
  expect(lines).toEqual([expect.stringContaining('e_articles'), expect.stringContaining('e_profiles')]);
});

describe('converting Laravel to Doctrine', () => {
  it('reports each kind of loss once, and writes nothing unasked', async () => {
    const app = magazine();
    const before = app.snapshot();
    const result = await toDoctrine(app);

    expect(result.exitCode).toBe(1);
    expect(app.snapshot()).toEqual(before);
    expect(result.diagnostics.filter(({ severity }) => severity === 'loss')).toHaveLength(11);
    expect(lossesOf(result)).toMatchObject({
      'polymorphic relations': expect.stringContaining(
        'Article::comments(), Comment::commentable(), Profile::comments()',
      ),
      'through relations': expect.stringContaining('Country::articles()'),
      'narrowed relations': expect.stringContaining('User::drafts()'),
      'key types': expect.stringContaining('Comment.user_id'),
      casts: expect.stringMatching(/: Article.status \(App\\Enums\\Status\)\.$/),
      constraint: expect.stringContaining('The same goes for'),
    });
  });

  it('puts the entities beside the models, with the behaviors', async () => {
    const app = magazine();
    const before = app.snapshot();

    expect(await toDoctrine(app, '--allow-loss', '--remove-source')).toMatchObject({ exitCode: 0 });
    expect(app.snapshot()).toMatchObject(before);
    const article = app.read('app/Entity/Article.php');
    expect(article).toContain("#[Gedmo\\SoftDeleteable(fieldName: 'deletedAt')]");
    expect(article).toContain("#[Gedmo\\Timestampable(on: 'update')]");
    expect(article).toContain("#[ORM\\JoinTable(name: 'article_tag')]");
  });

  it('never takes a model for an entity, even in the namespace of entities', async () => {
    const model = (namespace, name) =>
      `<?php namespace ${namespace}; class ${name} extends \\Illuminate\\Database\\Eloquent\\Model { protected $table = 'users'; }`;
    const files = { 'app/User.php': model('App', 'User'), 'app/Entity/User.php': model('App\\Entity', 'User') };
    const app = application({ users: '$table->id();' }, {}, { files });

    expect(await toDoctrine(app, '--allow-loss')).toMatchObject({ exitCode: 0 });
    expect(app.snapshot()).toMatchObject(files);
  });

  it('makes no foreign key of a column that leads to several tables', async () => {
    const app = application(
      { users: '$table->id();', logs: "$table->id(); $table->morphs('item');" },
      {
        User: 'class User extends Model { function logs() { return $this->hasMany(Log::class, "item_id"); } }',
        Log: 'class Log extends Model { function item() { return $this->morphTo(); } }',
      },
    );

    expect(lossesOf(await toDoctrine(app, '--allow-loss'))['loose relations']).toContain('User::logs()');
    expect(app.read('app/Entity/Log.php')).not.toContain('ManyToOne');
  });
});

describe('editing the project file of a Laravel application', () => {
  const edited = async (...commands) => {
    const app = magazine();
    await imported(app);
    for (const command of commands) expect(await app.run(...command.split(' '))).toMatchObject({ exitCode: 0 });
    expect(await app.json('validate')).toMatchObject({ exitCode: 0 });
    const project = app
      .read('ormshift.xml')
      .replace(/ id="\w+"/g, '')
      .replace(/>\s+</g, '><');
    return { project, sql: (await app.run('sql', '--dialect', 'mysql')).stdout };
  };

  it('adds what Laravel would', async () => {
    const { project, sql } = await edited(
      'add entity Issue',
      'add association Issue Country',
      'add many-to-many Issue Article',
      'add index Issue created_at',
    );

    expect(sql).toContain('CREATE TABLE `issues` (\n  `id` BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,');
    expect(sql).toContain('INDEX `issues_created_at_index`');
    expect(sql).toContain('`issues_country_code_foreign` FOREIGN KEY (`country_code`) REFERENCES `countries` (`code`)');
    expect(entityIn(project, 'ArticleIssue')).toMatch(/table="article_issue">.*\[model=false\]/);
    expect(entityIn(project, 'Article')).toContain(
      '<association name="issues" kind="many-to-many" target="Issue"><join-table name="article_issue"><join-column name="article_id" references="id"/>',
    );
  });

  it('renames a column wherever it is named', async () => {
    const { project, sql } = await edited(
      'rename field Article deleted_at gone_at',
      'rename field ArticleTag tag_id label_id',
    );

    expect(sql).not.toMatch(/`(deleted_at|tag_id)`/);
    expect(entityIn(project, 'Article')).toContain('[deleted=gone_at]');
    expect(entityIn(project, 'Tag')).toContain('<join-column name="label_id"');
  });

  it('removes the relations of a column with it', async () => {
    const { project } = await edited('remove field Article reviewer_id');
    expect(project).not.toMatch(/"(reviewer|reviews)"/);
  });
});
