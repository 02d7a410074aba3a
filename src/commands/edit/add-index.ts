import { children, element } from '../../tree/element.js';
import type { InEntity } from './add-field.js';
import { type Draft, notFound, refuse, taken } from './draft.js';
import { type EditResult, editProject } from './edit-project.js';
import { columnsOf } from './foreign-keys.js';
import { nameOf } from './names.js';
import { assign, fillIn, flag, insert } from './nodes.js';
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
  const naming = await draft.namingOf(entity);
  const members = draft
    .allMembersOf(entity)
    .map(({ node }) => node)
    .filter(
      ({ name, attributes }) => name === 'field' || (attributes.kind?.endsWith('to-one') && !attributes['mapped-by']),
    );
  const columns = options.fields.flatMap((name) => {
    const member = members.find((node) => nameOf(node) === name);
    if (member) return columnsOf(member, naming);
    if (members.some((node) => columnsOf(node, naming).includes(name))) return name;
    throw notFound(`${nameOf(entity)} has no field or column "${name}".`, name, members.map(nameOf), entity);
  });
  if (columns.length === 0 || new Set(columns).size < columns.length) refuse('Name each field of the index once.');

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
