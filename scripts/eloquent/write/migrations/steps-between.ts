// The steps from the tables that the migrations leave to those of the project.
import {
  addExtras,
  assign,
  entitiesOf,
  type Entity,
  extraOf,
  extrasOf,
  type MigrationSteps,
  type Model,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
} from 'ormshift/kit';
import { columnOfField } from '../../column-of-field.js';
import { hasColumns, isConstrained, keysOf, tableOf, type Tables } from '../../queries.js';
import type { Target } from '../target.js';
import { indexOfModel } from './key-code.js';

/** The entities of one side, with all their names written out. */
export interface Side {
  entities: Entity[];
  tables: Tables;
}

/** @param formerOf For a wanted table, the entity that has it now. */
export function stepsOn(
  context: ScriptContext,
  connection: string | undefined,
  [present, wanted]: [Side, Side],
  formerOf: (table: Entity) => Entity | undefined,
  { dialect, prefix }: Target,
): Promise<MigrationSteps> {
  const { element } = context.tree;
  const modelOf = ({ entities, tables }: Side, identify: (table: Entity) => Entity): Model => {
    const own = entities.filter((entity) => hasColumns(entity) && extraOf(entity, 'connection') === connection);
    const pared = own.map((entity) => assign(tableAlone(context, entity, tables), { _id: nameOf(identify(entity)) }));
    const module = element('module', {}, pared);
    addExtras(context, module, { prefix });
    return element('model', {}, [module]);
  };
  const models = [modelOf(present, (table) => table), modelOf(wanted, (table) => formerOf(table) ?? table)] as const;
  const existing = new Set(entitiesOf(models[0]).map(({ attributes }) => attributes._id));
  for (const table of entitiesOf(models[1])) if (!existing.has(table.attributes._id)) putTimestampsLast(table);
  addOutsideTables(context, models);
  return context.stepsBetween(...models, { dialect });
}

/**
 * A table without its model, and named for itself. The planner overlooks what one database ignores, but a migration
 * serves them all. So the whole declaration of a column stands in its comment, and that of an index in its condition.
 */
function tableAlone(context: ScriptContext, entity: Entity, tables: Tables): Entity {
  const { element, clone } = context.tree;
  const fields = partsOf(entity, 'field').map((field) => {
    const column = columnOfField(field);
    return assign(clone(field), {
      _blueprint: JSON.stringify(column),
      comment: JSON.stringify({ ...column, name: '', nullable: false, autoIncrement: false }),
    });
  });
  const indexes = partsOf(entity, 'index').map((index) => {
    const declared = indexOfModel(index);
    const copy = assign(clone(index), { _blueprint: JSON.stringify(declared) });
    remove(copy, extrasOf(copy));
    const { kind, algorithm, expression, where } = declared;
    addExtras(context, copy, {
      type: kind === 'vectorIndex' ? undefined : extraOf(index, 'type'),
      where: JSON.stringify([kind, algorithm, expression, where]),
    });
    // The neutral form has no index without a column.
    if (declared.columns.length === 0)
      copy.children.unshift(element('index-column', { name: fields[0]?.attributes.name }));
    return copy;
  });
  const keys = keysOf(entity)
    .filter(isConstrained)
    .map((key, position) => {
      const { target = '', constraint } = key.attributes;
      const known = tables.ofClass(target) ?? tables.entity(target);
      const table = known
        ? tableOf(known)
        : (extraOf(key, 'foreignTable') ?? tableOf(element('entity', { name: target })));
      // Without a position of its own, the planner would take the key for the origin of its columns.
      const parts = partsOf(key, 'join-column').map((part) => assign(clone(part), { _at: '' }));
      return element(
        'association',
        { name: `key ${position}`, kind: 'many-to-one', target: table, constraint, _at: '' },
        parts,
      );
    });
  const { table, comment, _at } = entity.attributes;
  const alone = element('entity', { name: table, table, comment, _at, _class: nameOf(entity) }, [
    ...fields,
    ...indexes,
    ...keys,
  ]);
  for (const name of ['engine', 'charset', 'collation']) addExtras(context, alone, { [name]: extraOf(entity, name) });
  return alone;
}

/** `add entity` starts with them, and by custom they close a table. */
function putTimestampsLast(table: Entity): void {
  const stamps = partsOf(table, 'field').filter(
    (field) =>
      /^(created|updated|deleted)_at$/.test(nameOf(field)) &&
      field.attributes.type === 'timestamp' &&
      !field.attributes.primary,
  );
  remove(table, ...stamps);
  table.children.push(...stamps);
}

/** A key may lead to a table of a package or of another connection, which both sides then have alike. */
function addOutsideTables({ tree: { element, clone } }: ScriptContext, models: readonly Model[]): void {
  const modules = models.flatMap(({ children }) => children);
  const tables = modules.flatMap((module) => partsOf(module, 'entity'));
  const known = new Set(tables.map(nameOf));
  const outside = new Map<string, Set<string>>();
  for (const key of tables.flatMap((table) => partsOf(table, 'association'))) {
    const { target = '' } = key.attributes;
    const columns = partsOf(key, 'join-column').map(({ attributes }) => attributes.references ?? 'id');
    if (!known.has(target)) outside.set(target, new Set([...(outside.get(target) ?? []), ...columns]));
  }
  for (const [name, columns] of outside) {
    const table = element(
      'entity',
      { name, table: name },
      [...columns].map((name) => element('field', { name })),
    );
    for (const module of modules) module.children.push(clone(table));
  }
}
