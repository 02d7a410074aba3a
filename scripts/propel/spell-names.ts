// The first half of an export: works out which names a file has to state, and leaves them in markers.
import {
  assign,
  type Association,
  type Element,
  extrasOf,
  is,
  type Model,
  type Module,
  nameOf,
  namespaceOf,
  partsOf,
  remove,
  type ScriptContext,
  shortName,
  snakeCase,
  takeExtra,
} from 'ormshift/kit';
import { Catalog, type Table } from './catalog.js';
import { defaultClassName, tableNamespace } from './naming.js';
import { catalogWithTargets, guessedClass } from './resolve-names.js';

export async function spellNames(context: ScriptContext, model: Model): Promise<void> {
  const modules = partsOf(model, 'module');
  modules.forEach(nameTables);
  const own = new Catalog(modules);
  const catalog = await catalogWithTargets(context, modules, own, (table, key) => own.targetOf(table, key));
  context.tree.walk(model, (node) => refuseBadNames(context, extrasOf(node)));
  for (const table of own.tables) {
    spellClass(table);
    for (const key of partsOf(table.entity, 'association')) {
      spellForeignTable(catalog, table, key);
      const isStated = is(key, '_named') || nameOf(key) !== catalog.defaultRelationName(table, key);
      assign(key, { '_php-name': isStated ? nameOf(key) : undefined });
    }
  }
}

/** Propel has no default for a table's name, so an entity that was added without one gets its class's. */
export function nameTables(module: Module): void {
  for (const entity of partsOf(module, 'entity')) entity.attributes.table ??= snakeCase(shortName(nameOf(entity)));
}

/** The names in `orm-attributes` become those of XML attributes and elements, except below `vendor`. */
function refuseBadNames(context: ScriptContext, holder: Element | undefined): void {
  for (const entry of partsOf(holder, 'attribute')) {
    const { name, _at: at } = entry.attributes;
    if (name !== 'vendor') refuseBadNames(context, entry);
    if (name === undefined || /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name)) continue;
    const message = `"${name}" cannot be the name of an attribute in a schema.`;
    context.report({
      severity: 'error',
      code: 'BAD_DEFINITION',
      at,
      message,
      hint: 'Use letters, digits, _, . and -.',
    });
    if (holder) remove(holder, entry);
  }
}

function spellClass({ module, entity }: Table): void {
  const namespace = namespaceOf(nameOf(entity));
  const short = shortName(nameOf(entity));
  const base = tableNamespace(module);
  const spellings = [
    entity.attributes['_table-namespace'],
    undefined,
    base ? namespace.slice(base.length + 1) : namespace,
  ];
  const fitting = spellings.findIndex((spelling) => tableNamespace(module, spelling) === namespace);
  assign(entity, {
    '_table-namespace': fitting < 0 ? `\\${namespace}` : spellings[fitting],
    '_php-name': is(entity, '_named') || short !== defaultClassName(module, entity) ? short : undefined,
  });
  for (const subclass of partsOf(partsOf(entity, 'inheritance')[0], 'subclass')) {
    const { class: name = '', extends: parent, _extends: written } = subclass.attributes;
    const plain = parent && (namespaceOf(parent) === namespace ? shortName(parent) : `\\${parent}`);
    assign(subclass, { class: shortName(name), extends: parent && (written ?? plain) });
  }
}

function spellForeignTable(catalog: Catalog, table: Table, key: Association): void {
  const statedTable = takeExtra(key, 'foreignTable')?.text;
  const statedSchema = takeExtra(key, 'foreignSchema')?.text;
  const target = catalog.targetOf(table, key);
  if (!target) {
    const guess = snakeCase(shortName(key.attributes.target ?? ''));
    const written = statedTable ?? guess;
    // The relation's name is stated unless it follows from the class that an import will guess.
    assign(key, {
      target: guessedClass(table.entity, written),
      '_foreign-table': written,
      '_foreign-schema': statedSchema,
    });
    return;
  }
  const { '_foreign-table': written = '', '_foreign-schema': writtenSchema } = key.attributes;
  if (catalog.named(table, written, writtenSchema) === target && (writtenSchema ?? target.schema) === target.schema)
    return;
  assign(key, {
    '_foreign-table': target.name.startsWith(table.prefix) ? target.name.slice(table.prefix.length) : target.name,
    '_foreign-schema': target.schema && target.schema !== table.schema ? target.schema : undefined,
  });
}
