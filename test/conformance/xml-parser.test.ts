// Our XML parser against libxml2, which is the parser that PHP uses.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../src/diagnostics/diagnostic.js';
import { installedPath } from '../../src/files/installation.js';
import { qualifiedName } from '../../src/syntax/xml/document.js';
import { parseXml } from '../../src/syntax/xml/parse-xml.js';
import { filesIn } from '../support/fixtures.js';
import { FIXTURES } from '../support/workspace.js';
import { forAll, mutate, sourceOf } from '../syntax/harness.js';
import { lacks } from './support/needs.js';
import { xmllint } from './support/xmllint.js';

// What the fixtures are too tidy to hold.
const AWKWARD = `<?xml version="1.0"?>\r\n<?style a?><a xmlns:p="urn:p" b="x\ty\r\nz&#10;" p:c='&lt;"&#x1F388;'>\r
  <p:d>one<![CDATA[<&\r\n]]>&amp;&apos;<!-- two -->é</p:d><e></e ></a>`;
const FILES = [FIXTURES, installedPath('config')].flatMap((folder) =>
  filesIn(folder, /\.(xml|xsd|skipper|ormdes\w*)$/),
);
const SOUND = [AWKWARD, ...FILES.map((path) => readFileSync(path, 'utf8'))];
const SPLINTERS = [
  ...'<>&"\'=/:;!?- \n\r\t1é\x01',
  '&nope;',
  '&#0;',
  '&#65;',
  '&lt;',
  '<!--',
  '-->',
  ']]>',
  '<![CDATA[',
  '<a>',
  '</a>',
  '<q:a/>',
  ' name="a"',
  '<?xml ?>',
  '<?a?>',
];

// Each % is a kind of place with rules of its own.
const PLACES = '<?xml version="1.0"?>%<a% %b%="%"%>%<c/%><!--%--><?d %?><![CDATA[%]]></a%>%'.split('%');
const splinterInEachPlace = () =>
  PLACES.slice(1).flatMap((_, place) => SPLINTERS.map((splinter) => PLACES.toSpliced(place + 1, 0, splinter).join('')));

/** The declaration is spared: we forgive space before it, and have decoded a file before it is parsed. */
function brokenVariants() {
  const variants = [];
  forAll(5, (dice) => {
    for (const text of SOUND) {
      const [, declaration, rest] = /^(<\?xml .*?\?>)?([^]*)/.exec(text);
      variants.push((declaration ?? '<?xml version="1.0"?>') + mutate(rest, dice, SPLINTERS));
    }
  });
  return variants;
}

/** The root as we read it, or `undefined`. A row of several roots, which some formats keep, is no document. */
function ourReading(text) {
  const plain = (node) => ({
    name: qualifiedName(node),
    attributes: Object.fromEntries(node.attributes.map((attribute) => [qualifiedName(attribute), attribute.value])),
    text: node.text,
    children: node.children.map(plain),
  });
  try {
    const [root, second] = parseXml(sourceOf(text));
    return second ? undefined : plain(root);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

const ESCAPES = { lt: '<', gt: '>', amp: '&', quot: '"' };
const unescaped = (text) =>
  text.replace(/&#?(\w+);/g, (_, name) => ESCAPES[name] ?? String.fromCodePoint(Number(name.replace('x', '0x'))));

/** The roots in what xmllint prints, which is regular enough to be read without a parser. */
function printedRoots(printed) {
  const open = [{ text: '', children: [] }];
  const tokens = /<!--[^]*?-->|<\?[^]*?\?>|<(\/?)([^\s/>]+)((?: [^=]+="[^"]*")*)(\/?)>|([^<]+)/g;
  for (const [, closes, name, rest, isEmpty, text] of printed.matchAll(tokens)) {
    if (text) open.at(-1).text += unescaped(text);
    else if (closes) open.pop();
    else if (name) {
      const attributes = [...rest.matchAll(/ ([^=]+)="([^"]*)"/g)].map(([, key, value]) => [key, unescaped(value)]);
      const node = { name, attributes: Object.fromEntries(attributes), text: '', children: [] };
      open.at(-1).children.push(node);
      if (!isEmpty) open.push(node);
    }
  }
  return open[0].children;
}

/** Expects both parsers to refuse the same texts and to read the others alike, and gives the share that they refuse. */
function compare(texts) {
  // libxml2 also grumbles at a namespace that is no URI, and then reads the file all the same.
  const isFault = (line) =>
    / error : /.test(line) && !/is not a valid URI|^\S+ namespace error : xmlns\S* '/.test(line);
  const faults = xmllint(texts, '--noout').said.map((lines) => lines.find(isFault));
  const ours = texts.map(ourReading);
  const disputes = texts.flatMap((text, index) =>
    !ours[index] === !faults[index] ? { fault: faults[index], text } : [],
  );
  expect(disputes).toEqual([]);
  const accepted = texts.filter((_, index) => ours[index]);
  const theirs = printedRoots(xmllint(accepted, '--nocdata', '--dropdtd', '--encode', 'UTF-8').stdout);
  ours.filter(Boolean).forEach((root, index) => expect(root, accepted[index]).toEqual(theirs[index]));
  return 1 - accepted.length / texts.length;
}

describe.skipIf(lacks('xmllint'))('the XML parser agrees with xmllint', () => {
  it('on every fixture and configuration file', () => {
    expect(SOUND.length).toBeGreaterThan(50);
    expect(compare(SOUND)).toBeLessThan(0.1);
  });

  it('on damaged copies of them', () => {
    const refused = compare([...splinterInEachPlace(), ...brokenVariants()]);
    expect(refused).toBeGreaterThan(0.2);
    expect(refused).toBeLessThan(0.9);
  });
});
