// Skipper has a field for every column and an entity for every join table, so it cannot leave their names to Doctrine.
import {
  assign,
  type Association,
  type Element,
  entitiesOf,
  type Entity,
  is,
  type Model,
  nameOf,
  type Naming,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { meaning as doctrineMeaning, namingStrategy } from '../doctrine/index.js';

/** A copy of the model with every join column and join table named, and with indexes on columns. */
export function spellOut(context: ScriptContext, model: Model): Model {
  const copy = context.tree.clone(model);
  const naming = namingStrategy(context);
  const namesColumns = (context.options['naming-strategy'] ?? 'default') !== 'default';
  for (const entity of entitiesOf(copy)) {
    for (const { attributes } of partsOf(entity, 'field')) {
      const column = attributes.column ?? (namesColumns ? naming.column(attributes.name ?? '') : attributes.name);
      if (column !== undefined) attributes.column = column;
    }
    for (const association of partsOf(entity, 'association')) {
      const { kind, 'mapped-by': mappedBy } = association.attributes;
      if (mappedBy || kind === 'one-to-many') continue;
      if (kind === 'many-to-many') spellJoinTable(context, entity, association, naming);
      else spellColumns(context, association, 'join-column', () => naming.joinColumn(nameOf(association)));
    }
    for (const inheritance of partsOf(entity, 'inheritance')) {
      if (partsOf(inheritance, 'discriminator').length === 0)
        inheritance.children.unshift(context.tree.element('discriminator'));
      for (const { attributes } of partsOf(inheritance, 'discriminator')) attributes.column ??= 'dtype';
    }
    for (const index of partsOf(entity, 'index')) {
      index.children = index.children.flatMap((part) => {
        if (part.name !== 'index-field') return part;
        const member = entity.children.find(
          (node) => ['field', 'association'].includes(node.name) && nameOf(node) === nameOf(part),
        );
        const columns =
          member?.name === 'association'
            ? partsOf(member, 'join-column').map(nameOf)
            : [member?.attributes.column ?? naming.column(nameOf(part))];
        return columns.map((name) => context.tree.element('index-column', { name }));
      });
    }
  }
  return copy;
}

function spellColumns(
  { tree }: ScriptContext,
  holder: Element,
  kind: string,
  nameFor: (referenced: string) => string,
  settings?: Record<string, string>,
): void {
  if (partsOf(holder, kind).length === 0) holder.children.push(tree.element(kind, settings));
  for (const column of partsOf(holder, kind)) {
    const references = column.attributes.references || 'id';
    assign(column, { name: nameOf(column) || nameFor(references), references });
  }
}

function spellJoinTable(context: ScriptContext, entity: Entity, association: Association, naming: Naming): void {
  const [source, target] = [nameOf(entity), association.attributes.target ?? ''];
  if (partsOf(association, 'join-table').length === 0) association.children.push(context.tree.element('join-table'));
  for (const table of partsOf(association, 'join-table')) {
    table.attributes.name ||= naming.joinTable(source, target);
    const isReflexive = source === target && !table.children.some(({ name }) => name.endsWith('join-column'));
    // The columns that Doctrine makes up cascade on delete.
    const settings = { 'on-delete': 'CASCADE' };
    spellColumns(
      context,
      table,
      'join-column',
      (key) => naming.joinKeyColumn(source, isReflexive ? 'source' : key),
      settings,
    );
    spellColumns(
      context,
      table,
      'inverse-join-column',
      (key) => naming.joinKeyColumn(target, isReflexive ? 'target' : key),
      settings,
    );
  }
}

export function meaning(context: ScriptContext, model: Model): Promise<Element> {
  const spelled = spellOut(context, model);
  for (const entity of entitiesOf(spelled)) {
    const [key, ...others] = entity.children.filter((member) => is(member, 'primary'));
    if (key && others.length === 0) delete key.attributes.unique;
  }
  return doctrineMeaning(context, spelled);
}
