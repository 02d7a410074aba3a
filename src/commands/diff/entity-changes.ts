// How two models of one ORM differ in meaning.
import type { Format } from '../../config/configuration.js';
import type { Difference } from '../../model/differences.js';
import { placedEntities, settingsOf } from '../../model/entities.js';
import { compareMeaning } from '../../pipeline/verify/compare-meaning.js';
import type { Run } from '../../pipeline/run/run.js';
import type { Element, Module } from '../../tree/element.js';
import { pairUp } from '../../tree/pair-up.js';
import { actionFor, type FoundChange } from './change.js';

export interface EntityChange extends FoundChange {
  /** The subject's name in the first model. */
  formerName: string | undefined;
}

interface Pair {
  subject: string;
  left: Element | undefined;
  right: Element | undefined;
}

const nameOf = (node: Element | undefined): string | undefined => node?.attributes.name;

export async function entityChanges(
  run: Run,
  format: Format,
  before: readonly Element[],
  after: readonly Element[],
): Promise<EntityChange[]> {
  const pairs = [...modulePairs(before, after), ...entityPairs(before, after)];
  const found = await compareMeaning(run, format, pairs);
  return pairs.flatMap((pair) =>
    [...parentChange(pair), ...(found.get(pair) ?? [])].map(({ setting, left, right, leftAt, rightAt }) => ({
      // Adding or removing an attribute counts as changing its element. A whole element shows as a summary in braces.
      action: setting === '' || /^(\{|set$)/.test(left ?? right ?? '') ? actionFor(left, right) : 'changed',
      subject: pair.subject,
      formerName: nameOf(pair.left),
      setting,
      before: left,
      after: right,
      beforeAt: leftAt,
      afterAt: rightAt,
    })),
  );
}

/** A class that keeps its table was renamed. Which module holds it is no part of its meaning. */
function entityPairs(before: readonly Element[], after: readonly Element[]): Pair[] {
  const [left, right] = [placedEntities(before), placedEntities(after)];
  const partners = pairUp(
    left,
    right,
    ({ module, name }) => `${nameOf(module)} ${name}`,
    ({ name }) => name,
    ({ entity }) => entity.attributes.table,
  );
  const paired = new Set(partners.values());
  return [
    ...left.map((one) => ({
      subject: (partners.get(one) ?? one).name,
      left: one.entity,
      right: partners.get(one)?.entity,
    })),
    ...right
      .filter((one) => !paired.has(one))
      .map(({ name, entity }) => ({ subject: name, left: undefined, right: entity })),
  ];
}

/** Modules are paired through their entities, as their names come from their folders. */
function modulePairs(before: readonly Element[], after: readonly Element[]): Pair[] {
  const firstEntity = (module: Module): string | undefined =>
    placedEntities([module])
      .map(({ name }) => name)
      .sort()[0];
  return [...pairUp(before, after, firstEntity, nameOf, () => '')].map(([left, right]) => ({
    subject: `module ${nameOf(right)}`,
    left: settingsOf(left),
    right: settingsOf(right),
  }));
}

/** The parent is declared by the class and not by the mapping, so it is compared only if both sides know it. */
function parentChange({ left, right }: Pair): Omit<Difference, 'leftPath' | 'rightPath'>[] {
  if (left?.attributes._lineage !== 'known' || right?.attributes._lineage !== 'known') return [];
  const [was, now] = [left, right].map(({ attributes }) => attributes.extends && `"${attributes.extends}"`);
  if (was === now) return [];
  return [{ setting: 'extends', left: was, right: now, leftAt: left.attributes._at, rightAt: right.attributes._at }];
}
