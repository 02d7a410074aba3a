// Writes an application: new migrations for its tables, and its model classes.
import {
  type Entity,
  extraOf,
  type Model,
  type Module,
  nameOf,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { naming } from '../conventions.js';
import { namesOfBareTables } from '../import/bare-tables.js';
import { complete } from '../meaning.js';
import { hasColumns, hasModel, tableOf, Tables } from '../queries.js';
import { exportMigrations } from './migrations/export-migrations.js';
import type { Side } from './migrations/steps-between.js';
import { exportModels } from './models/export-models.js';
import { checkRenamedClasses } from './renamed-classes.js';
import { targetOf } from './target.js';

export async function exportApplications(context: ScriptContext, wanted: Model, present: Model): Promise<void> {
  const paths = new Set<string>();
  for (const module of wanted.children) {
    const { path = context.root } = module.attributes;
    if (paths.has(path)) continue;
    paths.add(path);
    const existing = present.children.find(({ attributes }) => attributes.path === path);
    await exportApplication(context.with({ root: path }), module, partsOf(existing, 'entity'));
  }
}

function sideOf(context: ScriptContext, originals: Entity[]): Side {
  const entities = originals.map((entity) => context.tree.clone(entity));
  // A field that was given another column keeps its data, as in other ORMs.
  for (const { attributes } of entities.flatMap((entity) => partsOf(entity, 'field')))
    if (attributes.name && attributes.column && attributes.column !== attributes.name)
      attributes._was ??= attributes.name;
  for (const entity of entities) complete(context, entity);
  return { entities, tables: new Tables(entities) };
}

async function exportApplication(context: ScriptContext, module: Module, existing: Entity[]): Promise<void> {
  const target = await targetOf(context);
  const present = sideOf(context, existing);
  checkRenamedClasses(context, partsOf(module, 'entity'), target);
  const formerOf = (entity: Entity): Entity | undefined => {
    const named = (table: string): Entity | undefined => present.tables.named(table, extraOf(entity, 'connection'));
    const namesake = present.tables.entity(nameOf(entity));
    // A class that was just renamed has left its table behind, unless it states it.
    const { '_source-name': oldName } = entity.attributes;
    const left = oldName ? (present.tables.entity(oldName) ?? named(naming.table(oldName))) : undefined;
    return [namesake, left, named(tableOf(entity))].find((it) => it && hasColumns(it));
  };
  // The pipeline keeps each table that the project does not name. One that has got a model is no longer such a table.
  const own = partsOf(module, 'entity').filter((entity) => !existing.includes(entity) && hasColumns(entity));
  const taken = new Set(own.map((entity) => formerOf(entity)?.attributes.name));
  remove(module, ...existing.filter((entity) => !hasModel(entity) && taken.has(nameOf(entity))));

  const entities = partsOf(module, 'entity');
  const sides: [Side, Side] = [present, sideOf(context, entities)];
  const created = await exportMigrations(context, sides, formerOf, target, '_source-format' in module.attributes);
  await exportModels(context, sides, target);

  const bare = entities.filter((entity) => !hasModel(entity));
  const names = namesOfBareTables(context, entities.filter(hasModel).map(nameOf), bare.map(tableOf));
  for (const entity of bare) {
    const former = formerOf(entity);
    const file = created.get(nameOf(entity)) ?? (former && target.creators.get(tableOf(former)));
    if (file) entity.attributes._file = file;
    const name =
      former && !hasModel(former) && tableOf(former) === tableOf(entity) ? nameOf(former) : names.get(tableOf(entity));
    if (name === nameOf(entity)) continue;
    const message = `No file holds the name of a table without a model, so it has to be the one for its table, ${name}.`;
    reportOn(context, 'error', 'BAD_DEFINITION', { entity, message, hint: 'Rename the entity, or give it a model.' });
  }
}
