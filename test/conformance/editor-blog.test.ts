// A blog from nothing, made in the editor's page and run by real Doctrine.
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { workspace } from '../support/workspace.js';
import { loadSchema, runPhp } from './support/doctrine.js';
import { editorInChromium } from './support/editor-page.js';
import { lacks } from './support/needs.js';

const RUN_BLOG = fileURLToPath(new URL('support/run-blog.php', import.meta.url));
const FIELDS = { Post: 'title', User: 'name', Tag: 'label' };

async function expectWorkingBlog(app) {
  const rows = JSON.parse(await runPhp('2', RUN_BLOG, app.path('src/Entity')));
  expect(rows).toEqual([{ title: 'Hello', name: 'Ada', label: 'news' }]);
  const schema = await loadSchema('attributes', app.path('src'));
  expect(Object.keys(schema).sort()).toEqual(['Post', 'Tag', 'User', 'post_tag']);
  expect(app.read('src/Entity/Post.php')).toMatch(/length: 120/);
  expect(app.read('src/Entity/Post.php')).toMatch(/ORM\\Index\(.*'title'/);
}

describe.skipIf(lacks('chromium', 'doctrine', 'sqlite'))('a blog that is built in the editor', () => {
  const open = editorInChromium();

  it('works when it is made by mouse', async () => {
    const app = workspace();
    const { page, dialog, properties, box, button, click, choose, confirm, link, settled } = await open(app);
    await click(button('Create the project'));
    const places = { Post: [700, 300], User: [1000, 200], Tag: [1000, 600], Video: [350, 600] };
    for (const [name, [x, y]] of Object.entries(places)) {
      await page.mouse.dblclick(x, y);
      await confirm({ Name: name });
      if (!FIELDS[name]) continue;
      await click(button('Add field'));
      await confirm({ Name: FIELDS[name] });
    }
    expect(await box('Tag').boundingBox()).toMatchObject({ x: 1000, y: 600 });

    await link('Post', 'User');
    await confirm({ Name: 'author', Required: true });
    await link('Post', 'Tag');
    await confirm({ 'Many to many': true });
    await link('Video', 'Post');
    await confirm({ Extend: true });
    await click(box('Post').getByText('title'));
    await properties.getByLabel('Length').fill('120');
    await choose('Post');
    await click(button('Add index'));
    await confirm({ title: true });

    await click(button(/^Review and export/));
    await settled();
    expect(await dialog.getByRole('region', { name: 'Migration' }).innerText()).toMatch(/CREATE TABLE \W?post_tag/);
    expect(Object.keys(app.snapshot()).filter((path) => path.endsWith('.php'))).toEqual([]);
    await click(button('Write 4 files'));
    await expectWorkingBlog(app);
  });

  it('works when it is made by keyboard', async () => {
    const app = workspace();
    const { page, dialog, properties, button, press, enter, find, tabTo } = await open(app);
    await press('Enter');
    for (const name of ['Post', 'User', 'Tag', 'Video']) {
      await enter('e', name);
      if (FIELDS[name]) await enter('a', FIELDS[name]);
    }

    await find('Post');
    await enter('l', 'User');
    await enter('Tab', 'author');
    await find('Post');
    await enter('l', 'Tag');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await find('Video');
    await enter('l', 'Post');
    await press('ArrowUp', 'Enter');
    await find('Post.title');
    await press('Enter');
    await tabTo(properties.getByLabel('Length'));
    await page.keyboard.type('120');
    await press('Enter', 'Escape');
    await find('Post');
    await press('i');
    await tabTo(dialog.getByLabel('title'));
    await press('Space', 'Enter', 'Control+s');
    await tabTo(button('Write 4 files'));
    await press('Enter');
    await expectWorkingBlog(app);
  });
});
