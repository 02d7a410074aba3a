import type { Extension } from 'ormshift/kit';
import { rememberManager } from '../entity-manager.js';
import { template } from '../names.js';
import { addEntityWithId, addRequiredRelation } from './columns.js';

export default {
  configure(step) {
    const { entity, context } = step;
    const tag = addEntityWithId(step, `${entity.name}Tag`);
    tag.addField('name', { type: 'string', length: '255', unique: 'true' });

    const tagging = addEntityWithId(step, `${entity.name}Tagging`);
    const columns = [
      ...addRequiredRelation(step, tagging, 'parent', entity, { 'inversed-by': 'taggings' }),
      ...addRequiredRelation(step, tagging, 'tag', tag, { fetch: 'EAGER' }),
    ];
    tagging.addIndex(columns, { unique: 'true' });

    const taggings = { kind: 'one-to-many', target: tagging.name, 'mapped-by': 'parent', cascade: 'persist remove' };
    entity.addAssociation('taggings', { ...taggings, 'orphan-removal': 'true', _internal: 'true' }, [
      context.tree.element('order-by', { field: 'id', direction: 'ASC' }),
    ]);
  },

  define(step) {
    const { entity, php, definitions } = step;
    const values = { Tag: php.class(`${entity.name}Tag`), Tagging: php.class(`${entity.name}Tagging`) };
    rememberManager(step);
    definitions.base.addTemplate(template('behaviors/taggable/entity'), values);
    definitions.baseRepository?.addTemplate(template('behaviors/taggable/repository'), values);
  },
} satisfies Extension;
