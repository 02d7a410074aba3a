import { words } from '../../config/words.js';
import {
  type Association,
  child,
  children,
  type Element,
  element,
  type Entity,
  type Field,
  walk,
} from '../../tree/element.js';
import { describeRelation, endsOf, placeRelation, type RelationOptions } from './add-association.js';
import { placeEntity } from './add-entity.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditResult, editProject } from './edit-project.js';
import {
  declaresBothSides,
  joinColumn,
  type KeyColumn,
  keyColumnsOf,
  keyFieldsFor,
  placeKeyField,
  relationStyle,
} from './foreign-keys.js';
import { nameOf, shortName } from './names.js';
import { assign, detach, fillIn, insert } from './nodes.js';
import type { Values } from './placeholders.js';
import type { Templates } from './templates.js';

export interface AddManyToManyOptions extends RelationOptions {
  /** The name of the join table. */
  table?: string;
}

/** One of the two entities, with the join table's fields that refer to it. */
interface End {
  entity: Entity;
  key: KeyColumn[];
  fields: Field[];
  onDelete: string | undefined;
}

/** Adds a many-to-many relation that `entity` owns. */
export function addManyToMany(options: AddManyToManyOptions): Promise<EditResult> {
  return editProject(options, (draft) => addManyToManyIn(draft, options));
}

export async function addManyToManyIn(draft: Draft, options: AddManyToManyOptions): Promise<void> {
  const { owner, target, templates, values } = await endsOf(draft, options);
  const given = templates.create('many-to-many', values, options.template);
  const sides = children(given, 'many-to-many-entity');
  const [owning, other] = [true, false].map((isOwning) =>
    fillIn(
      sides.find(({ attributes }) => (attributes['owning-side'] === 'true') === isOwning) ??
        element('many-to-many-entity'),
      templates.create('many-to-many-entity', values),
    ),
  ) as [Element, Element];
  const joinName = given.attributes['mn-entity'] ?? `${values['entity-owner']}${values['entity-inverse']}`;
  const joinEntity = templates.selected('entity', 'many-to-many', { ...values, entity: joinName });
  assign(joinEntity, { name: joinName, table: options.table });
  if (declaresBothSides(templates)) {
    const naming = await draft.namingOf(owner);
    const table = joinEntity.attributes.table ?? naming.joinTable(nameOf(owner), nameOf(target));
    const derived = naming.joinEntity?.(table, children(draft.moduleOf(owner), 'entity'));
    assign(joinEntity, { name: derived ? `\\${derived}` : words.case(words.singular(table), 'pascal'), table });
  }

  // As in Skipper, the alias of a side is the property that the other entity has for it.
  const name = options.name ?? other.attributes.alias ?? words.plural(words.case(shortName(nameOf(target)), 'camel'));
  const association = element(
    'association',
    { name, kind: 'many-to-many', target: nameOf(target), fetch: owning.attributes.fetch },
    [
      child(given, 'orm-attributes'),
      element('inverse', { name: owning.attributes.alias, fetch: other.attributes.fetch }),
    ],
  );
  const style = relationStyle(templates);
  const hasSide =
    style !== 'key-fields' ||
    declaresBothSides(templates) ||
    templates.orm.settings.get('Edit/ManyToManySide') === 'true';
  if (hasSide) placeRelation(draft, templates, owner, target, association, options);
  else if (options.name ?? options.inverse)
    refuse(`${templates.orm.caption} names the sides of a many-to-many itself.`);
  if (style !== 'references') {
    const ends = await endsWithFields(
      draft,
      templates,
      [
        [owner, owning],
        [target, other],
      ],
      values,
    );
    if (style === 'key-fields') addJoinEntity(draft, templates, joinEntity, ends, association);
    else addJoinTable(draft, templates, joinEntity, ends, association);
  }
  if (hasSide) draft.edits.push(describeRelation(owner, association));
  if (declaresBothSides(templates)) separateInverse(association, owner, target);
}

