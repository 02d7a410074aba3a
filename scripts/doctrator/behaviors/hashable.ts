import { type Extension, nameOf } from 'ormshift/kit';
import { template } from '../names.js';
import { ensureColumn, TEXT_TYPES } from './columns.js';

export default {
  options: { column: { type: 'string', default: 'hash' } },

  configure(step) {
    ensureColumn(step, 'column', TEXT_TYPES, { type: 'string', length: '40', unique: 'true' });
    if (Number(step.column('column').attributes.length) < 40) {
      step.refuse({ code: 'BAD_OPTION', option: 'column', message: 'A hash needs a column of 40 characters.' });
    }
  },

  define(step) {
    step.definitions.base.addTemplate(template('behaviors/hashable'), { property: nameOf(step.column('column')) });
  },
} satisfies Extension;
