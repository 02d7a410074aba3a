import { expect, it } from 'vitest';
import { BLOG_COMMANDS, runAll } from '../commands/edit/support.js';
import { workspace } from '../support/workspace.js';
import { describeEachDoctrine, loadMetadata, loadSchema } from './support/doctrine.js';

describeEachDoctrine('a project made from the command line', (orm) => {
  it('gives classes that Doctrine loads, whose schema outlasts every rename', async () => {
    const app = workspace();
    await runAll(
      app,
      'init --orm Doctrine2',
      ...BLOG_COMMANDS,
      'add entity Video',
      'add inheritance Post Video',
      'export',
    );
    expect(Object.keys(await loadMetadata('attributes', app.path('src'), { orm }))).toHaveLength(4);
    const schema = await loadSchema('attributes', app.path('src'), { orm });
    expect(Object.keys(schema).sort()).toEqual(['Post', 'Tag', 'User', 'post_tag']);

    await runAll(
      app,
      'rename field Post title headline',
      'rename association Post author writer',
      'rename entity Post Article',
      'rename entity Tag Label',
      'export',
    );

    expect(await loadMetadata('attributes', app.path('src'), { orm })).toHaveProperty([
      'App\\Entity\\Article',
      'fieldMappings',
      'headline',
    ]);
    expect(await loadSchema('attributes', app.path('src'), { orm })).toEqual(schema);
  });
});
