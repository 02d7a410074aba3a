// A database's model in the neutral form of docs/reference/model.md.
import {
  addExtras,
  assign,
  byName,
  columnOf,
  entitiesOf,
  type Entity,
  flag,
  indexColumnsOf,
  is,
  type Model,
  nameOf,
  partsOf,
  qualifiedTable,
  type ScriptContext,
  settle,
  shortName,
  snakeCase,
  takeExtra,
} from 'ormshift/kit';
import { generatedName } from '../doctrine/index.js';
import { TABLE_OPTIONS } from './join-tables.js';
import { isDoctrines } from './names.js';
import { isCaseSensitive, spellOutColumn } from './spell-out-column.js';
import { spellOutRelations } from './spell-out-relations.js';

export function spellOut(context: ScriptContext, model: Model): Model {
  const entities = entitiesOf(model);
  for (const entity of entities) entity.attributes.table ??= snakeCase(shortName(nameOf(entity)));
  const scope = {
    context,
    classes: byName(entities),
    classNames: new Set(entities.map((entity) => nameOf(entity).toLowerCase())),
  };
  const modules = partsOf(model, 'module');
  for (const module of modules)
    module.children = module.children.flatMap((node) => [
      node,
      ...(node.name === 'entity' ? spellOutRelations(scope, node) : []),
    ]);
  for (const module of modules) {
    const dialect = takeExtra(module, 'dialect')?.text ?? '';
    const extensions = takeExtra(module, 'extensions')?.children.map(({ text }) => text);
    assign(module, { _extensions: extensions && JSON.stringify(extensions) });
    for (const table of partsOf(module, 'entity')) spellOutTable(context, table, dialect);
  }
  return settle(context, model);
}

function spellOutTable(context: ScriptContext, table: Entity, dialect: string): void {
  const { element } = context.tree;
  assign(table, { quoted: flag(isCaseSensitive(qualifiedTable(table), dialect)) });
  // A character set affects only text columns, so a table without any loses nothing when it is dropped.
  const hasText = partsOf(table, 'field').some(({ attributes }) => /char|text|enum/.test(attributes.type ?? ''));
  const prefix = table.attributes.kind === 'join-table' && !hasText ? '_' : '';
  for (const option of TABLE_OPTIONS)
    assign(table, { [option.replace(/^(?=charset|collation)/, prefix)]: takeExtra(table, option)?.text });
  for (const field of partsOf(table, 'field')) {
    spellOutColumn(context, table, field, dialect);
    if (is(field, 'unique'))
      table.children.push(
        element('index', { unique: 'true', _at: field.attributes._at }, [
          element('index-column', { name: columnOf(field) }),
        ]),
      );
    delete field.attributes.unique;
  }
  const quoted = (name: string | undefined): 'true' | undefined =>
    flag(isCaseSensitive(name, dialect) && !isDoctrines(name));
  for (const key of partsOf(table, 'association')) assign(key, { _quoted: quoted(key.attributes.constraint) });
  for (const index of partsOf(table, 'index')) {
    // An unnamed index gets the name that Doctrine would generate, so a Doctrine mapping need not state it.
    const name =
      nameOf(index) ||
      generatedName(is(index, 'unique') ? 'UNIQ' : 'IDX', qualifiedTable(table), indexColumnsOf(index));
    assign(index, {
      name,
      type: takeExtra(index, 'type')?.text,
      _quoted: quoted(name),
      _unnamed: flag(!nameOf(index)),
    });
    addExtras(context, index, { options: { where: takeExtra(index, 'where')?.text } });
  }
}
