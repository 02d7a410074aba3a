import { expect, test } from 'vitest';
import { xmlSyntax } from '../../../src/syntax/xml/index.js';
import { harness } from '../harness.js';

const { merge } = harness(xmlSyntax);

// The file, and the file afterwards, which is also what is wanted.
test.each([
  ['changes a value in its own quotes', `<a  b = 'x'  c="&#65;" />`, `<a  b = 'it&apos;s'  c="&#65;" />`],
  ['adds an attribute after its predecessor', `<a b='1' d='3'/>`, `<a b='1' c='2' d='3'/>`],
  ['keeps one attribute to a line', '<a b="1"\n   c="2"\n/>', '<a c="2"\n   d="3"\n/>'],
  ['keeps attributes below the name', '<a\n  b="1"\n>\n</a>', '<a\n  z="0"\n  b="1"\n>\n</a>'],
  [
    'adds an element after the comment of its predecessor, in tabs and CRLF',
    `<a>\r\n\t<f n='1' /> <!-- one -->\r\n\t<!-- two -->\r\n\t<f n='2' />\r\n</a>`,
    `<a>\r\n\t<f n='1' /> <!-- one -->\r\n\t<f n='x'>\r\n\t\t<o />\r\n\t</f>\r\n\t<!-- two -->\r\n\t<f n='2' />\r\n</a>`,
  ],
  [
    'sets out a new element like its sibling',
    '<a>\n  <f n="1"\n     t="a"/>\n</a>\n',
    '<a>\n  <f n="1"\n     t="a"/>\n  <f n="2"\n     t="b"/>\n</a>\n',
  ],
  ['uses the line ends of the place', '<a>\r\n <b/>\r\n <c/>\n</a>\n', '<a>\r\n <b/>\r\n <c/>\n <d/>\n</a>\n'],
  [
    'removes a trailing comment and keeps a standalone one',
    '<a>\n  <!-- stays -->\n  <b/> <!-- goes -->\n  <c/>\n</a>',
    '<a>\n  <!-- stays -->\n  <c/>\n</a>',
  ],
  ['spaces a new element like the others', '<a>\n <b/>\n\n <d/>\n</a>', '<a>\n <b/>\n\n <c/>\n\n <d/>\n</a>'],
  ['leaves no double blank line', '<a>\n <b/>\n\n <c/>\n\n <d/>\n\n <e/>\n</a>', '<a>\n <b/>\n\n <d/>\n</a>'],
  ['ends a tag as most others do', '<a><b/><c /><d /></a>', '<a><b/><c /><d /><e /></a>'],
  ['opens an element', '<a>\n  <b x="1" />\n</a>', '<a>\n  <b x="1">\n    <c />\n  </b>\n</a>'],
  ['closes an element', '<a>\n  <b>\n    <c />\n  </b>\n</a>', '<a>\n  <b />\n</a>'],
  ['does not close over a comment', '<a>\n  <!-- c -->\n  <b/>\n</a>', '<a>\n  <!-- c -->\n</a>'],
  ['edits elements on one line', '<a><b/><d/></a>', '<a><b/><c/></a>'],
  ['keeps CDATA', '<a><![CDATA[a < b]]></a>', '<a><![CDATA[a > b]]></a>'],
  [
    'renames in place',
    '<a>\n <f n="1" t="s"/> <!-- c -->\n <f n="2"/>\n</a>',
    '<a>\n <f n="9" t="s"/> <!-- c -->\n <f n="2"/>\n</a>',
  ],
  [
    'moves the original text',
    `<a>\n <f n='1' /> <!-- c -->\n <f n="2"/>\n <f  n="3"/>\n</a>`,
    `<a>\n <f n="2"/>\n <f  n="3"/>\n <f n='1' /> <!-- c -->\n</a>`,
  ],
  ['adds to a fragment', '<b n="1"/>\n<b n="2"/>', '<b n="1"/>\n<b n="2"/>\n<b n="3"/>'],
  ['reduces a fragment to one element', '<b n="1"/>\n<c/>\n', '<c/>\n'],
  [
    'declares a new namespace on the root',
    '<a xmlns="urn:a"\n   n="1">\n  <b/>\n</a>',
    '<a xmlns="urn:a"\n   xmlns:g="urn:g"\n   n="1">\n  <b g:x="1"/>\n  <g:c/>\n</a>',
  ],
  ['changes the namespace', '<a xmlns="urn:1"><b/></a>', '<a xmlns="urn:2"><b/></a>'],
])('%s', (_, text, wanted) => {
  expect(merge(text, wanted)).toBe(wanted);
});

// The file, present, wanted, and the file afterwards.
test.each([
  ['changes nothing for equal trees', '<a  b="1"/>', '<a b="true"/>', '<a b="true"/>', '<a  b="1"/>'],
  [
    'keeps what only the file has, and its spelling and order',
    '<a><f junk="1" n="1" u="1" l="5"/><x/><id/></a>',
    '<a><id/><f n="1" l="5" u="true"/></a>',
    '<a><id/><f n="1" l="6" u="true"/></a>',
    '<a><f junk="1" n="1" u="1" l="6"/><x/><id/></a>',
  ],
  [
    'finds an element whose name is spelled differently',
    '<m><e name="\\A" t="a"/><e name="\\B" t="b"/></m>',
    '<m><e name="B" t="b"/><e name="A" t="a"/></m>',
    '<m><e name="B" t="c"/><e name="A" t="a"/></m>',
    '<m><e name="\\A" t="a"/><e name="\\B" t="c"/></m>',
  ],
  [
    'keeps the order within a name where the predecessor stands elsewhere',
    '<a><f n="2"/><id/></a>',
    '<a><id/><f n="2"/></a>',
    '<a><id/><f n="1"/><f n="2"/></a>',
    '<a><f n="1"/><f n="2"/><id/></a>',
  ],
  [
    'fills a container that meant nothing',
    '<a><os><junk/></os></a>',
    '<a/>',
    '<a><os><o n="1"/></os></a>',
    '<a><os><o n="1"/><junk/></os></a>',
  ],
  [
    'adds what the file left implicit, once it changes',
    '<a/>',
    '<a><g s="1"/><h/></a>',
    '<a><g s="2"/><h/></a>',
    '<a>\n    <g s="2"/>\n</a>',
  ],
  [
    'uses the prefixes of the file',
    '<o:a xmlns:o="urn:o" xmlns:mine="urn:g"><o:b/></o:a>',
    '<a xmlns="urn:o"><b/></a>',
    '<a xmlns="urn:o" xmlns:g="urn:g"><b/><c/><g:d/></a>',
    '<o:a xmlns:o="urn:o" xmlns:mine="urn:g"><o:b/><o:c/><mine:d/></o:a>',
  ],
])('%s', (_, text, present, wanted, expected) => {
  expect(merge(text, wanted, present)).toBe(expected);
});

test('renames and reorders 10,000 siblings', () => {
  const file = (numbers, name) =>
    `<m>\n${numbers.map((n) => `  <e name="${name}${n}" t="${n}"/> <!-- ${n} -->\n`).join('')}</m>\n`;
  const numbers = [...Array(10_000).keys()];
  for (const wanted of [file(numbers, 'B'), file(numbers.toReversed(), 'A')]) {
    expect(merge(file(numbers, 'A'), wanted) === wanted).toBe(true);
  }
});
