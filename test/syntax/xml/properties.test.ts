import { expect, test } from 'vitest';
import { xmlSyntax } from '../../../src/syntax/xml/index.js';
import { element, walk } from '../../../src/tree/element.js';
import { bare, disturb, forAll, harness, mutate, sourceOf } from '../harness.js';

const { attempt, read } = harness(xmlSyntax);
const VALUES = ['a', 'b', 'c', '10', '', ' x ', 'a&b', '<i>', `"it's"`, 'one\ntwo', '\t\r', ']]>', 'é😀'];
const merge = (text, present, wanted) => xmlSyntax.merge(sourceOf(text), present, wanted, () => {});

function randomAttributes({ roll, pick }) {
  return Object.fromEntries(['name', 'type', 'constructor'].filter(() => roll(3)).map((name) => [name, pick(VALUES)]));
}

function randomTree(random, depth = 0) {
  const { roll, pick } = random;
  const inner = Array.from({ length: depth < 3 ? roll(5 - depth) : 0 }, () => randomTree(random, depth + 1));
  const content = inner.length || roll(3) ? inner : pick(VALUES);
  if (depth && roll(8) === 7) {
    const foreign = { _name: 'extra', _namespace: pick(['urn:x', 'urn:y']), _prefix: 'x' };
    return element('_element', { ...randomAttributes(random), ...foreign }, content);
  }
  return element(depth ? pick(['field', 'field', 'index']) : 'root', randomAttributes(random), content);
}

function edit(node, random) {
  const { _name, _namespace, _prefix } = node.attributes;
  const attributes = random.roll(3) ? node.attributes : { ...randomAttributes(random), _name, _namespace, _prefix };
  if (random.roll(9) === 8) return element(node.name, attributes, random.pick(VALUES));
  const inner = disturb(
    node.children,
    random,
    () => randomTree(random, 2),
    (it) => edit(it, random),
  );
  return element(node.name, attributes, inner.length ? inner : (node.text ?? ''));
}

/** Writes a tree as some person might. */
function format(tree, { roll, pick }) {
  const step = pick(['  ', '    ', '\t']);
  const escape = (text) => text.replace(/[&<>"'\t\r\n]/g, (found) => `&#${found.charCodeAt(0)};`);
  let comments = 0;
  const comment = () => `<!-- note ${comments++} -->`;
  const write = (node, indent, declarations = '') => {
    const name = node.name === '_element' ? `${node.attributes._namespace.at(-1)}:extra` : node.name;
    const [space, quote] = [pick([' ', ' ', `\n${indent}${step}`]), pick(['"', "'"])];
    const attributes = Object.entries(node.attributes).filter(([key]) => key[0] !== '_');
    const tag =
      name + declarations + attributes.map(([key, it]) => `${space}${key}=${quote}${escape(it)}${quote}`).join('');
    if (!node.children.length)
      return node.text || !roll(4) ? `<${tag}>${escape(node.text ?? '')}</${name}>` : `<${tag}${pick(['/>', ' />'])}`;
    const line = `\n${indent}${step}`;
    const before = () => pick([line, line, line, line, line, `\n${line}`, line + comment() + line, '']);
    const inner = node.children.map((it) => before() + write(it, indent + step) + pick(['', '', '', ` ${comment()}`]));
    return `<${tag}>${inner.join('')}\n${indent}</${name}>`;
  };
  const text = write(tree, '', ' xmlns:x="urn:x" xmlns:y="urn:y"') + pick(['\n', '']);
  return `<?xml version="1.0"?>\n${text}`.replaceAll('\n', pick(['\n', '\r\n']));
}

/** Only the order among elements of one name is promised. */
function normal(tree) {
  const copy = bare(tree, '_prefix');
  const kind = ({ name, attributes }) => name + (attributes._namespace ?? '');
  walk(copy, (node) => {
    node.children.sort((a, b) => kind(a).localeCompare(kind(b)));
    // An element in which only comments are left keeps their lines.
    if (/^\n\s*$/.test(node.text)) delete node.text;
  });
  return copy;
}

test('a printed tree reads back as it was', () => {
  forAll(200, (random) => {
    const tree = randomTree(random);
    expect(bare(read(xmlSyntax.print(tree)), '_prefix')).toEqual(bare(tree, '_prefix'));
  });
});

test('a merged file reads as wanted, and keeps its line ends', () => {
  forAll(500, (random, editing) => {
    const present = randomTree(random);
    const wanted = edit(present, editing);
    const text = format(present, random);
    const merged = merge(text, present, wanted);
    expect(normal(read(merged)), `${text}\n${merged}`).toEqual(normal(wanted));
    expect(merged).not.toMatch(text.includes('\r') ? /(?<!\r)\n/ : /\r/);
    expect(merged.endsWith('\n')).toBe(text.endsWith('\n'));
  });
});

test('one changed value changes one line', () => {
  forAll(300, (random, editing) => {
    const present = randomTree(random);
    present.attributes.type = 'a';
    const wanted = structuredClone(present);
    const nodes = [];
    walk(
      wanted,
      (node) => node.attributes.type !== undefined && Object.keys(node.attributes)[0] !== 'type' && nodes.push(node),
    );
    (editing.pick(nodes) ?? wanted).attributes.type = 'changed';
    const text = format(present, random);
    const [before, after] = [text, merge(text, present, wanted)].map((it) => it.split('\n'));
    expect(after).toHaveLength(before.length);
    expect(
      after.filter((line, index) => line !== before[index]),
      text,
    ).toEqual([expect.stringContaining('changed')]);
  });
});

test('additions keep every comment', () => {
  forAll(200, (random, editing) => {
    const present = randomTree(random);
    const wanted = structuredClone(present);
    let count = 0;
    const add = ({ children, text }) => {
      children.forEach(add);
      if (!text && editing.roll(2))
        children.splice(editing.roll(children.length + 1), 0, element('added', { name: `${count++}` }));
    };
    add(wanted);
    const text = format(present, random);
    const comments = (it) => (it.match(/note \d+/g) ?? []).sort();
    expect(comments(merge(text, present, wanted)), text).toEqual(comments(text));
  });
});

test('a damaged file is read and merged, or refused at a place', () => {
  const splinters = [
    '<',
    '>',
    '&',
    '"',
    '</',
    '<!--',
    '-->',
    '<![CDATA[',
    '<?',
    ':',
    '\0',
    '&#x',
    '<!DOCTYPE a [',
    'text',
  ];
  forAll(600, (random, editing) => {
    const text = mutate(format(randomTree(random), random), editing, splinters);
    const { tree, findings } = attempt(text);
    if (!tree) return expect(findings).toMatchObject([{ code: 'SYNTAX_ERROR', at: expect.stringMatching(/^1:\d+$/) }]);
    const wanted = { ...tree, children: [...tree.children, element('added')] };
    expect(normal(read(merge(text, tree, wanted))).children).toEqual(normal(wanted).children);
  });
});
