// A Propel model in the neutral form of docs/reference/model.md.
import {
  assign,
  type Element,
  entitiesOf,
  extraOf,
  extrasOf,
  flag,
  is,
  type Model,
  partsOf,
  remove,
  type ScriptContext,
  settle,
  takeExtra,
} from 'ormshift/kit';
import { Catalog, type Table } from '../catalog.js';
import { isTrue } from '../naming.js';
import { isFromSymfony, stateOlderBehaviors } from '../older-behaviors.js';
import { catalogWithTargets } from '../resolve-names.js';
import { nameTables } from '../spell-names.js';
import { applyBehaviors } from './apply-behaviors.js';
import { spellOutColumn } from './columns.js';
import { joinFiles } from './join-files.js';
import { addOtherSides, spellOutForeignKey, spellOutIndexes } from './keys.js';
import { dropUnknownKeys } from './unknown-keys.js';

/** Dropping these is no loss: the neutral form has their whole effect, or they only say where Propel puts files. */
const SPENT =
  `name package tablePrefix columnPrefix prefix defaultPhpNamingMethod phpNamingMethod defaultIdMethod idMethod
  heavyIndexing identifierQuoting isCrossRef domain external-schema noXsd`.split(/\s+/);

const TABLE_OPTIONS = { engine: 'Engine', charset: 'Charset', collation: 'Collate', 'row-format': 'RowFormat' };

export async function spellOut(context: ScriptContext, source: Element): Promise<Model> {
  const model = context.tree.clone(source);
  const modules = partsOf(model, 'module');
  modules.forEach(nameTables);
  for (const module of modules.filter(isFromSymfony)) dropUnknownKeys(context, module);
  stateOlderBehaviors(context, model);
  const own = new Catalog(modules);
  const catalog = await catalogWithTargets(context, modules, own, (table, key) => own.targetOf(table, key));
  const tables = joinFiles(context, own, catalog);

  const defaults = new Map(modules.map((module) => [module, takeTableOptions(module)]));
  const converted = new Set(tables.map(({ entity }) => entity.attributes.name));
  for (const table of tables) {
    const { entity } = table;
    assign(entity, { _connection: table.database || undefined });
    for (const field of partsOf(entity, 'field')) spellOutColumn(context, table, field);
    for (const key of partsOf(entity, 'association')) {
      const target = converted.has(key.attributes.target) ? 'converted' : catalog.targetOf(table, key);
      spellOutForeignKey(table, key, target);
    }
    spellOutTable(context, table, defaults.get(table.module));
  }
  applyBehaviors(context, modules, tables, defaults);
  spellOutIndexes(context, tables);
  addOtherSides(context, entitiesOf(model));

  for (const module of modules) assign(module, { namespace: undefined, schema: undefined });
  context.tree.walk(model, dropSpentSettings);
  return settle(context, model);
}

function takeTableOptions(node: Element): Record<string, string> {
  const options = Object.entries(TABLE_OPTIONS).map(([name, parameter]) => [
    name,
    takeExtra(node, 'vendor', 'mysql', parameter)?.text,
  ]);
  return Object.fromEntries(options.filter(([, value]) => value)) as Record<string, string>;
}

function spellOutTable(
  context: ScriptContext,
  { module, entity, name, schema }: Table,
  databaseOptions?: Record<string, string>,
): void {
  assign(entity, {
    table: name,
    schema: schema || undefined,
    kind: isTrue(extraOf(entity, 'isCrossRef')) ? 'join-table' : undefined,
    quoted: flag(isTrue(extraOf(entity, 'identifierQuoting') ?? extraOf(module, 'identifierQuoting'))),
    abstract: flag(is(entity, 'abstract')),
    'read-only': flag(is(entity, 'read-only')),
    comment: entity.attributes.comment || undefined,
    ...databaseOptions,
    ...takeTableOptions(entity),
  });
  const generated = partsOf(entity, 'field').find((field) => field.attributes.generator);
  const sequence = generated && takeExtra(entity, 'id-method-parameter')?.children[0];
  const sequenceName = sequence?.children.find((entry) => entry.attributes.name === 'value')?.text;
  if (sequenceName) generated?.children.push(context.tree.element('sequence', { name: sequenceName }));
}

function dropSpentSettings(node: Element): void {
  const extras = extrasOf(node);
  if (!extras) return;
  // Every flag of Propel's is off unless it is set.
  remove(
    extras,
    ...extras.children.filter(({ attributes, text }) => SPENT.includes(attributes.name ?? '') || text === 'false'),
  );
}
