// What Doctrine can make of a foreign key.
import {
  type Association,
  columnOf,
  COPIED_SETTINGS,
  type Entity,
  type Field,
  fieldFor,
  groupBy,
  keyColumnsOf,
  localColumnsOf,
  partsOf,
  referencedColumnsOf,
  remove,
  reportLoss,
  sameList,
  sameSet,
  type ScriptContext,
} from 'ormshift/kit';
import { canAddSettingOf } from '../../configuration/release.js';
import type { Scope } from './adopt.js';
import { madeUpName } from './columns.js';
import { dialectOf } from './definitions.js';

/** Of foreign keys from the same columns to different tables Doctrine would create none, so only the first stays. */
export function dropRivalKeys(context: ScriptContext, table: Entity): void {
  for (const rivals of groupBy(partsOf(table, 'association'), (key) => localColumnsOf(key).join()).values()) {
    const kept = rivals.find((key) => !key.attributes.enforced);
    for (const key of rivals.filter((one) => kept && one.attributes.target !== kept.attributes.target)) {
      const message = `Doctrine allows these columns one foreign key, and they have one to ${kept?.attributes.target}.`;
      reportLoss(context, { entity: table, node: key, message });
      remove(table, key);
    }
  }
}

export function tablesReferenced(tables: Entity[]): Map<string, Set<string>> {
  const referenced = new Map<string, Set<string>>();
  for (const key of tables.flatMap((table) => partsOf(table, 'association'))) {
    const { target = '' } = key.attributes;
    referenced.set(target, new Set([...(referenced.get(target) ?? []), ...referencedColumnsOf(key)]));
  }
  return referenced;
}

/**
 * Whether a join column can be this column: as Doctrine's copy of the referenced one, or by a definition of its own.
 */
export function followsReference({ tables }: Scope, field: Field, key: Association): boolean {
  const target = tables.get(key.attributes.target ?? '');
  const referenced = fieldFor(target, referencedColumnsOf(key)[localColumnsOf(key).indexOf(columnOf(field))]);
  if (field.attributes['sql-type']) return dialectOf(field) !== undefined;
  const copy = referenced?.attributes ?? { type: 'integer' };
  return (
    [undefined, copy.comment].includes(field.attributes.comment) &&
    COPIED_SETTINGS.every((name) => field.attributes[name] === copy[name])
  );
}

export function leadsToKey({ tables }: Scope, key: Association): boolean {
  const target = tables.get(key.attributes.target ?? '');
  return !target || sameSet(referencedColumnsOf(key), keyColumnsOf(target));
}

export const keepsForeignKeyNames = (context: ScriptContext): boolean => canAddSettingOf(context, 3, 7);

/** Whether the key has another name than the one that Doctrine would make up. */
export const hasOwnName = (table: Entity, key: Association): boolean =>
  Boolean(key.attributes.constraint) && key.attributes.constraint !== madeUpName('FK', table, localColumnsOf(key));

export function reportConstraint(scope: Scope, table: Entity, key: Association): void {
  const lose = (setting: string, message: string, hint?: string): void =>
    reportLoss(scope.context, { entity: table, node: key, setting, message, hint });
  const { constraint, enforced, target } = key.attributes;
  const columns = localColumnsOf(key);
  const isDisputed = partsOf(table, 'association').some(
    (other) => sameList(localColumnsOf(other), columns) && other.attributes.target !== target,
  );
  if (hasOwnName(table, key) && !keepsForeignKeyNames(scope.context)) {
    lose('constraint', `Doctrine names foreign keys itself, so the name ${constraint} is lost.`);
  }

  if (!isDisputed && enforced) lose('enforced', 'Doctrine makes a foreign key for this relation, which has none now.');
  if (!leadsToKey(scope, key)) {
    const message =
      'Doctrine creates this foreign key, but cannot load a relation to columns other than the primary key.';
    lose('references', message, 'Reference the primary key, or remove the relation and keep its columns as fields.');
  }
}
