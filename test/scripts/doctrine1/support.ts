import { convert, tablesIn } from '../../pipeline/translate/support.js';

export const SCHEMA = 'config/doctrine/schema.yml';

/** The lines of the `id` that Doctrine 1 adds. */
export const ID_LINES = ['id BIGINT required auto', 'key id'];

/** Converts a schema, or several files, to Propel, whose schema shows each table as it is. */
export async function tablesOf(schema, ...flags) {
  const result = await convert(typeof schema === 'string' ? { [SCHEMA]: schema } : schema, 'propel-xml', ...flags);
  return { ...result, tables: tablesIn(result.text) };
}
