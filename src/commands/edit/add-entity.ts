import { child, children, type Element, element, type Field, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { completeField } from './add-field.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import { checkedClassName, nameOf, namespaceOf, shortName } from './names.js';
import { assign, detach, fillIn, insert } from './nodes.js';
import { Templates } from './templates.js';

export interface AddEntityOptions extends EditOptions {
  /** A class name. Without a namespace it gets the module's. */
  name: string;
  /** Needed where the project has several modules. */
  module?: string;
  table?: string;
  kind?: 'mapped-superclass' | 'embeddable';
  /** An entity or mapped superclass to inherit members from. */
  extends?: string;
  /** A preset among the `element-templates`. */
  template?: string;
}

export function addEntity(options: AddEntityOptions): Promise<EditResult> {
  return editProject(options, (draft) => addEntityIn(draft, options));
}

export async function addEntityIn(draft: Draft, options: AddEntityOptions): Promise<void> {
  const module = draft.module(options.module);
  const templates = await Templates.of(draft.run, draft.ormOf(module));
  const name = checkedClassName(options.name, namespaceIn(module));
  const parent = options.extends === undefined ? undefined : draft.entity(options.extends);
  const values = { module: nameOf(module), entity: shortName(name) };
  const entity = assign(templates.create('entity', values, options.template), {
    name: `\\${name}`,
    kind: options.kind,
    extends: parent && nameOf(parent),
  });
  if (options.kind && options.table !== undefined) refuse(`A ${options.kind} has no table.`);
  if (options.kind) delete entity.attributes.table;
  placeEntity(draft, templates, module, assign(entity, { table: options.table }));
}

/** Completes an entity that a template gave, and adds it to `module`. */
export function placeEntity(
  draft: Draft,
  templates: Templates,
  module: Module,
  given: Element,
  withKey = true,
): Element {
  const name = checkedClassName(nameOf(given), namespaceIn(module));
  draft.claimEntityName(name);
  const values = { module: nameOf(module), entity: shortName(name) };
  const entity = fillIn(
    element('entity', { name, _new: 'true' }),
    given,
    given.attributes.kind ? undefined : templates.update('entity', values),
  );
  const { table, schema } = entity.attributes;
  const rival = children(module, 'entity').find(
    ({ attributes }) => attributes.table === table && attributes.schema === schema,
  );
  if (table !== undefined && rival)
    throw taken(`${nameOf(rival)} has the table ${table} already.`, rival, 'Name another with --table.');
  insert(module, entity);

  const inherited = draft
    .lineageOf(entity)
    .slice(1)
    .flatMap((parent) => draft.membersOf(parent).map(({ node }) => node));
  const isKeyless = entity.attributes.kind === 'embeddable' || inherited.some(isKey);
  const isSpare = (field: Field): boolean =>
    (isKeyless && isKey(field)) || inherited.some((member) => nameOf(member) === nameOf(field));
  if (withKey && !entity.children.some(isKey)) {
    const key = templates.selected('field', 'primary-field', values);
    if (key.attributes.name && !entity.children.some((field) => nameOf(field) === nameOf(key)))
      entity.children.unshift(key);
  }
  detach(entity, ...children(entity, 'field').filter(isSpare));
  for (const field of children(entity, 'field')) completeField(templates, field, values);
  const extras = child(entity, 'orm-attributes');
  if (extras) entity.children = [...entity.children.filter((node) => node !== extras), extras];
  draft.edits.push(`Added the entity ${name}.`);
  return entity;
}

export const isKey = ({ attributes }: Element): boolean => attributes.primary === 'true';

/** The namespace that the module states, or else the commonest of its entities' outermost namespaces. */
export function namespaceIn(module: Module): string {
  const { 'entity-namespace': stated, namespace } = module.attributes;
  const groups = groupBy(children(module, 'entity'), (entity) => namespaceOf(nameOf(entity)));
  const isNested = (name: string): boolean => [...groups.keys()].some((outer) => name.startsWith(`${outer}\\`));
  const [commonest] = [...groups].filter(([name]) => !isNested(name)).sort(([, a], [, b]) => b.length - a.length);
  return (stated ?? namespace ?? commonest?.[0] ?? '').replace(/^\\|\\$/g, '');
}
