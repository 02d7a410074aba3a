import { describe, expect, it } from 'vitest';
import { apply } from '../../../src/index.js';
import { workspace } from '../../support/workspace.js';
import { BLOG_COMMANDS, KEY, outline, projectWith, refusalOf, runAll } from './support.js';

const BLOG_EDITS = [
  ...['Post', 'User', 'Tag'].map((name) => ({ edit: 'add-entity', name })),
  { edit: 'add-field', entity: 'Post', name: 'title', unique: true },
  { edit: 'add-field', entity: 'Post', name: 'publishedAt', type: '@DATETIME', nullable: true },
  { edit: 'add-association', entity: 'Post', target: 'User', name: 'author' },
  { edit: 'add-many-to-many', entity: 'Post', target: 'Tag' },
  { edit: 'add-index', entity: 'Post', fields: ['author', 'title'] },
  { edit: 'rename', kind: 'entity', name: 'Tag', to: 'Label' },
  { edit: 'set', kind: 'field', entity: 'Post', name: 'title', setting: 'length', value: 80 },
  { edit: 'add-region', name: 'Content', entities: ['Post'] },
];

const withList = (text) => projectWith(`<entity name="Item">${KEY}</entity>`, { files: { 'edits.json': text } });

describe('apply', () => {
  it.each(['Doctrine2', 'Propel'])('gives what the commands give, for %s', async (orm) => {
    const [app, twin] = [workspace({ 'edits.json': JSON.stringify(BLOG_EDITS) }), workspace()];
    await runAll(app, `init --orm ${orm} --module Blog`, 'apply edits.json');
    await runAll(twin, `init --orm ${orm} --module Blog`, ...BLOG_COMMANDS, 'rename entity Tag Label');
    await runAll(twin, 'set field Post title length 80', 'add region Content Post');
    expect(app.read('ormshift.xml')).toBe(twin.read('ormshift.xml'));
  });

  it('writes nothing in a dry run', async () => {
    const app = withList('[{ "edit": "add-entity", "name": "Maker" }]');
    const before = app.snapshot();
    const { files, edits } = await app.json('apply', 'edits.json', '--dry-run');
    expect([files[0].diff, edits[0]]).toEqual([
      expect.stringContaining('name="Maker"'),
      expect.stringContaining('Maker'),
    ]);
    expect(app.snapshot()).toEqual(before);
  });

  it.each([
    ['[\n {"edit": "add-entity", "name": "A"},\n {"edit": "add-entity", "name": "A"}]', 'NAME_TAKEN', 3, 2, 'Edit 2:'],
    ['[\n\t{"edit": "add-entity", "name": "A",\n  "tabel": "a"}]', 'BAD_USAGE', 3, 3, 'Did you mean "table"?'],
    ['[\n {"edit": "add-entity", "name": "A", "project": "x"}]', 'BAD_USAGE', 2, 38, 'no key "project"'],
    ['[{"edit": "constructor"}]', 'BAD_USAGE', 1, 3, 'no edit called'],
    ['[{"edit": "add-entity", "name": 3}]', 'BAD_USAGE', 1, 25, 'must be a string'],
    ['[{"edit": "add-note", "text": "\\u0000"}]', 'BAD_USAGE', 1, 23, 'control character'],
    ['[{"edit": "remove", "kind": "field", "name": "id"}]', 'BAD_USAGE', 1, 2, 'needs the key "entity"'],
    ['[null]', 'BAD_USAGE', 1, 2, 'must be an object'],
    ['{}', 'BAD_USAGE', 1, 1, 'must be a list'],
    ['[\n {"edit": "add-entity" "name": "A"}]', 'SYNTAX_ERROR', 2, 24, 'not valid JSON'],
    ['[\n {"edit": nope},\n{}]', 'SYNTAX_ERROR', 2, 11, 'not valid JSON'],
    ['', 'SYNTAX_ERROR', 1, 1, 'not valid JSON'],
  ])('refuses all of %j', async (text, code, line, column, words) => {
    const refusal = await refusalOf(withList(text), 'apply edits.json');
    expect(refusal).toMatchObject({ code, file: 'edits.json', line, column });
    expect(`${refusal.message} ${refusal.hint}`).toContain(words);
  });

  it('takes the edits themselves in the library', async () => {
    const app = withList('');
    const result = await apply({ cwd: app.root, edits: [{ edit: 'add-field', entity: 'Item', name: 'title' }] });
    expect(result.edits).toEqual(['Added the field title to Item.']);
    expect(outline(app)).toContain('<field name="title"');
  });
});
