import fc from 'fast-check';
import { expect } from 'vitest';
import { offsetOf } from '../../src/syntax/syntax.js';

export const sourceOf = (text) => ({ id: 1, path: '/app/file', text });

/** A tree without its positions, or the other `hints` given. */
export function bare({ name, attributes, children, text }, ...hints) {
  const kept = Object.entries(attributes).filter(
    ([key]) => key !== '_at' && key !== '_symfony1' && !hints.includes(key),
  );
  const node = { name, attributes: Object.fromEntries(kept), children: children.map((inner) => bare(inner, ...hints)) };
  return text ? { ...node, text } : node;
}

/** Shorthands for the tests of one syntax. */
export function harness(syntax) {
  const attempt = (text) => {
    const findings = [];
    const tree = syntax.read(sourceOf(text), (finding) => {
      const before = text.slice(0, offsetOf(finding.at)).split('\n');
      findings.push({ ...finding, place: `${before.length}:${before.at(-1).length + 1}` });
    });
    return { tree, findings };
  };
  const read = (text) => {
    const { tree, findings } = attempt(text);
    expect(
      findings.filter(({ severity }) => severity === 'error'),
      text,
    ).toEqual([]);
    return tree;
  };
  /** `present` and `wanted` are given as the text of files. */
  const merge = (text, wanted, present = text, report = () => {}) =>
    syntax.merge(sourceOf(text), read(present), read(wanted), report);
  return { attempt, read, merge };
}

/** Checks a property with two sets of dice. A long run by hand: `RUNS=50000 SEED=7 npx vitest run test/syntax`. */
export function forAll(runs, check) {
  const numbers = fc.array(fc.nat(9999), { minLength: 400, maxLength: 400 });
  const property = fc.property(numbers, numbers, (a, b) => void check(dice(a), dice(b)));
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? runs) });
}

/** Draws from a list of numbers that fast-check chose, so that it can shrink them. */
function dice(numbers) {
  let next = 0;
  const roll = (sides) => (numbers[next++] ?? 0) % sides;
  return { roll, pick: (choices) => choices[roll(choices.length)] };
}

/** Removes, adds and moves a few of `nodes`, and passes some to `change`. */
export function disturb(nodes, { roll }, create, change) {
  const result = nodes.filter(() => roll(7) !== 6).map((node) => (roll(2) ? change(node) : node));
  while (roll(4) === 3) result.splice(roll(result.length + 1), 0, create());
  if (result.length && roll(4) === 3) result.splice(roll(result.length), 0, ...result.splice(roll(result.length), 1));
  return result;
}

/** `text` with a few pieces cut out, repeated, or replaced by one of `splinters`. */
export function mutate(text, { roll, pick }, splinters) {
  let result = text;
  for (let count = roll(3); count >= 0; count--) {
    const start = roll(result.length + 1);
    const piece = result.slice(start, start + roll(6));
    result =
      result.slice(0, start) +
      pick(['', piece + piece, pick(splinters), pick(splinters) + piece]) +
      result.slice(start + piece.length);
  }
  return result;
}
