// The second half of an import: gives entities their classes, and foreign keys their targets and names.
import {
  addExtras,
  assign,
  type Association,
  claim,
  type Element,
  type Entity,
  keyColumnsOf,
  localColumnsOf,
  type Model,
  type Module,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  sameSet,
  type ScriptContext,
  shortName,
  snakeCase,
} from 'ormshift/kit';
import { Catalog, type Table, tablesOf } from './catalog.js';
import { defaultClassName, phpName, tableNamespace } from './naming.js';
import { fileOf, otherSchemas } from './schema-files.js';

export async function resolveNames(context: ScriptContext, model: Model): Promise<void> {
  const modules = partsOf(model, 'module');
  modules.forEach(nameClasses);
  const own = new Catalog(modules);
  const find = (catalog: Catalog, table: Table, { attributes }: Element): Table | undefined =>
    catalog.named(table, attributes['_foreign-table'] ?? '', attributes['_foreign-schema']);
  const catalog = await catalogWithTargets(context, modules, own, (table, key) => find(own, table, key));

  const keys = own.tables.flatMap((table) => partsOf(table.entity, 'association').map((key) => ({ table, key })));
  const known = new Set([...modules.map(fileOf), ...(catalog === own ? [] : context.scannedFiles())]);
  for (const { table, key } of keys) {
    const target = find(catalog, table, key);
    if (target && known.has(fileOf(target.module))) key.attributes.target = nameOf(target.entity);
    else nameOutsideTarget(context, table, key, target);
  }
  for (const table of own.tables) nameRelations(catalog, table);
}

/** `own`, or a catalog that knows the application's other schemas too, if a foreign key needs that. */
export async function catalogWithTargets(
  context: ScriptContext,
  modules: Module[],
  own: Catalog,
  find: (table: Table, key: Element) => Table | undefined,
): Promise<Catalog> {
  const complete = own.tables.every((table) =>
    partsOf(table.entity, 'association').every((key) => find(table, key)?.database === table.database),
  );
  if (complete) return own;
  const others = await otherSchemas(context, modules);
  others.forEach(nameClasses);
  return new Catalog([...modules, ...others]);
}

export const kindOf = (entity: Entity, key: Association): string =>
  sameSet(localColumnsOf(key), keyColumnsOf(entity)) ? 'one-to-one' : 'many-to-one';

function nameClasses(module: Module): void {
  const taken = new Set<string>();
  for (const { entity, schema } of tablesOf(module)) {
    const namespace = tableNamespace(module, entity.attributes['_table-namespace']);
    const short = entity.attributes.name ?? defaultClassName(module, entity);
    // Tables of one name in two schemas work only with `schema.autoPrefix`, which prefixes their classes.
    const prefix = taken.has(qualify(namespace, short).toLowerCase()) ? phpName(schema) : '';
    entity.attributes = { name: '', ...entity.attributes };
    entity.attributes.name = claim(taken, qualify(namespace, prefix + short));
    for (const subclass of partsOf(partsOf(entity, 'inheritance')[0], 'subclass')) {
      const { class: name, extends: parent } = subclass.attributes;
      const isShort = parent !== undefined && !/[\\.]/.test(parent);
      assign(subclass, {
        class: qualify(namespace, name),
        extends: isShort ? qualify(namespace, parent) : parent?.replace(/^\\/, ''),
        _extends: parent,
      });
    }
  }
}

/** The class that a table would have beside `entity`. */
export const guessedClass = (entity: Entity, table: string): string =>
  qualify(namespaceOf(nameOf(entity)), phpName(table, 'clean'));

/** A table outside the definitions keeps its name in the model, unless that follows from its class. */
function nameOutsideTarget(context: ScriptContext, table: Table, key: Association, target: Table | undefined): void {
  const { '_foreign-table': written = '', '_foreign-schema': foreignSchema } = key.attributes;
  const guess = guessedClass(table.entity, written);
  key.attributes.target = target ? nameOf(target.entity) : guess;
  const isImplied = key.attributes.target === guess && snakeCase(shortName(guess)) === written;
  addExtras(context, key, { foreignTable: isImplied ? undefined : written, foreignSchema });
  if (target) return;
  context.report({
    severity: 'warning',
    code: 'UNKNOWN_TARGET',
    at: key.attributes._at,
    entity: nameOf(table.entity),
    message: `No schema defines the table ${written}, so its class is taken to be ${key.attributes.target}.`,
    hint: 'Add the schema that defines it to the paths.',
  });
}

function nameRelations(catalog: Catalog, table: Table): void {
  const taken = new Set<string>();
  for (const key of partsOf(table.entity, 'association')) {
    const { name = catalog.defaultRelationName(table, key), target, ...rest } = key.attributes;
    key.attributes = { name: claim(taken, name), kind: kindOf(table.entity, key), target: target ?? '', ...rest };
  }
}
