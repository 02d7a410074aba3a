import { describe, expect, test } from 'vitest';
import { yamlSyntax } from '../../../src/syntax/yaml/index.js';
import { element } from '../../../src/tree/element.js';
import { bare, harness } from '../harness.js';

const { attempt, read } = harness(yamlSyntax);
const oneLine = (tree) => yamlSyntax.print({ ...bare(tree, '_style'), attributes: { _style: 'flow' } }).trimEnd();
const printed = (attributes, text) =>
  yamlSyntax.print(element('list', {}, [element('value', attributes, text)])).slice(2, -1);

describe('reading', () => {
  test.each([
    ['0777', 'integer', '511'],
    ['0o17', 'integer', '15'],
    ['089', undefined, '089'],
    ['1_000', 'integer', '1000'],
    ['0x1A', 'integer', '26'],
    ['9223372036854775807', 'integer', '9223372036854775807'],
    ['9223372036854775808', undefined, '9223372036854775808'],
    ['+1', 'float', '1'],
    ['0.50', 'float', '0.5'],
    ['1e25', 'float', '1.0E+25'],
    ['0.00001', 'float', '1.0E-5'],
    ['-.inf', 'float', '-INF'],
    ['tRuE', 'boolean', 'true'],
    ['NULL', 'null', undefined],
    ['', 'null', undefined],
    ['yes', undefined, 'yes'],
    ['"10"', undefined, '10'],
    ['!!str 10', undefined, '10'],
    ['!php/const App\\Post::DRAFT', 'constant', 'App\\Post::DRAFT'],
    ['!php/const:PHP_EOL', 'constant', 'PHP_EOL'],
    ['>\r\n  a\r\n  b\r\n', undefined, 'a b\n'],
    ['|\n  a: b: c', undefined, 'a: b: c'],
  ])('%j is %s %j', (written, type, text) => {
    const { tree, findings } = attempt(`a: ${written}`);
    expect([tree.children[0].attributes.type, tree.children[0].text, findings]).toEqual([type, text, []]);
  });

  test.each([
    ['', '{}'],
    ['---\n# nothing\n', '{}'],
    ['010: a\n__proto__: b\r\nc: d\re: f', '{ 8: a, __proto__: b, c: d, e: f }'],
    ['a: &x [1]\nb: *x', '{ a: [1], b: [1] }'],
    [
      'a: &x {p: 1, q: 2}\nb:\n  q: 0\n  <<: [*x, {p: 8, r: 9}]\n  r: 3',
      '{ a: { p: 1, q: 2 }, b: { q: 0, p: 1, r: 3 } }',
    ],
  ])('%j reads as %s', (text, expected) => {
    const { tree, findings } = attempt(text);
    expect([oneLine(tree), findings]).toEqual([expected, []]);
  });

  test('places an entry at its key or dash', () => {
    const [, list] = read('a: 1\nb:\n  - x').children;
    expect([list.attributes._at, list.children[0].attributes._at]).toEqual(['1:5', '1:10']);
  });

  test.each([
    ['a: 1\nb: 2\na: 3', '{ a: 3, b: 2 }', 'REPEATED_KEY', '3:1'],
    ['a: 2020-01-02', '{ a: 1577923200 }', 'UNQUOTED_DATE', '1:4'],
    ['a: -\nb: 1', "{ a: '-', b: 1 }", 'NONSTANDARD_YAML', '1:4'],
    ['a: [-, b]', "{ a: ['-', b] }", 'NONSTANDARD_YAML', '1:5'],
    ['a: Note: [see: "this # c\nb: 1', `{ a: 'Note: [see: "this', b: 1 }`, 'NONSTANDARD_YAML', '1:8'],
    ['a: {b: c: d, e: 1}', "{ a: { b: 'c: d', e: 1 } }", 'NONSTANDARD_YAML', '1:9'],
    ['a: {b:1}', '{ a: { b: 1 } }', 'NONSTANDARD_YAML', '1:7'],
    ['a: "\\d\\\\ \\""', `{ a: '\\d\\\\ "' }`, 'NONSTANDARD_YAML', '1:4'],
    ["a: 'it's so'\nb: 1", '{ a: it, b: 1 }', 'NONSTANDARD_YAML', '1:8'],
    ['a: {b: 1}},\nc: 2', '{ a: { b: 1 }, c: 2 }', 'NONSTANDARD_YAML', '1:10'],
    ['a: {b: 1,, c: 2}', '{ a: { b: 1, c: 2 } }', 'NONSTANDARD_YAML', '1:10'],
    ['a: {b: [x] c: 2}', '{ a: { b: [x], c: 2 } }', 'NONSTANDARD_YAML', '1:11'],
    ["a: {key:'x, y'}", "{ a: { key: 'x, y' } }", 'NONSTANDARD_YAML', '1:7'],
    ['a: {b: size [cm], c: 1}', "{ a: { b: 'size [cm]', c: 1 } }", 'NONSTANDARD_YAML', '1:13'],
    ['`order`: 1', "{ '`order`': 1 }", 'NONSTANDARD_YAML', '1:1'],
    ['a: @b', "{ a: '@b' }", 'NONSTANDARD_YAML', '1:4'],
    ['a: 1\n%b%: 2', "{ a: 1, '%b%': 2 }", 'NONSTANDARD_YAML', '2:1'],
    ['null: false', "{ 'null': false }", 'NONSTANDARD_YAML', '1:1'],
  ])('%j reads as %s, with a warning', (text, expected, code, place) => {
    const { tree, findings } = attempt(text);
    expect(findings).toMatchObject([{ severity: 'warning', code, place }]);
    expect(oneLine(tree)).toBe(expected);
  });

  test.each([
    ['a:\n\tb: 1', '2:1', 'tab'],
    ['a:\n  b: 1\n\tc: 2', '3:1', 'tab'],
    ['a:\n  b: 1\n  \tc: 2', '3:1', 'tab'],
    ['a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x\n', '2:1', 'conflict markers'],
    ['a: 1\nb:\u00a0x\nc: 1', '2:2', 'no-break space'],
    ['a: 1\n  b: 2', '1:4', 'Nested mappings'],
    ['a: "\\0"', '1:4', 'U+0000'],
    ['a: \x1b', '1:4', 'U+001B'],
    ['a: *b', '1:4', 'has no anchor'],
    ['a: &b [*b]', '1:8', 'has no anchor'],
    ['<<: 1', '1:1', 'can be merged'],
    ['a: !php/object x', '1:4', 'not supported'],
    ['a: {b, c: 1}', '1:5', 'has no value'],
    ['[a]: 1', '1:1', 'as a key'],
    ['a: 1\n---\nb: 2', '2:1', 'several documents'],
  ])('refuses %j', (text, place, message) => {
    const findings = [{ severity: 'error', code: 'SYNTAX_ERROR', place, message: expect.stringContaining(message) }];
    expect(attempt(text)).toMatchObject({ tree: undefined, findings });
  });

  const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n},`.repeat(10)}]\n`);
  test.each([
    ['deep brackets', '['.repeat(50_000)],
    ['deep lists', `${'- '.repeat(50_000)}a`],
    ['deep maps', Array.from({ length: 2000 }, (_, n) => `${' '.repeat(n)}a:\n`).join('')],
    ['aliases that multiply', `k0: &a0 x\n${levels.join('')}`],
  ])('stops at %s', (_, text) => {
    expect(attempt(text).findings).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });
});

