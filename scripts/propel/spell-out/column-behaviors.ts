// The behaviors that add columns to their own table.
import { columnOf, entryOf, extraOf, fieldFor, is, keyFieldsOf, nameOf, partsOf, textOf } from 'ormshift/kit';
import { isTrue } from '../naming.js';
import type { Effect } from './apply-behaviors.js';
import type { BehaviorRun } from './behavior-run.js';
import { indexOn } from './keys.js';

const INTEGER = { type: 'INTEGER' };
const TIMESTAMP = { type: 'TIMESTAMP' };

export const COLUMN_BEHAVIORS: Record<string, Effect> = {
  auto_add_pk(run) {
    if (keyFieldsOf(run.table.entity).length > 0 || run.schema.has(run.table, 'concrete_inheritance')) return 'spent';
    run.addColumn(run.parameter('name', 'id'), {
      type: run.parameter('type', 'INTEGER'),
      length: run.parameter('size') || undefined,
      primary: 'true',
      generator: isTrue(run.parameter('autoIncrement', 'true')) ? 'IDENTITY' : undefined,
    });
    return 'spent';
  },

  timestampable(run) {
    const stamp = (event: string): string | undefined =>
      isTrue(run.parameter(`disable_${event}d_at`))
        ? undefined
        : run.addColumn(run.parameter(`${event}_column`, `${event}d_at`), TIMESTAMP);
    return run.unified('@TIMESTAMPABLE', { created: stamp('create'), updated: stamp('update') });
  },

  soft_delete: (run) =>
    run.unified('@SOFT_DELETE', { deleted: run.addColumn(run.parameter('deleted_column', 'deleted_at'), TIMESTAMP) }),

  sortable(run) {
    const position = run.addColumn(run.parameter('rank_column', 'sortable_rank'), INTEGER);
    // Propel joins repeated scope_column parameters.
    const stated = partsOf(run.behavior, 'attribute').filter((entry) => nameOf(entry) === 'scope_column');
    const scope = run.isOn('use_scope') ? stated.flatMap(({ text = '' }) => text.split(/[\s,]+/)).filter(Boolean) : [];
    if (scope.length === 1) run.addColumn(scope.join(), INTEGER);
    return run.unified('@SORTABLE', { position, scope, first: '1' });
  },

  sluggable(run) {
    const { entity, name } = run.table;
    const slug = run.parameter('slug_column', 'slug');
    const scope = run.parameter('scope_column') || undefined;
    if (!fieldFor(entity, slug) && run.isOn('unique_constraint', true)) {
      entity.children.push(
        indexOn(run.context, scope ? [slug, scope] : [slug], { name: `${name}_slug`, unique: 'true' }),
      );
    }
    run.addColumn(slug, { type: 'VARCHAR', length: '255' });
    const source = slugSource(run);
    if (!source) return undefined;
    return run.unified('@SLUGGABLE', { slug, ...source, scope, permanent: run.isOn('permanent') });
  },

  nested_set(run) {
    const column = (role: string): string => run.addColumn(run.parameter(`${role}_column`, `tree_${role}`), INTEGER);
    return run.unified('@NESTED_SET', {
      left: column('left'),
      right: column('right'),
      level: is(run.behavior, '_older') ? undefined : column('level'),
      scope: run.isOn('use_scope') ? column('scope') : undefined,
    });
  },

  aggregate_column(run) {
    if (run.parameter('name')) run.addColumn(run.parameter('name'), INTEGER);
  },

  aggregate_multiple_columns(run) {
    for (const item of partsOf(entryOf(run.behavior, 'columns'), 'attribute')) {
      const name = textOf(item, 'column_name');
      if (name) run.addColumn(name, INTEGER);
    }
  },

  validate() {},
  query_cache() {},
  alternative_coding_standards: () => 'spent',
};

/** What a slug is made of, if that is columns with one separator throughout. Other patterns are Propel's own. */
function slugSource(run: BehaviorRun) {
  const fields = partsOf(run.table.entity, 'field');
  const separator = run.parameter('separator', '-');
  if (run.parameter('replacement', '-') !== separator || run.parameter('replace_pattern', '/\\W+/') !== '/\\W+/')
    return undefined;

  const pattern = run.parameter('slug_pattern');
  if (!pattern) {
    const title = fields.find((field) => isTrue(extraOf(field, 'primaryString')));
    return title && { sources: [columnOf(title)], separator };
  }
  const pieces = pattern.split(/\{(\w+)\}/);
  const names = pieces.filter((_piece, position) => position % 2 === 1);
  const [prefix, ...gaps] = pieces.filter((_piece, position) => position % 2 === 0);
  const suffix = gaps.pop();
  const sources = names.flatMap(
    (name) => fields.find((field) => nameOf(field).toLowerCase() === name.toLowerCase()) ?? [],
  );
  if (sources.length === 0 || sources.length < names.length || gaps.some((gap) => gap !== separator)) return undefined;
  return { sources: sources.map(columnOf), separator, prefix: prefix || undefined, suffix: suffix || undefined };
}
