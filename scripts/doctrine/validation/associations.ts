// The rules for associations: their targets, their two sides and their order.
import { type Association, type Element, type Entity, type Finding, is, isToMany, nameOf, partsOf } from 'ormshift/kit';
import type { Catalog } from './catalog.js';
import { explainUnknownClass } from './unknown-class.js';

export interface Fault {
  code: Finding['code'];
  message: string;
  hint?: string;
  isCertain?: boolean;
  classes?: string[];
  lackedBy?: Element[];
}

const mirroredKind = ({ attributes: { kind = '' } }: Association): string => kind.split('-').reverse().join('-');

/** ORM 2 takes a one-to-one with a join column for the owning side, whatever else it says. */
export const isOwningSide = (association: Association): boolean =>
  association.attributes.kind === 'many-to-one' ||
  (association.attributes.kind === 'one-to-one' && partsOf(association, 'join-column').length > 0) ||
  (association.attributes.kind !== 'one-to-many' && !association.attributes['mapped-by']);

export async function checkAssociations(catalog: Catalog, entity: Entity): Promise<void> {
  for (const node of catalog.ownAssociationsOf(entity)) {
    const target = catalog.targetOf(node);
    const faults = [...faultsOfItsOwn(node), ...(await faultsOfTarget(catalog, node))];
    if (target) {
      faults.push(...faultsOfSides(catalog, entity, node, target), ...faultsOfOrder(catalog, node, target));
      if (is(node, 'primary') && catalog.keyOf(target).some((key) => key.node.name === 'association')) {
        const message = `It cannot be part of the key, as the key of ${nameOf(target)} holds an association too.`;
        faults.push({ code: 'BAD_KEY', message });
      }
    }
    for (const { isCertain = true, ...fault } of faults) catalog.report(isCertain, { entity, node, ...fault });
  }
}

