// A database has no names for classes and properties, so reading it again keeps those that were given.
import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';

const FILES = {
  'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}',
  'dump.sql': `-- Dialect: mysql
    CREATE TABLE team (id int PRIMARY KEY, nm varchar(9) NOT NULL);
    CREATE TABLE usr (id int PRIMARY KEY);
    CREATE TABLE fan (usr_id int, team_id int, PRIMARY KEY (usr_id, team_id),
      FOREIGN KEY (usr_id) REFERENCES usr (id), FOREIGN KEY (team_id) REFERENCES team (id));`,
};

const edit = (app, path, from, to) => app.write(path, app.read(path).replaceAll(from, to));

test('convert keeps the names of both sides of a many-to-many', async () => {
  const app = workspace(FILES);
  await app.run('convert', 'dump.sql', '--to', 'doctrine-attributes');
  for (const path of ['src/Entity/Team.php', 'src/Entity/Usr.php']) {
    edit(app, path, /\bteams\b/g, 'favourites');
    edit(app, path, /\busrs\b/g, 'fans');
  }
  const before = app.snapshot();
  expect(app.read('src/Entity/Team.php')).toContain("mappedBy: 'favourites'");
  expect(await app.run('convert', 'dump.sql', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });
  expect(app.snapshot()).toEqual(before);
});

async function renamedProject() {
  const app = workspace(FILES);
  await app.run('import', 'dump.sql');
  edit(app, 'ormshift.xml', /(?<!class="App\\Entity\\)Usr/g, 'Player');
  edit(app, 'ormshift.xml', 'name="nm"', 'name="title" column="nm"');
  edit(app, 'ormshift.xml', '"teams"', '"favourites"');
  return app;
}

test('import keeps the names in the project file each time that the database changes', async () => {
  const app = await renamedProject();
  for (const [column, earlier, name] of [
    ['city', 'title', 'caption'],
    ['founded', 'caption', 'label'],
  ]) {
    edit(app, 'ormshift.xml', `"${earlier}"`, `"${name}"`);
    expect(await app.run('check')).toMatchObject({ exitCode: 0 });
    edit(app, 'dump.sql', 'nm varchar', `${column} int, nm varchar`);
    expect(await app.run('check')).toMatchObject({ exitCode: 1 });
    expect(await app.run('import')).toMatchObject({ exitCode: 0 });
    for (const text of [`name="${column}"`, `name="${name}" column="nm"`, 'Player" table="usr"', '"favourites"'])
      expect(app.read('ormshift.xml')).toContain(text);
  }
});

test('import stops at any other change in the project file, and --force undoes the names too', async () => {
  const app = await renamedProject();
  edit(app, 'ormshift.xml', 'length="9"', 'length="90"');
  expect((await app.run('import')).stderr).toContain('PROJECT_CHANGED');
  expect(await app.run('import', '--force')).toMatchObject({ exitCode: 0 });
  expect(app.read('ormshift.xml')).not.toMatch(/title|Player/);
});
