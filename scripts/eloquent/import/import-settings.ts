// The settings of a model class, on its entity and its fields.
import {
  addExtras,
  assign,
  type Element,
  entries,
  type Entity,
  extrasOf,
  fieldFor,
  groupBy,
  type ScriptContext,
} from 'ormshift/kit';
import type { ModelClass } from '../models/model-class.js';
import { impliedKeyOf, NAME_LISTS, type Tables } from '../queries.js';

/** @param table The entity that has the columns of the model's table. */
export function importSettings(context: ScriptContext, model: ModelClass, entity: Entity, table = entity): void {
  const implied = impliedKeyOf(table);
  const hasUniqueIds = model.behaviors.some(({ name }) => name === 'uuids' || name === 'ulids');
  const unusual = <Name extends keyof typeof implied>(name: Name): ModelClass[Name] | undefined =>
    model[name] === implied[name] || (hasUniqueIds && name !== 'primaryKey') ? undefined : model[name];
  addExtras(context, entity, {
    pivot: model.isPivot || undefined,
    primaryKey: unusual('primaryKey'),
    keyType: unusual('keyType'),
    incrementing: unusual('incrementing'),
    unguarded: model.isUnguarded || undefined,
  });
  importCasts(context, model, entity);
  for (const list of NAME_LISTS) importList(context, model, entity, list);
  for (const { name, columns, at, declaredIn } of model.behaviors) {
    const attributes = { name, _at: at, '_declared-in': declaredIn };
    entity.children.push(context.tree.element('behavior', attributes, entries(context, columns)));
  }
  assign(entity, { _virtual: model.virtual.join(' '), _partial: model.isPartial ? 'true' : undefined });
}

function importCasts(context: ScriptContext, model: ModelClass, entity: Entity): void {
  const others = [...model.casts].flatMap(([name, { cast, at }]) => {
    const field = fieldFor(entity, name);
    if (field) addExtras(context, field, { cast });
    return field ? [] : context.tree.element('attribute', { name, _at: at }, cast);
  });
  addCollection(context, entity, 'casts', others);
}

function importList(context: ScriptContext, model: ModelClass, entity: Entity, list: keyof ModelClass['lists']): void {
  const others = [...model.lists[list]].flatMap(([name, { at }]) => {
    const field = fieldFor(entity, name);
    if (field) addExtras(context, field, { [list]: true });
    return field ? [] : context.tree.element('attribute', { _at: at }, name);
  });
  addCollection(context, entity, list, others);
}

/** Unlike `addExtras`, this keeps the position of each item. */
function addCollection(context: ScriptContext, entity: Entity, name: string, items: Element[]): void {
  if (items.length === 0) return;
  if (!extrasOf(entity)) entity.children.push(context.tree.element('orm-attributes'));
  extrasOf(entity)?.children.push(context.tree.element('attribute', { name }, items));
}

/** A parent or a trait may list a column that only some of its models have. That is no mistake in the others. */
export function excuseSharedNames(sources: { entity: Entity; model?: ModelClass }[], tables: Tables): void {
  const uses = sources.flatMap(({ entity, model }) =>
    [...(model?.casts ?? []), ...(model?.lists.fillable ?? [])].map(([name, { at }]) => ({ entity, name, at })),
  );
  for (const group of groupBy(uses, ({ name, at }) => `${at} ${name}`).values()) {
    const lacking = group.filter(({ entity, name }) => !fieldFor(tables.of(entity), name));
    if (lacking.length < group.length) for (const { entity, name } of lacking) entity.attributes._virtual += ` ${name}`;
  }
}
