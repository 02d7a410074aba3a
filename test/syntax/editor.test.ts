import { expect, test } from 'vitest';
import { Editor } from '../../src/syntax/php/editor.js';
import { applyEdits, editing, insertion, replacement } from '../../src/syntax/text-edits.js';

const over = (start, end, text) => replacement({ start, end }, text);
const conflict = expect.objectContaining({ finding: expect.objectContaining({ code: 'BAD_OUTPUT' }) });

test('edits give one result in any order', () => {
  const edits = [insertion(2, '<', 1), insertion(2, '>', 2), over(2, 4, 'X'), over(0, 2), insertion(4, '!', 1)];
  for (const order of [edits, edits.toReversed()]) expect(applyEdits('abcdef', order)).toBe('<>X!ef');
});

test.each([
  ['replacements that overlap', [over(0, 3, 'x'), over(2, 4, 'y')]],
  ['removals that overlap', [over(0, 3), over(2, 4)]],
  ['one change made twice', [over(1, 2, 'x'), over(1, 2, 'x')]],
  ['an insertion into what is removed', [over(0, 3), insertion(1, 'x', 0)]],
  ['insertions of one rank', [insertion(1, 'x', 0), insertion(1, 'y', 0)]],
  ['insertions without a rank', [insertion(1, 'x', 1), over(1, 1, 'y')]],
  ['a range that runs backwards', [over(3, 1, 'x')]],
  ['a range past the end', [over(5, 9)]],
])('%s cannot be applied', (_, edits) => {
  expect(() => applyEdits('abcdef', edits)).toThrow(conflict);
});

test('a conflict has a file and a line', () => {
  expect(() => editing('/app/a.php', () => applyEdits('a\nbc', [over(2, 4), over(3, 4)]))).toThrow(
    expect.objectContaining({ finding: expect.objectContaining({ file: '/app/a.php', line: 2 }) }),
  );
});

test('what goes before a class stands in the order of PHP, and not of the calls', () => {
  const editor = new Editor('class A {}');
  editor.insertLines(0, 'attributes', ['#[B]']);
  editor.insertLines(0, 'imports', ['use B;']);
  editor.insertLines(0, 'docblock', ['/** C */']);
  expect(editor.result()).toBe('use B;\n/** C */\n#[B]\nclass A {}');
});

test('the space beside a cut gives way to other changes', () => {
  const editor = new Editor('  #[A] #[B]\n  $c');
  editor.cut([{ start: 2, end: 6 }]);
  editor.closeUp({ start: 0, end: 7 });
  editor.insert(1, 'attributes', '#[D] ');
  expect(editor.result()).toBe('#[D] #[B]\n  $c');
});

test('closing up removes no code', () => {
  const editor = new Editor('a b c');
  editor.closeUp({ start: 1, end: 4 });
  expect(() => editor.result()).toThrow(conflict);
});
