// Fills in the parts of a relation that a short model leaves out and Doctrine needs.
import {
  type Association,
  type Element,
  type EntityConfig,
  nameOf,
  partsOf,
  sameList,
  shortName,
  type Step,
} from 'ormshift/kit';
import { namingStrategy } from '../../doctrine/index.js';
import { columnsFor, keyColumnsOf } from '../keys.js';
import { faultIn, isDoctrator } from './check-entity.js';

export function completeRelations(step: Step): void {
  for (const association of partsOf(step.entity.node, 'association')) {
    const target = step.model.entity(association.attributes.target);
    if (!target) continue;
    pairSides(step, association, target);
    if (association.attributes['mapped-by']) continue;
    if (association.attributes.kind === 'many-to-many') completeJoinTable(step, association, target);
    else completeJoinColumns(step, association, target);
  }
}

/** It is enough for one side to name the other. */
function pairSides(step: Step, association: Association, target: EntityConfig): void {
  const { kind = '', 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  const name = mappedBy || inversedBy;
  if (!name || !step.entity.isEntity) return;
  const opposite = kind.split('-').reverse().join('-');
  const [back, wrong] = mappedBy ? ['inversed-by', 'mapped-by'] : ['mapped-by', 'inversed-by'];
  const other = target.member(name);
  const candidates = target.allMembers.filter(
    (member) =>
      member !== association && member.attributes.kind === opposite && member.attributes.target === step.entity.name,
  );
  const isFree = ({ attributes }: Element) => (attributes[back] ?? nameOf(association)) === nameOf(association);

  if (other?.attributes.kind === opposite && isFree(other) && !other.attributes[wrong]) {
    if (candidates.includes(other)) other.attributes[back] = nameOf(association);
  } else if (other) {
    const message = `${target.name}::${name} is not the other side of ${nameOf(association)}.`;
    const hint = `That has to be a ${opposite} whose ${back} is ${nameOf(association)}.`;
    faultIn(step, { code: 'BAD_DEFINITION', node: association, message, hint });
  } else if (inversedBy && !candidates.some(isFree)) {
    const settings = { kind: opposite, target: step.entity.name, 'mapped-by': nameOf(association) };
    target.addAssociation(name, { ...settings, _at: association.attributes._at });
  } else {
    const hint = step.context.suggest(name, candidates.map(nameOf)) ?? `Give it a ${opposite} of that name.`;
    faultIn(step, {
      code: 'UNKNOWN_TARGET',
      node: association,
      message: `${target.name} has no relation "${name}".`,
      hint,
    });
  }
}

function completeJoinColumns({ context }: Step, association: Association, target: EntityConfig): void {
  if (partsOf(association, 'join-column').length > 0) return;
  const key = keyColumnsOf(context, target);
  if (sameList(key, ['id'])) return;
  const columns =
    key.length === 1
      ? [{ references: key[0] }]
      : columnsFor(namingStrategy(context).joinColumn(nameOf(association)), key);
  association.children.push(...columns.map((column) => context.tree.element('join-column', column)));
}

/**
 * ORM 3 derives the names from the base class. It would not see that a relation refers to its own class, and it would
 * put `base` into the names for a class without a namespace.
 */
function completeJoinTable(step: Step, association: Association, target: EntityConfig): void {
  const { context, entity } = step;
  const { element } = context.tree;
  const naming = namingStrategy(context);
  const table = partsOf(association, 'join-table')[0] ?? element('join-table');
  const isGlobal = !entity.name.includes('\\');
  const isReflexive = target === entity && !table.children.some(({ name }) => name.endsWith('join-column'));
  const ends: [string, EntityConfig, string][] = [
    ['join-column', entity, 'source'],
    ['inverse-join-column', target, 'target'],
  ];
  for (const [role, end, suffix] of ends.filter(([role]) => partsOf(table, role).length === 0)) {
    const key = keyColumnsOf(context, end);
    if (sameList(key, ['id']) && !isReflexive && !isGlobal) continue;
    const columns = columnsFor(naming.joinKeyColumn(stemOf(end), isReflexive ? suffix : 'id'), key);
    table.children.push(...columns.map((column) => element(role, { ...column, 'on-delete': 'CASCADE' })));
  }
  // Doctrine would give two relations to one class the same join table, and Doctrator cannot name another.
  const isSecond = isDoctrator(step) && partsOf(entity.node, 'association').find(ownsLinkTo(target)) !== association;
  if (isSecond) table.attributes.name ??= naming.joinTable(stemOf(entity), nameOf(association));
  if (isGlobal) table.attributes.name ??= naming.joinTable(stemOf(entity), stemOf(target));
  if ((isSecond || table.children.length > 0) && !association.children.includes(table))
    association.children.push(table);
}

const ownsLinkTo =
  ({ name }: EntityConfig): ((association: Association) => boolean) =>
  ({ attributes }) =>
    attributes.kind === 'many-to-many' &&
    !attributes['mapped-by'] &&
    attributes.target?.toLowerCase() === name.toLowerCase();

/** The first letter is lowered so that a one-word name does not seem to depend on the naming strategy. */
const stemOf = ({ name }: EntityConfig): string =>
  shortName(name).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
