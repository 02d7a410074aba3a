import { byName, type Element, nameOf, partsOf, remove } from 'ormshift/kit';
import { defaultIndexName } from '../naming.js';

const INLINE = /^(_.*|foreignTable|foreignClass|phpName|refPhpName|onDelete|onUpdate|skipSql)$/;

/**
 * Moves the foreign keys, indexes and sequences that one column can declare into it, and gives the others their keys.
 * @param table In the tree of a schema.xml.
 */
export function moveIntoColumns(table: Element): void {
  const columns = byName(partsOf(table, 'column'));
  const move = (node: Element, column: Element | undefined, rivals: string[]): void => {
    if (!column || column.children.some(({ name }) => rivals.includes(name))) return;
    remove(table, node);
    column.children.push(node);
  };

  for (const key of partsOf(table, 'foreign-key')) {
    const [reference, ...more] = key.children;
    const fits = Object.keys(key.attributes).every((name) => INLINE.test(name) && name !== '_listed');
    if (fits && more.length === 0) move(key, columns.get(reference?.attributes.local ?? ''), ['foreign-key']);
  }
  for (const index of [...partsOf(table, 'unique'), ...partsOf(table, 'index')]) {
    const [part, ...more] = index.children;
    if (nameOf(index) || !part || part.attributes.size || more.length > 0) continue;
    move(index, columns.get(nameOf(part)), ['index', 'unique']);
  }
  for (const sequence of partsOf(table, 'id-method-parameter')) {
    const free = [...columns.values()].filter((column) => partsOf(column, sequence.name).length === 0);
    const stating = free.find(({ attributes }) => attributes._keys?.includes(' sequence '));
    move(sequence, stating ?? free.find(({ attributes }) => attributes.primaryKey === 'true') ?? free[0], []);
  }
  nameIndexes(table);
  numberForeignKeys(partsOf(table, 'foreign-key'));
}

/** A listed index needs a name, and gets the one that Propel would give it. */
function nameIndexes(table: Element): void {
  for (const index of [...partsOf(table, 'unique'), ...partsOf(table, 'index')]) {
    const children = index.children
      .filter(({ name }) => name.endsWith('-column'))
      .map(({ attributes: { name = '', size } }) => ({
        name: 'index-column',
        attributes: { name, ...(size && { length: size }) },
        children: [],
      }));
    const attributes = { unique: String(index.name === 'unique') };
    index.attributes.name ||= defaultIndexName(nameOf(table), { name: 'index', attributes, children });
  }
}

/** In a map of foreign keys, a number stands for no name. */
function numberForeignKeys(keys: Element[]): void {
  const isKeyed = ({ attributes }: Element) => attributes.name && !attributes._keys?.includes(' name ');
  if (!keys.some((key) => isKeyed(key) || key.attributes._listed)) return;
  const taken = new Set(keys.map(({ attributes }) => attributes._listed));
  let next = 0;
  for (const key of keys) {
    if (isKeyed(key)) key.attributes._listed = nameOf(key);
    else if (!/^\d+$/.test(key.attributes._listed ?? '')) {
      while (taken.has(String(next))) next++;
      key.attributes._listed = String(next++);
    }
  }
}
