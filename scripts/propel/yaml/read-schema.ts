import {
  assign,
  type Element,
  type Finding,
  nameOf,
  partsOf,
  readYaml,
  remove,
  type ScriptContext,
} from 'ormshift/kit';
import {
  camelize,
  type Convention,
  inheritsKey,
  isTranslation,
  SERIAL,
  statesKey,
  Tables,
  translationKey,
  underscore,
} from './conventions.js';
import { serialize } from './php-serialization.js';

export type Refuse = (finding: Pick<Finding, 'at' | 'message' | 'hint'>) => void;

const STYLESHEET = 'ormshift:/propel-yaml/import/schema.xsl';
const FLAGS =
  /^(required|primaryKey|auto[iI]ncrement|is[A-Z]\w+|(fkS|s)kipSql|lazyLoad|abstract|readOnly|noXsd|use_scope)$/;

/** A schema.yml as the document of the schema.xml that symfony makes of it. */
export async function readSchema(
  context: ScriptContext,
  path: string,
  options?: { quiet?: boolean },
): Promise<Element | undefined> {
  const source = await readYaml(context, path, FLAGS, options);
  const document = source && (await context.transform(STYLESHEET, source, options));
  const database = document?.children[0];
  if (!database) return undefined;
  const refuse: Refuse = (finding) => {
    if (!options?.quiet) context.report({ severity: 'error', code: 'BAD_DEFINITION', ...finding });
  };
  partsOf(database, 'table').forEach(nameTable);
  const tables = new Tables(database);
  for (const table of tables.all) {
    addTranslationKey(context, tables, table, refuse);
    fillColumns(context, tables, table, refuse);
    for (const key of partsOf(table, 'foreign-key')) resolveClass(tables, key, refuse);
    for (const mixins of partsOf(table, 'mixins')) {
      remove(table, mixins);
      table.attributes.behaviors = mixins.children.map(serialize).join('');
    }
  }
  return document;
}

function nameTable({ attributes }: Element): void {
  const className = attributes._name;
  if (className === undefined) return;
  attributes.name ||= underscore(className);
  if (camelize(attributes.name) !== className) attributes.phpName ??= className;
}

function addTranslationKey(context: ScriptContext, tables: Tables, table: Element, refuse: Refuse): void {
  if (!isTranslation(table) || partsOf(table, 'column').some(statesKey)) return;
  const main = tables.translatedBy(table);
  if (!main) {
    const message = `This file lacks the table that ${nameOf(table)} translates.`;
    return refuse({ at: table.attributes._at, message, hint: 'Define it here, or give this table a primary key.' });
  }
  const marks = Object.entries({ isI18N: 'true', i18nTable: nameOf(table) }).filter(([name]) => !main.attributes[name]);
  assign(main, { ...Object.fromEntries(marks), '_implied-marks': marks.map(([name]) => name).join(' ') });
  for (const [name, convention] of translationKey(main)) {
    const column = columnIn(table, name);
    if (!column || column.attributes._bare) fill(context, table, column ?? addColumn(context, table, name), convention);
  }
}

function fillColumns(context: ScriptContext, tables: Tables, table: Element, refuse: Refuse): void {
  for (const column of partsOf(table, 'column').filter(({ attributes }) => attributes._bare && !attributes.type)) {
    const convention = tables.conventionFor(nameOf(column));
    const message = `No convention says what the column ${nameOf(column)} is.`;
    const hint = 'Give it a type. Without one, only id, created_at, updated_at and TABLE_id of this file work.';
    if (convention) fill(context, table, column, convention);
    else refuse({ at: column.attributes._at, message, hint });
  }
  if (partsOf(table, 'column').some(statesKey) || inheritsKey(table)) return;
  const replaced = columnIn(table, 'id');
  remove(table, replaced, ...partsOf(table, 'foreign-key').filter((key) => isInlineOn(key, replaced)));
  fill(context, table, addColumn(context, table, 'id'), SERIAL);
}

const isInlineOn = (key: Element, column: Element | undefined): boolean =>
  !!key.attributes._inline && key.attributes._at === column?.attributes._at;

const columnIn = (table: Element, name: string): Element | undefined =>
  partsOf(table, 'column').find((column) => nameOf(column) === name);

function addColumn(context: ScriptContext, table: Element, name: string): Element {
  const column = context.tree.element('column', { name, _implied: 'true', _at: table.attributes._at });
  table.children.push(column);
  return column;
}

function fill({ tree: { element } }: ScriptContext, table: Element, column: Element, convention: Convention): void {
  const { name: local, _at } = assign(column, convention.column).attributes;
  if (!convention.key) return;
  const key = element('foreign-key', { ...convention.key, _at }, [element('reference', { local, foreign: 'id', _at })]);
  table.children.splice(table.children.indexOf(column) + 1, 0, key);
}

function resolveClass(tables: Tables, key: Element, refuse: Refuse): void {
  const { foreignClass, foreignTable, _at: at } = key.attributes;
  if (partsOf(key, 'reference').some(({ attributes }) => !attributes.foreign)) {
    const hint = 'Add foreignReference, or foreign in each of its references.';
    refuse({ at, message: 'This foreign key does not name the column that it points to.', hint });
  }
  if (foreignClass === undefined) return;
  assign(key, {
    foreignTable: foreignTable ?? tables.tableOf(foreignClass),
    foreignClass: undefined,
    '_foreign-class': foreignClass,
  });
}
