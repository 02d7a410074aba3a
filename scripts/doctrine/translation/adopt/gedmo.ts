// Unified behaviors as Gedmo's.
import {
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  entries,
  listOf,
  localColumnsOf,
  nameOf,
  partsOf,
  reportLoss,
  type ScriptContext,
  textOf,
  translationsInPlace,
  treeWithParent,
  type Value,
  versionsInLog,
  warnOfFirstPosition,
} from 'ormshift/kit';
import { unquoted } from '../naming.js';

/** One Gedmo behavior: the element that it goes on, its name and its settings. */
export type Use = [holder: Element, name: string, settings?: Record<string, Value>];

/** Gedmo's behaviors for one unified behavior. `member` gives the member that writes a column. */
export type Mapping = (behavior: Behavior, member: (column: string | undefined) => Element, entity: Entity) => Use[];

export const FITTERS = {
  '@NESTED_SET': treeWithParent,
  '@TRANSLATABLE': translationsInPlace,
  '@VERSIONABLE': versionsInLog,
};

const onEach = (members: Element[], name: string): Use[] => [...new Set(members)].map((member) => [member, name]);

const MAPPINGS: Record<string, Mapping> = {
  '@TIMESTAMPABLE': (behavior, member) =>
    ['create', 'update']
      .filter((on) => textOf(behavior, `${on}d`))
      .map((on) => [member(textOf(behavior, `${on}d`)), 'timestampable', { on }]),

  '@SORTABLE': (behavior, member) => [
    [member(textOf(behavior, 'position')), 'sortable-position'],
    ...onEach(listOf(behavior, 'scope').map(member), 'sortable-group'),
  ],

  '@SLUGGABLE'(behavior, member) {
    const scope = textOf(behavior, 'scope');
    const separator = textOf(behavior, 'separator');
    const settings = {
      fields: listOf(behavior, 'sources').map((column) => nameOf(member(column))),
      updatable: textOf(behavior, 'permanent') === 'true' ? false : undefined,
      unique_base: scope && nameOf(member(scope)),
      separator: separator === '-' ? undefined : separator,
      prefix: textOf(behavior, 'prefix'),
      suffix: textOf(behavior, 'suffix'),
    };
    return [[member(textOf(behavior, 'slug')), 'slug', settings]];
  },

  '@SOFT_DELETE': (behavior, member, entity) => [
    [entity, 'soft-deleteable', { fieldName: nameOf(member(textOf(behavior, 'deleted'))) }],
  ],

  '@NESTED_SET': (behavior, member, entity) => [
    [entity, 'tree', { type: 'nested' }],
    ...['left', 'right', 'level', 'parent', 'scope']
      .filter((role) => textOf(behavior, role))
      .flatMap((role) => onEach([member(textOf(behavior, role))], `tree-${role === 'scope' ? 'root' : role}`)),
  ],

  '@TRANSLATABLE': (behavior, member) => onEach(listOf(behavior, 'columns').map(member), 'translatable'),

  '@VERSIONABLE': (behavior, member, entity) => [
    [entity, 'loggable'],
    ...onEach(listOf(behavior, 'columns').map(member), 'versioned'),
  ],
};

export function addGedmo(context: ScriptContext, table: Entity, entity: Entity): void {
  for (const behavior of partsOf(table, 'behavior')) {
    const missing: (string | undefined)[] = [];
    const member = (column: string | undefined): Element => {
      const found =
        partsOf(entity, 'association').find((relation) =>
          localColumnsOf(relation)
            .map(unquoted)
            .includes(column ?? ''),
        ) ?? partsOf(entity, 'field').find((field) => unquoted(columnOf(field)) === column);
      if (!found) missing.push(column);
      return found ?? entity;
    };
    const uses = MAPPINGS[nameOf(behavior)]?.(behavior, member, entity) ?? [];
    if (missing.length > 0) {
      reportLoss(context, {
        entity: table,
        node: behavior,
        message: `Gedmo needs the column ${missing.join(', ')} in this table.`,
      });
      continue;
    }
    if (nameOf(behavior) === '@SORTABLE') warnOfFirstPosition(context, table, behavior, '0');
    for (const [holder, name, settings = {}] of uses) {
      const attributes = { name, extension: 'Gedmo', _at: behavior.attributes._at };
      holder.children.push(context.tree.element('behavior', attributes, entries(context, settings)));
    }
  }
}
