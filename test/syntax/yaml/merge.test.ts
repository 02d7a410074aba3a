import { expect, test } from 'vitest';
import { yamlSyntax } from '../../../src/syntax/yaml/index.js';
import { harness } from '../harness.js';

const { merge } = harness(yamlSyntax);

// The file, and the file afterwards, which is also what is wanted.
test.each([
  ['changes a value before its comment', 'a:   "x"  # c\nb: 0x10', 'a:   "y"  # c\nb: 0x10'],
  [
    'adds a key after its predecessor',
    'a:\r\n  b: 1 # c\r\n# d\r\ne: 1',
    'a:\r\n  b: 1 # c\r\nn:\r\n  o: 1\r\n# d\r\ne: 1',
  ],
  ['adds at the end of a file without a final line end', 'a: 1', 'a: 1\nb: 2'],
  ['keeps a header on top', '# header\nb: 1\n', '# header\na: 0\nb: 1\n'],
  ['fills an empty file', '# header\n', '# header\na: 1\n'],
  [
    'removes a trailing comment and keeps a standalone one',
    '# stays\na: 1 # goes\n# stays\nb: 2\n',
    '# stays\n# stays\nb: 2\n',
  ],
  ['spaces a new key like the others', 'a: 1\n\nb: 2\n', 'a: 1\n\nb: 2\n\nc: 3\n'],
  ['opens a null', 'a: ~ # c\nb:\n  c: 1\n', 'a: # c\n  x: 1\nb:\n  c: 1\n'],
  ['opens braces', 'a: {  }\n', 'a:\n    x: 1\n'],
  ['closes a map around its comments', 'a: # c\n  # d\n  x: 1\n', 'a: {} # c\n  # d\n'],
  ['keeps lists unindented', 'a:\n- x\n', 'a:\n- x\n- y\nb:\n- z\n'],
  ['edits inside braces', 'a: {b: 1,  c: [x,y], d: 2}', 'a: {b: 1,  c: [x,y,z], e: {f: 1}}'],
  ['edits a list with an item to a line', 'a: [\n  x, # c\n  y # d\n]', 'a: [\n  y, # d\n  z\n]'],
  ['renames in place', 'a: # c\n  t: x # d\nb: 1\n', 'z: # c\n  t: x # d\nb: 1\n'],
  ['moves the original text', `a: "x" # c\nb: 1\nc: 2`, `b: 1\nc: 2\na: "x" # c`],
  ['hands the dash to a new first key', '- a: 1\n  b: 2 # c\n- d: 1\n', '- b: 2 # c\n- c: 0\n  d: 1\n'],
  ['edits the repeated key that counts', 'a: 1\nb: 2\na: 3\n', 'a: 1\nb: 2\na: 4\n'],
  ['removes every repetition of a key', 'a: 1\nb: 2\na: 3\n', 'b: 2\n'],
  ['keeps nonstandard neighbours', 'a: x: y\nb: -\nc: 1\n', 'a: x: y\nb: -\nc: 2\n'],
  ['overrides an inherited key', 'a: &x {p: 1}\nb:\n  <<: *x\n', 'a: &x {p: 1}\nb:\n  <<: *x\n  p: 2\n'],
  ['writes out an alias that changes', 'a: &x\n  p: 1\nb: *x\n', 'a: &x\n  p: 1\nb:\n  p: 2\n'],
  [
    'dissolves a merge key to remove one of its keys',
    'a: &x {p: 1, q: 2}\nb:\n  <<: *x\n  r: 3\n',
    'a: &x {p: 1, q: 2}\nb:\n  q: 2\n  r: 3\n',
  ],
  ['edits an anchored value that nothing uses', 'a: &x 1\n', 'a: &x 2\n'],
])('%s', (_, text, wanted) => {
  expect(merge(text, wanted)).toBe(wanted);
});

// The file, present, wanted, and the file afterwards.
test.each([
  ['changes nothing for equal trees', 'a:  1', 'a: true', 'a: true', 'a:  1'],
  [
    'keeps what only the file has, and its spelling and order',
    'l: 5\njunk: 1\nu: 1\n',
    'u: true\nl: 5',
    'u: true\nl: 6',
    'l: 6\njunk: 1\nu: 1\n',
  ],
  [
    'sets a key that meant nothing',
    'n: false # c\no: {junk: 1}\n',
    '',
    'n: true\no: {u: 1}',
    'n: true # c\no: {u: 1, junk: 1}\n',
  ],
  ['does not rename onto a key that the file has', 'a: 1\nb: ~\n', 'a: 1', 'b: 1', 'b: 1\n'],
  [
    'replaces a short form that changes',
    'a: s(3)\nb: s(4)\n',
    'a: {l: 3}\nb: {l: 4}',
    'a: {l: 5}\nb: {l: 4}',
    'a: { l: 5 }\nb: s(4)\n',
  ],
  [
    'adds what the file left implicit, once it changes',
    'a: 1\n',
    'a: 1\nb: 1\nc: 1',
    'a: 1\nb: 2\nc: 1',
    'a: 1\nb: 2\n',
  ],
  ['follows siblings in flow style', 'a: {t: x}\n', 'a: {t: x}', 'a: {t: x}\nb:\n  t: y', 'a: {t: x}\nb: {t: y}\n'],
  ['follows siblings in their quotes', 'a: ["x"]', 'a: [x]', 'a: [x, y]', 'a: ["x", "y"]'],
  ['takes a value in the spelling that is wanted', 'a: "1"', 'a: x', 'a: 2', 'a: 2'],
])('%s', (_, text, present, wanted, expected) => {
  expect(merge(text, wanted, present)).toBe(expected);
});

test.each([
  ['edited', 'a: {p: 2}\n', 'a: &x\n  p: 2\n'],
  ['removed', '', ''],
])('the users of an anchor that is %s keep their value', (_, wanted, expected) => {
  const findings = [];
  const others = 'c: &y 1\nd: *y\n';
  const text = `a: &x\n  p: 1\nb: *x # c\n${others}`;
  const merged = merge(text, `${wanted}b: {p: 1}\n${others}`, text, (finding) => findings.push(finding));
  expect(merged).toBe(`${expected}b: { p: 1 } # c\n${others}`);
  expect(findings).toMatchObject([{ severity: 'notice', code: 'EXPANDED_ALIAS', at: `1:${text.indexOf('*x')}` }]);
});

test('refuses an edit that would change another value', () => {
  // The blank line belongs to the block scalar, and a new key would come between them.
  const finding = expect.objectContaining({ code: 'CANNOT_MERGE', at: '1:10' });
  expect(() => merge('a: |+\n  x\n\n', 'a: "x\\n\\n"\nb: 1')).toThrow(expect.objectContaining({ finding }));
});
