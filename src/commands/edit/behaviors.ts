// The behaviors that `set` can add. The configuration names them in settings such as Edit/Behavior/field/slug.
import type { OrmConfiguration } from '../../config/configuration.js';
import { listOf } from '../../config/scopes.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { children, type Element, element } from '../../tree/element.js';
import { refuse, taken } from './draft.js';
import { nameOf } from './names.js';

const prefixFor = (node: Element): string => `Edit/Behavior/${node.name}/`;

/** Those that the ORM has for this kind of element, and that `node` lacks so far. */
export function behaviorsToAdd(orm: OrmConfiguration, node: Element): string[] {
  const [prefix, present] = [prefixFor(node), children(node, 'behavior').map(nameOf)];
  return [...orm.settings.keys()]
    .flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
    .filter((name) => !present.includes(name));
}

/** The settings that a behavior of `node` can be given. */
export const optionsOfBehavior = (
  orm: OrmConfiguration | undefined,
  node: Element,
  name: string,
): { name: string; isList: boolean }[] =>
  listOf(orm?.settings.get(prefixFor(node) + name)).map((word) => ({
    name: word.replace(/\[\]$/, ''),
    isList: word.endsWith('[]'),
  }));

export function addBehavior(orm: OrmConfiguration, node: Element, name: string): void {
  const present = children(node, 'behavior').find((one) => nameOf(one) === name);
  if (present) throw taken(`${nameOf(node)} has the behavior ${name} already.`, present);
  const offered = behaviorsToAdd(orm, node);
  if (!offered.includes(name))
    refuse(
      `ormshift cannot add a behavior "${name}" to this ${node.name} of ${orm.caption}.`,
      offered.length > 0 ? suggestionFor(name, offered) : 'Add it in your application, and then import.',
      node,
    );
  node.children.push(element('behavior', { name, extension: orm.settings.get('Edit/BehaviorExtension') }));
}
