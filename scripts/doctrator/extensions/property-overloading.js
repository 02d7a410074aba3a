import { template } from '../names.js';

/** @type {import('../../../src/index.js').Extension} */
export default {
  define({ entity, definitions: { base } }) {
    if (entity.ancestors.length === 0) base.addTemplate(template('property-overloading'));
  },
};
