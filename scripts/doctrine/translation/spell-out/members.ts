// What a class maps once its superclasses, overrides and embeddables are applied.
import {
  assign,
  type Element,
  type Embedded,
  type Entity,
  is,
  nameOf,
  partsOf,
  reportLoss,
  takeExtra,
  upperFirst,
} from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { inKeyOrder } from '../../configuration/newer-settings.js';
import type { Scope } from './spell-out.js';

export type Classes = Pick<Scope, 'context' | 'hierarchy' | 'naming'>;

/**
 * Copies of all that the classes hold. A member replaces an earlier class's of the same name.
 * @param line The superclasses, then the class itself.
 */
export function membersOf({ context, hierarchy }: Classes, line: Element[]): Element[] {
  let members: Element[] = [];
  const positions = new Map<Element, string | undefined>();
  for (const mapped of line) {
    const copy = context.tree.clone(mapped);
    // Doctrine takes table options from the entity alone.
    if (mapped !== line.at(-1)) takeExtra(copy, 'options');
    const own = new Set(copy.children.filter(nameOf).map(identityOf));
    members = members.filter((member) => !own.has(identityOf(member)));
    for (const node of copy.children) {
      if (is(node, 'primary')) positions.set(node, takeExtra(node, 'key-position')?.text);
      const candidates = node.name.endsWith('-override') ? members : [];
      const base = candidates.find(
        (member) => `${member.name}-override` === node.name && nameOf(member) === nameOf(node),
      );
      if (base) override(base, node);
      else members.push(node);
      const isUntyped = node.attributes[TYPED_BY.get(node.name) ?? 'name'] === undefined && TYPED_BY.has(node.name);
      if (isUntyped)
        assign(node, {
          'php-type': node.attributes['php-type'] ?? hierarchy.propertyType(nameOf(mapped), nameOf(node)),
        });
    }
  }
  return inKeyOrder(members, (member) => positions.get(member));
}

/** The setting of each member that Doctrine takes from the property's type where it is left out. */
const TYPED_BY = new Map(Object.entries({ field: 'type', association: 'target', embedded: 'class' }));

const identityOf = (node: Element): string => `${TYPED_BY.has(node.name) ? 'property' : node.name} ${nameOf(node)}`;

function override(base: Element, replacement: Element): void {
  if (base.name === 'field') {
    const { type, primary, generator, version, 'php-type': phpType } = base.attributes;
    base.attributes = { ...replacement.attributes };
    assign(base, { type: base.attributes.type ?? type, primary, generator, version, 'php-type': phpType });
    base.children = [...replacement.children, ...base.children.filter((node) => node.name !== 'orm-attributes')];
    return;
  }
  const replaced = new Set(replacement.children.map((node) => node.name));
  Object.assign(base.attributes, replacement.attributes);
  base.children = [...base.children.filter((node) => !replaced.has(node.name)), ...replacement.children];
}

/**
 * The fields of an embeddable, with their columns in the table of the class that embeds it.
 * @param outer The embeddables on the way here.
 */
export function embeddedFields(scope: Classes, entity: Entity, embedded: Embedded, outer: Element[] = []): Element[] {
  const { context, hierarchy, naming } = scope;
  const { prefix, class: className = phpTypeOf(embedded) } = embedded.attributes;
  const embeddable = hierarchy.classes.get(className);
  if (!embeddable || outer.includes(embeddable)) {
    const message = `The embeddable ${className} ${embeddable ? 'embeds itself' : 'is not among the definitions'}, so its columns are missing.`;
    reportLoss(context, { entity, node: embedded, message });
    return [];
  }
  embedded.attributes.expanded = 'true';
  const isBare = embedded.attributes['use-prefix'] !== undefined && !is(embedded, 'use-prefix');
  const start = isBare ? '' : prefix || `${naming.column(nameOf(embedded))}_`;
  const holder = context.tree.element('entity', {}, membersOf(scope, hierarchy.lineOf(embeddable)));
  const fields = [
    ...partsOf(holder, 'field'),
    ...partsOf(holder, 'embedded').flatMap((inner) => embeddedFields(scope, entity, inner, [...outer, embeddable])),
  ];
  return fields.map((field) => {
    const column = field.attributes.column ?? naming.column(nameOf(field));
    const quote = column.startsWith('`') ? '`' : '';
    return assign(field, {
      name: nameOf(embedded) + upperFirst(nameOf(field)),
      column: quote + start + unquoted(column) + quote,
      _property: `${nameOf(embedded)}.${field.attributes._property ?? nameOf(field)}`,
    });
  });
}

export const phpTypeOf = (member: Element): string =>
  (member.attributes['php-type'] ?? '').replace(/^\?|^null\||\|null$/gi, '').replace(/^\\/, '');
