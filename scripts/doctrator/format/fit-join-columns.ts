// Doctrator cannot configure join columns: they get Doctrine's default names, and cannot be a primary key.
import {
  assign,
  type Association,
  byName,
  type Element,
  entitiesOf,
  type Field,
  is,
  localColumnsOf,
  type Model,
  nameOf,
  partsOf,
  reportLoss,
  type ScriptContext,
} from 'ormshift/kit';
import { namingStrategy, unquoted } from '../../doctrine/index.js';
import { columnsFor } from '../keys.js';

/** Keeps the keys and indexes on join columns sound. Reading back reports the names that are lost. */
export function fitJoinColumns(context: ScriptContext, model: Model): void {
  const naming = namingStrategy(context);
  const classes = byName(entitiesOf(model));
  const columnOf = (field: Field): string => unquoted(field.attributes.column ?? naming.column(nameOf(field)));

  /** The join columns that Doctrator gives a relation, as fields. */
  const fieldsFor = (relation: Association, seen: Element[] = []): Field[] => {
    const members = seen.includes(relation) ? [] : (classes.get(relation.attributes.target ?? '')?.children ?? []);
    const key = members
      .filter((member) => is(member, 'primary'))
      .flatMap((member) => (member.name === 'field' ? member : fieldsFor(member, [...seen, relation])));
    const names = columnsFor(naming.joinColumn(nameOf(relation)), key.length > 0 ? key.map(columnOf) : ['id']);
    return names.map(({ name }, position) => {
      const { type, length } = key[position]?.attributes ?? { type: 'integer' };
      return context.tree.element('field', { name, column: name, type, length, _at: relation.attributes._at });
    });
  };

  for (const entity of classes.values()) {
    const indexed = partsOf(entity, 'index').flatMap((index) => partsOf(index, 'index-column'));
    for (const relation of partsOf(entity, 'association')) {
      const stated = localColumnsOf(relation).map(unquoted);
      const isKept = (column: string) => partsOf(entity, 'field').some((it) => columnOf(it) === column);
      for (const part of indexed.filter(
        (it) => stated.includes(unquoted(nameOf(it))) && !isKept(unquoted(nameOf(it))),
      )) {
        const column = fieldsFor(relation)[stated.indexOf(unquoted(nameOf(part)))];
        if (column) part.attributes.name = nameOf(column);
      }
      if (!is(relation, 'primary')) continue;
      const key = fieldsFor(relation).map((field) => assign(field, { primary: 'true' }));
      entity.children.splice(entity.children.indexOf(relation), 0, ...key.filter((field) => !isKept(nameOf(field))));
      const message = `Doctrator's keys are columns, so ${key.map(nameOf).join(', ')} has to be set beside the relation.`;
      reportLoss(context, { entity, node: relation, setting: 'primary', message });
      assign(relation, { primary: undefined });
    }
  }
}
