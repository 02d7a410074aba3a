import { describe, expect, test } from 'vitest';
import { findFault } from '../../src/syntax/check/find-fault.js';

const php = (code) => code && `<?php\nnamespace App;\n${code}\n`;
const faultIn = async (path, text, original) => (await findFault(path, text, original))?.message;

describe('PHP', () => {
  test.each([
    ['class A { private $a }', /Unexpected/],
    ['class A { function f() { return 1 +; } }', /Unexpected/],
    ['#[A(] class A {}', /./],
    ['#[A] use B\\C; class A {}', /before "use"/],
    ['class A { #[B] use C; }', /./],
    ['class A { private $a; #[B] }', /./],
    ['class A { private #[B] $a; }', /./],
    ['final #[B] class A {}', /./],
    ['class A { function f() { #[B] return 1; } }', /./],
    ['class A {} #[B]', /./],
    ['use B\\C; use D\\E as c;', /imported as c/],
    ['use B\\{C, D as C};', /imported as C/],
    ['use B\\A; class A {}', /class A cannot be declared/],
    ['class A {} use B\\A;', /imported as A/],
    ['use B\\C as int;', /imported as int/],
    ['class A {} class a {}', /class a cannot/],
    ['class A { private $a; public $b, $a; }', /\$a is declared twice/],
    ['class A { private $a; function __construct(private $a) {} }', /\$a is declared twice/],
    ['class A { function getA() {} function geta() {} }', /declared twice/],
    ['class A { const B = 1; const B = 2; }', /declared twice/],
    ['class A { function f($a, $a) {} }', /declared twice/],
    ['class A { function setThis($this) {} }', /\$this/],
    ['readonly class A { protected $a; }', /readonly/],
    ['class A { private readonly int $a = 1; }', /readonly/],
    ['class A { private int $a = null; }', /default/],
    ["class A { private bool $a = '1'; }", /default/],
    ['class A { private ?mixed $a; }', /type/],
    ['class A { #[B(c: 1, c: 2)] private $a; }', /given twice/],
    ['#[B(c: 1, 2)] class A {}', /follows a named/],
    ['declare(strict_types=1);', /first statement/],
  ])('refuses %s', async (code, message) => {
    expect(await faultIn('A.php', php(code))).toMatch(message);
    expect(await faultIn('A.php', php(code), php('class A {}'))).toMatch(message);
  });

  test.each(['use A\\B; namespace C;', 'namespace A {} use B\\C;'])('refuses %s', async (code) => {
    expect(await faultIn('A.php', `<?php ${code}`)).toMatch(/./);
  });

  test.each([
    'use App\\A; class A {}',
    'use B\\C; use function B\\C; use B\\{const C};',
    'use B\\C; namespace D; use E\\C;',
    'if (true) { class A {} } else { class A {} }',
    'class A { const a = 1; private $a; private $A; function a() {} function __construct($a) {} }',
    'class A { private ?int $a = null; private int|null $b = null; private float $c = 1; private mixed $d = 1; }',
    'class A { private (B&C)|null $a; function __construct(#[B] final private int $b, #[B] $c) {} }',
    '#[B] final readonly class A { #[B] public private(set) int $a; #[B] public int $b { #[B] get => 1; } }',
    'class A { function __construct(#[B] public protected(set) int $a = 1, #[B] public int $b { set => 1; }) {} }',
    'abstract class A { #[B] abstract function a(); #[B] final public const int C = 1; #[B] var $d; }',
    '$a = #[B] static fn () => new #[C] class {}; enum D { #[E] case F; }',
  ])('accepts %s', async (code) => {
    expect(await faultIn('A.php', php(code))).toBeUndefined();
  });

  const FUTURE = '$x = $a <=|=> $b;';
  const method = (body, more = '') => `class A { ${more} function run() { ${body} } }`;

  // The original, a sound change of it, and a faulty one.
  test.each([
    ['unknown syntax in a method', method(FUTURE), `#[B] ${method(FUTURE)}`, `#[B(] ${method(FUTURE)}`],
    ['a statement before it', method(FUTURE), method(`$c = 1; ${FUTURE}`), method(`$c = ; ${FUTURE}`)],
    ['a name in it', method(`new B; ${FUTURE}`), method(`new Longer; ${FUTURE}`), method(`new list; ${FUTURE}`)],
    ['a member beside it', method(FUTURE), method(FUTURE, 'private $a;'), method(FUTURE, 'function run() {}')],
    [
      'the parameters of a method',
      method(FUTURE, 'function a($b) {}'),
      method(FUTURE, 'function a($b) {} function c(int $d) {}'),
      method(FUTURE, 'function a($b) {} function c(int int $d) {}'),
    ],
    ['unknown syntax outside a class', `new B; ${FUTURE}`, `new C; ${FUTURE}`, `new C( ${FUTURE}`],
    ['PHP 5', '$a =& new B; class A {}', '$a =& new B; class A { var $c; }', '$a =& new B; class A { var c; }'],
    ['a class called Match', 'class Match {}', 'class Match { var $a; }', 'class Match { var $a, $a; }'],
    ['an error of its own', 'use B\\C; use D\\C;', 'use B\\C; use D\\C; use E\\F;', 'use B\\C; use D\\C; use E\\C;'],
    [
      'a comment that php-parser does not know',
      '#[B, # c\n D] class A {}',
      '#[B, # c\n D] #[E] class A {}',
      '#[E] use F\\G; #[B, # c\n D] class A {}',
    ],
  ])('tells its own fault from %s', async (_, original, sound, faulty) => {
    expect(await faultIn('A.php', php(sound), php(original))).toBeUndefined();
    expect(await faultIn('A.php', php(faulty), php(original))).toMatch(/./);
  });

  test('does not take a broken attribute for a comment of PHP 7', async () => {
    expect(await faultIn('A.php', php('#[b(c: )]\nclass A {}'), php('class A {}'))).toMatch(/./);
  });
});

