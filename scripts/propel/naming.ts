// The names that Propel derives where a schema states none.
import { createHash } from 'node:crypto';
import {
  type Association,
  columnOf,
  type Element,
  type Entity,
  extraOf,
  type Field,
  type Index,
  indexColumnsOf,
  is,
  type Module,
  nameOf,
  partsOf,
  qualify,
  upperFirst,
} from 'ormshift/kit';

/** @param method A `phpNamingMethod`. */
export function phpName(name: string, method?: string): string {
  if (method === 'nochange') return name;
  const words = name.split(method === 'clean' ? /[^a-z0-9]+/i : '_');
  return words.map((word) => upperFirst(method === 'phpname' ? word : word.toLowerCase())).join('');
}

const methodFor = (module: Module, node: Element): string | undefined =>
  extraOf(node, 'phpNamingMethod') ?? extraOf(module, 'defaultPhpNamingMethod');

export const defaultClassName = (module: Module, entity: Entity): string =>
  phpName(entity.attributes.table ?? '', methodFor(module, entity));

export function columnPhpName(module: Module, entity: Entity, field: Field): string {
  if (field.attributes.column !== undefined) return nameOf(field);
  const prefix = extraOf(field, 'prefix') ?? extraOf(entity, 'columnPrefix') ?? '';
  const column = columnOf(field);
  return phpName(column.startsWith(prefix) ? column.slice(prefix.length) : column, methodFor(module, field));
}

/**
 * A table's namespace continues its database's, unless it starts with a backslash.
 * @param written The table's `namespace`.
 */
export function tableNamespace(module: Module, written: string = ''): string {
  const own = written.trim().replace(/\\+$/, '');
  const base = (module.attributes.namespace ?? '').trim().replace(/^\\+|\\+$/g, '');
  return own.startsWith('\\') ? own.replace(/^\\+/, '') : qualify(base, own);
}

export function defaultIndexName(table: string, index: Index): string {
  const sizes = partsOf(index, 'index-column').flatMap((part) => part.attributes.length ?? []);
  const hash = createHash('md5').update(`${indexColumnsOf(index).join()}:${sizes.join()}`.toLowerCase());
  return `${table}_${is(index, 'unique') ? 'u' : 'i'}_${hash.digest('hex').slice(0, 6)}`;
}

export const isTrue = (text: string | undefined = ''): boolean => /^(true|t|y|yes)$/i.test(text) || Number(text) > 0;

/** Whether the class alone does not tell a foreign key from the others between its two tables. */
export function isAmbiguous(entity: Entity, key: Association, target: Entity | undefined): boolean {
  const count = (from: Element | undefined, className: string | undefined): number =>
    partsOf(from, 'association').filter(({ attributes }) => attributes.target === className && !attributes['mapped-by'])
      .length;
  return count(entity, key.attributes.target) > 1 || count(target, nameOf(entity)) > 0;
}
