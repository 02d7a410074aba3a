import { expect, it } from 'vitest';
import { CASES } from '../scripts/doctrine/cases.js';
import { fixtureWorkspace } from '../support/workspace.js';
import { describeEachDoctrine, describeWithDoctrine, loadMetadata, loadSchema } from './support/doctrine.js';
import { lacks } from './support/needs.js';

describeWithDoctrine('PHP mappings', () => {
  it.skipIf(lacks('xml')).each(CASES.filter((name) => name !== 'gedmo'))(
    'load alike after %s is converted to them',
    async (name) => {
      const app = fixtureWorkspace(`doctrine/${name}`);
      expect(await app.run('convert', 'xml', '--to', 'doctrine-php', '--out', 'out', '--doctrine', '2')).toMatchObject({
        exitCode: 0,
      });

      const options = { classes: app.root };
      expect(await loadMetadata('php', app.path('out'), options)).toEqual(
        await loadMetadata('xml', app.path('xml'), options),
      );
    },
  );

  it.for(['xml', 'yaml', 'attributes'])('mean the same as %s', async (to, { skip }) => {
    skip(lacks(to));
    const app = fixtureWorkspace('doctrine-php/builders');
    const before = await loadMetadata('static-php', app.path('src'));

    expect(await app.run('convert', '.', '--to', `doctrine-${to}`, '--doctrine', '2')).toMatchObject({ exitCode: 0 });

    expect(Object.keys(before)).toHaveLength(2);
    expect(
      await loadMetadata(to, app.path(to === 'attributes' ? 'src' : 'config/doctrine'), { classes: app.path('src') }),
    ).toEqual(before);
  });
});

describeEachDoctrine('a CakePHP application', (orm) => {
  it('has its tables in Doctrine', async () => {
    const app = fixtureWorkspace('cakephp/blog');
    await app.run('convert', '.', '--to', 'doctrine-attributes', '--allow-loss');

    const tables = await loadSchema('attributes', app.path('src'), { orm });

    expect(Object.keys(tables).sort()).toEqual(['people', 'posts', 'posts_tags', 'profiles', 'tags']);
    expect(tables.posts_tags.primaryKey).toEqual(['post_id', 'tag_id']);
    expect(tables.posts.foreignKeys).toMatchObject([{ columns: ['author_id'], table: 'people' }]);
  });
});
