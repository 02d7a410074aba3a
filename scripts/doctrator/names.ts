// The names and places that the extensions and behaviors agree on.
import { pathToFileURL } from 'node:url';
import {
  camelCase,
  type Element,
  type EntityConfig,
  installedPath,
  isToMany,
  nameOf,
  singular,
  upperFirst,
} from 'ormshift/kit';

export const template = (name: string): URL => pathToFileURL(installedPath(`scripts/doctrator/templates/${name}.php`));

/** The part of an accessor's name after `get` or `set`. */
export const suffixOf = (member: Element): string => upperFirst(camelCase(nameOf(member)));

/** One item of a collection: `article` for `articles`, unless another collection has that singular too. */
export function itemOf(entity: EntityConfig, collection: Element): string {
  const single = (member: Element): string => singular(camelCase(nameOf(member)));
  const owner = entity.ancestors.find(({ members }) => members.includes(collection)) ?? entity;
  const hasRival = owner.allMembers.some(
    (other) => nameOf(other) !== nameOf(collection) && isToMany(other) && single(other) === single(collection),
  );
  return hasRival ? camelCase(nameOf(collection)) : single(collection);
}

export const variable = (name: string): string => (name === 'this' ? 'value' : name);

/** A behavior's own bookkeeping gets no accessors. */
export const isExposed = ({ attributes }: Element): boolean => attributes._internal === undefined;
