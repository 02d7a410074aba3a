import { expect, it } from 'vitest';
import { check, convert, exportProject, importProject } from '../../src/index.js';
import { entity, mapping } from '../support/blog.js';
import { workspace } from '../support/workspace.js';

it.each([
  ['lib', '.'],
  ['lib', 'mapping'],
  ['src', 'mapping'],
])('a project in a folder called %s that scans "%s" stays inside it', async (folder, scanned) => {
  const outside = '<?php\nnamespace App;\nclass Post {}\n';
  const app = workspace({
    [`${folder}/mapping/App.Post.dcm.xml`]: mapping(entity('App\\Post')),
    'other/Post.php': outside,
  });
  const cwd = app.path(folder);
  expect(await importProject({ cwd, paths: [scanned] })).toMatchObject({ exitCode: 0 });
  expect(await check({ cwd })).toMatchObject({ exitCode: 0 });

  const { files } = await exportProject({ cwd, to: 'doctrine-attributes' });

  expect(files.map(({ path }) => path)).toEqual([app.path(`${folder}/src/Post.php`)]);
  expect(app.read('other/Post.php')).toBe(outside);
});

it('a conversion that is run in a folder called lib stays inside it', async () => {
  const app = workspace({ 'lib/mapping/App.Post.dcm.xml': mapping(entity('App\\Post')) });
  const { files } = await convert({ cwd: app.path('lib'), paths: ['.'], to: 'doctrine-attributes' });
  expect(files.map(({ path }) => path)).toEqual([app.path('lib/src/Post.php')]);
});
