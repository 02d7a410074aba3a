// The tables of SQL trees as entities.
import ignore from 'ignore';
import {
  addExtras,
  assign,
  claim,
  columnOf,
  type Element,
  type Entity,
  type FoundModule,
  groupBy,
  is,
  type Module,
  nameOf,
  partsOf,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { importColumn } from './import-column.js';
import { warnOfSpareSequences } from './import-generator.js';
import { importRelations } from './import-relations.js';
import { className, columnName, ownName } from './names.js';

export interface Table {
  /** The table in the SQL tree. */
  node: Element;
  entity: Entity;
  module: Module;
  dialect: string;
  /** The columns of the primary key. */
  key: string[];
  /** Whether several columns draw from a sequence. */
  isShared: (sequence: string) => boolean;
  objects: (kind: string, schema: string | undefined, name: string | undefined) => Element | undefined;
}

export async function importSchemas(context: ScriptContext, found: FoundModule[]): Promise<Element> {
  const { element, clone } = context.tree;
  const model = element('model');
  const tables: Table[] = [];
  for (const { name, path } of found) {
    const schema = (await context.read(path))?.children[0];
    const module = element('module', { name, path, _at: schema?.attributes._at });
    model.children.push(module);
    if (!schema) continue;
    const extensions = partsOf(schema, 'extension').map((node) => pathOf(node));
    addExtras(context, module, { dialect: schema.attributes.dialect, extensions: extensions.sort() });
    const excluded = ignore({ ignoreCase: false, allowRelativePaths: true }).add(context.exclusionsOf(path));
    const kept = schema.children.filter((node) => node.name !== 'table' || !excluded.ignores(pathOf(node)));
    const own = tablesOf(context, clone({ ...schema, children: kept }), module);
    if (own.length === 0)
      context.report({ severity: 'error', code: 'NOTHING_FOUND', file: path, message: 'There are no tables here.' });
    if (kept.length === schema.children.length) warnOfSpareSequences(context, schema, own);
    for (const table of own) tables.push(table);
  }
  for (const { module, entity } of importRelations(context, tables)) module.children.push(entity);
  return model;
}

/** The name, with its schema as its folder. This is what a pattern of `--exclude` sees of a table. */
const pathOf = ({ attributes: { schema, name } }: Element): string => (schema ? `${schema}/${name}` : name || '/');

function tablesOf(context: ScriptContext, schema: Element, module: Module): Table[] {
  const { dialect = '' } = schema.attributes;
  const keyOf = (...parts: (string | undefined)[]): string => JSON.stringify(parts);
  const byKey = groupBy(schema.children, ({ name, attributes }) => keyOf(name, attributes.schema, attributes.name));
  const columns = schema.children.flatMap((node) => partsOf(node, 'column'));
  const drawing = groupBy(columns, ({ attributes }) => attributes.sequence);
  const classNames = new Set<string>();
  const orderOf = ({ attributes }: Element): string => `${attributes.name} ${attributes.schema ?? ''}`;
  // Sorted by name, so that a database and its dump give the same model.
  const nodes = partsOf(schema, 'table').sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  return nodes.map((node) => {
    respellParts(context, node);
    const { name, schema: inSchema, comment, _at } = node.attributes;
    const attributes = { name: claim(classNames, className(context, node)), table: name, schema: inSchema, _at };
    const table: Table = {
      node,
      entity: context.tree.element('entity', { ...attributes, comment: comment || undefined }),
      module,
      dialect,
      key: partsOf(node, 'primary-key')[0]?.children.map(nameOf) ?? [],
      isShared: (sequence) => (drawing.get(sequence)?.length ?? 0) > 1,
      objects: (...parts) => byKey.get(keyOf(...parts))?.[0],
    };
    fillEntity(context, table);
    return table;
  });
}

/** A key may name its columns in another case than their definitions do. */
function respellParts(context: ScriptContext, table: Element): void {
  for (const key of table.children.filter((node) => node.name !== 'column')) {
    for (const part of key.children) {
      const name = columnName(table, nameOf(part));
      if (name !== undefined) part.attributes.name = name;
      else {
        const message = `The table ${nameOf(table)} has no column ${nameOf(part)}.`;
        context.report({ severity: 'error', code: 'BAD_DEFINITION', at: key.attributes._at, message });
      }
    }
  }
}

function fillEntity(context: ScriptContext, table: Table): void {
  const { node, entity, key } = table;
  const fields = partsOf(node, 'column').map((column) => importColumn(context, table, column));
  // The order of the fields decides the order of the primary key's columns.
  const keyFields = fields
    .filter((field) => is(field, 'primary'))
    .sort((a, b) => key.indexOf(columnOf(a)) - key.indexOf(columnOf(b)));
  entity.children = fields.map((field) => (is(field, 'primary') && keyFields.shift()) || field);

  const indexes = partsOf<string>(node, 'index').sort((a, b) =>
    nameOf(a).toLowerCase().localeCompare(nameOf(b).toLowerCase(), 'en'),
  );
  for (const index of indexes) {
    const { name, unique, type, where, _at } = index.attributes;
    const columns = index.children.map(nameOf);
    const isPlain = !name && unique && index.children.every(({ attributes }) => !attributes.length);
    const only = isPlain && fields.find((field) => sameList([columnOf(field)], columns));
    if (only) assign(only, { unique: 'true' });
    else {
      const parts = index.children.map(({ attributes }) => context.tree.element('index-column', attributes));
      const imported = context.tree.element('index', { name: ownName(node, index), unique, _at }, parts);
      addExtras(context, imported, { type, where });
      entity.children.push(imported);
    }
  }
  const { engine, charset, collation, 'row-format': rowFormat } = node.attributes;
  addExtras(context, entity, {
    engine: /^innodb$/i.test(engine ?? '') ? undefined : engine,
    charset,
    collation,
    'row-format': rowFormat,
  });
}
