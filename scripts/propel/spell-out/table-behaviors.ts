// The behaviors that add tables, or change another table than their own.
import {
  assign,
  camelCase,
  columnOf,
  type Element,
  entryOf,
  fieldFor,
  is,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  remove,
  shortName,
  textOf,
} from 'ormshift/kit';
import type { Table } from '../catalog.js';
import { phpName } from '../naming.js';
import type { Effect } from './apply-behaviors.js';
import type { BehaviorRun } from './behavior-run.js';

const VERSION = { type: 'INTEGER', default: '0' };

const pointsTo = (from: Table, to: Table): boolean =>
  partsOf(from.entity, 'association').some((key) => key.attributes.target === nameOf(to.entity));

/** Copies indexes or foreign keys without their names, which a database allows only once. */
function copyUnnamed(
  run: BehaviorRun,
  nodes: Element[],
  to: Table,
  changes?: Record<string, string | undefined>,
): void {
  for (const node of nodes) {
    const names =
      node.name === 'index' ? { name: undefined, _at: undefined } : { constraint: undefined, 'inversed-by': undefined };
    to.entity.children.push(assign(run.context.tree.clone(node), { ...names, ...changes }));
  }
}

export const TABLE_BEHAVIORS: Record<string, Effect> = {
  i18n(run) {
    const { table } = run;
    const [key, ...moreKeys] = keyFieldsOf(table.entity);
    if (!key || moreKeys.length > 0) return run.warn('BAD_BEHAVIOR', 'i18n needs a primary key of one column.');
    const filled = (name: string, fallback: string): string =>
      run
        .parameter(name, fallback)
        .replaceAll('%TABLE%', () => run.writtenName)
        .replaceAll('%PHPNAME%', () => shortName(nameOf(table.entity)));
    const name = filled('i18n_table', '%TABLE%_i18n');
    const texts = run.findTable(name) ?? run.addTable(name, filled('i18n_phpname', '%PHPNAME%I18n'));

    const column = run.parameter('i18n_pk_column');
    if (column || !pointsTo(texts, table)) {
      run.copyColumn(key, texts, column ? { column, name: camelCase(column) } : {});
      run.addOwningKey(texts, table, [column || columnOf(key)]);
    }
    const locale = textOf(run.schema.databaseBehavior(table, 'i18n'), 'default_locale') || 'en_US';
    const length = run.parameter('locale_length', '5');
    const settings = { type: 'VARCHAR', length, default: run.parameter('default_locale', locale), primary: 'true' };
    const localeColumn = run.addColumn(run.parameter('locale_column', 'locale'), settings, texts);

    for (const translated of run.list('i18n_columns')) {
      const field = fieldFor(table.entity, translated);
      remove(table.entity, field);
      if (fieldFor(texts.entity, translated)) continue;
      if (field) texts.entity.children.push(field);
      else run.warn('UNKNOWN_COLUMN', `There is no column ${translated} to translate.`);
    }
    return run.unified('@TRANSLATABLE', { table: texts.name, locale: localeColumn });
  },

  versionable(run) {
    const { table, schema } = run;
    const version = run.addColumn(run.parameter('version_column', 'version'), VERSION);
    const logged = (what: string, settings: Record<string, string>): string[] =>
      run.isOn(`log_${what}`)
        ? [run.addColumn(run.parameter(`version_${what}_column`, `version_${what}`), settings)]
        : [];
    const log = [
      ...logged('created_at', { type: 'TIMESTAMP' }),
      ...logged('created_by', { type: 'VARCHAR', length: '100' }),
      ...logged('comment', { type: 'VARCHAR', length: '255' }),
    ];

    const name = run.parameter('version_table', `${run.writtenName}_version`);
    let versions = run.findTable(name);
    if (!versions) {
      versions = run.addTable(name, `${shortName(nameOf(table.entity))}Version`);
      for (const field of partsOf(table.entity, 'field')) {
        run.copyColumn(field, versions, columnOf(field) === version ? { primary: 'true', nullable: 'false' } : {});
      }
      run.addOwningKey(versions, table);
      const indexes = partsOf(table.entity, 'index').filter((index) => !is(index, 'unique'));
      if (run.isOn('indices')) copyUnnamed(run, indexes, versions);
    }
    for (const key of partsOf(table.entity, 'association')) {
      if (localColumnsOf(key).length !== 1 || !schema.has(schema.catalog.targetOf(table, key), 'versionable')) continue;
      run.addColumn(`${localColumnsOf(key).join()}_version`, VERSION, versions);
    }
    for (const { table: from, key } of schema.keysTo(table)) {
      if (localColumnsOf(key).length !== 1 || !schema.has(from, 'versionable')) continue;
      for (const what of ['ids', 'versions']) run.addColumn(`${from.name}_${what}`, { type: 'ARRAY' }, versions);
    }
    return run.unified('@VERSIONABLE', { version, table: versions.name, log });
  },

  archivable(run) {
    const { entity } = run.table;
    const name = run.parameter('archive_table', `${run.writtenName}_archive`);
    const existing = run.findTable(name);
    if (run.parameter('archive_class') || (existing && !run.isOn('sync'))) return;
    const archive = existing ?? run.addTable(name, run.parameter('archive_phpname', phpName(name)));
    for (const field of partsOf(entity, 'field')) run.copyColumn(field, archive);
    if (run.isOn('log_archived_at', true)) {
      run.addColumn(run.parameter('archived_at_column', 'archived_at'), { type: 'TIMESTAMP' }, archive);
    }
    copyUnnamed(run, partsOf(entity, 'index'), archive, { unique: undefined });
    const keys = partsOf(entity, 'association');
    if (run.isOn('inherit_foreign_key_constraints')) copyUnnamed(run, keys, archive);
    else if (run.isOn('inherit_foreign_key_relations')) copyUnnamed(run, keys, archive, { enforced: 'false' });
    for (const item of partsOf(entryOf(run.behavior, 'foreign_keys'), 'attribute')) addListedKey(run, archive, item);
  },

  concrete_inheritance(run) {
    const { table, schema } = run;
    const parent = run.needTable(run.parameter('extends'), run.parameter('schema'));
    if (!parent || parent === table) return;
    const isCopied = run.isOn('copy_data_to_parent', true);
    const descendant = run.parameter('descendant_column', 'descendant_class');
    if (isCopied) run.addColumn(descendant, { type: 'VARCHAR', length: '100' }, parent);

    const inheritsKey = keyFieldsOf(parent.entity).some((field) => !fieldFor(table.entity, columnOf(field)));
    for (const field of partsOf(parent.entity, 'field')) {
      if (columnOf(field) !== descendant) run.copyColumn(field, table, isCopied ? {} : field.attributes);
    }
    if (isCopied && inheritsKey) run.addOwningKey(table, parent);
    copyUnnamed(run, [...partsOf(parent.entity, 'association'), ...partsOf(parent.entity, 'index')], table);
    schema.inherit(table, schema.behaviors.get(parent) ?? [], [
      'concrete_inheritance',
      ...run.list('exclude_behaviors'),
    ]);
  },

  delegate(run) {
    for (const name of run.list('to')) {
      const delegate = run.needTable(name);
      if (!delegate || pointsTo(run.table, delegate) || pointsTo(delegate, run.table)) continue;
      for (const field of keyFieldsOf(run.table.entity)) run.copyColumn(field, delegate);
      run.addOwningKey(delegate, run.table);
    }
  },
};

function addListedKey(run: BehaviorRun, archive: Table, item: Element): void {
  const { element } = run.context.tree;
  const target = run.needTable(textOf(item, 'foreignTable') ?? '', textOf(item, 'foreignSchema'));
  if (!target) return;
  const action = (name: string): string | undefined =>
    textOf(item, name)
      ?.toUpperCase()
      .replace(/^(SET|NO)(?=NULL|ACTION)/, '$1 ')
      .replace('NONE', '') || undefined;
  const column = element('join-column', {
    name: textOf(item, 'localColumn'),
    references: textOf(item, 'foreignColumn'),
    'on-delete': action('onDelete'),
    'on-update': action('onUpdate'),
  });
  const attributes = {
    name: camelCase(textOf(item, 'phpName') ?? shortName(nameOf(target.entity))),
    target: nameOf(target.entity),
    constraint: textOf(item, 'name'),
    enforced: textOf(item, 'relationOnly') === 'true' ? 'false' : undefined,
    _at: item.attributes._at,
  };
  archive.entity.children.push(element('association', attributes, [column]));
}
