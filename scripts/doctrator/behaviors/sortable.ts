import { type Extension, is, nameOf } from 'ormshift/kit';
import { rememberManager } from '../entity-manager.js';
import { template } from '../names.js';
import { ensureColumn } from './columns.js';

export default {
  options: {
    column: { type: 'string', default: 'position' },
    new_position: { type: 'string', default: 'bottom', values: ['bottom', 'top'] },
    first_position: { type: 'integer', default: 1 },
  },

  configure(step) {
    ensureColumn(step, 'column', /^(integer|smallint)$/, { type: 'integer' });
    const field = step.column('column');
    if (is(field, 'unique') || is(field, 'primary')) {
      const message = `${nameOf(field)} cannot be unique, since two rows share a position while they move.`;
      step.refuse({ code: 'BAD_OPTION', option: 'column', message });
    }
  },

  define(step) {
    const { entity, options, php, definitions } = step;
    const values = {
      Entity: php.class(entity.name),
      position: nameOf(step.column('column')),
      start: options.new_position === 'top' ? 'self::FIRST_POSITION' : '$last + 1',
    };
    rememberManager(step);
    definitions.base.addConstant('FIRST_POSITION', Number(options.first_position));
    for (const name of ['moves', 'hooks']) definitions.base.addTemplate(template(`behaviors/sortable/${name}`), values);
    definitions.baseRepository?.addTemplate(template('behaviors/sortable/repository'), values);
  },
} satisfies Extension;
