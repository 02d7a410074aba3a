import type { Extension } from 'ormshift/kit';
import { template } from '../names.js';

export default {
  define({ entity, definitions: { base } }) {
    if (entity.ancestors.length === 0) base.addTemplate(template('property-overloading'));
  },
} satisfies Extension;
