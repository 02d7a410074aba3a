import { withoutBackticks } from '../../model/entities.js';
import { children, type Element, element, type Entity, type Field } from '../../tree/element.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import { checkedMemberName, nameOf } from './names.js';
import { assign, fillIn, flag, insert } from './nodes.js';
import { type Values, valuesOf } from './placeholders.js';
import { dropSize, Templates } from './templates.js';

/** Names an entity of the project. */
export interface InEntity extends EditOptions {
  /** The class name, or as much of its end as tells it apart. */
  entity: string;
  /** Needed where several modules have the entity. */
  module?: string;
}

export interface AddFieldOptions extends InEntity {
  name: string;
  /** One of the ORM's `data-types`, or a unified name such as `@DATETIME`. */
  type?: string;
  column?: string;
  length?: string | number;
  precision?: string | number;
  scale?: string | number;
  nullable?: boolean;
  required?: boolean;
  unique?: boolean;
  primary?: boolean;
  default?: string;
  /** The values of an enumeration, with commas between them. */
  values?: string;
  /** A preset among the `element-templates`. */
  template?: string;
}

export function addField(options: AddFieldOptions): Promise<EditResult> {
  return editProject(options, (draft) => addFieldIn(draft, options));
}

export async function addFieldIn(draft: Draft, options: AddFieldOptions): Promise<void> {
  const entity = draft.entity(options.entity, options.module);
  const name = checkedMemberName(options.name);
  const templates = await Templates.of(draft.run, draft.ormOf(entity));
  const values = { ...valuesOf(draft, entity), field: name };
  const field = fillIn(element('field', { name }), templates.create('field', values, options.template));
  const type = options.type === undefined ? undefined : templates.typeFor(options.type, typesInUse(draft, entity));
  if (type !== undefined && type !== field.attributes.type) dropSize(field);
  if (options.nullable && (options.required || options.primary))
    refuse('A required field or a key cannot be --nullable.');
  if (options.primary) delete field.attributes.nullable;
  assign(field, {
    type,
    column: options.column,
    length: wholeNumber('length', options.length),
    precision: wholeNumber('precision', options.precision),
    scale: wholeNumber('scale', options.scale),
    nullable: options.required && !options.primary ? 'false' : flag(options.nullable),
    unique: flag(options.unique),
    primary: flag(options.primary),
    default: options.default,
    values: options.values,
  });
  placeField(draft, templates, entity, field);
  draft.edits.push(`Added the field ${name} to ${nameOf(entity)}.`);
}

export function placeField(draft: Draft, templates: Templates, entity: Entity, field: Field, hint?: string): Element {
  draft.claimMemberName(entity, nameOf(field), hint);
  completeField(templates, field, valuesOf(draft, entity));
  const columnOf = (node: Element): string => withoutBackticks(node.attributes.column ?? nameOf(node)).toLowerCase();
  const rival = draft
    .allMembersOf(entity)
    .find(({ node }) => node.name === 'field' && columnOf(node) === columnOf(field));
  if (rival)
    throw taken(
      `The field ${nameOf(rival.node)} has the column ${columnOf(field)} already.`,
      rival.node,
      'Name another with --column.',
    );
  if (field.attributes.unique === 'true' && templates.orm.settings.get('Edit/UniqueAsIndex') === 'true') {
    delete field.attributes.unique;
    const part = element('index-column', { name: field.attributes.column ?? nameOf(field) });
    const { name } = templates.create('index', { ...valuesOf(draft, entity), fields: nameOf(field) }).attributes;
    insert(entity, element('index', { name, unique: 'true' }, [part]));
  }
  return insert(entity, field);
}

/** Applies the `update` template, and turns a list of values into elements. */
export function completeField(templates: Templates, field: Field, values: Values): void {
  const { attributes } = fillIn(field, templates.update('field', { ...values, field: nameOf(field) }));
  attributes.type ??= templates.typeFor('@VARCHAR');
  // Doctrine 1 has types such as integer(4).
  const [, type = attributes.type, length] = /^(\w+)\((\d+)\)$/.exec(attributes.type) ?? [];
  assign(field, { type, length });
  if (attributes.column === attributes.name) delete attributes.column;
  const listed =
    attributes.values
      ?.split(',')
      .map((value) => value.trim().replace(/^'(.*)'$/, '$1'))
      .filter(Boolean) ?? [];
  delete attributes.values;
  if (listed.length === 0) return;
  const enumerations = templates.orm.dataTypes.filter(({ hasEnumValues }) => hasEnumValues).map(({ name }) => name);
  if (!enumerations.includes(attributes.type))
    refuse(
      `The type ${attributes.type} takes no values.`,
      enumerations.length > 0 ? `Use one of: ${enumerations.join(', ')}.` : undefined,
    );
  field.children.unshift(...listed.map((value) => element('enum-value', { value })));
}

export function typesInUse(draft: Draft, entity: Entity): string[] {
  return draft.modules
    .filter((module) => draft.ormOf(module) === draft.ormOf(entity))
    .flatMap((module) => children(module, 'entity'))
    .flatMap((one) => children(one, 'field').flatMap(({ attributes }) => attributes.type ?? []));
}

function wholeNumber(name: string, value: string | number | undefined): string | undefined {
  if (value !== undefined && !/^\d+$/.test(String(value))) refuse(`--${name} needs a whole number, not "${value}".`);
  return value?.toString();
}
