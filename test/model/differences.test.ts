import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonicalText } from '../../src/model/canonical.js';
import { differences } from '../../src/model/differences.js';
import { element } from '../../src/tree/element.js';
import { fromWire } from '../../src/xslt/wire-format.js';

const entity = (content) => fromWire(`<entity name="A">${content}</entity>`)[0];
const settingsBetween = (a, b) => differences(entity(a), entity(b)).map(({ setting }) => setting);
const options = (content) => `<orm-attributes>${content}</orm-attributes>`;

describe('differences', () => {
  it.each([
    ['<field name="a"/><field name="b"/>', '<field name="b" _at="1:2"/><field name="a"/>', []],
    ['<field name="a"/>', '<field name="a" nullable="false"/>', ['field a / nullable']],
    ['<field name="a" default=""/>', '<field name="a"/>', ['field a / default']],
    [
      '<field name="a" primary="true"/><association name="b" primary="true"/>',
      '<association name="b" primary="true"/><field name="a" primary="true"/>',
      ['order of the key'],
    ],
    [
      '<index name="i"><index-column name="a"/><index-column name="b"/></index>',
      '<index name="i"><index-column name="b"/><index-column name="a"/></index>',
      ['index i / index-column / name', 'index i / index-column / name'],
    ],
    [
      options('<attribute name="x">false</attribute>'),
      options('<attribute name="x" type="boolean">false</attribute>'),
      ['x / type'],
    ],
    [options('<attribute name="x">1</attribute><attribute name="y">1</attribute>'), '', ['x', 'y']],
    [options(''), '', []],
  ])('between %s and %s are %j', (a, b, expected) => {
    expect(settingsBetween(a, b)).toEqual(expected);
  });

  it('are absent exactly when the fingerprints agree', () => {
    const small = fc.option(fc.constantFrom('a', 'b'), { nil: undefined });
    const { node } = fc.letrec((tie) => ({
      node: fc
        .tuple(
          fc.constantFrom('field', 'attribute', 'join-column'),
          small,
          fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('node'), { maxLength: 2 })),
        )
        .map(([name, value, content]) => element(name, { name: value }, content)),
    }));
    const pair = fc
      .array(node, { maxLength: 3 })
      .chain((nodes) => fc.tuple(fc.constant(nodes), fc.shuffledSubarray(nodes)));
    const agree = ([a, b]) => (differences(a, b).length === 0) === (canonicalText(a) === canonicalText(b));
    fc.assert(
      fc.property(pair, (lists) => agree(lists.map((nodes) => element('entity', {}, nodes)))),
      { seed: 1, numRuns: 1000 },
    );
  });
});
