// Reads a framework's table of settings. config/doctrine.settings.xml explains the columns.
import { readFileSync } from 'node:fs';
import { prebuiltTree } from '../bundle/prebuilt.js';
import { installedPath } from '../files/installation.js';
import { xmlSyntax } from '../syntax/xml/index.js';
import { type Element, element } from '../tree/element.js';
import { memoized } from '../tree/memoized.js';
import { listOf } from './scopes.js';

/** The cells of a row by column, with those of its group. `row` is its number in the group. */
export type Setting = Readonly<Record<string, string | undefined> & { name: string }>;

const tables = new Map<string, (owners: string) => Setting[]>();

export const settingTablePath = (table: string): string => installedPath(`config/${table}.settings.xml`);

/** The rows for `owners`: elements of the model or names of attribute classes, with spaces between. `*` is any. */
export function settingsOf(table: string, owners: string): readonly Setting[] {
  const lookUp = tables.get(table) ?? readTable(table);
  tables.set(table, lookUp);
  return lookUp(owners);
}

function readTable(table: string): (owners: string) => Setting[] {
  if (!/^[\w-]+$/.test(table)) throw new Error(`there is no table of settings called "${table}"`);
  const path = settingTablePath(table);
  const source = { id: 0, path, text: readFileSync(path, 'utf8') };
  const tree =
    prebuiltTree(source) ??
    xmlSyntax.read(source, ({ message }) => {
      throw new Error(`${path}: ${message}`);
    });
  const rows = rowsIn(tree).map((row) => ({ row, owners: ['*', ...listOf(row.of), ...listOf(row.classes)] }));
  // A cache, because stylesheets ask again for each field of a model.
  return memoized((names: string) => {
    const sought = listOf(names);
    return rows.filter(({ owners }) => sought.some((name) => owners.includes(name))).map(({ row }) => row);
  });
}

function rowsIn(table: Element | undefined): Setting[] {
  return (table?.children ?? []).flatMap((group) =>
    group.children.map(({ attributes }, row) => ({ ...group.attributes, name: '', ...attributes, row: String(row) })),
  );
}

/** Puts the rows of `table` in front of what each struct of `attributeTypes` declares itself. */
export function declareSettings(attributeTypes: Element, table: Element | undefined): void {
  for (const { struct, name, type, 'enum-values': values, default: usual, 'help-text': help, _at } of rowsIn(
    table,
  ).reverse()) {
    if (!struct) continue;
    let parent = attributeTypes.children.find(({ attributes }) => attributes.name === struct);
    if (!parent) attributeTypes.children.push((parent = element('struct', { name: struct, _at })));
    parent.children.unshift(
      element('attribute', { name, type, 'enum-values': values, default: usual, 'help-text': help, _at }),
    );
  }
}
