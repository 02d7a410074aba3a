import {
  columnOf,
  type EntityConfig,
  type Extension,
  type Field,
  indexColumnsOf,
  is,
  nameOf,
  partsOf,
  type Step,
} from 'ormshift/kit';
import { template } from '../names.js';
import { addEntityWithId, addRequiredRelation } from './columns.js';

export const translationOf = ({ entity, model }: Step): EntityConfig | undefined =>
  entity.behaviors.some((behavior) => nameOf(behavior) === 'Translatable')
    ? model.entity(`${entity.name}Translation`)
    : undefined;

export default {
  options: { columns: { type: 'list', required: true } },

  configure(step) {
    const { entity, context } = step;
    const fields = (step.options.columns as string[]).map((name) => step.column('columns', name));
    for (const field of fields.filter((it) => is(it, 'primary') || !entity.members.includes(it))) {
      const message = `${nameOf(field)} cannot be translated, since it is part of the key or belongs to a parent.`;
      step.refuse({ code: 'BAD_OPTION', option: 'columns', message });
    }

    const translation = addEntityWithId(step, `${entity.name}Translation`);
    translation.addField('locale', { type: 'string', length: '7' });
    for (const field of fields) {
      entity.remove(field);
      translation.addMember(field);
    }
    moveIndexes(step, fields, translation);
    const columns = addRequiredRelation(step, translation, 'parent', entity, { 'inversed-by': 'translations' });
    translation.addIndex([...columns, 'locale'], { unique: 'true' });

    const translations = {
      kind: 'one-to-many',
      target: translation.name,
      'mapped-by': 'parent',
      cascade: 'persist remove',
    };
    entity.addAssociation('translations', { ...translations, 'orphan-removal': 'true' }, [
      context.tree.element('order-by', { field: 'id', direction: 'ASC' }),
    ]);
  },

  define({ entity, php, definitions: { base } }) {
    base.addTemplate(template('behaviors/translatable'), { Translation: php.class(`${entity.name}Translation`) });
  },
} satisfies Extension;

function moveIndexes(step: Step, fields: Field[], translation: EntityConfig): void {
  const moved = new Set(fields.map(columnOf));
  for (const index of partsOf(step.entity.node, 'index')) {
    const columns = indexColumnsOf(index);
    if (!columns.some((column) => moved.has(column))) continue;
    if (!columns.every((column) => moved.has(column))) {
      const message = `The index ${nameOf(index)} has translated columns and others, which end up in two tables.`;
      step.refuse({ code: 'BAD_DEFINITION', node: index, message, hint: 'Split it in two.' });
    }
    step.entity.remove(index);
    translation.node.children.push(index);
  }
}
