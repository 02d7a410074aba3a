// What each `actAs` behavior does to the schema.
import {
  assign,
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  fieldFor,
  is,
  keyFieldsOf,
  nameOf,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { columnNamed } from './columns.js';
import { TemplateRun } from './template-run.js';

/** Each function returns the unified behavior that does the same at run time, if there is one. */
const TEMPLATES: Record<string, (run: TemplateRun) => Element | void> = {
  Timestampable(run) {
    const events = ['created', 'updated'].map((event) => ({ event, options: run.options.under(event) }));
    const used = events.filter(({ options }) => !options.isOn('disabled'));
    const columns = used.map(({ event, options }): [string, string] => [
      event,
      run.setColumn({ name: `${event}_at`, type: 'timestamp', notnull: true }, options),
    ]);
    const isPlain = used.every(
      ({ options }) =>
        !options.isOn('expression') &&
        options.isOn('onInsert', true) &&
        (options.text('type') ?? 'timestamp') === 'timestamp',
    );
    return isPlain ? run.unified('@TIMESTAMPABLE', Object.fromEntries(columns)) : undefined;
  },

  Sluggable(run) {
    const { options, entity } = run;
    const slug = run.setColumn({ name: 'slug', type: 'string', length: '255' }, options);
    const [sources, scope] = [run.columns('fields'), run.columns('uniqueBy')];
    const isUnique = options.isOn('unique', true);
    if (isUnique && options.isOn('uniqueIndex', true)) {
      run.addUniqueIndex(options.text('indexName') ?? `${entity.attributes.table}_sluggable`, [slug, ...scope]);
    }
    if (!isUnique || sources.length === 0 || scope.length > 1 || options.isOn('builder') || options.isOn('provider'))
      return;
    return run.unified('@SLUGGABLE', {
      slug,
      sources,
      separator: '-',
      scope: scope[0],
      permanent: !options.isOn('canUpdate'),
    });
  },

  SoftDelete(run) {
    const deleted = run.setColumn({ name: 'deleted_at', type: 'timestamp' }, run.options);
    const field = fieldFor(run.entity, deleted);
    if (field?.attributes.type === 'boolean') assign(field, { default: '0', nullable: 'false' });
    if (field?.attributes.type === 'timestamp' && !run.options.isOn('hardDelete'))
      return run.unified('@SOFT_DELETE', { deleted });
  },

  // Sortable comes from plugins. They all add the same column, but name the option for a scope differently.
  Sortable(run) {
    const { options, entity, behavior } = run;
    const position = run.setColumn({ name: 'position', type: 'integer' }, options);
    const scope = ['uniqueBy', 'manyListsBy', 'manyListsColumn'].flatMap(run.columns);
    if (options.isOn('uniqueBy') && options.isOn('uniqueIndex', true)) {
      run.addUniqueIndex(`${entity.attributes.table}_${position}_${options.text('indexName') ?? 'sortable'}`, [
        position,
        ...scope,
      ]);
    } else if (options.isOn('unique', true)) {
      const message = `It comes from a plugin, and is taken to add the column ${position} without an index.`;
      reportOn(run.context, 'warning', 'PLUGIN_BEHAVIOR', {
        entity,
        node: behavior,
        message,
        hint: 'Compare with your database.',
      });
    }
    return run.unified('@SORTABLE', { position, scope, first: '1' });
  },

  NestedSet(run) {
    const { options, entity } = run;
    const root = options.text('rootColumnName') ?? (options.isOn('hasManyRoots') ? 'root_id' : undefined);
    const scope = root && columnNamed(entity, root);
    if (root && !fieldFor(entity, scope)) run.setColumn({ name: root, type: 'integer' });
    return run.unified('@NESTED_SET', {
      left: run.setColumn({ name: 'lft', type: 'integer', length: '4' }),
      right: run.setColumn({ name: 'rgt', type: 'integer', length: '4' }),
      level: run.setColumn({ name: options.text('levelColumnName') ?? 'level', type: 'integer', length: '2' }),
      scope: options.isOn('hasManyRoots') ? scope : undefined,
    });
  },

  I18n(run) {
    const { options, entity } = run;
    const texts = run.addTable({
      className: '%CLASS%Translation',
      tableName: '%TABLE%_translation',
      side: 'translations',
    });
    const columns = run.columns('fields');
    const moved = partsOf(entity, 'field').filter(
      (field) => columns.includes(columnOf(field)) && !is(field, 'primary'),
    );
    remove(entity, ...moved);
    texts.children.push(...moved);
    texts.attributes._translates = nameOf(entity);
    const name = options.text('i18nField') ?? 'lang';
    const locale = run.setColumn({ name, type: 'string', length: '2', fixed: true, primary: true }, options, texts);
    return run.unified('@TRANSLATABLE', { table: texts.attributes.table, locale });
  },

  Versionable(run) {
    const { options, entity } = run;
    const usual = { name: 'version', type: 'integer' };
    const version = run.setColumn(usual, options.under('version'));
    if (!options.isOn('auditLog', true)) return;
    const versions = run.addTable({ className: '%CLASS%Version', side: 'versions' });
    const left = [...run.columns('excludeFields'), version];
    const copied = partsOf(entity, 'field').filter((field) => !is(field, 'primary') && !left.includes(columnOf(field)));
    versions.children.push(...copied.map(run.copyOf));
    run.setColumn({ ...usual, primary: true }, options.under('version'), versions);
    if (left.length === 1) return run.unified('@VERSIONABLE', { version, table: versions.attributes.table });
  },

  Geographical(run) {
    for (const name of ['latitude', 'longitude']) {
      run.setColumn({ name, type: 'decimal', length: '10', scale: '6' }, run.options.under(name));
    }
  },

  Searchable(run) {
    const index = run.addTable({ className: '%CLASS%Index', side: 'keywords' });
    const owner = keyFieldsOf(index);
    remove(index, ...owner);
    run.setColumn({ name: 'keyword', type: 'string', length: '200', primary: true }, undefined, index);
    run.setColumn({ name: 'field', type: 'string', length: '50', primary: true }, undefined, index);
    run.setColumn({ name: 'position', type: 'integer', primary: true }, undefined, index);
    index.children.push(...owner);
  },
};

const BY_NAME = new Map(Object.entries(TEMPLATES).map(([name, effect]) => [name.toLowerCase(), effect]));

/** Applies a table's behaviors in their order, and gives the tables that they add. */
export function applyTemplates(context: ScriptContext, entity: Entity): Element[] {
  return partsOf(entity, 'behavior').flatMap((behavior) => {
    const effect = BY_NAME.get(
      nameOf(behavior)
        .replace(/^Doctrine_Template_/, '')
        .toLowerCase(),
    );
    if (!effect) return [];
    const run = new TemplateRun(context, entity, behavior);
    Object.assign(behavior, effect(run) ?? assign(behavior, { expanded: 'true' }));
    return run.made.flatMap((table) => {
      table.children.push(...nestedBehaviors(context, run.options.entry('actAs')));
      return [table, ...applyTemplates(context, table)];
    });
  });
}

/** The behaviors that a behavior gives the table that it makes. */
const nestedBehaviors = (context: ScriptContext, actAs: Element | undefined): Behavior[] =>
  (actAs?.text ? [context.tree.element('attribute', {}, actAs.text)] : (actAs?.children ?? [])).map(
    ({ attributes, text, children }) =>
      context.tree.element('behavior', { name: attributes.name ?? text, _at: attributes._at }, children),
  );
