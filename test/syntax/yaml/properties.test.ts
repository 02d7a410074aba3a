import { expect, test } from 'vitest';
import { yamlSyntax } from '../../../src/syntax/yaml/index.js';
import { parseFull } from '../../../src/syntax/yaml/parse-full.js';
import { parseSimple } from '../../../src/syntax/yaml/parse-simple.js';
import { element, walk } from '../../../src/tree/element.js';
import { bare, forAll, harness, mutate, sourceOf } from '../harness.js';
import { edit, format, randomTree } from './random-yaml.js';

const { attempt, read } = harness(yamlSyntax);
const SPLINTERS = [
  ':',
  ': ',
  '- ',
  '-',
  '? ',
  '\t',
  '\n',
  '  ',
  '"',
  "'",
  '[',
  '}',
  ',',
  '&a ',
  '*a',
  '<<: ',
  '!',
  '|',
  '#',
  '%',
  '\0',
];
const normal = (tree) => bare(tree, '_style');

function merge(text, present, wanted) {
  try {
    return yamlSyntax.merge(sourceOf(text), present, wanted, () => {});
  } catch (cause) {
    throw new Error(`${cause.message}\n${text}\nto\n${yamlSyntax.print(wanted)}`, { cause });
  }
}

test('a printed tree reads back as it was, without a warning', () => {
  forAll(200, (random) => {
    const tree = randomTree(random);
    const result = attempt(yamlSyntax.print(tree));
    expect(result.findings).toEqual([]);
    expect(normal(result.tree)).toEqual(normal(tree));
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
  });
});

test('one changed value changes one line, and keeps every comment', () => {
  forAll(300, (random, editing) => {
    const present = randomTree(random);
    present.children.push(element('value', { key: 'last' }, 'a'));
    const wanted = structuredClone(present);
    const nodes = [];
    walk(
      wanted,
      (node) => node.name === 'value' && node.attributes.key && !node.text.includes('\n') && nodes.push(node),
    );
    const node = editing.pick(nodes);
    Object.assign(node, element('value', { key: node.attributes.key }, 'changed'));
    const text = format(present, random);
    const merged = merge(text, present, wanted);
    const [before, after] = [text, merged].map((it) => it.split('\n'));
    expect(after).toHaveLength(before.length);
    expect(
      after.filter((line, index) => line !== before[index]),
      text,
    ).toEqual([expect.stringContaining('changed')]);
    expect(merged.match(/note \d+/g)).toEqual(text.match(/note \d+/g));
  });
});

test('the shortcut for simple files agrees with the yaml package, ranges included', () => {
  let compared = 0;
  forAll(1000, (random, editing) => {
    const clean = format(randomTree(random, 0), random);
    const text = editing.roll(3) ? mutate(clean, editing, SPLINTERS) : clean;
    const simple = parseSimple(text);
    if (!simple) return;
    compared++;
    expect(parseFull(sourceOf(text), expect.fail), text).toEqual(simple);
  });
  expect(compared).toBeGreaterThan(50);
});

test('a damaged file is read and merged, or refused at a place', () => {
  forAll(600, (random, editing) => {
    const text = mutate(format(randomTree(random), random), editing, SPLINTERS);
    const { tree, findings } = attempt(text);
    if (!tree)
      return expect(findings.at(-1)).toMatchObject({ code: 'SYNTAX_ERROR', at: expect.stringMatching(/^1:\d+$/) });
    const wanted = edit(tree.name === 'value' ? element('map') : tree, editing);
    let merged;
    try {
      merged = merge(text, tree, wanted);
    } catch (error) {
      if (error.cause.finding?.code !== 'CANNOT_MERGE') throw error;
      return;
    }
    expect(normal(read(merged)), text).toEqual(normal(wanted));
  });
});
