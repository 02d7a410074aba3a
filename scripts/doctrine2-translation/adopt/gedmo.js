// Unified behaviors as Gedmo's.
import { translationsInPlace } from '../../translation/behaviors/translations.js';
import { treeWithParent } from '../../translation/behaviors/trees.js';
import { versionsInLog } from '../../translation/behaviors/versions.js';
import { columnOf, localColumnsOf, nameOf, partsOf } from '../../translation/model.js';
import { reportLoss, warnOfFirstPosition } from '../../translation/report.js';
import { entries, listOf, textOf } from '../../translation/settings.js';
import { unquoted } from '../naming.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { Value } from '../../translation/settings.js'
 */

/**
 * Gedmo's behaviors for one unified behavior. `member` gives the member that writes a column.
 * @typedef {[holder: Element, name: string, settings?: Record<string, Value>]} Use
 * @typedef {(behavior: Element, member: (column: string | undefined) => Element, entity: Element) => Use[]} Mapping
 */

export const FITTERS = {
  '@NESTED_SET': treeWithParent,
  '@TRANSLATABLE': translationsInPlace,
  '@VERSIONABLE': versionsInLog,
};

/** @type {(members: Element[], name: string) => Use[]} */
const onEach = (members, name) => [...new Set(members)].map((member) => [member, name]);

/** @type {Record<string, Mapping>} */
const MAPPINGS = {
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

/**
 * @param {ScriptContext} context
 * @param {Element} table
 * @param {Element} entity
 */
export function addGedmo(context, table, entity) {
  for (const behavior of partsOf(table, 'behavior')) {
    /** @type {(string | undefined)[]} */
    const missing = [];
    /** @type {(column: string | undefined) => Element} */
    const member = (column) => {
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
