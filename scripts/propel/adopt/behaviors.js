// Unified behaviors as Propel's. Their columns are there already, so Propel adds none.
import { originOf } from '../../translation/keep.js';
import { fieldFor, nameOf } from '../../translation/model.js';
import { warnOfFirstPosition } from '../../translation/report.js';
import { entries, listOf, textOf } from '../../translation/settings.js';
import { upperFirst } from '../../translation/words.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/**
 * @param {ScriptContext} context
 * @param {Element} entity
 * @param {Element} behavior
 */
export function adoptBehavior(context, entity, behavior) {
  const name = nameOf(behavior).slice(1).toLowerCase();
  if (name === 'sortable') warnOfFirstPosition(context, entity, behavior, '1');
  const parameters =
    name === 'timestampable'
      ? timestampable(behavior)
      : name === 'sortable'
        ? sortable(behavior)
        : sluggable(entity, behavior);
  return context.tree.element('behavior', { name, ...originOf(behavior) }, entries(context, parameters));
}

/** @type {(value: string | undefined, usual: string) => string | undefined} */
const unless = (value, usual) => (value === usual ? undefined : value);

/** @param {Element} behavior */
function timestampable(behavior) {
  const created = textOf(behavior, 'created');
  const updated = textOf(behavior, 'updated');
  return {
    create_column: unless(created, 'created_at'),
    update_column: unless(updated, 'updated_at'),
    disable_created_at: created ? undefined : 'true',
    disable_updated_at: updated ? undefined : 'true',
  };
}

/** @param {Element} behavior */
function sortable(behavior) {
  const scope = listOf(behavior, 'scope').join();
  return {
    rank_column: unless(textOf(behavior, 'position'), 'sortable_rank'),
    ...(scope && { use_scope: 'true', scope_column: scope }),
  };
}

/**
 * @param {Element} entity
 * @param {Element} behavior
 */
function sluggable(entity, behavior) {
  const separator = textOf(behavior, 'separator') ?? '-';
  const parts = listOf(behavior, 'sources').map(
    (column) => `{${upperFirst(fieldFor(entity, column)?.attributes.name ?? '')}}`,
  );
  return {
    slug_column: unless(textOf(behavior, 'slug'), 'slug'),
    slug_pattern: (textOf(behavior, 'prefix') ?? '') + parts.join(separator) + (textOf(behavior, 'suffix') ?? ''),
    replacement: unless(separator, '-'),
    separator: unless(separator, '-'),
    permanent: unless(textOf(behavior, 'permanent'), 'false'),
    scope_column: textOf(behavior, 'scope'),
  };
}
