import type { Column, QualifiedName, Table } from '../tables/schema.js';

/** For messages and flags. */
export const fullName = ({ schema, name }: QualifiedName): string => (schema ? `${schema}.${name}` : name);

export const columnPath = (table: QualifiedName, { name }: Column): string => `${fullName(table)}.${name}`;

/** Equal for two names of one object. */
export const nameKey = ({ schema, name }: QualifiedName): string =>
  `${schema === 'public' ? '' : (schema ?? '')}\0${name}`;

export const nameOnly = ({ schema, name }: QualifiedName): QualifiedName => ({ schema, name });

export const columnNamed = (table: Table | undefined, name: string): Column | undefined =>
  table?.columns.find((column) => column.name === name);

const POSTGRESQL_NAME_BYTES = 63;

/** The name that PostgreSQL makes up, such as `post_id_seq`. It shortens the longer part until the whole fits. */
export function postgresqlName(table: string, columns: readonly string[], suffix: string): string {
  const [first, second] = [Buffer.from(table), Buffer.from(columns.join('_'))];
  const room = POSTGRESQL_NAME_BYTES - suffix.length - (columns.length > 0 ? 2 : 1);
  let [firstLength, secondLength] = [first.length, second.length];
  while (firstLength + secondLength > room) {
    if (firstLength > secondLength) firstLength--;
    else secondLength--;
  }
  const start = (bytes: Buffer, length: number): string => bytes.toString('utf8', 0, length).replace(/\uFFFD$/, '');
  return [start(first, firstLength), start(second, secondLength), suffix].filter(Boolean).join('_');
}
