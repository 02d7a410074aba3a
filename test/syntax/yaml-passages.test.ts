import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { blockRemover } from '../../src/syntax/check/yaml-passages.js';

const isValid = (text: string) =>
  parseAllDocuments(text, { schema: 'failsafe' }).every(({ errors }) => errors.length === 0);

it('asks once about blocks that differ only in their words', () => {
  const ask = vi.fn(isValid);
  expect(blockRemover(ask)('a:\n  type: string\nb:\n  type: text\n')).toBe('a:\nb:\n');
  expect(ask).toHaveBeenCalledOnce();
});

it.each([
  ['a repeated key', 'a:\n  b: c\n  b: d\n'],
  ['a wrong indentation', 'a:\n    b: c\n  d: e\n'],
  ['a list after a map', 'a:\n  b: c\n- d\n'],
  ['a key that is repeated after a comment', 'a:\n  b: c\n# d\n  b: [e]\n'],
  ['missing commas', '{\na:\n  b: c\n  d: e\nf\n}\n'],
])('leaves the fault of %s', (_, text) => {
  expect(isValid(blockRemover(isValid)(text))).toBe(false);
});

it('never makes a faulty text valid', () => {
  const keys = ['a:', 'b:', 'c:', 'a: x', 'b: 1', 'c: A\\B'];
  const others = ['- a:', '- x', 'x', 'd: |', 'd: "x', 'y"', 'd: [x]', 'd: [', ']', '# x', '', '---', '? a', 'd: &x'];
  const line = fc.tuple(fc.constantFrom('', '', ' ', '  ', '  ', '    '), fc.constantFrom(...keys, ...keys, ...others));
  const remove = blockRemover(isValid);
  const property = fc.property(fc.array(line, { maxLength: 3 }), fc.array(line, { maxLength: 3 }), (above, below) => {
    const text = [...above, ['e:'], ['  a: x'], ...below].map((parts) => `${parts.join('')}\n`).join('');
    return isValid(text) || !isValid(remove(text));
  });
  fc.assert(property, { numRuns: 2000 });
});
