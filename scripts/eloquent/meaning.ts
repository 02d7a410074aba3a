// Writes out what a project file may leave to Laravel, and makes spellings that mean the same equal.
import {
  addExtras,
  assign,
  type Association,
  columnOf,
  type Element,
  entitiesOf,
  type Entity,
  entryOf,
  extraOf,
  extrasOf,
  type Field,
  fieldFor,
  flag,
  indexColumnsOf,
  is,
  localColumnsOf,
  type Model,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { indexNameOf, keyNameFor, naming } from './conventions.js';
import { hasMethod, impliedKeyOf, isConstrained, methodOf, NAME_LISTS, tableOf } from './queries.js';

/** The sizes that Blueprint gives a column where the migration states none. */
const SIZES: Record<string, Record<string, string> | undefined> = {
  string: { length: '255' },
  char: { length: '255' },
  decimal: { precision: '8', scale: '2' },
};

/** Gives an entity all the names and sizes that an import writes out. */
export function complete(context: ScriptContext, entity: Entity): void {
  const { element } = context.tree;
  const table = (entity.attributes.table = tableOf(entity));
  for (const field of partsOf(entity, 'field')) {
    const { type = 'string' } = field.attributes;
    if (is(field, 'unique')) {
      const part = element('index-column', { name: columnOf(field) });
      entity.children.push(element('index', { unique: 'true', _at: field.attributes._at }, [part]));
    }
    field.attributes = { ...SIZES[type], ...field.attributes };
    assign(field, { name: columnOf(field), column: undefined, type, unique: undefined, default: storedDefault(field) });
  }
  for (const index of partsOf(entity, 'index')) {
    const kind = is(index, 'unique') ? 'unique' : (extraOf(index, 'type') ?? 'index');
    index.attributes.name ||= indexNameOf(table, indexColumnsOf(index), kind);
  }
  for (const relation of partsOf(entity, 'association')) {
    if (methodOf(relation) === 'belongsTo') completeKey(context, table, relation);
    if (methodOf(relation) === 'belongsToMany') completePivot(context, entity, relation);
  }
}

function storedDefault({ attributes: { type, default: value, 'default-type': valueType } }: Field): string | undefined {
  if (valueType === 'null') return undefined;
  const isFlag = (type === 'boolean' || valueType === 'boolean') && /^(true|false)$/.test(value ?? '');
  return isFlag ? String(Number(value === 'true')) : value;
}

function completeKey({ tree }: ScriptContext, table: string, key: Association): void {
  if (partsOf(key, 'join-column').length === 0) key.children.unshift(tree.element('join-column'));
  for (const { attributes } of partsOf(key, 'join-column')) {
    attributes.name ??= naming.joinColumn(nameOf(key));
    attributes.references ??= 'id';
  }
  if (isConstrained(key)) key.attributes.constraint ??= indexNameOf(table, localColumnsOf(key), 'foreign');
}

function completePivot({ tree }: ScriptContext, entity: Entity, relation: Association): void {
  const ends = { 'join-column': nameOf(entity), 'inverse-join-column': relation.attributes.target ?? '' };
  const [pivot = tree.element('join-table')] = partsOf(relation, 'join-table');
  if (!relation.children.includes(pivot)) relation.children.unshift(pivot);
  pivot.attributes.name ??= naming.joinTable(ends['join-column'], ends['inverse-join-column']);
  for (const [name, className] of Object.entries(ends)) {
    const [column = tree.element(name)] = partsOf(pivot, name);
    if (!pivot.children.includes(column)) pivot.children.push(column);
    column.attributes.references ??= 'id';
    column.attributes.name ??= naming.joinKeyColumn(className, column.attributes.references);
  }
}

export function meaning(context: ScriptContext, model: Model): Model {
  // These come from the application's configuration, which may differ from one machine to the next.
  for (const module of model.children) for (const name of ['driver', 'prefix']) takeExtra(module, name);
  for (const entity of entitiesOf(model)) {
    complete(context, entity);
    for (const field of partsOf(entity, 'field')) plainField(field);
    for (const index of partsOf(entity, 'index')) assign(index, { unique: flag(is(index, 'unique')) });
    for (const relation of partsOf(entity, 'association')) plainRelation(entity, relation);
    moveNamesToFields(context, entity);
    const usual = { ...impliedKeyOf(entity), model: true, pivot: false, unguarded: false };
    for (const [name, value] of Object.entries(usual))
      if (extraOf(entity, name) === String(value)) takeExtra(entity, name);
  }
  return model;
}

function plainField(field: Field): void {
  assign(field, {
    nullable: flag(is(field, 'nullable') && !is(field, 'primary')),
    unsigned: flag(is(field, 'unsigned')),
    primary: flag(is(field, 'primary')),
    generator: field.attributes.generator && 'IDENTITY',
    'default-type': undefined,
  });
  if (/^(date)?time/i.test(field.attributes.type ?? '') && field.attributes.precision === '0')
    delete field.attributes.precision;
  if (field.attributes.type === 'float') field.attributes.precision ??= '53';
  for (const name of [...NAME_LISTS, 'useCurrentOnUpdate', 'fixed', 'invisible'])
    if (extraOf(field, name) === 'false') takeExtra(field, name);
}

/** No file says which two relations are the sides of one, or what a foreign key without a method is called. */
function plainRelation(entity: Entity, relation: Association): void {
  for (const name of ['method', 'constrained']) if (extraOf(relation, name) === 'true') takeExtra(relation, name);
  entryOf(extrasOf(relation), 'withPivot')?.children.sort((a, b) => (a.text ?? '').localeCompare(b.text ?? ''));
  for (const { attributes } of partsOf(relation, 'order-by')) attributes.direction ??= 'ASC';
  const isInUse = relation.attributes['inversed-by'] !== undefined;
  assign(relation, { 'inversed-by': undefined });
  if (methodOf(relation) === 'belongsToMany') assign(relation, { 'mapped-by': undefined });
  if (methodOf(relation) !== 'belongsTo') return;
  assign(relation, { kind: 'many-to-one' });
  if (hasMethod(relation) && extraOf(entity, 'model') !== 'false') return;
  // What is left of a hasMany that was removed stands for nothing in the files.
  if (!isConstrained(relation) && !isInUse) return remove(entity, relation);
  takeExtra(relation, 'method');
  relation.attributes.name = `${keyNameFor(localColumnsOf(relation))} (without a method)`;
}

function moveNamesToFields(context: ScriptContext, entity: Entity): void {
  for (const list of [...NAME_LISTS, 'casts']) {
    const holder = entryOf(extrasOf(entity), list);
    if (!holder) continue;
    const columnIn = (item: Element): string => (list === 'casts' ? nameOf(item) : (item.text ?? ''));
    for (const item of holder.children) {
      const field = fieldFor(entity, columnIn(item));
      if (!field) continue;
      takeExtra(field, list === 'casts' ? 'cast' : list);
      addExtras(context, field, list === 'casts' ? { cast: item.text } : { [list]: true });
      remove(holder, item);
    }
    holder.children.sort((a, b) => columnIn(a).localeCompare(columnIn(b)));
    if (holder.children.length === 0) takeExtra(entity, list);
  }
}
