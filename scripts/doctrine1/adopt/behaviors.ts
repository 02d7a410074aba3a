// Unified behaviors as `actAs`. A behavior declares its own columns and tables, so those move into its options.
import {
  type Element,
  entitiesOf,
  fieldFor,
  groupBy,
  listOf,
  type Model,
  nameOf,
  originOf,
  partsOf,
  remove,
  reportLoss,
  type ScriptContext,
  textOf,
  warnOfFirstPosition,
} from 'ormshift/kit';
import { type Option, optionEntries } from '../options.js';
import { BehaviorAdoption, unless } from './behavior-adoption.js';
import { isPlainSlug, slugOptions } from './sluggable.js';
import { translatable, versionable } from './table-behaviors.js';

/** Gives the behavior's name and options, or the reason why Doctrine's would make another schema. */
export type Mapping = (adoption: BehaviorAdoption) => [string, Record<string, Option>] | string;

/** In the order in which they have to run: I18n takes columns away, and Versionable copies those that are left. */
const MAPPINGS: Record<string, Mapping> = {
  '@TRANSLATABLE': translatable,

  '@TIMESTAMPABLE'(adoption) {
    const stamp = (event: string): Option =>
      textOf(adoption.behavior, event)
        ? adoption.absorb(event, { name: `${event}_at`, type: 'timestamp', notnull: true })
        : { disabled: true };
    return ['Timestampable', { created: stamp('created'), updated: stamp('updated') }];
  },

  '@SLUGGABLE': (adoption) =>
    isPlainSlug(adoption.behavior)
      ? ['Sluggable', slugOptions(adoption)]
      : 'Sluggable joins words with a hyphen, and adds nothing around them.',

  '@SOFT_DELETE': (adoption) => [
    'SoftDelete',
    { ...adoption.absorb('deleted', { name: 'deleted_at', type: 'timestamp' }), alias: undefined },
  ],

  '@SORTABLE'(adoption) {
    const { context, table, behavior } = adoption;
    warnOfFirstPosition(context, table, behavior, '1');
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: 'Install csDoctrineActAsSortablePlugin for Sortable.',
    });
    const options = { uniqueBy: adoption.fieldNames(listOf(behavior, 'scope')), unique: false, uniqueIndex: false };
    return ['Sortable', { ...options, ...adoption.absorb('position', { name: 'position', type: 'integer' }) }];
  },

  '@NESTED_SET'({ table, behavior }) {
    const [left, right, level, scope] = ['left', 'right', 'level', 'scope'].map((name) => textOf(behavior, name));
    remove(table, ...[left, right, level].map((column) => fieldFor(table, column)));
    return [
      'NestedSet',
      {
        hasManyRoots: unless(!!scope, false),
        rootColumnName: unless(scope, 'root_id'),
        levelColumnName: unless(level, 'level'),
      },
    ];
  },

  '@VERSIONABLE': versionable,
};

export function adoptBehaviors(context: ScriptContext, model: Model): void {
  const tables = entitiesOf(model);
  const schema = {
    byTable: groupBy(tables, ({ attributes }) => attributes.table),
    targets: new Set(tables.flatMap((table) => partsOf(table, 'association').map((key) => key.attributes.target))),
    absorbed: new Set<Element>(),
  };
  for (const table of tables) {
    const behaviors = groupBy(partsOf(table, 'behavior'), nameOf);
    // Behaviors see the table as it was, whatever the others have taken from it.
    const original = { ...table };
    for (const [name, mapping] of Object.entries(MAPPINGS)) {
      for (const behavior of behaviors.get(name) ?? []) {
        const result = mapping(new BehaviorAdoption(context, schema, table, original, behavior));
        remove(table, behavior);
        if (typeof result === 'string') {
          reportLoss(context, {
            entity: table,
            node: behavior,
            message: result,
            hint: 'Its columns and tables are kept.',
          });
          continue;
        }
        const attributes = { name: result[0], ...originOf(behavior) };
        table.children.push(context.tree.element('behavior', attributes, optionEntries(context, result[1])));
      }
    }
  }
  for (const module of model.children) module.children = module.children.filter((table) => !schema.absorbed.has(table));
}