describe('printing', () => {
  test('indents by four, and puts flow on one line', () => {
    const text = 'a:\n    b: { c: [1, x], d: {} }\n    e:\n        - f: ~\n          g: 1.0\n        - h\n';
    expect(yamlSyntax.print(read(text))).toBe(text);
  });

  test.each(['App\\Post', 'yes', 'a,b', "it's", 'a:b', 'a#b', '-a', 'decimal(10,2)'])('leaves %j plain', (text) => {
    expect(printed({}, text)).toBe(text);
  });

  test.each(['', 'True', '~', '10', '089', '1_0', '1e3', '.5', '2020-99-99', 'a: b', 'a #b', '@a', '*a', '-', ' a'])(
    'quotes %j',
    (text) => expect(printed({}, text)).toBe(`'${text}'`),
  );

  test.each([
    [{}, 'a\n"b"', '"a\\n\\"b\\""'],
    [{ _style: 'quoted' }, 'yes', "'yes'"],
    [{ type: 'integer' }, '010', '10'],
    [{ type: 'integer' }, '1\nb: 2', '"1\\nb: 2"'],
    [{ type: 'boolean' }, '1', 'true'],
    [{ type: 'constant' }, 'A::B', '!php/const A::B'],
  ])('writes %j %j as %s', (attributes, text, expected) => {
    expect(printed(attributes, text)).toBe(expected);
  });
});

describe('accounting', () => {
  const missing = (text, rendered) =>
    yamlSyntax.unaccounted(read(text), read(rendered)).map(({ path }) => path.join('/'));

  test('names the outermost of what is missing', () => {
    expect(missing('a: {b: 1, c: {d: 1}}\ne: [x, y, z]', 'e: [x, z]\na: {b: 2}')).toEqual(['a/c', 'e/1']);
  });

  test('asks nothing for nulls and empty collections', () => {
    expect(missing('a: ~\nb: []\nc: {d: ~}', '')).toEqual([]);
  });

  test('lets a value come back in another shape', () => {
    expect(missing('a: x\nb: [x, y]\nc: [x]\nd: [X]', 'a: {t: x}\nb: x,y\nc: {x: ASC}\nd: [x]')).toEqual([]);
  });

  test('does not let a scalar stand for the keys of a map', () => {
    expect(missing('a: {b: 1}', 'a: x')).toEqual(['a/b']);
  });
});
