// The columns through which one entity refers to another.
import { withoutBackticks } from '../../model/entities.js';
import type { Naming } from '../../kit/script-api.js';
import { children, type Element, element, type Entity, type Field } from '../../tree/element.js';
import { isKey } from './add-entity.js';
import { placeField } from './add-field.js';
import { type Draft, refuse } from './draft.js';
import { nameOf } from './names.js';
import { assign, fillIn } from './nodes.js';
import type { Values } from './placeholders.js';
import type { Templates } from './templates.js';

/** A column that a foreign key can refer to, with the member that gives it its type. */
export interface KeyColumn {
  column: string;
  member: Element;
}

/** How an ORM maps a relation: by join columns alone, by fields that hold the key, or with no columns. */
export type RelationStyle = 'join-columns' | 'key-fields' | 'references';

export function relationStyle({ orm }: Templates): RelationStyle {
  return (orm.settings.get('Edit/Relations') ?? 'join-columns') as RelationStyle;
}

export const declaresBothSides = ({ orm }: Templates): boolean => orm.settings.get('Edit/DeclaresBothSides') === 'true';

export function columnsOf(member: Element, naming: Naming): string[] {
  if (member.name === 'field') return [member.attributes.column ?? naming.column(nameOf(member))];
  const stated = children(member, 'join-column').map((column) => column.attributes.name);
  return (stated.length > 0 ? stated : [undefined]).map((name) => name ?? naming.joinColumn(nameOf(member)));
}

/** The columns of the entity's primary key, or that of the field `other`. */
export function keyColumnsOf(draft: Draft, entity: Entity, naming: Naming, other?: string): KeyColumn[] {
  const members = draft.allMembersOf(entity).map(({ node }) => node);
  const key = members.filter((member) =>
    other === undefined ? isKey(member) : member.name === 'field' && nameOf(member) === other,
  );
  if (key.length === 0) {
    const message = other === undefined ? 'has no primary key to refer to' : `has no field "${other}"`;
    refuse(`${nameOf(entity)} ${message}.`, undefined, entity);
  }
  const setting = 'Model/Association/AllowAssociationToNonPk';
  if (!key.every(isKey) && draft.ormOf(entity).settings.get(setting) !== 'true')
    refuse(`${other} is not the primary key of ${nameOf(entity)}.`, `The application setting ${setting} allows that.`);
  return key.flatMap((member) => columnsOf(member, naming).map((column) => ({ column, member })));
}

/** For each column of `key`, the field that the template `selector` gives for it. */
export function keyFieldsFor(
  templates: Templates,
  selector: string,
  key: readonly KeyColumn[],
  values: Values,
): Element[] {
  const fields = key.map(({ column, member }) => {
    const referenced = withoutBackticks(column);
    const field = templates.selected('field', selector, { ...values, 'field-inverse': referenced });
    const { type, length, precision, scale, unsigned } = member.attributes;
    return { field: assign(field, { type, length, precision, scale, unsigned }), referenced };
  });
  // A template such as {entity-inverse#UL}_id gives all parts of a composite key one name.
  const isAlike = new Set(fields.map(({ field }) => nameOf(field))).size < fields.length;
  return fields.map(({ field, referenced }) =>
    assign(field, { name: isAlike ? `${nameOf(field)}_${referenced}` : undefined }),
  );
}

export function joinColumn(
  { orm }: Templates,
  field: Field,
  { column }: KeyColumn,
  settings: Values,
  name = 'join-column',
): Element {
  const references = orm.settings.get('Edit/NamesReferencedColumn') === 'false' ? undefined : column;
  return element(name, { name: field.attributes.column ?? nameOf(field), references, ...settings });
}

/** Adds the field that holds a foreign key, for the ORMs that need one. */
export function placeKeyField(
  draft: Draft,
  templates: Templates,
  entity: Entity,
  field: Field,
  settings: Values,
): Element {
  const own = assign(fillIn(element('field', { name: nameOf(field) }), field), settings);
  return placeField(draft, templates, entity, own, 'Name its column with --column.');
}
