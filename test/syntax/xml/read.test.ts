import { describe, expect, test } from 'vitest';
import { xmlSyntax } from '../../../src/syntax/xml/index.js';
import { element } from '../../../src/tree/element.js';
import { bare, harness } from '../harness.js';

const { attempt, read } = harness(xmlSyntax);

describe('reading', () => {
  test('takes namespaces out of the tree', () => {
    const text = '<o:a xmlns:o="urn:o" xmlns:g="urn:g" g:x="1" _y="2"><o:b/><g:c d="3"/><e/></o:a>';
    expect(bare(read(text))).toEqual(
      element('a', { _namespace: 'urn:o' }, [
        element('_attribute', { _name: 'x', _namespace: 'urn:g', _prefix: 'g' }, '1'),
        element('_attribute', { _name: '_y' }, '2'),
        element('b'),
        element('_element', { d: '3', _name: 'c', _namespace: 'urn:g', _prefix: 'g' }),
        element('_element', { _name: 'e' }),
      ]),
    );
  });

  test('normalises blanks in attributes and line ends in text, but not in references', () => {
    const tree = read('<a b="1\r\n2\t3&#10;4&amp;amp;"> x\r\ny\r&#13;<![CDATA[<&\r\n]]><!-- c -->&#x1F600; </a>');
    expect(tree.attributes.b).toBe('1 2 3\n4&amp;');
    expect(tree.text).toBe(' x\ny\n\r<&\n😀 ');
  });

  test('gives positions, after blank lines before the declaration', () => {
    const text = '\n\n<?xml version="1.0"?>\n<a>\n  <constructor toString="1"/>\n</a>';
    expect(read(text).children).toEqual([element('constructor', { toString: '1', _at: `1:${text.indexOf('<con')}` })]);
  });

  test('wraps several top-level elements', () => {
    expect(bare(read('<a/>\n<b/>'))).toEqual(element('_fragment', {}, [element('a'), element('b')]));
  });

  test('expands internal entities', () => {
    const tree = read('<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY n "4"> <!ENTITY m "&n;2">]><a b="&m;">&n;</a>');
    expect(bare(tree)).toEqual(element('a', { b: '42' }, '4'));
  });

  test.each([
    ['<a>\n<b></a>', '2:4', '</a> does not match <b> of line 2'],
    ['<a>\n<b>', '2:1', '<b> is never closed'],
    ['<a b="<"/>', '1:4', 'holds a "<"'],
    ['<a b=1/>', '1:4', 'not in quotes'],
    ['<a b/>', '1:4', 'has no value'],
    ['<a b="1"c="2"/>', '1:9', 'space is missing'],
    ['<a b="1" b="2"/>', '1:10', 'is repeated'],
    ['<a xmlns:x="u" xmlns:y="u" x:b="" y:b=""/>', '1:35', 'is repeated'],
    ['<a>&nope;</a>', '1:4', 'not defined'],
    ['<a b="R&D"/>', '1:8', 'starts no reference'],
    ['<a>&#0;</a>', '1:4', 'U+0000'],
    ['<a>\x0b</a>', '1:4', 'U+000B'],
    ['<a><g:b/></a>', '1:4', 'prefix "g" is not declared'],
    ['<a><!-- -- --></a>', '1:9', 'cannot hold "--"'],
    ['<a>]]></a>', '1:4', 'cannot hold "]]>"'],
    ['<a/>x', '1:5', 'outside the root'],
    ['<!-- c --><?xml version="1.0"?><a/>', '1:11', 'not first'],
    ['', '1:1', 'no XML element'],
    ['<a>\r\n<<<<<<< HEAD\r\n<b/>\r\n=======\r\n>>>>>>> x\r\n</a>', '2:1', 'conflict markers'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "other.xml">]><a>&e;</a>', '1:49', 'is external'],
    ['<!DOCTYPE a [<!ENTITY e "<b/>">]><a>&e;</a>', '1:37', 'holds markup'],
    ['<!DOCTYPE a [<!ATTLIST a b CDATA "1">]><a/>', '1:14', 'Only element and general entity'],
  ])('refuses %j', (text, place, message) => {
    const findings = [{ severity: 'error', code: 'SYNTAX_ERROR', place, message: expect.stringContaining(message) }];
    expect(attempt(text)).toMatchObject({ tree: undefined, findings });
  });

  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  test.each([
    ['deep nesting', '<a>'.repeat(50_000)],
    ['an entity that refers to itself', '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>'],
    ['entities that multiply', `<!DOCTYPE a [<!ENTITY e0 "">${levels.join('')}]><a>&e12;</a>`],
  ])('stops at %s', (_, text) => {
    expect(attempt(text).findings).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });
});

describe('printing', () => {
  test('declares namespaces on the root, under prefixes that do not clash', () => {
    const foreign = (_namespace) => element('_element', { _name: 'x', _namespace, _prefix: 'g' });
    const tree = element('a', { _namespace: 'urn:a', _at: '1:0', n: '"\n' }, [
      element('b', {}, ' <\r'),
      foreign('urn:1'),
      foreign('urn:2'),
      foreign(undefined),
    ]);
    expect(xmlSyntax.print(tree)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<a xmlns="urn:a" xmlns:g="urn:1" xmlns:g2="urn:2" n="&quot;&#10;">
    <b> &lt;&#13;</b>
    <g:x/>
    <g2:x/>
    <x xmlns=""/>
</a>
`);
  });

  test('prints a fragment without a wrapper', () => {
    expect(xmlSyntax.print(read('<a/><b/>'))).toMatch(/\?>\n<a\/>\n<b\/>\n$/);
  });

  test('refuses a name that would break the markup', () => {
    expect(() => xmlSyntax.print(element('_element', { _name: 'a b="1"' }))).toThrow('cannot be the name');
  });
});

describe('accounting', () => {
  const missing = (text, rendered) =>
    xmlSyntax.unaccounted(read(text), read(rendered)).map(({ path }) => path.join('/'));

  test('names the outermost of what is missing', () => {
    const text = '<m><f name="a" lenght="1"/><f name="b"><o><p/></o></f><f name="c"/><o>text</o></m>';
    expect(missing(text, '<m><f name="b"/><f name="a"/><o/></m>')).toEqual(['m/f a/lenght', 'm/f b/o', 'm/f c', 'm/o']);
  });

  test('gives the position and the attribute', () => {
    expect(xmlSyntax.unaccounted(read('<m><f x="1"/></m>'), read('<m><f/></m>'))).toMatchObject([
      { at: '1:3', attribute: 'x' },
    ]);
  });

  test('lets values, order and the schema location differ', () => {
    const text = `<m xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="a b"><e n="1" name="\\A"/></m>`;
    expect(missing(text, '<m><e name="A" n="true"/></m>')).toEqual([]);
  });

  test('tells siblings with the same first attribute apart', () => {
    const text = '<t><k to="u"><r l="a"/></k><k to="u" x="1"><r l="b"/></k></t>';
    expect(missing(text, '<t><k to="u" x="1"><r l="b"/></k><k to="u"><r l="a"/></k></t>')).toEqual([]);
  });
});
