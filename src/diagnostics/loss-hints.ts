// What to do about a loss whose source gives no hint of its own. Most come from a translation between ORMs, where
// the same setting is lost in the same way whatever the target is.
import type { Diagnostic } from './diagnostic.js';

const BY_CODE: Record<string, string> = {
  APPROXIMATED_TYPE: 'Check that the new type can hold your data, or map the column with a custom type afterwards.',
  DUPLICATE_TABLE: 'Merge the two definitions of the table, or leave one out with --exclude.',
  LOST_SETTING: 'Carry it over by hand, in your own code or in a migration, and accept the loss.',
  UNKNOWN_SETTING: 'Correct it, or carry it over by hand and accept the loss.',
  UNUSED_MODEL: 'Move its relations into the model that stands for the table.',
  UNUSED_SUPERCLASS: 'Include the classes that extend it, or accept the loss if there are none.',
};

/** For `LOST_SETTING`, by a step of the setting. */
const BY_SETTING: [RegExp, string][] = [
  [/^behaviors?\b/, 'Write its logic anew in the target, and accept the loss.'],
  [/^(callback|listener)\b/, "Call the method from the target's own hooks, and accept the loss."],
  [/^(cascade|orphan-removal)$/, 'Save or delete the related objects in your own code, and accept the loss.'],
  [/^(order-by|orderBy|index-by)\b/, 'Sort or index the collection where you query it, and accept the loss.'],
  [/^(fetch|lazyLoad|cache)$/, 'Accept the loss, and check the speed of the queries that relied on it.'],
  [/^(repository-class|named-.*queries)$/, "Move the queries into the target's own classes, and accept the loss."],
  [/^(on-update|on-delete|constraint|enforced)$/, 'Keep the foreign key as it is in a migration, and accept the loss.'],
  [/^(default|default-expression)$/, 'Set the value in the constructor or in a migration, and accept the loss.'],
  [/^enum-value$/, 'Check the values in your own code, as with a PHP enum, and accept the loss.'],
  [/^embedded\b/, 'Build the object from its columns in an accessor, and accept the loss.'],
  [/^(extends|inheritance|subclass)\b/, 'Rebuild the hierarchy in your own classes, and accept the loss.'],
];

export function hintForLoss({ code, setting = '' }: Diagnostic): string | undefined {
  const steps = code === 'LOST_SETTING' ? setting.split(' / ') : [];
  return BY_SETTING.find(([pattern]) => steps.some((step) => pattern.test(step)))?.[1] ?? BY_CODE[code];
}
