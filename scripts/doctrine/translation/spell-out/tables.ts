// Makes a table of each entity, or of each single-table hierarchy. Relations are left for relations.js.
import {
  assign,
  camelCase,
  columnOf,
  type Element,
  type Entity,
  extrasOf,
  fieldFor,
  flag,
  is,
  nameOf,
  originOf,
  partsOf,
  reportLoss,
  reportOn,
  shortName,
  takeExtra,
} from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { spellOutColumn, takeIf } from './columns.js';
import { embeddedFields, membersOf } from './members.js';
import type { Scope } from './spell-out.js';

const inheritanceOf = (mapped: Element): Element | undefined =>
  partsOf(mapped, 'inheritance').find(({ attributes }) => attributes.type !== 'NONE');

/** Gives the entity's table, or nothing where it shares its root's. Parents have to come first. */
export function makeTable(scope: Scope, entity: Entity): Element | undefined {
  const { context, hierarchy, tables } = scope;
  const line = hierarchy.lineOf(entity);
  const root = line.find((mapped) => hierarchy.entities.has(mapped) && inheritanceOf(mapped)) ?? entity;
  const parent =
    root === entity ? undefined : line.findLast((mapped) => mapped !== entity && hierarchy.entities.has(mapped));
  const strategy = inheritanceOf(root)?.attributes.type;
  const isShared = parent && strategy === 'SINGLE_TABLE';
  const table = (isShared && tables.get(root)) || emptyTable(scope, entity);
  tables.set(entity, table);
  if (parent && !isShared) inheritKey(scope, table, tables.get(root), parent);

  for (const member of membersOf(scope, parent ? line.slice(line.indexOf(parent) + 1) : line)) {
    const fields = member.name === 'embedded' ? embeddedFields(scope, table, member) : [member];
    for (const field of fields.filter((node) => node.name === 'field')) {
      spellOutColumn(scope, field);
      if (isShared) field.attributes.nullable = 'true';
      if (!fieldFor(table, columnOf(field))) table.children.push(field);
    }
    // Doctrine builds a shared table from the root's indexes and options alone.
    if (member.name === 'field' || member.name === 'inheritance' || (isShared && member.name === 'index')) continue;
    if (member.name === 'association')
      assign(member, { _class: nameOf(entity), _shared: flag(strategy === 'SINGLE_TABLE') });
    const extras = member.name === 'orm-attributes' && extrasOf(table);
    if (extras) extras.children.push(...member.children);
    else table.children.push(member);
  }
  takeTableOptions(table);
  takeIf(table, 'change-tracking-policy', 'DEFERRED_IMPLICIT');
  if (root === entity && strategy) addInheritance(scope, table, entity);
  if (isShared && entity.children.some((node) => node.name === 'field' || node.name === 'association')) {
    const message = `Its members become members of ${nameOf(root)}, whose table it shares.`;
    reportOn(context, 'notice', 'MOVED_MEMBERS', { entity, message });
  }
  return isShared ? undefined : table;
}

function emptyTable({ context, naming, hierarchy }: Scope, entity: Entity): Entity {
  const { table = naming.table(nameOf(entity)), schema, ...rest } = entity.attributes;
  const isRoot = inheritanceOf(entity)?.attributes.type === 'SINGLE_TABLE';
  return assign(context.tree.element('entity', rest), {
    ...tableName(table, schema),
    kind: undefined,
    extends: undefined,
    abstract: flag(isRoot && (is(entity, 'abstract') || hierarchy.php(nameOf(entity))?.isAbstract)),
    'read-only': flag(is(entity, 'read-only')),
  });
}

export function tableName(
  written: string,
  schema: string | undefined,
): { table: string | undefined; schema: string | undefined; quoted: 'true' | undefined } {
  const [name, inSchema = schema] = unquoted(written).split('.').reverse();
  return { table: name, schema: inSchema && unquoted(inSchema), quoted: flag(written.includes('`')) };
}

export function takeTableOptions(table: Entity): void {
  const names = {
    engine: 'engine',
    charset: 'charset',
    collate: 'collation',
    collation: 'collation',
    row_format: 'row-format',
  } as const;
  for (const [option, name] of Object.entries(names)) {
    const value = takeExtra(table, 'options', option)?.text;
    if (value) table.attributes[name] = value;
  }
}

/** The table of a joined subclass repeats the root's key, as a foreign key. */
function inheritKey({ context, joined }: Scope, table: Entity, root: Element | undefined, parent: Element): void {
  if (!root) return;
  table.attributes.extends = nameOf(parent);
  const name = camelCase(shortName(nameOf(root)));
  const key = context.tree.element('association', {
    name,
    kind: 'one-to-one',
    target: nameOf(root),
    primary: 'true',
    ...originOf(table),
  });
  table.children.push(key);
  joined.add(key);
}

function addInheritance(scope: Scope, table: Entity, root: Element): void {
  const { context, hierarchy } = scope;
  const { element, clone } = context.tree;
  const inheritance = inheritanceOf(root) ?? root;
  const stated = partsOf(inheritance, 'discriminator')[0];
  const { column = 'dtype', type = 'string', ...settings } = stated?.attributes ?? {};
  const attributes = {
    ...settings,
    name: camelCase(column),
    column,
    type,
    _at: settings._at ?? inheritance.attributes._at,
  };
  const field = spellOutColumn(scope, element('field', attributes, stated?.children.map(clone)));
  if (!fieldFor(table, columnOf(field))) table.children.push(field);

  const listed = partsOf(inheritance, 'subclass').map(({ attributes: { value, class: name } }) => ({ value, name }));
  for (const node of partsOf(inheritance, 'subclass').filter(extrasOf)) {
    const message = 'The XML of another library has no counterpart here.';
    reportLoss(context, { entity: root, node, message, hint: 'Carry it over by hand, or remove it.' });
  }
  const derived = (hierarchy.descendants.get(root) ?? []).map(({ entity }) => nameOf(entity));
  const map = listed.length > 0 ? listed : derived.map((name) => ({ value: shortName(name).toLowerCase(), name }));
  const subclasses = map.map(({ value, name = '' }) => {
    const mapped = hierarchy.classes.get(name);
    const ancestors = mapped ? hierarchy.lineOf(mapped).slice(0, -1) : [];
    const parent = ancestors.findLast((one) => one === root || map.some((entry) => entry.name === nameOf(one))) ?? root;
    return element('subclass', { value, class: name, extends: mapped === root ? undefined : nameOf(parent) });
  });
  const discriminator = element('discriminator', { column: columnOf(field) });
  table.children.push(
    element(
      'inheritance',
      { ...inheritance.attributes, expanded: inheritance.attributes.type === 'JOINED' ? 'true' : undefined },
      [discriminator, ...subclasses],
    ),
  );
}
