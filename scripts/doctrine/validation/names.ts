// The rules for how the names of tables and columns are written.
import { type Element, type Entity, type Finding, nameOf, partsOf } from 'ormshift/kit';
import { databaseKinds } from '../configuration/installation.js';
import { unquoted } from '../translation/naming.js';
import { strayCharacterIn } from '../translation/limits.js';
import type { Catalog } from './catalog.js';

const code = 'UNUSABLE_NAME';

export function checkNames(catalog: Catalog, entity: Entity): void {
  checkTable(catalog, entity, entity, entity.attributes.table, entity.attributes.schema);
  for (const node of entity.children) {
    const [joinTable] = partsOf(node, 'join-table');
    if (joinTable) checkTable(catalog, entity, node, nameOf(joinTable), joinTable.attributes.schema);
    const joinColumns = (joinTable ?? node).children.filter(({ name }) => name.endsWith('join-column'));
    for (const column of [node.attributes.column ?? '', ...joinColumns.map(nameOf)]) {
      const stray = strayCharacterIn(column.replace(/^[`"[](.*)[`"\]]$/, '$1'));
      if (!stray) continue;
      const message = `Doctrine cannot name the column ${column}, because of the ${stray} in it.`;
      catalog.report(stray === '.', { entity, node, code, message, hint: 'Rename the column.' });
    }
  }
}

function checkTable(
  catalog: Catalog,
  entity: Entity,
  node: Element,
  table: string | undefined = '',
  schema: string | undefined,
): void {
  const [first, second, third] = unquoted(table).split('.');
  if (second === undefined) return;
  // "schema.table" and "`schema`.`table`" say what they mean, and SQL Server has a third part for the database.
  if (!/^`[^`]*\.[^`]*`$/.test(table) && !schema) return;
  catalog.report(false, {
    entity,
    node,
    code,
    message: `Doctrine takes ${table} for the table ${second} in the schema ${first}${third ? ', and drops the rest' : ''}.`,
    hint: 'If that is meant, say it with "schema". A table with a dot in its name has to be renamed.',
  });
}

/** Doctrine quotes a name only where it stands in backticks, so each mention has to be written like the column. */
export function quotingFault(
  { context }: Catalog,
  written: string,
  isColumnQuoted: boolean,
): { code: Finding['code']; isCertain: boolean; message: string; hint: string } | undefined {
  const name = unquoted(written);
  if (written.startsWith('`') === isColumnQuoted || /^[a-z_][a-z\d_$]*$/.test(name)) return undefined;
  const isWord = /^[\p{L}_][\p{L}\d_$]*$/u.test(name);
  const kinds = databaseKinds(context);
  if (isWord && (!/[A-Z]/.test(name) || (kinds.length > 0 && !kinds.includes('pgsql')))) return undefined;
  if (!isWord && !isColumnQuoted) return undefined;
  const contrast = isColumnQuoted ? 'has backticks, and lacks them here' : 'has no backticks, and has them here';
  return {
    code: 'QUOTING_DIFFERS',
    isCertain: !isWord,
    message: `The column ${name} ${contrast}, so ${isWord ? 'PostgreSQL will not find it' : 'the SQL is not valid'}.`,
    hint: `Write ${isColumnQuoted ? `\`${name}\`` : name} here too.`,
  };
}
