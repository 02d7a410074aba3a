import { describe, expect, it } from 'vitest';
import { composerJson, libraryOnOrm2, phpClass } from '../support/library-on-orm-2.js';
import { workspace } from '../support/workspace.js';
import { loadSchema, loadSql } from './support/doctrine.js';
import { lacks } from './support/needs.js';

describe.skipIf(lacks('doctrine', 'doctrine3'))('the tables after an upgrade', () => {
  const outline = (schema) =>
    Object.fromEntries(
      Object.entries(schema).map(([name, { columns, primaryKey, indexes, foreignKeys }]) => [
        name,
        { columns: Object.keys(columns).sort(), primaryKey, indexes, foreignKeys },
      ]),
    );
  const sequencesIn = (sql) =>
    JSON.stringify(sql)
      .match(/CREATE SEQUENCE \w+/g)
      .sort();

  it('can be created on MySQL, which needs a length for every string', async () => {
    const app = workspace({
      'composer.json': composerJson(),
      'src/Role.php': phpClass(`/** @ORM\\Entity */
class Role
{
    /** @ORM\\Id @ORM\\Column(type="string") */
    private $name;

    /** @ORM\\Column(type="binary") */
    private $secret;

    /** @ORM\\ManyToOne(targetEntity="Role") @ORM\\JoinColumn(name="parent", referencedColumnName="name") */
    private $parent;
}`),
    });
    await app.run('upgrade');

    const sql = JSON.stringify(await loadSql('attributes', app.path('src'), { orm: '3' }));
    expect(sql).toContain('parent VARCHAR(255)');
    expect(sql).toContain('secret VARBINARY(255)');
  });

  it('are on ORM 3 what they were on ORM 2', async () => {
    const app = libraryOnOrm2();
    const [classes, old] = [app.path('src'), { naming: 'underscore' }];
    const before = await loadSchema('annotations', classes, old);
    const sqlBefore = await loadSql('annotations', classes, { ...old, dialect: 'postgresql' });

    expect(await app.run('upgrade')).toMatchObject({ exitCode: 0 });

    const today = { naming: 'underscore-number-aware', orm: '3' };
    expect(Object.keys(before)).toEqual(expect.arrayContaining(['book_label', 'mp3track', 'mp3track_label']));
    expect(outline(await loadSchema('attributes', classes, today))).toEqual(outline(before));
    const sql = await loadSql('attributes', classes, { ...today, dialect: 'postgresql' });
    expect(sequencesIn(sql)).toEqual(sequencesIn(sqlBefore));
    expect(JSON.stringify(sql)).toContain('price NUMERIC(10, 2)');
  });
});
