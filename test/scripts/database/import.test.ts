import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { codesOf, sqlOf } from './support/commands.js';

const BLOG = `CREATE TABLE users (id INTEGER PRIMARY KEY, first_name VARCHAR(40) NOT NULL);
CREATE TABLE blog_posts (
  id INTEGER PRIMARY KEY,
  author_id INTEGER NOT NULL REFERENCES users (id),
  editor_id INTEGER REFERENCES users (id),
  parent_id INTEGER REFERENCES blog_posts (id)
);
CREATE TABLE avatars (id INTEGER PRIMARY KEY, user_id INTEGER UNIQUE REFERENCES users (id));
CREATE TABLE tags (id INTEGER PRIMARY KEY);
CREATE TABLE post_tags (
  post_id INTEGER NOT NULL REFERENCES blog_posts (id),
  tag_id INTEGER NOT NULL REFERENCES tags (id),
  PRIMARY KEY (post_id, tag_id)
);
CREATE TABLE votes (
  post_id INTEGER NOT NULL REFERENCES blog_posts (id),
  user_id INTEGER NOT NULL REFERENCES users (id),
  stars INT,
  PRIMARY KEY (post_id, user_id)
);
`;

const blog = (files) => workspace({ 'blog.sql': BLOG, ...files });

/** The relations in each class that `convert` writes. */
async function relationsOf(app, ...flags) {
  const { exitCode, stderr } = await app.run('convert', 'blog.sql', '--to', 'doctrine-attributes', ...flags);
  expect(exitCode, stderr).toBe(0);
  return Object.fromEntries(
    Object.entries(app.snapshot('src/Entity')).map(([file, code]) => [
      file.replace('.php', ''),
      [...code.matchAll(/ORM\\(\w+To\w+)\([^$]*\$(\w+)/g)].map(([, kind, name]) => `${kind} ${name}`),
    ]),
  );
}

test('foreign keys become relations, and only a pure join table a many-to-many', async () => {
  expect(await relationsOf(blog())).toEqual({
    Avatar: ['OneToOne user'],
    BlogPost: [
      'ManyToOne author',
      'ManyToOne editor',
      'ManyToOne parent',
      'ManyToMany tags',
      'OneToMany children',
      'OneToMany votes',
    ],
    Tag: ['ManyToMany posts'],
    User: ['OneToOne avatar', 'OneToMany blogPostsByAuthor', 'OneToMany blogPostsByEditor', 'OneToMany votes'],
    Vote: ['ManyToOne post', 'ManyToOne user'],
  });
});

test('--exclude leaves tables out', async () => {
  const relations = await relationsOf(blog(), '--exclude', '*tags', '--exclude', 'votes');
  expect(Object.keys(relations)).toEqual(['Avatar', 'BlogPost', 'User']);
});

test('configuration gives the namespace, and the meaning of a type', async () => {
  const app = workspace({
    'a.sql': 'CREATE TABLE places (id serial PRIMARY KEY, spot geography);',
    'own.skipper.cfg.xml': `<skipper-configuration><orm-configuration name="Database">
      <application-settings><setting name="Import/Namespace" value="Atlas"/></application-settings>
      <data-types><data-type name="geography" unified-name="@BLOB"/></data-types>
    </orm-configuration></skipper-configuration>`,
  });
  await app.run('convert', 'a.sql', '--to', 'doctrine-xml', '--out', 'out');
  expect(app.read('out/Atlas.Place.dcm.xml')).toMatch(/name="spot" type="blob".*column-definition="GEOGRAPHY"/);
});

test('a conversion that would drop a check writes nothing', async () => {
  const app = workspace({ 'a.sql': 'CREATE TABLE a (id INT PRIMARY KEY CHECK (id > 0));' });
  expect(await app.json('convert', 'a.sql', '--to', 'propel-xml')).toMatchObject({ exitCode: 1, files: [] });
  expect(Object.keys(app.snapshot())).toEqual(['a.sql']);
});

test('the classes for a dump from elsewhere go into the working folder', async () => {
  const [app, elsewhere] = [workspace(), blog()];
  await app.run('convert', elsewhere.path('blog.sql'), '--to', 'doctrine-attributes');
  expect(Object.keys(app.snapshot())).toContain('src/Entity/Tag.php');
  expect(Object.keys(elsewhere.snapshot())).toEqual(['blog.sql']);
});

test('--remove-source keeps a dump', async () => {
  const app = blog();
  await relationsOf(app, '--remove-source');
  expect(app.read('blog.sql')).toBe(BLOG);
});

describe('a project from a dump', () => {
  test('is the same when imported again, and notices a change to the dump', async () => {
    const app = blog();
    await app.run('import', 'blog.sql');
    const project = app.read('ormshift.xml');
    await app.run('import');
    expect(app.read('ormshift.xml')).toBe(project);
    expect(await app.json('check')).toMatchObject({ exitCode: 0, diagnostics: [] });

    app.edit('blog.sql', 'VARCHAR(40)', 'VARCHAR(60)');
    expect(await app.json('check')).toMatchObject({ exitCode: 1, diagnostics: [{ code: 'OUT_OF_STEP' }] });
    await app.run('import');
    expect(await sqlOf(app, 'mysql')).toContain('`first_name` VARCHAR(60) NOT NULL');
  });

  test('is exported only to another format', async () => {
    const app = blog();
    await app.run('import', 'blog.sql');
    expect(codesOf(await app.json('export'))).toEqual(['UNSUPPORTED']);
    expect(await app.run('export', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });
    expect(existsSync(app.path('src/Entity/BlogPost.php'))).toBe(true);
    expect(app.read('blog.sql')).toBe(BLOG);
  });
});
