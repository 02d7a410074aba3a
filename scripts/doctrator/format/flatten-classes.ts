// Doctrator has no parents and no embeddables, so each entity gets the members that those gave it.
import {
  assign,
  type Element,
  entitiesOf,
  type Entity,
  extraOf,
  type Model,
  nameOf,
  partsOf,
  reportLoss,
  type ScriptContext,
} from 'ormshift/kit';
import { type Classes, embeddedFields, Hierarchy, membersOf, namingStrategy } from '../../doctrine/index.js';

export function flattenClasses(context: ScriptContext, model: Model): void {
  const isPlain = (entity: Entity) => !entity.attributes.kind && !partsOf(entity, 'inheritance')[0];
  if (entitiesOf(model).every(isPlain)) return;
  const hierarchy = new Hierarchy(context, model);
  const classes = { context, hierarchy, naming: namingStrategy(context) };
  const flat = new Map([...hierarchy.entities].map((entity) => [entity, flatMembersOf(classes, entity)]));
  for (const [entity, members] of flat) {
    entity.children = members;
    assign(entity, { kind: undefined, extends: undefined });
  }
  for (const module of partsOf(model, 'module'))
    module.children = module.children.filter((node) => node.name !== 'entity' || flat.has(node));
}

function flatMembersOf(classes: Classes, entity: Entity): Element[] {
  const { context, hierarchy } = classes;
  const line = hierarchy.lineOf(entity);
  const parent = line.at(-2);
  const parentEntity = line.slice(0, -1).findLast((one) => hierarchy.entities.has(one));
  if (parent) {
    const message = `Doctrator has no inheritance, so it gets the members of ${nameOf(parent)}${parentEntity ? ', and a table for all of them' : ''}.`;
    reportLoss(context, { entity, setting: 'extends', message });
  }
  for (const node of line.flatMap(({ children }) => children).filter((it) => extraOf(it, 'key-position'))) {
    const message = 'Doctrator has no positions. It orders the key as its columns stand.';
    reportLoss(context, { entity, node, setting: 'key-position', message });
  }
  // What has a name in the database, or another side, stays with the parent alone.
  const inherited = parentEntity ? membersOf(classes, hierarchy.lineOf(parentEntity)) : [];
  const isInherited = (node: Element) =>
    inherited.some((other) => other.name === node.name && nameOf(other) === nameOf(node));
  return membersOf(classes, line).flatMap((node) => {
    if (node.name === 'embedded') {
      const message = 'Doctrator has no embeddables, so its columns become those of the entity.';
      reportLoss(context, { entity, node, message });
      return embeddedFields(classes, entity, node);
    }
    if (node.name === 'inheritance') {
      const message = 'Doctrator has no inheritance, so the discriminator is left out.';
      if (!parentEntity) reportLoss(context, { entity, node, message });
      return [];
    }
    if (!isInherited(node)) return node;
    if (node.name === 'index' || node.attributes['mapped-by']) return [];
    return assign(node, { 'inversed-by': undefined });
  });
}
