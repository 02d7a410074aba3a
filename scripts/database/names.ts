// PHP names for what a database has named.
import { camelCase, type Element, nameOf, partsOf, qualify, type ScriptContext, upperFirst } from 'ormshift/kit';

export const propertyName = (name: string): string =>
  camelCase((/[a-z]/.test(name) ? name : name.toLowerCase()).replace(/^_+(?=.)/, ''));

/** `blog_posts` becomes `App\Entity\BlogPost`. Only a final s is taken for a plural, so `data` stays as it is. */
export function className(context: ScriptContext, { attributes: { name = '', schema } }: Element): string {
  const words = propertyName(name);
  const short = upperFirst((words.endsWith('s') && context.words.singular(words)) || words);
  return qualify(context.orm.settings.get('Import/Namespace'), schema && upperFirst(propertyName(schema)), short);
}

/** `author_id` gives `author`. Returns undefined if the column names say no more than "key". */
export function relationName([column = '', ...others]: string[]): string | undefined {
  if (others.length > 0 || /^id$/i.test(column)) return undefined;
  return propertyName(column.replace(/^(?:id|fk)_(?=.)|(?<=.)_id$/i, '').replace(/(?<=[a-z])I[dD]$/, ''));
}

/**
 * The name of a key, or undefined if the server made it up. A name that Doctrine generated gets its upper case back,
 * which PostgreSQL drops.
 * @param key An index or a foreign key.
 */
export function ownName(table: Element, { name: kind, attributes: { name }, children }: Element): string | undefined {
  const prefix = `${table.attributes.name}_`;
  const suffix = name?.startsWith(prefix) ? name.slice(prefix.length) : '';
  const columns = children.map(({ attributes }) => attributes.name).join('_');
  if (kind === 'foreign-key' && (suffix === `${columns}_fkey` || /^ibfk_\d+$/.test(suffix))) return undefined;
  return isDoctrines(name) ? name?.toUpperCase() : name;
}

export const isDoctrines = (name: string | undefined): boolean => /^(fk|idx|uniq)_[\da-f]{12,}$/i.test(name ?? '');

/** The column as its definition spells it. */
export function columnName(table: Element, written: string): string | undefined {
  const names = partsOf(table, 'column').map(nameOf);
  return names.includes(written) ? written : names.find((name) => name.toLowerCase() === written.toLowerCase());
}
