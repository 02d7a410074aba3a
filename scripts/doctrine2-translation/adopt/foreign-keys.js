// What Doctrine can make of a foreign key.
import {
  columnOf,
  fieldFor,
  groupBy,
  keyColumnsOf,
  localColumnsOf,
  partsOf,
  referencedColumnsOf,
  remove,
  sameList,
  sameSet,
} from '../../translation/model.js';
import { reportLoss } from '../../translation/report.js';
import { COPIED_SETTINGS } from '../copied-settings.js';
import { madeUpName } from './columns.js';
import { dialectOf } from './definitions.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { Scope } from './adopt.js'
 */

/**
 * Of foreign keys from the same columns to different tables Doctrine would create none, so only the first stays.
 * @param {ScriptContext} context
 * @param {Element} table
 */
export function dropRivalKeys(context, table) {
  for (const rivals of groupBy(partsOf(table, 'association'), (key) => localColumnsOf(key).join()).values()) {
    const kept = rivals.find((key) => !key.attributes.enforced);
    for (const key of rivals.filter((one) => kept && one.attributes.target !== kept.attributes.target)) {
      const message = `Doctrine allows these columns one foreign key, and they have one to ${kept?.attributes.target}.`;
      reportLoss(context, { entity: table, node: key, message });
      remove(table, key);
    }
  }
}

/** @param {Element[]} tables */
export function tablesReferenced(tables) {
  /** @type {Map<string, Set<string>>} */
  const referenced = new Map();
  for (const key of tables.flatMap((table) => partsOf(table, 'association'))) {
    const { target = '' } = key.attributes;
    referenced.set(target, new Set([...(referenced.get(target) ?? []), ...referencedColumnsOf(key)]));
  }
  return referenced;
}

/**
 * Whether a join column can be this column: as Doctrine's copy of the referenced one, or by a definition of its own.
 * @param {Scope} scope
 * @param {Element} field
 * @param {Element} key
 */
export function followsReference({ tables }, field, key) {
  const target = tables.get(key.attributes.target ?? '');
  const referenced = fieldFor(target, referencedColumnsOf(key)[localColumnsOf(key).indexOf(columnOf(field))]);
  if (field.attributes['sql-type']) return dialectOf(field) !== undefined;
  const copy = referenced?.attributes ?? { type: 'integer' };
  return (
    [undefined, copy.comment].includes(field.attributes.comment) &&
    COPIED_SETTINGS.every((name) => field.attributes[name] === copy[name])
  );
}

/** @type {(scope: Scope, key: Element) => boolean} */
export function leadsToKey({ tables }, key) {
  const target = tables.get(key.attributes.target ?? '');
  return !target || sameSet(referencedColumnsOf(key), keyColumnsOf(target));
}

/**
 * @param {Scope} scope
 * @param {Element} table
 * @param {Element} key
 */
export function reportConstraint(scope, table, key) {
  /** @type {(setting: string, message: string, hint?: string) => void} */
  const lose = (setting, message, hint) =>
    reportLoss(scope.context, { entity: table, node: key, setting, message, hint });
  const { constraint, enforced, target } = key.attributes;
  const columns = localColumnsOf(key);
  const isDisputed = partsOf(table, 'association').some(
    (other) => sameList(localColumnsOf(other), columns) && other.attributes.target !== target,
  );
  if (constraint && constraint !== madeUpName('FK', table, columns)) {
    lose('constraint', `Doctrine names foreign keys itself, so the name ${constraint} is lost.`);
  }

  if (!isDisputed && enforced) lose('enforced', 'Doctrine makes a foreign key for this relation, which has none now.');
  if (!leadsToKey(scope, key)) {
    const message =
      'Doctrine creates this foreign key, but cannot load a relation to columns other than the primary key.';
    lose('references', message, 'Reference the primary key, or remove the relation and keep its columns as fields.');
  }
}
