import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { KEY, projectWith, runAll } from '../edit/support.js';
import { importedExample, openEditor } from './support.js';

const cornersIn = ({ boxes }) => Object.fromEntries(boxes.map(({ id, x, y }) => [id, [x, y]]));
const submit = ({ edit }, values) => ({ ...edit, ...values });
const actionIn = (actions, wanted) => actions.find(({ id }) => id === wanted);
const propertyIn = ({ groups }, wanted) =>
  groups.flatMap(({ properties }) => properties).find(({ label }) => label === wanted);

describe('the editor', () => {
  it('shows what an import would find, and writes only when told to save that', async () => {
    const [app, twin] = [fixtureWorkspace('example'), await importedExample()];
    const before = app.snapshot();
    const tab = await openEditor(app);
    await tab.checked();
    await tab.sheet(tab.box('Post').id);
    expect((await tab.ask('edit', { edits: [{ edit: 'add-entity', name: 'A' }] })).ok).toBe(false);
    expect([tab.state.status, tab.state.boxes.length, app.snapshot()]).toEqual(['unsaved', 4, before]);
    await tab.must('import');
    expect([tab.state.status, app.snapshot()]).toEqual(['saved', twin.snapshot()]);
  });

  it.each(['Doctrine2', 'MongoDbOdm', 'Propel', 'Doctrine', 'CakePHP'])(
    'builds a model for %s from its own forms',
    async (orm) => {
      const app = workspace();
      const tab = await openEditor(app);
      expect(tab.state.start[0]).toMatchObject({ value: 'Doctrine2', choices: expect.arrayContaining([orm]) });
      await tab.must('init', { values: { orm } });
      for (const name of ['Post', 'User']) await tab.edit(submit(actionIn(tab.state.actions, 'add-entity'), { name }));
      const [from, to] = ['Post', 'User'].map((title) => tab.box(title).id);
      const added = await tab.edit(submit(actionIn((await tab.sheet(from)).actions, 'add-field'), { name: 'title' }));
      expect(await tab.sheet(added.select)).toMatchObject({ kind: 'Field', title: 'title' });
      await tab.edit(submit(actionIn((await tab.must('connect', { from, to })).actions, 'add-many-to-one'), {}));
      expect(tab.state.links).toMatchObject([{ kind: 'relation', from: { box: from }, to: { box: to } }]);

      for (const { id } of [
        ...tab.state.frames,
        ...tab.state.links,
        ...tab.state.boxes.flatMap((box) => [box, ...box.rows]),
      ]) {
        const properties = (await tab.sheet(id)).groups.flatMap((group) => group.properties);
        expect(properties.length).toBeGreaterThan(1);
        expect(properties.filter(({ help, value }) => !help && value === undefined)).toEqual([]);
      }
      const { migration } = await tab.export();
      expect(/CREATE TABLE/.test(migration?.sql)).toBe(orm !== 'MongoDbOdm');
      await runAll(app, 'check');
    },
  );

  it('writes a reviewed migration of Laravel later, although its name has the time', async () => {
    const app = workspace();
    const tab = await openEditor(app);
    await tab.must('init', { values: { orm: 'Eloquent' } });
    await tab.edit({ edit: 'add-entity', name: 'Post' });
    const { review } = await tab.must('review');
    vi.setSystemTime(Date.now() + 5000);
    onTestFinished(() => void vi.useRealTimers());
    await tab.must('export', { review: review.id });
    expect(Object.keys(app.snapshot()).filter((path) => path.endsWith('_create_posts_table.php'))).toHaveLength(1);
    await runAll(app, 'check');
  });

  it('warns once of each required column that a migration of Laravel cannot fill', async () => {
    const tab = await openEditor(workspace());
    await tab.must('init', { values: { orm: 'Eloquent' } });
    await tab.edit({ edit: 'add-entity', name: 'Post' });
    await tab.export();
    await tab.edit(...['title', 'slug'].map((name) => ({ edit: 'add-field', entity: 'Post', name, required: true })));
    const { diagnostics } = (await tab.must('review')).review;
    expect(diagnostics.filter(({ code }) => code === 'UNFILLED_COLUMN').map(({ setting }) => setting)).toEqual([
      'field title',
      'field slug',
    ]);
  });

  it.each(['application', 'editor'])('ends a conflict as soon as the side of the %s is chosen', async (side) => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit({ edit: 'add-field', entity: 'Post', name: 'teaser' });
    app.edit('config/doctrine/Post.orm.yml', 'length: 120', 'length: 99');
    await tab.checked(({ checks }) => checks.changed.both.length > 0);
    await (side === 'editor' ? tab.export({ force: true }) : tab.must('import', { force: true }));
    expect(tab.state.checks.changed.both).toEqual([]);
  });

  it('offers no setting of a relation that Laravel lacks', async () => {
    const tab = await openEditor(workspace());
    await tab.must('init', { values: { orm: 'Eloquent' } });
    for (const name of ['Post', 'User']) await tab.edit({ edit: 'add-entity', name });
    await tab.edit({ edit: 'add-association', entity: 'Post', target: 'User', kind: 'many-to-one' });
    const sheet = await tab.sheet(tab.state.links[0].id);
    const offered = ['Target', 'Fetch', 'Cascade', 'Orphan removal'].filter((label) => propertyIn(sheet, label));
    expect(offered).toEqual(['Target']);
  });

  it('undoes and redoes each kind of edit to the same bytes', async () => {
    const app = await importedExample();
    app.write('ormshift.xml', `\ufeff${app.read('ormshift.xml').replaceAll('\n', '\r\n')}<!-- mine -->`);
    const tab = await openEditor(app);
    const texts = [app.read('ormshift.xml')];
    const corners = cornersIn(tab.state);
    for (const edit of [
      { edit: 'add-entity', name: 'Video' },
      { edit: 'add-field', entity: 'Video', name: 'url' },
      { edit: 'add-index', entity: 'Video', fields: ['url'] },
      { edit: 'add-many-to-many', entity: 'Video', target: 'Tag', name: 'labels' },
      { edit: 'add-inheritance', entity: 'Post', children: ['Video'] },
      { edit: 'remove', kind: 'inheritance', name: 'Video' },
      { edit: 'rename', kind: 'entity', name: 'Post', to: 'Article' },
      { edit: 'set', kind: 'field', entity: 'Article', name: 'title', setting: 'length', value: 7 },
      { edit: 'move', kind: 'entity', name: 'Tag', x: -500, y: -500 },
      { edit: 'add-region', name: 'Far', x: -600, y: -600, width: 500, height: 400 },
      { edit: 'add-note', text: '<b>Hi</b>', x: 0, y: -900 },
      { edit: 'add-module', name: 'More' },
      { edit: 'remove', kind: 'entity', name: 'Tag' },
    ]) {
      await tab.edit(edit);
      texts.push(app.read('ormshift.xml'));
    }
    expect(new Set(texts).size).toBe(texts.length);
    for (const text of texts.toReversed().slice(1)) {
      await tab.must('undo');
      expect(app.read('ormshift.xml')).toBe(text);
    }
    expect([tab.state.undo, cornersIn(tab.state)]).toEqual([undefined, corners]);
    for (const text of texts.slice(1)) {
      await tab.must('redo');
      expect(app.read('ormshift.xml')).toBe(text);
    }
  });

  it('leaves the boxes where they are after an edit, and in the next session after a move', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    const corners = cornersIn(tab.state);
    await tab.edit({ edit: 'add-entity', name: 'Video' }, { edit: 'rename', kind: 'entity', name: 'Tag', to: 'Bag' });
    expect(cornersIn(tab.state)).toMatchObject(corners);
    expect(app.read('ormshift.xml')).not.toContain('<layout');
    await tab.edit({ edit: 'move', ...tab.box('Video').subject, x: -400, y: -300 });
    const moved = { ...corners, [tab.box('Video').id]: [-400, -300] };
    expect([cornersIn(tab.state), cornersIn((await openEditor(app)).state)]).toEqual([moved, moved]);
  });

  it('takes the members of a region from the geometry', async () => {
    const tab = await openEditor(await importedExample());
    await tab.edit({ edit: 'move', kind: 'entity', name: 'Tag', x: -900, y: -900 });
    const { select: region } = await tab.edit({
      edit: 'add-region',
      name: 'Far',
      x: -1000,
      y: -1000,
      width: 800,
      height: 800,
    });
    const members = () => tab.state.boxes.filter(({ frame }) => frame === region).map(({ title, x }) => [title, x]);
    expect(members()).toEqual([['Tag', -900]]);
    await tab.must('edit', { edits: [{ edit: 'add-entity', name: 'Video' }], at: { x: -500, y: -500 } });
    await tab.edit({ edit: 'move', kind: 'region', name: region, x: -1100, y: -1000 });
    expect(members()).toEqual([
      ['Tag', -1000],
      ['Video', -600],
    ]);
    await tab.edit({ edit: 'move', kind: 'region', name: region, x: -700, y: -700, width: 400, height: 500 });
    expect([members(), tab.box('Tag').x]).toEqual([[['Video', -600]], -1000]);
    await tab.edit({ edit: 'move', kind: 'entity', name: 'Video', x: 2000, y: 0 });
    expect(members()).toEqual([]);
  });

  it("builds the sheet from a user's own attribute types", async () => {
    const app = projectWith(`<entity name="Item">${KEY}</entity>`, {
      files: {
        'own.skipper.cfg.xml': `<skipper-configuration><orm-configuration name="Doctrine2"><attribute-types><struct name="Entity">
          <attribute name="owner" type="enum" enum-values="billing|shop" default="shop" caption="Team" help-text="Who to ask." export="false"/>
        </struct></attribute-types></orm-configuration></skipper-configuration>`,
      },
    });
    const tab = await openEditor(app);
    const { id } = tab.box('Item');
    const property = propertyIn(await tab.sheet(id), 'Team');
    expect(property).toMatchObject({
      type: 'choice',
      choices: ['billing', 'shop'],
      default: 'shop',
      help: 'Who to ask.',
    });
    await tab.edit(submit(property, { [property.key]: 'billing' }));
    expect(propertyIn(await tab.sheet(id), 'Team').value).toBe('billing');
  });

  it('labels a superclass that many extend', async () => {
    const heirs = ['A', 'B', 'C', 'D'].map((name) => `<entity name="${name}" extends="Base"/>`);
    const tab = await openEditor(
      projectWith(`<entity name="Base" kind="mapped-superclass">${KEY}</entity>${heirs.join('')}`),
    );
    expect([tab.box('A').parentLabel, tab.state.links.map(({ isLabelled }) => isLabelled)]).toEqual([
      'extends Base',
      Array(4).fill(true),
    ]);
  });

  it('streams each change, and then the findings with the row that they are about', async () => {
    const tab = await openEditor(await importedExample());
    const stream = (await fetch(`${tab.url}api/events`)).body.pipeThrough(new TextDecoderStream());
    await tab.edit({
      edit: 'set',
      kind: 'association',
      entity: 'Post',
      name: 'author',
      setting: 'join-column/references',
      value: 'nope',
    });
    const { revision } = tab.state;
    let text = '';
    for await (const chunk of stream)
      if ((text += chunk).includes(`"checks":{"revision":${revision}`) && text.endsWith('\n\n')) break;
    const events = text
      .trim()
      .split('\n\n')
      .map((line) => JSON.parse(line.slice('data: '.length)));
    expect(events).toContainEqual({ type: 'changed', revision });
    const { id: box, rows } = tab.box('Post');
    expect(events.at(-1).checks).toMatchObject({
      changed: { project: ['App\\Entity\\Post'] },
      findings: [
        { code: 'ORM3_REJECTS' },
        { box, member: rows.find(({ name }) => name === 'author').id, message: expect.stringContaining('nope') },
      ],
    });
  });
});
