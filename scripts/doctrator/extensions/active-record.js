import { addContainer } from '../entity-manager.js';
import { template } from '../names.js';

/** @type {import('../../../src/index.js').Extension} */
export default {
  define(step) {
    const { entity, definitions, php } = step;
    if (!entity.isEntity) return;
    addContainer(step);
    const Repository = php.class(definitions.repository?.name ?? entity.setting('repository-class')?.text ?? '');
    // A subclass inherits the rest, but has a repository of its own for an IDE to know of.
    const only = entity.ancestors.some(({ isEntity }) => isEntity) ? ['repository'] : undefined;
    definitions.base.addTemplate(template('active-record'), { Repository }, only);
  },
};