async function endsWithFields(
  draft: Draft,
  templates: Templates,
  sides: [entity: Element, side: Element][],
  values: Values,
): Promise<[End, End]> {
  const ends: End[] = [];
  for (const [entity, side] of sides) {
    const key = keyColumnsOf(draft, entity, await draft.namingOf(entity));
    const fields = keyFieldsFor(templates, 'many-to-many-field', key, {
      ...values,
      'entity-inverse': shortName(nameOf(entity)),
    });
    ends.push({ entity, key, fields, onDelete: side.attributes['on-delete'] });
  }
  const [first, second] = ends as [End, End];
  if (first.fields.some((field) => second.fields.some((other) => nameOf(other) === nameOf(field)))) {
    for (const [{ fields }, prefix] of [
      [first, 'source_'],
      [second, 'target_'],
    ] as const)
      for (const { attributes } of fields)
        for (const key of ['name', 'column'] as const) if (attributes[key]) attributes[key] = prefix + attributes[key];
  }
  return [first, second];
}

function addJoinTable(
  draft: Draft,
  templates: Templates,
  joinEntity: Entity,
  ends: [End, End],
  association: Association,
): void {
  const { table: name = nameOf(joinEntity), schema } = joinEntity.attributes;
  walk(draft.moduleOf(ends[0].entity), (node) => {
    if (node.attributes[node.name === 'join-table' ? 'name' : 'table'] === name && node.attributes.schema === schema)
      throw taken(`There is a table ${name} already.`, node, 'Name another with --table.');
  });
  const columns = ends.flatMap(({ key, fields, onDelete }, side) =>
    key.map((referenced, index) =>
      joinColumn(
        templates,
        fields[index] as Element,
        referenced,
        { 'on-delete': onDelete },
        side === 0 ? 'join-column' : 'inverse-join-column',
      ),
    ),
  );
  association.children.unshift(
    element('join-table', { name, schema }, [...columns, child(joinEntity, 'orm-attributes')]),
  );
}

function addJoinEntity(draft: Draft, templates: Templates, given: Element, ends: [End, End], side: Association): void {
  const entity = placeEntity(draft, templates, draft.moduleOf(ends[0].entity), given, false);
  const isReflexive = ends[0].entity === ends[1].entity;
  const [local, foreign] = ends.map(({ entity: target, key, fields, onDelete }, position) => {
    const columns = key.map((referenced, index) => {
      const field = placeKeyField(draft, templates, entity, fields[index] as Element, { primary: 'true' });
      return joinColumn(templates, field, referenced, { 'on-delete': onDelete });
    });
    const name = `${isReflexive ? ['Source', 'Target'][position] : ''}${shortName(nameOf(target))}`;
    insert(entity, element('association', { name, kind: 'many-to-one', target: nameOf(target) }, columns));
    return columns;
  }) as [Element[], Element[]];
  const joinTable = (near: Element[], far: Element[]): Element =>
    element('join-table', { name: entity.attributes.table }, [
      ...near.map(({ attributes: { name, references } }) => element('join-column', { name, references })),
      ...far.map(({ attributes: { name, references } }) => element('inverse-join-column', { name, references })),
    ]);
  if (declaresBothSides(templates)) {
    side.children.unshift(joinTable(local, foreign));
    child(side, 'inverse')?.children.unshift(joinTable(foreign, local));
    return;
  }
  side.children.unshift(
    element('join-column', { name: local[0]?.attributes.name, references: foreign[0]?.attributes.name }),
  );
  // The template cannot know the name that the join entity ends up with.
  walk(side, (node) => {
    if (node.attributes.name === 'refClass') node.text = nameOf(entity);
  });
}

/** Makes the other side an association of the target, which does not name this one. */
function separateInverse(association: Association, owner: Element, target: Element): void {
  const inverse = child(association, 'inverse');
  if (!inverse) return;
  detach(association, inverse);
  const attributes = { name: nameOf(inverse), kind: 'many-to-many', target: nameOf(owner) };
  insert(target, element('association', attributes, inverse.children));
}
