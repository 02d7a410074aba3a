// Before Propel had behaviors, attributes and column names switched such features on. This turns them into behaviors.
import {
  columnOf,
  entitiesOf,
  type Entity,
  entries,
  extraOf,
  type Field,
  type Model,
  type Module,
  nameOf,
  partsOf,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { isTrue } from './naming.js';

const TREE_MARKS = ['nestedSetLeftKey', 'nestedSetRightKey', 'treeScopeKey'];

export const isFromSymfony = ({ attributes }: Module): boolean =>
  (attributes['_source-format'] ?? attributes.format) === 'propel-yaml';

const marked = (entity: Entity | undefined, mark: string): Field | undefined =>
  partsOf(entity, 'field').find((field) => isTrue(extraOf(field, mark)));

export function stateOlderBehaviors(context: ScriptContext, model: Model): void {
  const tables = new Map(entitiesOf(model).map((entity) => [entity.attributes.table, entity]));
  for (const module of partsOf(model, 'module')) {
    for (const entity of partsOf(module, 'entity')) {
      const stated = [module, entity].flatMap((holder) => partsOf(holder, 'behavior')).map(nameOf);
      const add = (name: string, find: () => Record<string, string | undefined> | false | undefined): void => {
        const parameters = !stated.includes(name) && find();
        if (!parameters) return;
        const attributes = { name, _older: 'true', _at: entity.attributes._at };
        entity.children.push(context.tree.element('behavior', attributes, entries(context, parameters)));
      };
      add('timestampable', () => isFromSymfony(module) && timestampsOf(entity));
      add('nested_set', () => takeTree(entity));
      add('i18n', () => takeTranslations(entity, tables.get(extraOf(entity, 'i18nTable'))));
    }
  }
}

/** symfony fills the columns of these names. */
function timestampsOf(entity: Entity) {
  const columns = partsOf(entity, 'field')
    .filter(({ attributes }) => /date|timestamp|integer/i.test(attributes.type ?? ''))
    .map(columnOf);
  const [created, updated] = [/^created_(at|on)$/, /^updated_(at|on)$/].map((name) =>
    columns.find((one) => name.test(one)),
  );
  if (!created && !updated) return undefined;
  return {
    create_column: created === 'created_on' ? created : undefined,
    update_column: updated === 'updated_on' ? updated : undefined,
    disable_created_at: created ? undefined : 'true',
    disable_updated_at: updated ? undefined : 'true',
  };
}

function takeTree(entity: Entity) {
  const [left, right, scope] = TREE_MARKS.map((mark) => marked(entity, mark));
  if (!left || !right) return undefined;
  takeExtra(entity, 'treeMode');
  for (const field of partsOf(entity, 'field')) for (const mark of TREE_MARKS) takeExtra(field, mark);
  return {
    left_column: columnOf(left),
    right_column: columnOf(right),
    use_scope: scope && 'true',
    scope_column: scope && columnOf(scope),
  };
}

function takeTranslations(entity: Entity, texts: Entity | undefined): Record<string, string | undefined> | undefined {
  const culture = marked(texts, 'isCulture');
  const pointsBack = partsOf(texts, 'association').some((key) => key.attributes.target === nameOf(entity));
  if (!culture || !pointsBack || !isTrue(extraOf(entity, 'isI18N'))) return undefined;
  takeExtra(entity, 'isI18N');
  takeExtra(culture, 'isCulture');
  const table = takeExtra(entity, 'i18nTable')?.text;
  // The default_culture of symfony, unless an application's settings have another.
  const locale = { locale_column: columnOf(culture), default_locale: 'en' };
  return { i18n_table: table === `${entity.attributes.table}_i18n` ? undefined : table, ...locale };
}
