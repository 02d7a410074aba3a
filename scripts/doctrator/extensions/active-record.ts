import type { Extension } from 'ormshift/kit';
import { addContainer } from '../entity-manager.js';
import { suffixOf, template } from '../names.js';

export default {
  define(step) {
    const { entity, model, definitions, php } = step;
    if (!entity.isEntity) return;
    addContainer(step);
    const Repository = php.class(definitions.repository?.name ?? entity.setting('repository-class')?.text ?? '');
    // A subclass inherits the other methods, but redeclares the repository's so that an IDE knows its type.
    const only = entity.ancestors.some(({ isEntity }) => isEntity) ? ['repository'] : undefined;
    definitions.base.addTemplate(template('active-record'), { Repository }, only);
    if (only) return;
    // A column called "modified" is usual, and keeps its getter.
    const family = model.entities.filter((other) => other === entity || other.ancestors.includes(entity));
    const isTaken = family.some(({ allMembers }) => allMembers.some((member) => /^modified$/i.test(suffixOf(member))));
    if (!isTaken) definitions.base.addTemplate(template('get-modified'));
  },
} satisfies Extension;
