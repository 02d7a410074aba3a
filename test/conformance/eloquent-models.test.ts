import { expect, it } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import { describeEachDoctrine, loadSchema } from './support/doctrine.js';

describeEachDoctrine('a Laravel application that is converted to attributes', (orm) => {
  it('has the tables and columns of its migrations', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    const { stdout } = await app.run('sql', '.', '--dialect', 'mysql');
    const migrated = [...stdout.matchAll(/CREATE TABLE `(\w+)` \(([^;]*)/g)].flatMap(([, table, body]) =>
      [...body.matchAll(/^ {2}`(\w+)` (.*)/gm)].map(
        ([, name, rest]) => `${table}.${name} ${!rest.includes('NOT NULL')}`,
      ),
    );
    await app.run('convert', '.', '--to', 'doctrine-attributes', '--doctrine', orm, '--out', 'out', '--allow-loss');
    const schema = await loadSchema('attributes', app.path('out'), { orm });
    const created = Object.entries(schema).flatMap(([table, { columns }]) =>
      Object.entries(columns).map(([name, { nullable }]) => `${table}.${name} ${nullable}`),
    );

    expect(migrated).toHaveLength(36);
    expect(created.sort()).toEqual(migrated.sort());
    expect(schema.article_tag.primaryKey).toEqual(['article_id', 'tag_id']);
    expect(schema.articles.columns.fee).toMatchObject({ type: 'decimal', precision: 6, scale: 2 });
    expect(schema.comments.columns.user_id).toMatchObject({ type: 'bigint', unsigned: true });
  });
});
