// Doctrine assumes that a primary key is called `id`, and Doctrator cannot say otherwise, so this derives join columns.
import { type EntityConfig, is, localColumnsOf, nameOf, type ScriptContext } from 'ormshift/kit';
import { namingStrategy, unquoted } from '../doctrine/index.js';

export function keyColumnsOf(context: ScriptContext, entity: EntityConfig): string[] {
  const naming = namingStrategy(context);
  return entity.allMembers
    .filter((member) => is(member, 'primary'))
    .flatMap((member) => {
      if (member.name === 'field') return member.attributes.column ?? naming.column(nameOf(member));
      const stated = localColumnsOf(member).filter(Boolean);
      return stated.length > 0 ? stated : naming.joinColumn(nameOf(member));
    });
}

/** The columns that refer to `key`: `name` itself, or for a composite key one for each part, such as `parent_isbn`. */
export const columnsFor = (name: string, key: string[]): { name: string; references: string }[] =>
  key.map((references) => ({
    name: key.length === 1 ? name : `${name.replace(/_id$/, '')}_${unquoted(references)}`,
    references,
  }));
