// A Doctrine 1 model in the neutral form of docs/reference/model.md.
import {
  assign,
  byName,
  claim,
  columnOf,
  type Element,
  entitiesOf,
  type Entity,
  extrasOf,
  fieldFor,
  flag,
  type Index,
  is,
  keyFieldsOf,
  type Model,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  settle,
  takeExtra,
} from 'ormshift/kit';
import { INDEX_SUFFIX, nameIndexes, tableize } from '../naming.js';
import { Options } from '../options.js';
import { columnNamed, spellOutColumn } from './columns.js';
import { ForeignKeys } from './foreign-keys.js';
import { Hierarchy } from './inheritance.js';
import { joinFiles } from './join-files.js';
import { takeSides } from './sides.js';
import { applyTemplates } from './templates.js';

/** These settings only say where Doctrine puts its files and how it connects, so dropping them is no loss. */
const SPENT = ['connection', 'package', 'package_custom_path'];

export function spellOut(context: ScriptContext, source: Element): Model {
  const model = nameIndexes(context.tree.clone(source));
  joinFiles(context, model);
  const classes = byName(entitiesOf(model));
  const sides = takeSides(context, classes);
  const hierarchy = new Hierarchy(context, classes);
  const withTables = hierarchy.flatten();
  for (const module of partsOf(model, 'module')) {
    module.children = module.children
      .filter((entity) => withTables.has(entity))
      .flatMap((entity) => {
        spellOutTable(context, entity);
        return [entity, ...applyTemplates(context, entity)];
      });
  }
  const tables = entitiesOf(model);
  for (const table of tables) indexUniqueColumns(context, table);
  new ForeignKeys(context, hierarchy, byName(tables)).add(sides);
  return settle(context, model);
}

function spellOutTable(context: ScriptContext, entity: Entity): void {
  const name = entity.attributes.table ?? tableize(nameOf(entity));
  const dot = name.lastIndexOf('.');
  const option = (name: string): string | undefined => takeExtra(entity, 'options', name)?.text;
  const exported = new Options(extrasOf(entity))
    .under('attributes')
    .list('export')
    .map((part) => part.toLowerCase());
  if (exported.includes('all') || exported.includes('tables')) takeExtra(entity, 'attributes', 'export');
  for (const setting of SPENT) takeExtra(entity, setting);
  assign(entity, {
    table: name.slice(dot + 1),
    schema: dot < 0 ? undefined : name.slice(0, dot),
    engine: option('type'),
    charset: option('charset'),
    collation: option('collate'),
    comment: entity.attributes.comment || undefined,
    _unconstrained: flag(exported.includes('tables') && !exported.includes('constraints')),
  });
  if (keyFieldsOf(entity).length === 0) addKey(context, entity);
  for (const field of partsOf(entity, 'field')) spellOutColumn(context, entity, field);
  indexDiscriminator(context, entity);
  for (const index of partsOf(entity, 'index')) spellOutIndex(entity, index);
}

function indexDiscriminator({ tree: { element } }: ScriptContext, entity: Entity): void {
  const column = partsOf(partsOf(entity, 'inheritance')[0], 'discriminator')[0]?.attributes.column;
  const name = `${entity.attributes.table}_${fieldFor(entity, column)?.attributes._field}`;
  if (column === undefined || partsOf(entity, 'index').some((index) => nameOf(index) === name)) return;
  entity.children.push(element('index', { name }, [element('index-column', { name: column })]));
}

/** The `id` that Doctrine adds. A column of that name keeps its declaration. */
function addKey(context: ScriptContext, entity: Entity): void {
  const declared = partsOf(entity, 'field').find((field) => columnOf(field).toLowerCase() === 'id');
  if (declared) {
    declared.attributes.primary = 'true';
    const message = 'Doctrine 1 tells its rows apart by id, but gave the table no primary key. It gets one on id.';
    return reportOn(context, 'warning', 'MISSING_KEY', {
      entity,
      message,
      hint: 'Change the existing table to match.',
    });
  }
  const id = { name: 'id', type: 'integer', primary: 'true', generator: 'IDENTITY', _at: entity.attributes._at };
  entity.children.unshift(context.tree.element('field', id));
}

function spellOutIndex(entity: Entity, index: Index): void {
  const type = takeExtra(index, 'type')?.text?.toUpperCase();
  assign(index, { name: nameOf(index) + INDEX_SUFFIX, unique: flag(is(index, 'unique')), type });
  for (const part of index.children.filter(({ name }) => name.startsWith('index-'))) {
    part.name = 'index-column';
    part.attributes.name = columnNamed(entity, nameOf(part));
    if (new Options(extrasOf(part)).text('sorting')?.toUpperCase() === 'ASC') takeExtra(part, 'sorting');
  }
}

/** MySQL names the index of a unique column after the column. */
function indexUniqueColumns({ tree: { element } }: ScriptContext, table: Entity): void {
  const taken = new Set(partsOf(table, 'index').map((index) => nameOf(index).toLowerCase()));
  for (const field of partsOf(table, 'field').filter((one) => is(one, 'unique'))) {
    const attributes = { name: claim(taken, columnOf(field)), unique: 'true', _at: field.attributes._at };
    table.children.push(element('index', attributes, [element('index-column', { name: columnOf(field) })]));
    delete field.attributes.unique;
  }
}
