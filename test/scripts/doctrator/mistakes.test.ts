import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { generate, withArticle } from './support.js';

const behavior = (name, options) => `  behaviors:\n    - class: ${name}\n      options: ${options}`;

it.each([
  ['  behaviors: [Doctrator\\Behavior\\Slugable]', 'UNKNOWN_BEHAVIOR', '5:15', 'Did you mean "Sluggable"?'],
  [behavior('Sluggable', '{ from_colum: title }'), 'UNKNOWN_OPTION', '7:18', 'Did you mean "from_column"?'],
  [behavior('Sluggable', '{ from_column: titel }'), 'UNKNOWN_COLUMN', '7:18', 'Did you mean "title"?'],
  [behavior('Translatable', '{ columns: [tilte] }'), 'UNKNOWN_COLUMN', '7:18', 'Did you mean "title"?'],
  [behavior('Sortable', '{ new_position: botom }'), 'BAD_OPTION', '7:18', 'Did you mean "bottom"?'],
  [behavior('Taggable', '{ a: 1 }'), 'UNKNOWN_OPTION', '7:18', 'It has none.'],
  [behavior('Sluggable', '{}'), 'BAD_OPTION', '6:7'],
  [behavior('Sluggable', '{ from_column: title, builder: "a(); b" }'), 'BAD_OPTION', '7:38'],
  [behavior('Timestampable', '{ created: "no" }'), 'BAD_OPTION', '7:18'],
  [behavior('Timestampable', '{ created_column: title }'), 'BAD_OPTION', '7:18'],
  [behavior('Translatable', '{ columns: [id] }'), 'BAD_OPTION', '7:18'],
  ['  indexes: { a: { columns: [titles] } }', 'UNKNOWN_COLUMN', '5:29', 'Did you mean "title"?'],
  ['  indexes: { a: { columns: [title], uniqe: true } }', 'UNKNOWN_KEY', '5:37', 'Did you mean "unique"?'],
  ['    text: { type: string, lenght: 5 }', 'UNKNOWN_KEY', '5:27', 'Did you mean "length"?'],
  ['  behaviours: [Sortable]', 'UNKNOWN_KEY', '5:3', 'Did you mean "behaviors"?'],
  ['  many_to_one: { up: { class: Model\\Artcle } }', 'UNKNOWN_TARGET', '5:18', 'Did you mean "Model\\Article"?'],
  [
    '  many_to_one: { parent: { class: Model\\Article } }\n  one_to_many: { kids: { class: Model\\Article, mapped: parnet } }',
    'UNKNOWN_TARGET',
    '6:18',
    'Did you mean "parent"?',
  ],
  ['    text: { length: 5 }', 'BAD_DEFINITION', '5:5'],
  ['    text: { type: string, length: long }', 'BAD_DEFINITION', '5:27'],
  ['    text: { type: string, nullable: "false" }', 'BAD_DEFINITION', '5:27'],
  ['    n: { type: integer, default: many }', 'BAD_DEFINITION', '5:25'],
  ['    "a; exit": string', 'BAD_DEFINITION', '5:5'],
  ['  events: { preUpdat: [a] }', 'BAD_DEFINITION', '5:24'],
  ['  events: { preUpdate: ["a() {} b"] }', 'BAD_DEFINITION', '5:25'],
  ['    tags: string\n  behaviors: [Taggable]', 'NAME_CLASH', '6:15'],
  ['    a: { type: string, validation: [NotBlanc: ~] }', 'UNKNOWN_CONSTRAINT', '5:37', 'Did you mean "NotBlank"?'],
  ['    a: { type: string, validation: [Length: { "x)]": 1 }] }', 'BAD_DEFINITION', '5:37'],
])('refuses %j', async (lines, code, place, hint) => {
  const app = withArticle(lines);
  const { exitCode, diagnostics } = await generate(app, '--with', 'validation');
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map((it) => [it.code, `${it.file}:${it.line}:${it.column}`])).toEqual([
    [code, `model/blog.yml:${place}`],
  ]);
  if (hint) expect(errors[0].hint).toBe(hint);
  expect(exitCode).toBe(2);
  expect(existsSync(app.path('src'))).toBe(false);
});

it('suggests the nearest extension', async () => {
  const { diagnostics } = await generate(withArticle(''), '--with', 'validation,array-acess');
  expect(diagnostics).toMatchObject([{ code: 'UNKNOWN_EXTENSION', hint: 'Did you mean "array-access"?' }]);
});

it.each([
  ['Model\\List', 'id: { id: auto, type: integer }', 'BAD_DEFINITION'],
  ['..\\..\\Out', 'id: { id: auto, type: integer }', 'BAD_DEFINITION'],
  ['Model\\Log', 'text: string', 'MISSING_KEY'],
])('refuses the class %s', async (name, column, code) => {
  const app = workspace({ 'model/a.yml': `${name}:\n  columns:\n    ${column}\n` });
  expect(await generate(app)).toMatchObject({ exitCode: 2, diagnostics: [{ code, line: 1 }] });
});

it('warns of a removal that takes shared entities along, until the model says what it wants', async () => {
  const relation = (rest) => withArticle(`  many_to_one: { up: { class: Model\\Article${rest} } }`);
  expect((await generate(relation(''))).diagnostics).toMatchObject([{ code: 'CASCADING_REMOVE', line: 5 }]);
  expect((await generate(relation(', cascade: [persist, remove]'))).diagnostics).toEqual([]);
});
