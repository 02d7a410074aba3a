import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { phpSyntax } from '../../../src/syntax/php/index.js';
import { children, element } from '../../../src/tree/element.js';
import { CASES } from '../../kit/php-classes/support.js';
import { bare, forAll, harness, mutate, sourceOf } from '../harness.js';

const { attempt, read } = harness(phpSyntax);
const ORM = 'Doctrine\\ORM\\Mapping';
const SAMPLES = [
  ['keeps-comments', 'Letter'],
  ['keeps-literals', 'Vehicle'],
  ['flattens-join-columns', 'GroupBooking'],
  ['writes-annotations', 'Ticket'],
].flatMap(([folder, name]) => {
  const { before, after } = CASES.find((it) => it.name === folder);
  return [before, after].map((side) => readFileSync(join(side, 'src', `${name}.php`), 'utf8'));
});
const SPLINTERS = [
  ...'@"\'(){}[],;=:*\\$#\n\r\t',
  '/*',
  '/**',
  '*/',
  '#[',
  '//',
  '?>',
  '<?php',
  '<<<A',
  ' function ',
  ' class ',
  ' new ',
  '=>',
];

const isOurs = ({ name, attributes }) =>
  name === 'mark' && attributes.class.startsWith(`${ORM}\\`) && !attributes.imported;
const holdersOf = (file) => file.children.flatMap((it) => [it, ...children(it, 'property'), ...children(it, 'method')]);

/** A rendered tree in which each declaration has the marks that `marksOf` gives it. */
function rendered(file, marksOf) {
  const copy = (node, members = []) =>
    element(node.name, { name: node.attributes.name }, [...marksOf(node), ...members]);
  const classes = file.children.map((it) =>
    copy(
      it,
      holdersOf({ children: [it] })
        .slice(1)
        .map((member) => copy(member)),
    ),
  );
  return element('php', {}, [element('vocabulary', { namespace: ORM, alias: 'ORM' }), ...classes]);
}

test('damaged files are read or refused, with no crash', () => {
  forAll(1000, (dice) => {
    const { tree, findings } = attempt(mutate(dice.pick(SAMPLES), dice, SPLINTERS));
    expect(findings.map(({ code }) => code)).toEqual(tree ? [] : ['SYNTAX_ERROR']);
  });
});

test('the marks of a damaged file that is still PHP can be replaced, and its code stays', () => {
  let merged = 0;
  forAll(600, (dice) => {
    const text = mutate(dice.pick(SAMPLES), dice, SPLINTERS);
    const { tree } = attempt(text);
    const holders = tree ? holdersOf(tree) : [];
    const isSound = holders.every((it) => it.children.every(({ attributes }) => !attributes.error));
    if (
      !tree ||
      tree.isLegacy ||
      !isSound ||
      new Set(holders.map((it) => it.name + it.attributes.name.toLowerCase())).size < holders.length
    )
      return;
    const value = element('value', { key: 'text' }, dice.pick(['a', "'\\", '"', '?>', '\n']));
    const added = element('mark', { class: `${ORM}\\Added`, notation: 'attribute' }, [value]);
    const present = rendered(tree, (it) => it.children.filter(isOurs));
    expect(phpSyntax.merge(sourceOf(text), present, present, () => {})).toBe(text);

    const result = phpSyntax.merge(
      sourceOf(text),
      present,
      rendered(tree, () => [added]),
      () => {},
    );
    const isCode = ({ name }) => !['mark', 'property', 'method'].includes(name);
    const summary = (holder, marks) => bare({ ...holder, children: [...marks, ...holder.children.filter(isCode)] });
    const attributesOf = (it) => it.children.filter((mark) => isOurs(mark) && mark.attributes.notation === 'attribute');
    expect(
      holdersOf(read(result)).map((it) => summary(it, attributesOf(it))),
      result,
    ).toEqual(holders.map((it) => summary(it, [added])));
    merged++;
  });
  expect(merged).toBeGreaterThan(100);
});
