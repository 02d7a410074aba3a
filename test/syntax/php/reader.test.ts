import { describe, expect, test } from 'vitest';
import { phpSyntax } from '../../../src/syntax/php/index.js';
import { parseCode } from '../../../src/syntax/php/parse-code.js';
import { children } from '../../../src/tree/element.js';
import { bare, harness } from '../harness.js';

const { attempt, read } = harness(phpSyntax);
const classesOf = (code) => read(`<?php ${code}`).children;
const membersOf = (code, kind) => children(classesOf(`namespace N; use X\\Y; class A { ${code} }`)[0], kind);
const markNames = (holder) => children(holder, 'mark').map(({ attributes }) => attributes.class);

/** A value as JavaScript, with its type where that is not a string. */
function plain({ name, attributes: { type, constant, class: mark }, children: entries, text }) {
  if (name === 'value') return constant ?? (type ? `${type} ${text}` : text);
  const values = entries.map((entry) =>
    entry.attributes.key === undefined ? plain(entry) : [entry.attributes.key, plain(entry)],
  );
  return mark ? { [mark]: values } : values;
}

describe('names', () => {
  test('resolve through aliases, groups and the namespace', () => {
    const [found] = classesOf(`namespace N; use A\\{B, C as D, function f}; use E\\F as G, H; use function X\\K;
      #[B, d\\E, G, H, \\I, J, K, namespace\\L] class M {}`);
    expect(markNames(found)).toEqual(['A\\B', 'A\\C\\E', 'E\\F', 'H', 'I', 'N\\J', 'N\\K', 'N\\L']);
  });

  test('belong to their own braced namespace', () => {
    const found = classesOf(
      'namespace A { use X\\M; #[M] class B {} } namespace { #[M] trait C {} interface D {} enum E: int {} }',
    );
    expect(found.map((it) => [it.attributes.name, it.attributes.kind, ...markNames(it)])).toEqual([
      ['A\\B', 'class', 'X\\M'],
      ['C', 'trait', 'M'],
      ['D', 'interface'],
      ['E', 'enum'],
    ]);
  });

  test('a class inside a condition has its marks, and one inside a function is not read', () => {
    const found = classesOf(
      'if (!class_exists(A::class)) { /** @\\M */ #[N] readonly class A {} } function f() { class B {} }',
    );
    expect(found.map(markNames)).toEqual([['M', 'N']]);
  });
});

describe('properties', () => {
  test.each([
    ['var $a;', { visibility: 'public' }],
    ['protected static ?Y $a = null;', { visibility: 'protected', static: 'true', type: '?X\\Y' }],
    ['private (Y&Z)|NULL $a;', { visibility: 'private', type: '(X\\Y&N\\Z)|null' }],
    ['public private(set) Static\\Z $a;', { visibility: 'public', 'set-visibility': 'private', type: 'N\\Static\\Z' }],
    [
      'public int $a = 1 { get => $this->b |> f(...); set { (void) g(); } }',
      { visibility: 'public', type: 'int', hooks: 'true' },
    ],
    [
      'function __construct($b, final private readonly int &$a = 1) {}',
      { visibility: 'private', final: 'true', readonly: 'true', type: 'int', promoted: 'true' },
    ],
    ['function __construct(public $a { get => 1; }) {}', { visibility: 'public', promoted: 'true', hooks: 'true' }],
  ])('%s', (code, expected) => {
    expect(membersOf(code, 'property').map((it) => bare(it).attributes)).toEqual([{ name: 'a', ...expected }]);
  });

  test('of one statement share its attributes, and not its docblock', () => {
    expect(membersOf('/** @Y */ #[Z] public $a, $b, /** @\\W */ $c;', 'property').map(markNames)).toEqual([
      ['X\\Y', 'N\\Z'],
      ['N\\Z'],
      ['W', 'N\\Z'],
    ]);
  });

  test('have the last docblock before them, as in PHP', () => {
    const code =
      '/** @\\A */ /** @\\B */ public $a; #[C] /** @\\D */ public $b; /** @\\E */ const K = 1; /* @\\F */ /**@\\G */ public $c;';
    expect(membersOf(code, 'property').map(markNames)).toEqual([['B'], ['D', 'N\\C'], []]);
  });
});

