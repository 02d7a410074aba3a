import { words } from '../../config/words.js';
import { type Association, child, children, type Element, element } from '../../tree/element.js';
import type { InEntity } from './add-field.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditResult, editProject } from './edit-project.js';
import {
  declaresBothSides,
  joinColumn,
  keyColumnsOf,
  keyFieldsFor,
  placeKeyField,
  relationStyle,
} from './foreign-keys.js';
import { KEY_ACTIONS } from './model-settings.js';
import { checkedMemberName, nameOf, shortName } from './names.js';
import { assign, detach, fillIn, flag, insert } from './nodes.js';
import { type Values, valuesOf } from './placeholders.js';
import { Templates } from './templates.js';

export interface RelationOptions extends InEntity {
  /** The entity that is referred to. */
  target: string;
  /** The property of `entity`. */
  name?: string;
  /** The property of `target` that points back, or `false` for none. */
  inverse?: string | false;
  /** A preset among the `element-templates`. */
  template?: string;
}

export interface AddAssociationOptions extends RelationOptions {
  /** The default is `many-to-one`. */
  kind?: 'many-to-one' | 'one-to-one';
  /** The column of the foreign key. */
  column?: string;
  /** A field of `target` to refer to, instead of its primary key. */
  references?: string;
  required?: boolean;
  onDelete?: string;
}

/** Adds a relation whose foreign key is in `entity`. */
export function addAssociation(options: AddAssociationOptions): Promise<EditResult> {
  return editProject(options, (draft) => addAssociationIn(draft, options));
}

export async function addAssociationIn(draft: Draft, options: AddAssociationOptions): Promise<void> {
  const { owner, target, templates, values } = await endsOf(draft, options);
  const { kind = 'many-to-one' } = options;
  const given = templates.create('association', values, options.template);
  const { 'on-delete': usualAction, 'parent-required': usualRequired, ...settings } = given.attributes;
  const name = options.name ?? settings.name ?? words.case(shortName(nameOf(target)), 'camel');
  const association = element('association', { name, kind, target: nameOf(target) });
  fillIn(association, { ...given, attributes: settings });
  const inverse = child(association, 'inverse');
  if (inverse && kind === 'one-to-one') inverse.attributes.name = words.singular(nameOf(inverse));

  const onDelete = (options.onDelete ?? usualAction)?.toUpperCase().replace(/[-_]/, ' ');
  const required = options.required ?? usualRequired === 'true';
  if (onDelete !== undefined && !KEY_ACTIONS.includes(onDelete))
    refuse(`"${options.onDelete}" cannot be done on delete.`, `Use one of: ${KEY_ACTIONS.join(', ')}.`);
  if (required && onDelete === 'SET NULL') refuse('A required key cannot be set to null on delete.');
  placeRelation(draft, templates, owner, target, association, options);
  if (relationStyle(templates) !== 'references')
    await addForeignKey(draft, templates, { owner, target, association, values }, { ...options, onDelete, required });
  else if (onDelete ?? options.column ?? options.references ?? options.required)
    refuse(`${templates.orm.caption} has no foreign keys to set that on.`);
  draft.edits.push(describeRelation(owner, association));
}

export async function endsOf(
  draft: Draft,
  options: RelationOptions,
): Promise<{ owner: Element; target: Element; templates: Templates; values: Values }> {
  const owner = draft.entity(options.entity, options.module);
  const target = draft.entityNear(options.target, owner);
  for (const end of [owner, target]) {
    const { kind } = end.attributes;
    if (kind === 'embeddable' || (kind && end === target))
      refuse(`${nameOf(end)} is of the kind ${kind}, which cannot be at that end of a relation.`);
  }
  const ends = { 'entity-owner': shortName(nameOf(owner)), 'entity-inverse': shortName(nameOf(target)) };
  return {
    owner,
    target,
    templates: await Templates.of(draft.run, draft.ormOf(owner)),
    values: { ...valuesOf(draft, owner), ...ends },
  };
}

/** Adds an association to `owner`, with its other side. */
export function placeRelation(
  draft: Draft,
  templates: Templates,
  owner: Element,
  target: Element,
  association: Association,
  options: Pick<RelationOptions, 'inverse'>,
): void {
  const usual = child(association, 'inverse');
  if (usual) detach(association, usual);
  draft.claimMemberName(owner, checkedMemberName(nameOf(association)), 'Choose another with --name.');
  insert(owner, association);
  // Nothing can point back at a mapped superclass.
  const name = options.inverse ?? (owner.attributes.kind ? undefined : usual?.attributes.name);
  if (!name) return;
  if (owner.attributes.kind) refuse(`Nothing can point back at ${nameOf(owner)}, which is no entity.`);
  draft.claimMemberName(target, checkedMemberName(name), 'Choose another with --inverse, or none with --no-inverse.');
  if (relationStyle(templates) === 'key-fields' && !declaresBothSides(templates))
    association.attributes['inversed-by'] = name;
  else insert(association, assign(usual ?? element('inverse'), { name }));
}

export function describeRelation(owner: Element, association: Association): string {
  const {
    name,
    kind,
    target,
    'inversed-by': back = child(association, 'inverse')?.attributes.name,
  } = association.attributes;
  return `Added the ${kind} ${name} from ${nameOf(owner)} to ${target}${back ? `, with the inverse side ${back}` : ''}.`;
}

async function addForeignKey(
  draft: Draft,
  templates: Templates,
  { owner, target, association, values }: { owner: Element; target: Element; association: Association; values: Values },
  { column, references, required, onDelete }: AddAssociationOptions,
): Promise<void> {
  const key = keyColumnsOf(draft, target, await draft.namingOf(target), references);
  if (column !== undefined && key.length > 1)
    refuse(`The key of ${nameOf(target)} has several columns, and --column names one.`);
  const fields = keyFieldsFor(templates, 'association-field', key, { ...values, association: nameOf(association) });
  const members = draft.allMembersOf(owner).map(({ node }) => node);
  const hasFields = relationStyle(templates) === 'key-fields';
  const isOneToOne = association.attributes.kind === 'one-to-one';
  key.forEach((referenced, index) => {
    let field =
      column === undefined
        ? (fields[index] as Element)
        : element('field', { ...fields[index]?.attributes, name: column, column: undefined });
    const nullable = required ? 'false' : field.attributes.nullable;
    if (hasFields) {
      const existing = members.find(
        (member) => member.name === 'field' && (member.attributes.column ?? nameOf(member)) === column,
      );
      field =
        existing ??
        placeKeyField(draft, templates, owner, field, { nullable, unique: flag(isOneToOne && key.length === 1) });
    }
    const node = joinColumn(templates, field, referenced, {
      nullable: hasFields ? undefined : nullable,
      'on-delete': onDelete,
    });
    const rival = members.find((member) =>
      children(member, 'join-column').some((other) => nameOf(other) === nameOf(node)),
    );
    if (rival && column === undefined)
      throw taken(`${nameOf(rival)} has the column ${nameOf(node)} already.`, rival, 'Name another with --column.');
    insert(association, node);
  });
  if (isOneToOne && templates.orm.settings.get('Edit/UniqueAsIndex') === 'true') {
    // Such an ORM supports a one-to-one only if the foreign key is the primary key.
    const own = members
      .filter(({ attributes }) => attributes.primary === 'true')
      .map((member) => member.attributes.column ?? nameOf(member));
    if (own.join() !== children(association, 'join-column').map(nameOf).join())
      association.attributes.kind = 'many-to-one';
  }
}