describe('YAML', () => {
  test.each(['a: 1\n b: 2\n', 'a: [1\n', 'a: 1\na: 2\n', 'a: *b\n', 'a: b: c\n', 'a: @b\n'])(
    'refuses %j',
    async (text) => {
      expect(await faultIn('a.yml', text)).toMatch(/./);
      expect(await faultIn('a.yaml', text, 'a: 1\n')).toMatch(/./);
    },
  );

  test.each(['a: x: y\n', 'a: 1\na: 2\n', 'a: `x`\n', 'a: -\n', 'a: "\\d"\n', "a: { bb:'c' }\n", 'a: "x"# c\n'])(
    'lets the original %j stay, and excuses nothing else',
    async (original) => {
      expect(await faultIn('a.yml', `z: 1\n${original}`, original)).toBeUndefined();
      expect(await faultIn('a.yml', `${original}z: p: q\n`, original)).toMatch(/./);
      expect(await faultIn('a.yml', `${original}z: [\n`, original)).toMatch(/./);
    },
  );

  test('accepts what Symfony adds to the standard', async () => {
    expect(await faultIn('a.yml', 'a: &x { b: !php/const C::D }\ne:\n  <<: *x\n')).toBeUndefined();
  });
});

describe('XML', () => {
  test.each([
    '<a><b></a>',
    '<a b="1" b="2"/>',
    '<a b="<"/>',
    '<a>&nope;</a>',
    '<a><g:b/></a>',
    '<a/> text',
    '<?xml version="1.0"?><a/><a/>',
    '',
  ])('refuses %j', async (text) => {
    expect(await faultIn('a.xml', text, '<a/>')).toMatch(/./);
  });

  test.each([
    '<!DOCTYPE a [<!ENTITY my-name "x">]><a b="&my-name;">&my-name;</a>',
    '<a b="1 > 0"><constructor/><![CDATA[<&]]><!-- <b> --><?c d?></a>',
    '<b/>\n<b></b>\n<b></b>',
  ])('accepts %j', async (text) => {
    expect(await faultIn('a.xml', text)).toBeUndefined();
  });
});

test('a language is known by its start too, and other files pass', async () => {
  expect(await findFault('model.orm', '<?xml version="1.0"?><a>')).toMatchObject({ language: 'XML' });
  expect(await findFault('a.inc', '<?php class {')).toMatchObject({ language: 'PHP' });
  expect(await findFault('a.yml.dist', 'a: [')).toMatchObject({ language: 'YAML' });
  expect(await findFault('a.md', 'a: [')).toBeUndefined();
});
