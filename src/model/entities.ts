import { children, type Element, element, type Entity, isMarker, type Module } from '../tree/element.js';

/** An entity together with where it is. */
export interface Placed {
  entity: Entity;
  module: Module;
  name: string;
  format: string;
  file: string | undefined;
}

export const nameOf = (node: Element): string => node.attributes.name ?? '';

/** A table's or a column's name as the database has it. Backticks only tell Doctrine to quote it. */
export const withoutBackticks = (name: string): string => name.replaceAll('`', '');

export function placedEntities(modules: readonly Module[]): Placed[] {
  const placed: Placed[] = [];
  for (const module of modules) {
    const format = formatOf(module);
    for (const entity of children(module, 'entity')) {
      placed.push({ entity, module, name: entity.attributes.name ?? '', format, file: entity.attributes._file });
    }
  }
  return placed;
}

export const formatOf = (module: Module): string => module.attributes.format ?? '';

export const pathOf = (module: Module): string => module.attributes.path ?? '';

/** What a module says about all its entities, in a shape that compares like an entity. */
export function settingsOf(module: Module): Module {
  const { namespace, schema, _at } = module.attributes;
  return element(
    'module',
    { namespace, schema, _at },
    module.children.filter((node) => node.name !== 'entity'),
  );
}

/** A copy of `module` that holds these entities instead of its own. */
export function withEntities(module: Module, entities: readonly Entity[]): Module {
  return element('module', module.attributes, [...settingsOf(module).children, ...entities]);
}

/** A deep copy with no markers but those named. */
export function withoutMarkers(node: Element, kept: readonly string[] = []): Element {
  const attributes: Record<string, string> = {};
  for (const name in node.attributes) {
    if (!isMarker(name) || kept.includes(name)) attributes[name] = node.attributes[name] ?? '';
  }
  return { ...node, attributes, children: node.children.map((inner) => withoutMarkers(inner, kept)) };
}
