// Turns Gedmo's behaviors into unified ones. One with settings that the unified behavior lacks stays as it is.
import {
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  entries,
  entryOf,
  fieldFor,
  listOf,
  localColumnsOf,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
  textOf,
  type Value,
} from 'ormshift/kit';
import { columnOfProperty } from './keys.js';

export interface Use {
  member: Element;
  behavior: Behavior;
}

export function unifyGedmo(context: ScriptContext, table: Entity): void {
  const uses = (name: string): Use[] =>
    [table, ...table.children].flatMap((member) =>
      partsOf(member, 'behavior')
        .filter((behavior) => behavior.attributes.extension === 'Gedmo' && nameOf(behavior) === name)
        .map((behavior) => ({ member, behavior })),
    );
  const replace = (name: string, spent: (Use | undefined)[], settings: Record<string, Value>): void => {
    const used = spent.filter((use) => use !== undefined);
    if (used.length === 0) return;
    for (const { member, behavior } of used) remove(member, behavior);
    const { name: written, _at } = used[0]?.behavior.attributes ?? {};
    const attributes = { name, expanded: 'true', '_written-name': written, _at };
    table.children.push(context.tree.element('behavior', attributes, entries(context, settings)));
  };

  const stamps = uses('timestampable').filter(
    ({ member, behavior }) => member.name === 'field' && saysOnly(behavior, ['on']),
  );
  const [created, updated] = ['create', 'update'].map((event) =>
    stamps.find(({ behavior }) => (textOf(behavior, 'on') ?? 'update') === event),
  );
  replace('@TIMESTAMPABLE', [created, updated], {
    created: created && columnOf(created.member),
    updated: updated && columnOf(updated.member),
  });

  const [position] = uses('sortable-position');
  const groups = uses('sortable-group');
  const scope = groups.flatMap(columnsOf);
  if (position && scope.length >= groups.length) {
    replace('@SORTABLE', [position, ...groups], { position: columnOf(position.member), scope, first: '0' });
  }

  const [slug] = uses('slug');
  const settings = slug && slugSettings(table, slug);
  if (settings) replace('@SLUGGABLE', [slug], settings);

  const [deletion] = uses('soft-deleteable');
  if (deletion && textOf(deletion.behavior, 'timeAware') !== 'true') {
    replace('@SOFT_DELETE', [deletion], {
      deleted: columnOfProperty(table, textOf(deletion.behavior, 'fieldName') ?? 'deletedAt'),
    });
  }

  const [tree] = uses('tree');
  const roles = ['left', 'right', 'level', 'root', 'parent'].map((role) => uses(`tree-${role}`)[0]);
  const [left, right, level, root, parent] = roles.map((use) => use && columnsOf(use)[0]);
  if (tree && left && right && [tree, ...roles].every((use) => !use || isPlainTreePart(use.behavior))) {
    replace('@NESTED_SET', [tree, ...roles], { left, right, level, scope: root, parent });
  }

  const translated = uses('translatable').filter(({ member }) => member.name === 'field');
  if (translated.length > 0) {
    const helpers = ['translation-entity', 'locale', 'language'].flatMap(uses);
    const plain = translated.filter(({ behavior }) => textOf(behavior, 'fallback') !== 'true');
    replace('@TRANSLATABLE', [...plain, ...helpers], { columns: translated.flatMap(columnsOf) });
  }

  const [log] = uses('loggable');
  const versioned = uses('versioned').filter((use) => columnsOf(use).length > 0);
  if (log && versioned.length > 0)
    replace('@VERSIONABLE', [log, ...versioned], { columns: versioned.flatMap(columnsOf) });
}

const columnsOf = ({ member }: Use): string[] =>
  member.name === 'field' ? [columnOf(member)] : localColumnsOf(member);

const isPlainTreePart = (behavior: Behavior): boolean =>
  (textOf(behavior, 'type') ?? 'nested') === 'nested' &&
  (textOf(behavior, 'base') ?? '0') === '0' &&
  !textOf(behavior, 'identifierMethod');

const saysOnly = (behavior: Behavior, names: string[]): boolean =>
  partsOf(behavior, 'attribute').every((entry) => names.includes(nameOf(entry)));

function slugSettings(table: Entity, { member, behavior }: Use) {
  const sources = listOf(behavior, 'fields').map((property) => columnOfProperty(table, property));
  const isPlain =
    saysOnly(behavior, ['fields', 'updatable', 'unique', 'unique_base', 'separator', 'prefix', 'suffix', 'style']) &&
    textOf(behavior, 'unique') !== 'false' &&
    ['default', 'lower'].includes(textOf(behavior, 'style') ?? 'default');
  if (!isPlain || sources.length === 0 || !sources.every((column) => fieldFor(table, column))) return undefined;
  return {
    slug: columnOf(member),
    sources,
    separator: textOf(behavior, 'separator') ?? '-',
    prefix: textOf(behavior, 'prefix') || undefined,
    suffix: textOf(behavior, 'suffix') || undefined,
    scope: entryOf(behavior, 'unique_base')?.text && columnOfProperty(table, textOf(behavior, 'unique_base') ?? ''),
    permanent: textOf(behavior, 'updatable') === 'false',
  };
}