describe('attribute values', () => {
  test.each([
    [String.raw`'a\'\n', "b\n\x41\$"`, ["a'\\n", 'b\nA$']],
    [
      '1_000, 0x1F, 017, 0b11, -2, 1.5e3, TRUE, \\null',
      ['integer 1000', 'integer 31', 'integer 15', 'integer 3', 'integer -2', 'float 1500', 'boolean true', 'null '],
    ],
    ["<<<'T'\n  a\n  T, <<<T\n b\n T", ['a', 'b']],
    [
      'Y::class, self::class, self::K, Y::K->value, PHP_EOL',
      ['class X\\Y', 'class N\\A', 'N\\A::K', 'X\\Y::K->value', 'PHP_EOL'],
    ],
    [
      "class: (Y::K + 1) . 'a', function: array(5 => 1)",
      [
        ['class', "(X\\Y::K + 1) . 'a'"],
        ['function', [['5', 'integer 1']]],
      ],
    ],
    ['[new Y(a: [])]', [[{ 'X\\Y': [['a', []]] }]]],
  ])('%s', (list, expected) => {
    expect(plain(membersOf(`#[M(${list})] public $a;`, 'property')[0].children[0])).toEqual({ 'N\\M': expected });
  });
});

describe('annotations', () => {
  const annotationsOf = (text) => membersOf(`/** ${text} */ public $a;`, 'property')[0].children.map(plain);

  test.each([
    [
      '@Y\\M("a""b", c = {1, "k": 2.5, Y::K = true,}, d=@Y(),)',
      [
        {
          'X\\Y\\M': [
            'a"b',
            ['c', ['integer 1', ['k', 'float 2.5'], ['X\\Y::K', 'boolean true']]],
            ['d', { 'X\\Y': [] }],
          ],
        },
      ],
    ],
    ['@y\n * (\n * a=NULL)', [{ 'X\\Y': [['a', 'null ']] }]],
    ['@var int me@Y @Y-not @ Y {@Y}', []],
    ['@see a "quote hides @Y until" @Y', [{ 'X\\Y': [] }]],
    ['a "quote before the first tag does not @Y("x")', [{ 'X\\Y': ['x'] }]],
    ['@Y("two\n * lines")', [{ 'X\\Y': ['two\n * lines'] }]],
  ])('%j', (text, expected) => {
    expect(annotationsOf(text)).toEqual(expected);
  });
});

describe('code of every age', () => {
  test.each([
    ['$a =& new B;'],
    ['#[ a comment\n'],
    ['class Match {}'],
    ['(void) f();'],
    ["?> <p>{ it's</p> <?php"],
    [
      'function f() { $a = "{$b["}"]} ${c}"; $d = <<<T\n}\nT;\n // }\n # ?> } <?php\n return clone($a, ["b" => 1]) |> g(...); }',
    ],
  ])('%j', (code) => {
    expect(classesOf(`${code} class Last { public $a; }`).at(-1).attributes.name).toBe('Last');
  });
});

test('the parser is spared the parameters and bodies of methods', () => {
  const { code } = parseCode(
    '<?php class A { function load($m) { if (1) { $m->a(); } } function other($b) { $b->c(); } }',
  );
  expect(code).toBe('<?php class A { function load( ) { } function other( ) { } }');
});

describe('bad input gets one located error', () => {
  test.each([
    ['<?php #[A ', '1:7'],
    ['<?php class A {\n  function f() { "a; }\n}', '2:18'],
    ['<?php /* a\nb */ class A {\n  /** c */ public $a\n  public $b;\n}', '4:3'],
    ['<?php\n#[A(a: )]\nclass A {}', '2:8'],
    ['<?php class A {\n<<<<<<< HEAD\n}', '2:1'],
    [`<?php #[A(${'['.repeat(5000)}${']'.repeat(5000)})] class A {}`, undefined],
  ])('%#', (text, place) => {
    const { tree, findings } = attempt(text);
    expect(tree).toBeUndefined();
    expect(findings).toMatchObject([{ severity: 'error', code: 'SYNTAX_ERROR', ...(place && { place }) }]);
  });
});

test.each([
  ['property', 'var $a;', []],
  ['property', '#[Own] var $a;', ['N\\Own']],
  ['method', 'function a() {}', []],
  ['method', '#[Own] function a() {}', ['N\\Own']],
])("a constant's attributes stay off the %s after it: %s", (kind, member, marks) => {
  const [found] = membersOf(`#[\\Deprecated] const B = 1; ${member}`, kind);
  expect(markNames(found)).toEqual(marks);
  expect(found.attributes.type).toBeUndefined();
});
