// The behaviors that create a table. Doctrine's are used only if they would create exactly the existing table.
import {
  columnOf,
  type Element,
  type Entity,
  fieldFor,
  type Index,
  indexColumnsOf,
  is,
  keyColumnsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  remove,
  sameList,
  sameSet,
  textOf,
} from 'ormshift/kit';
import { INDEX_SUFFIX, tableize } from '../naming.js';
import type { Option } from '../options.js';
import { BehaviorAdoption, unless } from './behavior-adoption.js';
import { fieldName } from './columns.js';
import { isPlainSlug, slugOptions } from './sluggable.js';

export function translatable(adoption: BehaviorAdoption): string | [string, Record<string, Option>] {
  const { table } = adoption;
  const { slug, index } = slugOf(adoption.schema.byTable.get(textOf(adoption.behavior, 'table'))?.[0]);
  const texts = dependentTable(adoption, 'locale', [slug, index]);
  const moved = partsOf(texts, 'field').filter(
    (field) => !is(field, 'primary') && columnOf(field) !== textOf(slug, 'slug'),
  );
  const names = new Set(partsOf(table, 'field').flatMap((field) => [columnOf(field), fieldName(table, field)]));
  if (
    !texts ||
    moved.length === 0 ||
    moved.some((field) => names.has(columnOf(field)) || names.has(fieldName(texts, field)))
  ) {
    return 'I18n makes a table of a key, a locale and columns that the main table lacks, and nothing else.';
  }
  table.children = [...table.children, ...moved];
  const sluggable = slug && {
    ...slugOptions(new BehaviorAdoption(adoption.context, adoption.schema, texts, { ...texts }, slug)),
    ...(index && { uniqueIndex: undefined, indexName: nameOf(index).replace(new RegExp(`${INDEX_SUFFIX}$`), '') }),
  };
  remove(texts, slug);
  const usual = { name: 'lang', type: 'string', length: 2, fixed: true };
  const { name, ...locale } = adoption.absorb('locale', usual, texts);
  const options = {
    fields: moved.map((field) => fieldName(table, field)),
    ...takeOver(adoption, texts, 'Translation', `${table.attributes.table}_translation`),
  };
  return ['I18n', { ...options, i18nField: name, ...locale, alias: undefined, actAs: { Sluggable: sluggable } }];
}

/** The slug that I18n can give its table, and the index that Sluggable makes for it. */
function slugOf(texts: Element | undefined): { slug: Element | undefined; index: Index | undefined } {
  const slug = partsOf(texts, 'behavior').find((one) => nameOf(one) === '@SLUGGABLE' && isPlainSlug(one));
  const columns = ['slug', 'scope'].flatMap((setting) => textOf(slug, setting) ?? []);
  return {
    slug,
    index: partsOf(texts, 'index').find((one) => is(one, 'unique') && sameList(indexColumnsOf(one), columns)),
  };
}

export function versionable(adoption: BehaviorAdoption): string | [string, Record<string, Option>] {
  const versions = dependentTable(adoption, 'version');
  const shapeOf = (table: Entity): string[] =>
    partsOf(table, 'field').map((field) => `${columnOf(field)} ${field.attributes.type}`);
  if (!versions || !sameSet(shapeOf(versions), shapeOf(adoption.original))) {
    return 'Versionable makes a table with exactly the columns of the main one.';
  }
  const version = adoption.absorb('version', { name: 'version', type: 'integer' });
  return ['Versionable', { version, ...takeOver(adoption, versions, 'Version', tableize(nameOf(versions))) }];
}

/** The behavior's table, if its key is the main table's and one more column, and it has nothing else of its own. */
function dependentTable(
  { schema, table, behavior }: BehaviorAdoption,
  setting: string,
  allowed: (Element | undefined)[] = [],
): Element | undefined {
  const [dependent] = schema.byTable.get(textOf(behavior, 'table')) ?? [];
  const key = keyColumnsOf(table);
  const column = textOf(behavior, setting) ?? '';
  const [owner, ...others] =
    dependent?.children.filter((node) => node.name !== 'field' && !allowed.includes(node)) ?? [];
  const isPlain =
    dependent &&
    owner?.attributes.target === nameOf(table) &&
    others.length === 0 &&
    key.length === 1 &&
    sameList(localColumnsOf(owner), key) &&
    sameList(keyColumnsOf(dependent), [...key, column]) &&
    fieldFor(dependent, key[0])?.attributes.type === fieldFor(table, key[0])?.attributes.type &&
    !schema.targets.has(nameOf(dependent));
  return isPlain ? dependent : undefined;
}

function takeOver(
  { schema, table }: BehaviorAdoption,
  dependent: Element,
  suffix: string,
  usualTable: string,
): Record<string, string | boolean | undefined> {
  schema.absorbed.add(dependent);
  const onDelete = partsOf(dependent, 'association')[0]?.children[0]?.attributes['on-delete'];
  return {
    className: unless(nameOf(dependent), nameOf(table) + suffix),
    tableName: unless(dependent.attributes.table, usualTable),
    cascadeDelete: unless(onDelete === 'CASCADE', true),
  };
}
