// Unified behaviors as Propel's. Their columns and tables are there already, so Propel adds none.
import {
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  entries,
  fieldFor,
  is,
  listOf,
  nameOf,
  originOf,
  partsOf,
  type ScriptContext,
  textOf,
  upperFirst,
  warnOfFirstPosition,
} from 'ormshift/kit';

export interface Use {
  context: ScriptContext;
  entity: Entity;
  behavior: Behavior;
  /** The value of a setting, or undefined if it is the usual one. */
  setting: (name: string, usual?: string) => string | undefined;
  /** The table that the behavior names. */
  table: Entity | undefined;
}

const MAPPINGS: Record<string, (use: Use) => [name: string, parameters: Record<string, string | undefined>]> = {
  '@TIMESTAMPABLE': ({ setting }) => [
    'timestampable',
    {
      create_column: setting('created', 'created_at'),
      update_column: setting('updated', 'updated_at'),
      disable_created_at: setting('created') ? undefined : 'true',
      disable_updated_at: setting('updated') ? undefined : 'true',
    },
  ],

  '@SORTABLE'({ context, entity, behavior, setting }) {
    warnOfFirstPosition(context, entity, behavior, '1');
    return [
      'sortable',
      { rank_column: setting('position', 'sortable_rank'), ...scopeOf(listOf(behavior, 'scope').join()) },
    ];
  },

  '@SLUGGABLE'({ entity, behavior, setting }) {
    const parts = listOf(behavior, 'sources').map(
      (column) => `{${upperFirst(fieldFor(entity, column)?.attributes.name ?? '')}}`,
    );
    const parameters = {
      slug_column: setting('slug', 'slug'),
      slug_pattern: (setting('prefix') ?? '') + parts.join(setting('separator') ?? '-') + (setting('suffix') ?? ''),
      replacement: setting('separator', '-'),
      separator: setting('separator', '-'),
      permanent: setting('permanent', 'false'),
      scope_column: setting('scope'),
    };
    return ['sluggable', parameters];
  },

  '@SOFT_DELETE': ({ context, setting }) =>
    context.format.name === 'propel-yaml'
      ? ['soft_delete', { deleted_column: setting('deleted', 'deleted_at') }]
      : ['archivable', {}],

  '@NESTED_SET': ({ setting }) => [
    'nested_set',
    {
      left_column: setting('left', 'tree_left'),
      right_column: setting('right', 'tree_right'),
      level_column: setting('level', 'tree_level'),
      ...scopeOf(setting('scope')),
    },
  ],

  '@TRANSLATABLE'({ context, entity, table, setting }) {
    const locale = fieldFor(table, setting('locale'))?.attributes.default || undefined;
    if (!locale) {
      const message = 'Give each i18n behavior a default_locale. Without one, Propel uses en_US.';
      context.report({ severity: 'notice', code: 'NEXT_STEP', message });
    }
    const parameters = {
      i18n_table: setting('table', `${entity.attributes.table}_i18n`),
      i18n_columns: partsOf(table, 'field')
        .filter((field) => !is(field, 'primary'))
        .map(columnOf)
        .join(', '),
      locale_column: setting('locale', 'locale'),
      default_locale: locale,
    };
    return ['i18n', parameters];
  },

  '@VERSIONABLE': ({ entity, setting }) => [
    'versionable',
    {
      version_column: setting('version', 'version'),
      version_table: setting('table', `${entity.attributes.table}_version`),
    },
  ],
};

const scopeOf = (columns: string | undefined): Record<string, string> =>
  columns ? { use_scope: 'true', scope_column: columns } : {};

/** @param tables By the name of the table. */
export function adoptBehavior(
  context: ScriptContext,
  entity: Entity,
  behavior: Behavior,
  tables: Map<string | undefined, Element>,
): Behavior {
  const setting: Use['setting'] = (name, usual) =>
    textOf(behavior, name) === usual ? undefined : textOf(behavior, name);
  const use = { context, entity, behavior, setting, table: tables.get(setting('table')) };
  const [name, parameters = {}] = MAPPINGS[nameOf(behavior)]?.(use) ?? [nameOf(behavior)];
  return context.tree.element('behavior', { name, ...originOf(behavior) }, entries(context, parameters));
}