function* faultsOfItsOwn(association: Association): Generator<Fault> {
  const { kind, 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  if (mappedBy && inversedBy) {
    const hint = 'Keep inversedBy on the side that has the join column or table, and mappedBy on the other.';
    yield { code: 'SIDES_DISAGREE', message: 'It has both mappedBy and inversedBy.', hint };
  } else if (kind === 'one-to-many' && !mappedBy) {
    yield { code: 'SIDES_DISAGREE', message: 'A one-to-many needs mappedBy, to name the many-to-one of its target.' };
  }
  if (is(association, 'primary') && (isToMany(association) || !isOwningSide(association))) {
    yield { code: 'BAD_KEY', message: 'Only the owning side of a to-one association can be part of the key.' };
  }
}

async function faultsOfTarget(catalog: Catalog, association: Association): Promise<Fault[]> {
  const { hierarchy, registrations } = catalog;
  const { target: written } = association.attributes;
  const code = 'UNKNOWN_TARGET';
  if (!written) {
    // A to-many without a target is a BAD_DEFINITION, and a constant may hold one.
    if (isToMany(association) || partsOf(association, 'constant').length > 0) return [];
    return [{ code, message: 'It has no target, and no property type is known to give one.', isCertain: false }];
  }
  const name = registrations.replacementFor(written) ?? written;
  const mapped = hierarchy.classes.get(name);
  if (!mapped)
    return catalog.targetOf(association) && !isPlainClass(catalog, name)
      ? []
      : [{ code, ...(await explainUnknownClass(catalog, name)) }];
  const { kind, table } = mapped.attributes;
  if (!kind || table) return [];
  const hint = 'Name an entity, or list the class under resolve_target_entities.';
  const message = `The target ${name} is ${kind === 'embeddable' ? 'an embeddable' : 'a mapped superclass'}, which has no table to refer to.`;
  return [{ code: 'BAD_TARGET', message, hint }];
}

/** An unmapped parent of an entity leads to that entity too, but is no target for Doctrine. */
const isPlainClass = ({ hierarchy }: Catalog, name: string): boolean =>
  hierarchy.resolve(name).some((entity) => hierarchy.php(nameOf(entity))?.parent === name);

function* faultsOfSides(catalog: Catalog, entity: Entity, association: Association, target: Element): Generator<Fault> {
  const { 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  const [otherName, setting, counterpart, answer] = mappedBy
    ? [mappedBy, 'mappedBy', 'inversedBy', 'inversed-by']
    : [inversedBy, 'inversedBy', 'mappedBy', 'mapped-by'];
  if (!otherName) return;
  const name = nameOf(association);
  const label = `${nameOf(target)}#${otherName}`;
  const other = catalog.propertiesOf(target).get(otherName)?.node;
  const code = 'SIDES_DISAGREE';
  if (other?.name !== 'association') {
    const message = `${setting} names ${label}, which ${other ? 'is no association' : 'is not mapped'}.`;
    const candidate = catalog
      .contentOf(target)
      .find((it) => it.attributes[answer] === name && mayLeadTo(catalog, it, entity));
    const hint = candidate && `Did you mean "${nameOf(candidate)}"?`;
    yield { code, message, hint, lackedBy: other ? [] : [target] };
    return;
  }
  // The entity behind an interface is only a guess, so what it lacks does not prove the mapping wrong.
  const lackedBy = association.attributes.target === nameOf(target) ? [] : [target];
  const named = other.attributes[answer];
  if (named !== name) {
    const message = `${setting} names ${label}, ${named ? `whose ${counterpart} is "${named}"` : `which has no ${counterpart}`}.`;
    const partner = named ? catalog.propertiesOf(catalog.targetOf(other) ?? entity).get(named)?.node : undefined;
    const isTaken =
      partner?.attributes[mappedBy ? 'mapped-by' : 'inversed-by'] === otherName && catalog.targetOf(partner) === target;
    const hint = isTaken
      ? `That is the other side of "${named}" already, and can have only one. Name another association, or remove this one.`
      : `The other side needs ${counterpart}="${name}".`;
    yield { code, message, hint, lackedBy };
  }
  if (other.attributes.kind !== mirroredKind(association) && (!mappedBy || named !== name)) {
    const message = `It is ${association.attributes.kind}, so ${label} has to be ${mirroredKind(association)}, not ${other.attributes.kind}.`;
    yield { code, message, lackedBy };
  }
  const back = catalog.targetOf(other);
  const { hierarchy } = catalog;
  // The classes of one hierarchy may share an inverse side, and a superclass is only a guess at an entity.
  const isKin =
    back && hierarchy.lineOf(back).some((one) => hierarchy.entities.has(one) && hierarchy.lineOf(entity).includes(one));
  if (back && !back.attributes.kind && named === name && !isKin && !hierarchy.lineOf(back).includes(entity)) {
    const message = `${label} leads to ${nameOf(back)}, and not back here.`;
    yield { code, message, isCertain: false };
  }
}

function mayLeadTo(catalog: Catalog, association: Association, entity: Entity): boolean {
  const { hierarchy } = catalog;
  const target = catalog.targetOf(association);
  return !target || hierarchy.lineOf(entity).includes(target) || hierarchy.lineOf(target).includes(entity);
}

function* faultsOfOrder(catalog: Catalog, association: Association, target: Element): Generator<Fault> {
  for (const { field } of partsOf(association, 'order-by').map(({ attributes }) => attributes)) {
    if (!field) continue;
    const member = catalog.propertiesOf(target).get(field)?.node;
    if (member?.name === 'field' || (member?.name === 'association' && !isToMany(member) && isOwningSide(member)))
      continue;
    const message = `It is ordered by ${nameOf(target)}#${field}, which ${member ? 'has no column of its own' : 'is not mapped'}.`;
    yield { code: 'BAD_ORDER', message, lackedBy: member ? [] : [target] };
  }
}
