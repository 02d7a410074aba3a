// Gives each class one definition: its file's global keys, then what each file says of it.
import { relative } from 'node:path';
import {
  type Behavior,
  type Element,
  type Entity,
  entryOf,
  extrasOf,
  groupBy,
  type Model,
  type Module,
  nameOf,
  partsOf,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';

export function joinFiles(context: ScriptContext, model: Model): void {
  const pathOf = ({ attributes }: Module): string =>
    `/${relative(context.root, attributes.path ?? attributes._source ?? '.')}`;
  const modules = partsOf(model, 'module');
  for (const module of modules) {
    const entities = partsOf(module, 'entity');
    const isSymfony = /[\\/]config[\\/]doctrine[\\/]/.test(pathOf(module));
    const globals = { ...module, children: module.children.filter(({ name }) => name !== 'entity') };
    for (const entity of entities) applyGlobals(context, context.tree.clone(globals), entity, isSymfony);
    module.children = entities;
  }
  // The application's own schema has the last word over those of its plugins.
  const byOrigin = groupBy(modules, (module) => /Plugin[\\/]/.test(pathOf(module)));
  const inOrder = [true, false].flatMap((isPlugin) => byOrigin.get(isPlugin) ?? []).flatMap(({ children }) => children);
  const joined = new Set<Entity>();
  for (const [first, ...others] of groupBy(inOrder, nameOf).values()) {
    if (first) joined.add(others.reduce(overlay, first));
  }
  for (const module of modules) module.children = module.children.filter((entity) => joined.has(entity));
}

/** Under symfony a key of the class replaces the global one. Doctrine on its own merges the two. */
function applyGlobals(context: ScriptContext, globals: Element, entity: Entity, isSymfony: boolean): void {
  const ownKeys = new Map([
    ['options', entity.attributes.comment],
    ['inheritance', entity.attributes.extends],
  ]);
  for (const name of isSymfony ? partsOf(extrasOf(globals), 'attribute').map(nameOf) : []) {
    if (ownKeys.get(name) !== undefined || entryOf(extrasOf(entity), name)) takeExtra(globals, name);
  }
  const empty = takeExtra(entity, 'actAs');
  const nulls = partsOf(extrasOf(entity), 'attribute').filter(({ attributes }) => attributes.type === 'null');
  for (const holder of [globals, entity]) for (const entry of nulls) takeExtra(holder, nameOf(entry));
  const own = partsOf(entity, 'behavior');
  const shared = partsOf(globals, 'behavior');
  const isList = (behaviors: Behavior[]) => behaviors.every(({ children }) => children.length === 0);
  // Two lists are merged by position.
  const areLists =
    isList(own) && isList(shared) && ![entity, globals].some((node) => node.attributes['_act-as'] === 'map');
  const hidesAll = isSymfony ? own.length > 0 || empty : empty?.attributes.type === 'null';
  const replaced = hidesAll ? shared : areLists ? shared.slice(0, own.length) : [];
  const inherited = {
    comment: takeExtra(globals, 'options', 'comment')?.text,
    extends: takeExtra(globals, 'inheritance', 'extends')?.text,
  };
  const kept = globals.children.filter((node) => !replaced.includes(node));
  Object.assign(entity, overlay(context.tree.element('entity', inherited, kept), entity));
  for (const entry of partsOf(extrasOf(entity), 'attribute'))
    if (entry.attributes.type === 'array') takeExtra(entity, nameOf(entry));
}

/** Lays `upper` over `lower`, which is changed. Named parts correspond by name, and others by position. */
export function overlay(lower: Element, upper: Element): Element {
  if (upper.name === 'attribute' && (upper.children.length === 0 || lower.children.length === 0)) {
    return Object.assign(lower, { text: undefined }, upper);
  }
  if (upper.name === 'field' && upper.attributes.type) {
    for (const size of ['length', 'precision', 'scale']) delete lower.attributes[size];
  }
  Object.assign(lower.attributes, upper.attributes);
  const identity = (node: Element): string => `${node.name} ${node.name === 'join-column' ? '' : nameOf(node)}`;
  const below = groupBy(lower.children, identity);
  for (const node of upper.children) {
    const counterpart = below.get(identity(node))?.shift();
    if (counterpart) overlay(counterpart, node);
    else lower.children.push(node);
  }
  return lower;
}
