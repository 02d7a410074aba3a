// Propel 1 numbers the keys and indexes of a table, where Propel 2 takes a hash of their columns.
import { applicationText, type Entity, is, localColumnsOf, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { defaultIndexName } from '../naming.js';

const LONGEST_NAME: Record<string, number | undefined> = { postgresql: 32, sqlite: 1024 };

export const usesPropel1 = (context: ScriptContext): boolean =>
  ['composer.lock', 'composer.json'].some((file) => /"propel\\?\/propel1"/.test(applicationText(context, file)));

/** Names what the schema leaves unnamed, as in `book_FK_1`, `book_I_1` and `book_U_1`. */
export function nameAsPropel1(entity: Entity, dialect: string): void {
  const { table = '' } = entity.attributes;
  const numbered = (kind: string, position: number): string => {
    const ending = `_${kind}_${position + 1}`;
    return table.slice(0, (LONGEST_NAME[dialect] ?? 64) - ending.length) + ending;
  };
  const keys = partsOf(entity, 'association').filter((key) => localColumnsOf(key).length > 0);
  keys.forEach(({ attributes }, position) => (attributes.constraint ||= numbered('FK', position)));
  for (const kind of ['I', 'U']) {
    const indexes = partsOf(entity, 'index').filter((index) => is(index, 'unique') === (kind === 'U'));
    indexes.forEach((index, position) => {
      if (nameOf(index) === defaultIndexName(table, index)) index.attributes.name = numbered(kind, position);
    });
  }
}
