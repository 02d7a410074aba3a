// Gedmo translates the columns of the main table. Doctrine 1 and Propel keep them in a table with a row for each locale.
import type { Element } from '../../../tree/element.js';
import {
  columnOf,
  fieldFor,
  indexColumnsOf,
  is,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  remove,
} from '../../model/queries.js';
import { entries, entryOf, listOf, textOf } from '../settings.js';
import { type Fitting, needsReshape, obstacle, type Obstacle } from './fitting.js';

const isSlug = (node: Element): boolean => node.name === 'behavior' && nameOf(node) === '@SLUGGABLE';

/** The columns of its own table that an index, a foreign key or a slug needs. */
const columnsUsedBy = (node: Element): string[] =>
  isSlug(node)
    ? [textOf(node, 'slug') ?? '', ...listOf(node, 'sources'), textOf(node, 'scope') ?? ''].filter(Boolean)
    : [...indexColumnsOf(node), ...localColumnsOf(node)];

export function translationsInTable(fitting: Fitting): void | Obstacle {
  if (fitting.setting('table')) return;
  const { entity, context } = fitting;
  const columns = fitting.list('columns');
  const users = entity.children.filter((node) => columnsUsedBy(node).some((column) => columns.includes(column)));
  const torn = users.find((node) => !columnsUsedBy(node).every((column) => columns.includes(column)));
  const isReferenced = fitting
    .keysTo(entity)
    .some(({ key }) => referencedColumnsOf(key).some((one) => columns.includes(one)));
  if (
    keyFieldsOf(entity).length !== 1 ||
    isReferenced ||
    keyFieldsOf(entity).some((id) => columns.includes(columnOf(id)))
  ) {
    return obstacle('A table of translations needs a primary key of one column, and cannot take over a key.');
  }
  if (torn) return obstacle(`The ${torn.name} ${nameOf(torn)} needs translated columns and others in one table.`);
  if (!fitting.mayReshape)
    return needsReshape(`${context.orm.caption} keeps translated columns in a table of their own.`);

  const texts = fitting.addTable('Translation');
  const moved = [...columns.flatMap((column) => fieldFor(entity, column) ?? []), ...users];
  remove(entity, ...moved);
  texts.children.push(...moved);
  const settings = { type: fitting.type('@VARCHAR'), length: '8', primary: 'true', nullable: 'false' };
  const locale = fitting.addColumn('locale', settings, texts);
  for (const node of users) {
    if (is(node, 'unique')) node.children.push(context.tree.element('index-column', { name: locale }));
    if (isSlug(node) && !textOf(node, 'scope')) node.children.push(...entries(context, { scope: locale }));
  }
  fitting.set({ columns: undefined, table: texts.attributes.table, locale });
  fitting.migrate(
    `The columns ${columns.join(', ')} move to the new table ${texts.attributes.table}.`,
    "Fill it from them for the default locale, and from Gedmo's table for the others.",
  );
}

export function translationsInPlace(fitting: Fitting): void | Obstacle {
  if (!fitting.setting('table')) return;
  const { entity, model } = fitting;
  const { from: texts, key } = fitting.dependent() ?? {};
  const locale = fitting.setting('locale');
  if (!texts || !key) return obstacle(`No table ${fitting.setting('table')} points to this one.`);
  const fields = partsOf(texts, 'field').filter((field) => !is(field, 'primary'));
  const columns = fields.map(columnOf);
  const others = texts.children.filter((node) => node.name !== 'field' && node !== key);
  const isMovable =
    fields.length > 0 &&
    keyFieldsOf(entity).length === 1 &&
    keyFieldsOf(texts).length === 2 &&
    fitting.keysTo(texts).length === 0 &&
    fields.every((field) => !fieldFor(entity, columnOf(field)) && fitting.freeName(nameOf(field)) === nameOf(field)) &&
    others.every((node) => node.name === 'index' || isSlug(node)) &&
    others.flatMap(columnsUsedBy).every((column) => column === locale || columns.includes(column));
  const reason = `Gedmo translates columns of the main table, and these are in ${texts.attributes.table}`;
  if (!isMovable) return obstacle(`${reason}, which holds more than translations or repeats a name.`);
  if (!fitting.mayReshape) return needsReshape(`${reason}.`);

  for (const node of others) {
    remove(node, ...partsOf(node, 'index-column').filter((part) => nameOf(part) === locale));
    if (textOf(node, 'scope') === locale) remove(node, entryOf(node, 'scope'));
  }
  entity.children.push(...fields, ...others.filter((node) => node.children.length > 0));
  for (const module of model.children) remove(module, texts);
  fitting.incoming.set(
    nameOf(entity),
    fitting.keysTo(entity).filter(({ from }) => from !== texts),
  );
  fitting.set({ table: undefined, locale: undefined, columns });
  fitting.migrate(
    `The columns ${columns.join(', ')} move here from ${texts.attributes.table}, which goes.`,
    "Copy the default locale into them, and the others into Gedmo's table ext_translations.",
  );
}
