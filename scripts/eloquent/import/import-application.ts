// Puts an application's tables and model classes together as one module.
import {
  addExtras,
  applicationText,
  assign,
  type FoundModule,
  groupBy,
  type Model,
  type Module,
  nameOf,
  type ScriptContext,
} from 'ormshift/kit';
import { naming } from '../conventions.js';
import { replayMigrations, type Schema, type Table } from '../migrations/index.js';
import { Release } from '../migrations/release.js';
import type { ModelClass } from '../models/model-class.js';
import { readModels } from '../models/read-models.js';
import { Tables } from '../queries.js';
import { namerOfBareTables } from './bare-tables.js';
import { importRelations, type Source } from './import-relations.js';
import { excuseSharedNames, importSettings } from './import-settings.js';
import { importTable } from './import-table.js';

const ORDER = ['field', 'association', 'index', 'behavior', 'orm-attributes'];

export async function importApplications(context: ScriptContext, found: FoundModule[]): Promise<Model> {
  const modules: Module[] = [];
  for (const module of found) {
    // A conversion puts all that its modules hold into the first.
    if (found.find(({ path }) => path === module.path) !== module)
      modules.push(context.tree.element('module', { name: module.name, path: module.path }));
    else modules.push(await importApplication(context.with({ root: module.path }), module));
  }
  return context.tree.element('model', {}, modules);
}

async function importApplication(context: ScriptContext, { name, path }: FoundModule): Promise<Module> {
  const schema = await replayMigrations(context);
  const sources = pairWithTables(context, schema, await readModels(context, schema));
  for (const { entity, table } of sources) if (table) importTable(context, table, entity);
  const entities = sources.map(({ entity }) => entity);
  const tables = new Tables(entities);
  for (const { entity, model } of sources) if (model) importSettings(context, model, entity, tables.of(entity));
  excuseSharedNames(sources, tables);
  importRelations(context, sources, tables);
  for (const entity of entities) {
    entity.children.sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));
    const hasGap = schema.gaps.some(({ table }) => table === undefined || table === entity.attributes.table);
    assign(entity, { _gap: hasGap ? 'true' : undefined });
  }
  const module = context.tree.element('module', { name, path, _read: 'true' }, entities);
  // Migrations outside an application may be for any database, so nothing that only some have is to be left out.
  const showsDriver =
    new Release(context).isStated ||
    ['config/database.php', '.env', '.env.example'].some((it) => applicationText(context, it));
  addExtras(context, module, { driver: showsDriver ? schema.driver : undefined, prefix: schema.prefix || undefined });
  return module;
}

function pairWithTables(context: ScriptContext, schema: Schema, classes: ModelClass[]): Source[] {
  const byName = groupBy(schema.tables, ({ name }) => name);
  const tableOf = ({ table, connection }: ModelClass): Table | undefined =>
    byName.get(table)?.find((it) => it.connection === connection) ?? byName.get(table)?.[0];
  // A class that only gives others their behavior is often not declared abstract.
  const parents = new Set(classes.flatMap((model) => model.parents));
  const models = classes.filter((model) => tableOf(model) || model.statesTable || !parents.has(model.name));
  const byTable = groupBy(models, tableOf);
  const mainModels = new Map(schema.tables.map((table) => [mainModelOf(table, byTable.get(table) ?? []), table]));
  const source = (name: string, table: Table | undefined, model?: ModelClass): Source => {
    const place = model ?? table;
    const attributes = { name, table: model?.table ?? table?.name, _at: place?.at, _file: place?.file };
    const entity = context.tree.element('entity', attributes);
    addExtras(context, entity, {
      model: model ? undefined : false,
      view: (!table && schema.views.includes(model?.table ?? '')) || undefined,
      connection: model?.connection ?? table?.connection,
    });
    return { entity, table, model };
  };
  const taken = classes.flatMap(({ name, parents }) => [name, ...parents]);
  const nameFor = namerOfBareTables(
    context,
    models.map(({ name }) => name),
    taken,
  );
  const bare = schema.tables.filter((table) => !byTable.has(table)).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...models.map((model) => source(model.name, mainModels.get(model), model)),
    ...bare.map((table) => source(nameFor(table.name), table)),
  ].sort((a, b) => (nameOf(a.entity) < nameOf(b.entity) ? -1 : 1));
}

function mainModelOf(table: Table, models: ModelClass[]): ModelClass | undefined {
  const isStranger = (model: ModelClass): number => Number(naming.table(model.name) !== table.name);
  return models.toSorted((a, b) => isStranger(a) - isStranger(b) || a.parents.length - b.parents.length)[0];
}
