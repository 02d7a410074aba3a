import { describe, expect, it } from 'vitest';
import { runAll } from '../edit/support.js';
import { importedExample, openEditor, tabOn } from './support.js';

const POST = 'config/doctrine/Post.orm.yml';
const addField = (entity, name) => ({ edit: 'add-field', entity, name, nullable: true });
const titleIn = (tab) => tab.box('Post').rows.find(({ name }) => name === 'title').type;
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('the editor and the files', () => {
  it('reviews an export without writing, and then writes that', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit({ edit: 'rename', kind: 'field', entity: 'Post', name: 'title', to: 'headline' });
    const before = app.snapshot();
    const { review } = await tab.must('review');
    expect(review.files.map(({ path }) => path)).toEqual([POST, 'ormshift.xml', 'src/Entity/Post.php']);
    expect([review.files[0].diff, review.migration.sql]).toEqual([expect.stringContaining('+    headline:'), '']);
    expect(app.snapshot()).toEqual(before);
    await tab.must('export', { review: review.id });
    expect([app.read(POST), tab.state.undo]).toEqual([expect.stringContaining('headline:'), undefined]);
    expect((await tab.checked()).changed).toEqual({ project: [], definitions: [], both: [] });
  });

  it('says what the migration can lose, and only of what the export removes', async () => {
    const tab = await openEditor(await importedExample());
    await tab.edit({ edit: 'add-entity', name: 'Draft' });
    await tab.export();
    await tab.edit({ edit: 'remove', kind: 'entity', name: 'Draft' }, addField('Tag', 'color'));
    const { review } = await tab.must('review');
    expect(review.migration).toMatchObject({
      sql: expect.stringContaining('DROP TABLE'),
      dataLoss: [expect.stringMatching(/draft/i)],
    });
    expect(review.choices).toMatchObject([{ key: 'prune', value: true }]);
    expect((await tab.must('review', { prune: false })).review.migration.dataLoss).toEqual([]);
  });

  it('refuses an export whose files have changed since its review', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit(addField('Tag', 'color'));
    const { review } = await tab.must('review');
    app.edit('config/doctrine/Tag.orm.yml', /^/, '# mine\n');
    const before = app.snapshot();
    expect(codesOf(await tab.ask('export', { review: review.id }))).toEqual(['CHANGED_MEANWHILE']);
    expect(app.snapshot()).toEqual(before);
  });

  it('shows a changed definition without writing, and keeps the edits of both sides', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit(addField('Tag', 'color'));
    await tab.checked();
    const stored = app.read('ormshift.xml');
    app.edit(POST, 'length: 120', 'length: 99');
    const { changed } = await tab.checked(() => titleIn(tab) === 'string(99)');
    expect(changed).toEqual({ project: ['App\\Entity\\Tag'], definitions: ['App\\Entity\\Post'], both: [] });
    expect(app.read('ormshift.xml')).toBe(stored);
    expect((await tab.must('review')).review.migration.sql).not.toContain('title');

    await tab.edit(addField('Post', 'summary'));
    await tab.must('undo');
    expect([app.read('ormshift.xml'), titleIn(tab)]).toEqual([stored, 'string(99)']);
    await tab.must('redo');
    await tab.export();
    expect(app.read(POST)).toMatch(/length: 99[^]*summary:/);
    await runAll(app, 'check');
  });

  it('shows a new file, and survives a broken one', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.checked();
    app.write('config/doctrine/Poll.orm.yml', 'App\\Entity\\Poll:\n  type: entity\n  id: [');
    await tab.checked(({ checks }) => checks.findings.some(({ file }) => file === 'config/doctrine/Poll.orm.yml'));
    app.edit('config/doctrine/Poll.orm.yml', '[', '{ id: { type: integer } }');
    await tab.checked(() => tab.box('Poll'));
    expect(tab.rowsOf('Poll')).toEqual(['id']);
  });

  it('writes nothing over an entity that was changed on both sides', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit(addField('Post', 'summary'));
    app.edit(POST, 'length: 120', 'length: 99');
    await tab.checked(({ checks }) => checks.changed.both.length === 1);
    const { review } = await tab.must('review');
    expect([review.id, codesOf(review)]).toEqual([undefined, expect.arrayContaining(['DEFINITION_CHANGED'])]);
    expect(review.choices.map(({ key }) => key)).toEqual(['skipChanged', 'force']);
    await tab.must('import', { force: true });
    expect([titleIn(tab), tab.rowsOf('Post').includes('summary')]).toEqual(['string(99)', false]);
    await tab.must('undo');
    expect(tab.rowsOf('Post')).toContain('summary');
  });

  it('neither edits nor undoes over a change of the project file', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.edit(addField('Tag', 'color'));
    await runAll(app, 'add field Tag weight');
    const stored = app.read('ormshift.xml');
    expect(codesOf(await tab.ask('undo'))).toEqual(['CHANGED_MEANWHILE']);
    expect([tab.rowsOf('Tag'), (await tab.ask('undo')).ok]).toEqual([
      expect.arrayContaining(['color', 'weight']),
      false,
    ]);

    app.write('ormshift.xml', stored.slice(0, 200));
    await tab.must('state');
    expect(tab.state).toMatchObject({ status: 'broken', problems: [{ file: 'ormshift.xml' }], boxes: { length: 4 } });
    expect((await tab.ask('edit', { edits: [addField('Tag', 'size')] })).ok).toBe(false);
    app.write('ormshift.xml', stored);
    await tab.must('state');
    await tab.edit(addField('Tag', 'size'));
  });

  it('follows the configuration as it is broken and mended', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    await tab.checked();
    app.write('own.skipper.cfg.xml', '<skipper-configuration>');
    await tab.checked(({ status }) => status === 'broken');
    expect(tab.state.problems).toMatchObject([{ file: 'own.skipper.cfg.xml' }]);
    app.write('own.skipper.cfg.xml', '<skipper-configuration/>');
    await tab.checked(({ status }) => status === 'saved');
  });

  it('takes one of two edits that two tabs make on the same state', async () => {
    const first = await openEditor(await importedExample());
    const second = await tabOn(first.url);
    const answers = await Promise.all(
      [first, second].map((tab, index) => tab.ask('edit', { edits: [addField('Tag', `f${index}`)] })),
    );
    expect(answers.map(({ ok }) => ok).sort()).toEqual([false, true]);
    expect(second.rowsOf('Tag')).toEqual(first.rowsOf('Tag'));
  });
});
