// Puts an application's tables and model classes together as one module.
import { join } from 'node:path';
import {
  addExtras,
  assign,
  claim,
  type FoundModule,
  groupBy,
  type Model,
  type Module,
  nameOf,
  namespaceOf,
  ownRules,
  qualify,
  type ScriptContext,
} from 'ormshift/kit';
import { classFor, naming } from '../conventions.js';
import { replayMigrations, type Schema, type Table } from '../migrations/index.js';
import type { ModelClass } from '../models/model-class.js';
import { readModels } from '../models/read-models.js';
import { Tables } from '../queries.js';
import { importRelations, type Source } from './import-relations.js';
import { excuseSharedNames, importSettings } from './import-settings.js';
import { importTable } from './import-table.js';

const ORDER = ['field', 'association', 'index', 'behavior', 'orm-attributes'];

export async function importApplications(context: ScriptContext, found: FoundModule[]): Promise<Model> {
  const modules: Module[] = [];
  for (const module of found) modules.push(await importApplication(context.with({ root: module.path }), module));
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
  addExtras(context, module, { driver: schema.driver, prefix: schema.prefix || undefined });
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
  const namespace = namespaceOfModels(context, models);
  const taken = new Set(classes.flatMap(({ name, parents }) => [name, ...parents]).map((name) => name.toLowerCase()));
  const nameFor = (table: Table): string => {
    const wish = qualify(namespace, classFor(table.name));
    return claim(taken, taken.has(wish.toLowerCase()) ? `${wish}Table` : wish);
  };
  const bare = schema.tables.filter((table) => !byTable.has(table)).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...models.map((model) => source(model.name, mainModels.get(model), model)),
    ...bare.map((table) => source(nameFor(table), table)),
  ].sort((a, b) => (nameOf(a.entity) < nameOf(b.entity) ? -1 : 1));
}

function mainModelOf(table: Table, models: ModelClass[]): ModelClass | undefined {
  const isStranger = (model: ModelClass): number => Number(naming.table(model.name) !== table.name);
  return models.toSorted((a, b) => isStranger(a) - isStranger(b) || a.parents.length - b.parents.length)[0];
}

/** Where `artisan make:model` would put a class: `App\Models`, or `App` in an application that began before Laravel 8. */
function namespaceOfModels(context: ScriptContext, models: ModelClass[]): string {
  const rules = ownRules(context);
  const rule = ['app', 'src']
    .map((name) => rules.find(({ folder }) => folder === join(context.root, name)))
    .find(Boolean);
  const root = rule?.prefix.replace(/\\$/, '') || 'App';
  return models.some(({ name }) => namespaceOf(name) === root) ? root : qualify(root, 'Models');
}
