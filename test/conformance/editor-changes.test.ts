// Changing an imported application in the editor's page.
import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import { editorInChromium, eventually } from './support/editor-page.js';
import { lacks } from './support/needs.js';

const POST = 'config/doctrine/Post.orm.yml';
const TAG = 'config/doctrine/Tag.orm.yml';

describe.skipIf(lacks('chromium'))('the editor on the example', () => {
  const open = editorInChromium();

  async function openImported() {
    const app = fixtureWorkspace('example');
    const [{ path }] = (await app.json('import', '.')).files;
    const projectFile = path.replace(`${app.root}/`, '');
    return { app, projectFile, ...(await open(app)) };
  }

  it('writes nothing until the user saves the project file', async () => {
    const app = fixtureWorkspace('example');
    const before = app.snapshot();
    const { box, button, choose, click, dialog, press } = await open(app);
    await choose('Post');
    await press('Delete', 'Shift+ArrowDown', 'e');
    expect([await box('Post').count(), await dialog.count()]).toEqual([1, 0]);
    expect(app.snapshot()).toEqual(before);

    await click(button('Save the project file'));
    expect(app.snapshot()).toMatchObject(before);
    expect(Object.keys(app.snapshot())).toHaveLength(Object.keys(before).length + 1);
    expect(await button('Add entity').first().isEnabled()).toBe(true);
  });

  it('shows the diff of a renamed field, and writes that and nothing else', async () => {
    const { app, projectFile, box, button, click, confirm, dialog } = await openImported();
    const before = app.snapshot();
    await click(box('Post').getByText('slug'));
    await click(button('Rename'));
    await confirm({ 'New name': 'permalink' });
    await click(button(/^Review and export/));

    const changesIn = (path) =>
      dialog.getByRole('group', { name: path }).locator('pre :is(.added, .removed)').allTextContents();
    expect(await changesIn(POST)).toEqual(['-    slug:', '+    permalink:', '+      column: slug']);
    expect(await dialog.getByRole('region', { name: 'Migration' }).innerText()).toContain('No table changes.');
    expect(app.snapshot()).toEqual({ ...before, [projectFile]: expect.any(String) });

    await click(button('Write 2 files'));
    expect(app.snapshot()).toEqual({
      ...before,
      [projectFile]: expect.any(String),
      [POST]: before[POST].replace(/slug:(\n.*\n)/, 'permalink:$1      column: slug\n'),
      'src/Entity/Post.php': before['src/Entity/Post.php'].replace(/(private string \$|this->)slug/g, '$1permalink'),
    });
  });

  it('changes the columns of an index', async () => {
    const { app, button, click, find, press, properties } = await openImported();
    await find('post_published');
    await properties.getByLabel('Columns').fill('slug, title');
    await press('Enter', 'Control+s');
    await click(button(/^Write/));
    expect(app.read(POST)).toMatch(/post_published:\s+columns:\W+slug\W+title/);
  });

  it.each(['Many to one', 'Many to many'])('adds a relation without an inverse side: %s', async (kind) => {
    const { box, confirm, link } = await openImported();
    const before = await box('Tag').innerText();
    await link('Author', 'Tag');
    await confirm({ [kind]: true, Name: 'liked', 'No inverse side': true });
    expect(await box('Author').innerText()).toContain('liked');
    expect(await box('Tag').innerText()).toBe(before);
  });

  it('adds a behavior, and offers its settings', async () => {
    const { app, button, click, confirm, find, press, properties } = await openImported();
    await find('Post.slug');
    await click(button('Add behavior'));
    await confirm({ Behavior: 'slug' });
    await properties.getByLabel('Fields').fill('title');
    await press('Enter', 'Control+s');
    await click(button(/^Write/));
    expect(app.read(POST)).toMatch(/gedmo:\s+slug:\s+fields:\W+title/);
  });

  it('removes a behavior', async () => {
    const { app, projectFile, button, click, find } = await openImported();
    app.edit(projectFile, '</entity>', '<behavior name="loggable" extension="Gedmo"/></entity>');
    await find('Author');
    await click(button('Remove behavior loggable'));
    expect(app.read(projectFile)).not.toContain('loggable');
  });

  it('wraps a long class name between its parts', async () => {
    const { enter, properties } = await openImported();
    await enter('e', 'SubscriptionRenewalNotice');
    const linesOfName = await properties.getByRole('heading', { level: 2 }).evaluate((heading) => {
      const range = globalThis.document.createRange();
      range.selectNode([...heading.childNodes].findLast(({ textContent }) => textContent.endsWith('Notice')));
      return [range.toString(), range.getClientRects().length];
    });
    expect(linesOfName).toEqual(['SubscriptionRenewalNotice', 1]);
  });

  it('says in the review what can lose data', async () => {
    const { dialog, find, press } = await openImported();
    await find('Post.body');
    await press('Delete', 'Control+s');
    const migration = dialog.getByRole('region', { name: 'Migration' });
    expect(await migration.getByRole('alert').innerText()).toMatch(/can lose data[^]*body/);
    expect(await migration.locator('pre').innerText()).toMatch(/DROP (COLUMN )?\W?body/);
  });

  it('undoes and redoes each kind of edit to the same bytes', { timeout: 900_000 }, async () => {
    const { app, projectFile, page, box, button, diagram, properties, ...user } = await openImported();
    const { choose, click, confirm, drag, enter, find, link, middleOf, press } = user;
    const on = (name, edit) => async () => (await find(name), edit());
    const edits = {
      'add an entity': () => enter('e', 'Video'),
      'add a field': on('Video', () => enter('a', 'url')),
      'add an index': on('Video', async () => (await press('i'), confirm({ url: true }))),
      'add a relation': async () => (await press('0'), await link('Video', 'Tag'), confirm()),
      'add a many-to-many': async () => (await link('Author', 'Tag'), confirm({ 'Many to many': true })),
      'add inheritance': async () => (await link('Video', 'Comment'), confirm({ Extend: true })),
      'remove inheritance': on('Video', () => click(button('Remove inheritance'))),
      'rename an entity': on('Video', () => enter('F2', 'Clip')),
      'rename a field': on('Post.slug', () => enter('F2', 'path')),
      'rename a relation': on('Post.author', () => enter('F2', 'writer')),
      'rename an index': on('post_published', () => enter('F2', 'by_date')),
      'set a property': on('Post.title', () => click(properties.getByLabel('Nullable'))),
      'move by mouse': async () => {
        await press('0');
        const start = await middleOf(box('Tag').locator('header'));
        await drag(start, { x: start.x - 30, y: start.y - 60 });
      },
      'move by keyboard': async () => (await choose('Post'), press('Shift+ArrowUp')),
      'draw a region': async () => {
        await click(page.getByRole('group', { name: 'Add' }).getByRole('button', { name: 'Add region' }));
        const { x, y, width, height } = await box('Tag').boundingBox();
        await drag({ x: x - 15, y: y - 45 }, { x: x + width + 15, y: y + height + 15 });
        await confirm({ Name: 'Taxonomy' });
      },
      'resize a region by mouse': async () => {
        const corner = await middleOf(box('Taxonomy').locator('.react-flow__resize-control'));
        await drag(corner, { x: corner.x + 20, y: corner.y + 20 });
      },
      'resize a region by keyboard': on('Taxonomy', () => press('Alt+Shift+ArrowRight')),
      'move a region': () => press('Shift+ArrowRight'),
      'add a region by keyboard': async () => (await press('r'), enter('Enter', 'Later')),
      'add a note': async () => {
        await press('n', 'Enter');
        await page.keyboard.type('Ask about drafts');
        await press('Control+Enter');
      },
      'remove a note': on('Ask about', () => press('Delete')),
      'remove a region': on('Taxonomy', () => press('Delete')),
      'add a module': () => enter('m', 'Shop'),
      'remove an index': on('by_date', () => press('Delete')),
      'remove a field': on('Post.body', () => press('Delete')),
      'remove a relation': on('Post.tags', () => press('Delete')),
      'remove an entity': on('Clip', () => press('Delete')),
    };
    const original = app.snapshot();
    for (const [name, edit] of Object.entries(edits)) {
      const before = app.read(projectFile);
      await edit();
      const after = app.read(projectFile);
      expect(after, name).not.toBe(before);
      await press('Control+z');
      expect(app.read(projectFile), `undo: ${name}`).toBe(before);
      await click(button('Redo'));
      expect(app.read(projectFile), `redo: ${name}`).toBe(after);
      if (name === 'draw a region') await find('Taxonomy');
      await diagram.focus();
    }
    while (await button('Undo').isEnabled()) await click(button('Undo'));
    expect(app.snapshot()).toEqual(original);
  });

  it('moves the boxes that were clicked with Shift together, as one step to undo', async () => {
    const { app, projectFile, box, choose, drag, middleOf, press } = await openImported();
    const corners = () => Promise.all(['Post', 'Tag', 'Author'].map((name) => box(name).boundingBox()));
    await choose('Post');
    await box('Tag')
      .locator('header')
      .click({ modifiers: ['Shift'] });
    const [text, before, start] = [
      app.read(projectFile),
      await corners(),
      await middleOf(box('Post').locator('header')),
    ];
    await drag(start, { x: start.x, y: start.y + 60 });
    const [post, tag, author] = (await corners()).map(({ y }, index) => Math.round(y - before[index].y));
    expect(post).toBeGreaterThan(40);
    expect([tag, author]).toEqual([post, 0]);
    await press('Control+z');
    expect(app.read(projectFile)).toBe(text);
  });

  it('keeps the dialog and what was typed when an edit is refused', async () => {
    const { app, dialog, enter, find, press, diagram } = await openImported();
    const before = app.snapshot();
    await find('Post');
    await enter('a', 'title');
    expect(await dialog.getByRole('alert').innerText()).toContain('title');
    expect(await dialog.getByLabel('Name').inputValue()).toBe('title');
    await press('Escape');
    expect(await diagram.evaluate((element) => element.matches(':focus'))).toBe(true);
    expect(app.snapshot()).toEqual(before);
  });

  it('names the controls of the dialog in a hint, and not the flags of the command', async () => {
    const { dialog, link, press } = await openImported();
    await link('Author', 'Tag');
    await dialog.getByLabel('Inverse side', { exact: true }).fill('id');
    await press('Enter');
    expect(await dialog.getByRole('alert').innerText()).toContain(
      'Choose another with “Inverse side”, or none with “No inverse side”.',
    );
  });

  it('shows a finding on its box, until it is mended', async () => {
    const { box, find, press, properties } = await openImported();
    await find('Comment.id');
    await press('Delete');
    await box('Comment').locator('.badge.error').waitFor();
    expect(await properties.innerText()).toMatch(/identifier|primary key/i);
    await press('Control+z');
    await box('Comment').locator('.badge.error').waitFor({ state: 'detached' });
  });

  it('does not count a property that the export will add as missing', async () => {
    const { box, button, enter, find } = await openImported();
    await find('Post');
    await enter('a', 'teaser');
    // The count of changed entities comes with the findings.
    await button(/^Review and export\s*1/).waitFor();
    expect(await box('Post').locator('.badge').count()).toBe(0);
  });

  it('shows what a command changes in the project file', async () => {
    const { app, box } = await openImported();
    await app.run('add', 'field', 'Tag', 'colour');
    await eventually(() => box('Tag').innerText()).toContain('colour');
  });

  it('keeps both an edit and a change to another definition on disk', async () => {
    const { app, box, button, click, enter, find, press } = await openImported();
    await find('Post');
    await enter('a', 'teaser');
    app.edit(TAG, '  fields:\n', '  fields:\n    colour:\n      type: string\n');
    const changed = app.read(TAG);
    await eventually(() => box('Tag').innerText()).toContain('colour');
    expect(await box('Post').innerText()).toContain('teaser');
    await press('Control+s');
    await click(button(/^Write/));
    expect(app.read(POST)).toContain('teaser');
    expect(app.read(TAG)).toBe(changed);
  });

  describe('where both sides have changed an entity', () => {
    async function openConflict() {
      const user = await openImported();
      await user.find('Post');
      await user.enter('a', 'teaser');
      user.app.edit(POST, 'length: 120', 'length: 99');
      await user.page.getByRole('alert').getByText('Post changed both here and in your application.').waitFor();
      await user.settled();
      return user;
    }

    it('writes only once the user has chosen to overwrite', async () => {
      const { app, button, click, dialog } = await openConflict();
      await click(button(/^Compare/));
      expect(await button(/^Write/).isDisabled()).toBe(true);
      await click(dialog.getByLabel(/^Overwrite/));
      expect(await dialog.innerText()).toMatch(/^- +length: 99/m);
      expect(app.read(POST)).toContain('length: 99');
      await click(button(/^Write/));
      expect(app.read(POST)).toMatch(/length: 120[^]*teaser/);
    });

    it('can take the version of the application', async () => {
      const { box, button, click, confirm } = await openConflict();
      await click(button(/^Keep the application/));
      await confirm();
      await eventually(() => button(/^Keep the application/).count()).toBe(0);
      expect(await box('Post').innerText()).toContain('string(99)');
      expect(await box('Post').innerText()).not.toContain('teaser');
    });
  });

  it('says so while the project file is broken, and when the server has gone', async () => {
    const { app, projectFile, page, button, server } = await openImported();
    const alerts = async () => (await page.getByRole('alert').allInnerTexts()).join();
    const sound = app.read(projectFile);
    app.write(projectFile, sound.slice(0, 300));
    await eventually(alerts).toContain('The files cannot be read.');
    app.write(projectFile, sound);
    await eventually(alerts).toBe('');
    await server.close();
    await eventually(alerts).toContain('The editor has stopped.');
    expect(await button(/^Review and export/).isDisabled()).toBe(true);
  });

  it('shows markup in a name and a note as text', async () => {
    const MARKUP = '<img src=x onerror=alert(1)><b>';
    const { app, projectFile, page, box, diagram, dialog, properties, ...user } = await openImported();
    const { confirm, enter, find, press } = user;
    const expectText = async (place) => {
      await eventually(() => place.textContent()).toContain(MARKUP);
      expect(await page.locator('img[src=x]').count()).toBe(0);
    };
    await press('r');
    await enter('Enter', MARKUP);
    await expectText(box(MARKUP));
    await expectText(page.getByRole('navigation'));
    await expectText(properties.getByRole('heading', { level: 2 }));
    await press('Delete', 'n', 'Enter');
    await confirm({ Text: `${MARKUP.slice(0, -3)}\n</p><script>alert(1)</script>` });
    expect((await diagram.textContent()).replace(/\s/g, '')).toContain('<imgsrc=xonerror=alert(1)></p><script>');

    app.edit(projectFile, 'name="body"', `name="${MARKUP.replaceAll('<', '&lt;')}"`);
    await eventually(() => page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
    await find('Post');
    await expectText(box('Post'));
    await expectText(properties);
    await press('Control+s');
    await expectText(dialog);
  });
});
