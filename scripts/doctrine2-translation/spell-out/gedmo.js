// Gedmo's behaviors as unified ones. A use that says more than the unified behavior can stays as it is.
import { columnOf, fieldFor, localColumnsOf, nameOf, partsOf, remove } from '../../translation/model.js';
import { entries, entryOf, listOf, textOf } from '../../translation/settings.js';
import { columnOfProperty } from './keys.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { Value } from '../../translation/settings.js'
 */

/** @typedef {{ member: Element, behavior: Element }} Use */

/**
 * @param {ScriptContext} context
 * @param {Element} table
 */
export function unifyGedmo(context, table) {
  /** @type {(name: string) => Use[]} */
  const uses = (name) =>
    [table, ...table.children].flatMap((member) =>
      partsOf(member, 'behavior')
        .filter((behavior) => behavior.attributes.extension === 'Gedmo' && nameOf(behavior) === name)
        .map((behavior) => ({ member, behavior })),
    );
  /** @type {(name: string, spent: (Use | undefined)[], settings: Record<string, Value>) => void} */
  const replace = (name, spent, settings) => {
    const used = spent.filter((use) => use !== undefined);
    if (used.length === 0) return;
    for (const { member, behavior } of used) remove(member, behavior);
    const attributes = { name, expanded: 'true', _at: used[0]?.behavior.attributes._at };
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
  const scope = groups.flatMap(({ member }) => (member.name === 'field' ? [columnOf(member)] : localColumnsOf(member)));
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
}

/** @type {(behavior: Element, names: string[]) => boolean} */
const saysOnly = (behavior, names) => partsOf(behavior, 'attribute').every((entry) => names.includes(nameOf(entry)));

/**
 * @param {Element} table
 * @param {Use} use
 */
function slugSettings(table, { member, behavior }) {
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
