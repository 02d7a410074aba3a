// Prepares the tree of a schema.xml for xslt/propel-yaml/export/schema.xsl: undoes what read-schema.ts adds.
import { assign, byName, type Element, flag, nameOf, partsOf, type ScriptContext, shortName } from 'ormshift/kit';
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
import { moveIntoColumns } from './move-into-columns.js';
import { unserialize } from './php-serialization.js';

const SECTIONS = ' _foreignKeys _indexes _uniques _inheritance _nestedSet _propel_behaviors _behaviors _vendor ';
const TREE_KEYS = Object.entries({ left: 'nestedSetLeftKey', right: 'nestedSetRightKey', scope: 'treeScopeKey' });

export function abbreviate(context: ScriptContext, database: Element): void {
  database.attributes.name ||= 'propel';
  const tables = new Tables(database);
  for (const table of tables.all) {
    for (const key of partsOf(table, 'foreign-key')) spellForeignKey(tables, key);
    moveIntoColumns(table);
    gatherSections(context, table);
    applyConventions(tables, table);
  }
  for (const table of tables.all) {
    const inner = table.attributes._sections?.match(/ _\w+/g)?.join('') ?? '';
    table.attributes._inner = database.attributes._syntax === 'classes' ? inner : SECTIONS;
    if (database.attributes._syntax === 'classes') spellClass(table);
  }
}

function spellForeignKey(tables: Tables, key: Element): void {
  const { '_foreign-class': foreignClass, foreignTable, _keys: keys = '', onDelete, onUpdate } = key.attributes;
  assign(key, {
    onDelete: onDelete?.replace('set null', 'setnull'),
    onUpdate: onUpdate?.replace('set null', 'setnull'),
  });
  if (foreignClass === undefined) return;
  if (keys.includes(' foreignTable ')) assign(key, { foreignClass });
  else if (tables.tableOf(foreignClass) === foreignTable) assign(key, { foreignClass, foreignTable: undefined });
}

function gatherSections(context: ScriptContext, table: Element): void {
  const { element } = context.tree;
  const { behaviors = '', treeMode, _sections: sections = '' } = table.attributes;
  const mixins = unserialize(context, behaviors);
  if (mixins) assign(table, { behaviors: undefined }).children.push(element('mixins', {}, [mixins]));

  const columns = partsOf(table, 'column');
  const roles = TREE_KEYS.map(([role, mark]) => ({
    role,
    mark,
    at: columns.find((one) => one.attributes[mark] === 'true'),
  }));
  if (!sections.includes('nestedSet') || treeMode !== 'NestedSet' || !roles[0]?.at || !roles[1]?.at) return;
  const tree = element('tree', Object.fromEntries(roles.map(({ role, at }) => [role, at?.attributes.name])));
  assign(table, { treeMode: undefined }).children.push(tree);
  for (const { mark, at } of roles) delete at?.attributes[mark];
}

/** Leaves a column out, or as `~`, while it is what the convention says and the file has not spelled it out. */
function applyConventions(tables: Tables, table: Element): void {
  const columns = partsOf(table, 'column');
  const conventions = translationConventions(tables, table);
  const keys = columns.filter(statesKey);
  for (const column of columns) {
    const { name = '', _implied, _bare, _keys } = column.attributes;
    const isLoneKey = keys.length === 1 && name === 'id' && !inheritsKey(table) && !isTranslation(table);
    const isImplied = _implied && (conventions.has(name) || (isLoneKey && follows(column, SERIAL)));
    // A type alone is as short as the convention, so only a file that has `~` keeps it.
    const mayBeBare = (_bare || (name === 'id' && !_keys)) && !(name === 'id' && isTranslation(table));
    const isBare = conventions.has(name) || (mayBeBare && follows(column, tables.conventionFor(name)));
    assign(column, { _implied: flag(isImplied), _bare: flag(isBare) });
  }
  if (keys.length === 0 && !inheritsKey(table) && columns[0])
    assign(columns[0], { primaryKey: 'false', _bare: undefined });
}

/** The key columns that a translation table may leave out. Its main table then needs no isI18N or i18nTable. */
function translationConventions(tables: Tables, table: Element): Map<string, Convention> {
  const main = tables.translatedBy(table);
  if (!main?.attributes.isI18N || !main.attributes.i18nTable) return new Map();
  const columns = byName(partsOf(table, 'column'));
  const key = translationKey(main);
  for (const [name, convention] of key) {
    const column = columns.get(name);
    if (!column) return new Map();
    if (column.attributes._keys || !follows(column, convention)) key.delete(name);
  }
  if ([...columns.values()].some((column) => statesKey(column) && !key.has(nameOf(column)))) return new Map();
  const implied = main.attributes['_implied-marks'] ?? 'isI18N i18nTable';
  for (const [name, value] of Object.entries({ isI18N: 'true', i18nTable: nameOf(table) })) {
    if (implied.includes(name) && main.attributes[name] === value) delete main.attributes[name];
  }
  return key;
}

function follows(column: Element, convention: Convention | undefined): boolean {
  if (!convention || !says(column, { name: nameOf(column), ...convention.column })) return false;
  const [key, ...more] = column.children;
  if (!key || !convention.key) return !key && !convention.key;
  return more.length === 0 && says(key, convention.key) && key.children[0]?.attributes.foreign === 'id';
}

function says({ attributes }: Element, settings: Record<string, string>): boolean {
  const names = Object.keys(attributes).filter((name) => !name.startsWith('_'));
  return names.length === Object.keys(settings).length && names.every((name) => attributes[name] === settings[name]);
}

/** In the syntax of classes the key names the class, and the table too unless `tableName` does. */
function spellClass(table: Element): void {
  const {
    name = '',
    phpName,
    _class: className = '',
    _name: key = shortName(className),
    _keys = '',
  } = table.attributes;
  const derived = camelize(name) === key ? undefined : key;
  const isStated = _keys.includes(' phpName ') || (phpName ?? derived) !== derived;
  assign(table, {
    _name: key,
    '_states-table': flag(_keys.includes(' tableName ') || underscore(key) !== name),
    phpName: isStated ? shortName(className) : undefined,
  });
}
