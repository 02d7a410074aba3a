import { children, type Element, isMarker } from '../tree/element.js';
import type { ConfigurationEntry, Template } from './configuration.js';

/** The items of all sections of `scopes`, which come weakest first. A later value replaces an earlier one. */
export function mergeEntries(scopes: readonly Element[]): ConfigurationEntry[] {
  const entries = new Map<string, ConfigurationEntry>();
  for (const scope of scopes) {
    const origin = describeScope(scope);
    for (const section of scope.children) {
      for (const [name, node] of section.name === 'attribute-types'
        ? attributeTypesIn(section, [])
        : itemsIn(section)) {
        const key = `${section.name} ${node.name === 'function' ? 'function' : ''} ${name}`;
        // A template is replaced whole.
        const earlier = node.name === 'template' ? undefined : entries.get(key);
        const entry = {
          section: section.name,
          name,
          node,
          values: { ...earlier?.values },
          origins: { ...earlier?.origins },
        };
        for (const [attribute, value] of Object.entries(node.attributes)) {
          if (isMarker(attribute)) continue;
          entry.values[attribute] = value;
          entry.origins[attribute] = { scope: origin, at: node.attributes._at };
        }
        entries.set(key, entry);
      }
    }
  }
  return [...entries.values()];
}

function itemsIn(section: Element): [string, Element][] {
  return section.children.map((node) => {
    if (node.name === 'function') return [node.attributes.type ?? '', node];
    if (node.name !== 'template') return [node.attributes.name ?? '', node];
    const { element, useCase, selector } = toTemplate(node);
    return [[element, useCase, selector].filter(Boolean).join('/'), node];
  });
}

function attributeTypesIn(parent: Element, path: string[]): [string, Element][] {
  return (parent.name === 'attribute-types' ? children(parent, 'struct') : parent.children).flatMap((node) => {
    const ownPath = [...path, node.attributes.name ?? ''];
    return [[ownPath.join('/'), node], ...attributeTypesIn(node, ownPath)];
  });
}

export function toTemplate(node: Element): Template {
  const { element = '', 'use-case': useCase, selector, name } = node.attributes;
  return {
    element,
    // user-create and wizard-create are older spellings of create.
    useCase: useCase === 'update' || useCase === 'template' ? useCase : 'create',
    selector: selector?.replace('project_new', 'new-project').replace('primary_field', 'primary-field') ?? name,
    node,
  };
}

function describeScope({ name, attributes }: Element): string {
  const names = [attributes.name, attributes['mvc-name'], attributes['orm-name'], attributes['extension-name']];
  return names.filter(Boolean).join('+') || name.replace('-configuration', '');
}
