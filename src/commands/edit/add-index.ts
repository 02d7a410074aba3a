import { children, type Element, element, type Entity } from '../../tree/element.js';
import type { InEntity } from './add-field.js';
import { type Draft, notFound, refuse, taken } from './draft.js';
import { type EditResult, editProject } from './edit-project.js';
import { columnsOf } from './foreign-keys.js';
import { nameOf } from './names.js';
import { assign, detach, fillIn, flag, insert } from './nodes.js';
import { valuesOf } from './placeholders.js';
import { Templates } from './templates.js';

export interface AddIndexOptions extends InEntity {
  /** Fields, associations that hold a foreign key, or their columns. */
  fields: readonly string[];
  name?: string;
  unique?: boolean;
  /** A preset among the `element-templates`. */
  template?: string;
}

export function addIndex(options: AddIndexOptions): Promise<EditResult> {
  return editProject(options, (draft) => addIndexIn(draft, options));
}

export async function addIndexIn(draft: Draft, options: AddIndexOptions): Promise<void> {
  const entity = draft.entity(options.entity, options.module);
  const columns = await columnsFor(draft, entity, options.fields);

  const templates = await Templates.of(draft.run, draft.ormOf(entity));
  const values = { ...valuesOf(draft, entity), fields: options.fields.join('_') };
  const given = templates.create('index', values, options.template);
  const parts = columns.map((name) => element('index-column', { name }));
  const index = fillIn(element('index', { name: options.name ?? given.attributes.name }, parts), given);
  const rival = children(entity, 'index').find((other) => other.attributes.name && nameOf(other) === nameOf(index));
  if (rival)
    throw taken(`${nameOf(entity)} already has an index ${nameOf(index)}.`, rival, 'Choose another with --name.');
  insert(entity, assign(index, { unique: flag(options.unique) }));
  draft.edits.push(`Added an index on ${columns.join(', ')} to ${nameOf(entity)}.`);
}

/** A column that stays in the index keeps its settings, such as its length. */
export async function setIndexColumns(
  draft: Draft,
  entity: Entity,
  index: Element,
  fields: readonly string[],
): Promise<void> {
  const earlier = children(index, 'index-column');
  if (children(index, 'index-field').length > 0 || !earlier.every(nameOf))
    refuse('This index is not a plain list of columns.', 'Remove it, and add a new one.');
  const columns = await columnsFor(draft, entity, fields, earlier.map(nameOf));
  if (columns.join() === earlier.map(nameOf).join()) return;
  detach(index, ...earlier);
  index.children.unshift(
    ...columns.map((name) => earlier.find((one) => nameOf(one) === name) ?? element('index-column', { name })),
  );
}

/** The `known` columns need no field, since a behavior or a discriminator can add them. */
async function columnsFor(
  draft: Draft,
  entity: Entity,
  fields: readonly string[],
  known: readonly string[] = [],
): Promise<string[]> {
  const naming = await draft.namingOf(entity);
  const members = draft
    .allMembersOf(entity)
    .map(({ node }) => node)
    .filter(
      ({ name, attributes }) => name === 'field' || (attributes.kind?.endsWith('to-one') && !attributes['mapped-by']),
    );
  const columns = fields.flatMap((name) => {
    if (known.includes(name)) return name;
    const member = members.find((node) => nameOf(node) === name);
    if (member) return columnsOf(member, naming);
    if (members.some((node) => columnsOf(node, naming).includes(name))) return name;
    throw notFound(`${nameOf(entity)} has no field or column "${name}".`, name, members.map(nameOf), entity);
  });
  if (columns.length === 0 || new Set(columns).size < columns.length) refuse('Name each field of the index once.');
  return columns;
}
