// A discriminator column becomes single-table inheritance, with an entity for each subclass.
import { columnOf, type Entity, fieldFor, is, nameOf, partsOf, remove, reportLoss, reportOn } from 'ormshift/kit';
import { unquoted } from '../naming.js';
import type { Scope } from './adopt.js';
import { definitionOf } from './definitions.js';

/** Gives the subclasses. */
export function adoptInheritance(scope: Scope, table: Entity, entity: Entity): Entity[] {
  const { context, inClasses, tables } = scope;
  const { element } = context.tree;
  const [inheritance] = partsOf(table, 'inheritance');
  const column = partsOf(inheritance, 'discriminator')[0]?.attributes.column;
  const source = fieldFor(table, column);
  const field = partsOf(entity, 'field').find((one) => unquoted(columnOf(one)) === column);
  const subclasses = partsOf(inheritance, 'subclass');
  const root = nameOf(entity);
  const isTaken = subclasses.some(({ attributes }) => attributes.class !== root && tables.has(attributes.class ?? ''));
  if (!inheritance || !source || !field || is(field, 'primary') || subclasses.length === 0 || isTaken) {
    const message =
      'Doctrine needs a list of subclasses without tables of their own, and a discriminator outside every key.';
    if (inheritance) reportLoss(context, { entity: table, node: inheritance, message });
    if (is(table, 'abstract'))
      reportLoss(context, {
        entity: table,
        setting: 'abstract',
        message: 'In Doctrine only a class with subclasses can be abstract.',
      });
    return [];
  }

  remove(entity, field);
  for (const setting of ['nullable', 'default', 'comment', 'unique', 'unsigned'] as const) {
    if (field.attributes[setting] === undefined) continue;
    const message = `Doctrine declares a discriminator column by its type alone, and ${setting === 'nullable' ? 'requires a value' : `without ${setting}`}.`;
    reportLoss(context, { entity: table, node: source, setting, message });
  }
  const { type, length } = field.attributes;
  const listed = subclasses.map(({ attributes }) =>
    element('subclass', { value: attributes.value, class: attributes.class, _at: attributes._at }),
  );
  const discriminator = element('discriminator', { column, type, length, 'column-definition': definitionOf(source) });
  entity.children.push(element('inheritance', inheritance.attributes, [discriminator, ...listed]));

  const names = new Set(subclasses.map(({ attributes }) => attributes.class));
  // Doctrine wants every class that can have objects in the list.
  const isAbstract = !names.has(root);
  if (isAbstract && inClasses) entity.attributes.abstract = 'true';
  const parents = new Map(
    subclasses.map(({ attributes }) => [attributes.class, names.has(attributes.extends) ? attributes.extends : root]),
  );
  parents.delete(root);
  if (!inClasses) {
    const lines = [...parents].map(([name, parent]) => `${name} extends ${parent}`);
    const message = `A mapping file cannot say that ${[...(isAbstract ? [`${root} is abstract`] : []), ...lines].join(', ')}.`;
    reportOn(context, 'notice', 'NEXT_STEP', {
      entity: table,
      node: inheritance,
      message,
      hint: 'Declare the classes so.',
    });
  }
  return [...parents].map(([name, parent]) =>
    element('entity', { name, extends: inClasses ? parent : undefined, _at: inheritance.attributes._at }),
  );
}
