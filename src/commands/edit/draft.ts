import { resolve } from 'node:path';
import type { OrmConfiguration } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { FilePlan } from '../../files/file-plan.js';
import { formatOf } from '../../model/entities.js';
import { byApplication } from '../../pipeline/run/applications.js';
import type { Run } from '../../pipeline/run/run.js';
import type { Naming } from '../../kit/script-api.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { children, type Element, element, type Entity, type Module } from '../../tree/element.js';
import { nameOf, shortName } from './names.js';

/** A property of an entity. The `inverse` of a relation stands in the other entity's `association`. */
export interface Member {
  node: Element;
  parent: Element;
}

const MEMBERS = ['field', 'association', 'embedded'];

/** The tree of a project file while it is being edited, with the two sides of each relation joined. */
export class Draft {
  /** A sentence for each thing that was done. */
  readonly edits: string[] = [];
  /** Holds the elements rather than their names, which an earlier edit of the same draft may have changed. */
  readonly parents = new Map<Entity, Entity>();

  constructor(
    readonly run: Run,
    readonly tree: Element,
    /** The project file's folder. */
    readonly folder: string,
    /** The name of each entity's mapped parent, by its own name. Mapping files leave that to the classes. */
    parents: ReadonlyMap<string, string> = new Map(),
  ) {
    const byName = new Map(this.entities.toReversed().map((entity) => [nameOf(entity), entity]));
    for (const entity of this.entities) {
      const parent = byName.get(parents.get(nameOf(entity)) ?? '');
      if (parent && !entity.attributes['no-longer-extends']) this.parents.set(entity, parent);
    }
  }

  get modules(): Module[] {
    return children(this.tree, 'module');
  }

  get entities(): Entity[] {
    return this.modules.flatMap((module) => children(module, 'entity'));
  }

  moduleOf(entity: Entity): Element {
    return this.modules.find((module) => module.children.includes(entity)) as Element;
  }

  /** The ORM of a module or an entity. */
  ormOf(node: Element): OrmConfiguration {
    return this.run.ormOf(this.run.format(formatOf(node.name === 'module' ? node : this.moduleOf(node))));
  }

  async namingOf(entity: Entity): Promise<Naming> {
    const format = this.run.format(formatOf(this.moduleOf(entity)));
    const path = resolve(this.folder, this.moduleOf(entity).attributes.path ?? '');
    const [share] = await byApplication(this.run, [element('module', { format: format.name, path })]);
    return (await openContext(share?.run ?? this.run, format, new FilePlan(this.run.disk))).call('naming');
  }

  /** What the framework calls a module. */
  moduleWord(module = this.modules[0]): string {
    return (module && this.ormOf(module).dynamicWords.get('module')) ?? 'module';
  }

  /** The module of that name, or without a name the only one. */
  module(name: string | undefined): Module {
    const { modules } = this;
    const found = modules.filter((module) => name === undefined || nameOf(module) === name);
    if (found[0] && found.length === 1) return found[0];
    const word = this.moduleWord();
    if (modules.length === 0) refuse(`The project has no ${word}.`, 'Add one with "ormshift add module NAME".');
    if (name === undefined)
      refuse(`Say which ${word} with --module.`, `Use one of: ${modules.map(nameOf).join(', ')}.`);
    if (found.length > 1) refuse(`More than one ${word} is called "${name}".`, 'Rename one in the project file.');
    throw notFound(`The project has no ${word} "${name}".`, name, modules.map(nameOf));
  }

  /** The entity with that class name, or the only one whose name ends so. `module` narrows the search. */
  entity(name: string, module?: string): Entity {
    const wanted = name.replaceAll('/', '\\').replace(/^\\/, '');
    const all = module === undefined ? this.entities : children(this.module(module), 'entity');
    const exact = all.filter((entity) => nameOf(entity) === wanted);
    const found = exact.length > 0 ? exact : all.filter((entity) => nameOf(entity).endsWith(`\\${wanted}`));
    if (found[0] && found.length === 1) return found[0];
    if (found.length === 0) {
      const names = all.map((entity) => (wanted.includes('\\') ? nameOf(entity) : shortName(nameOf(entity))));
      throw notFound(`The project has no entity "${name}".`, wanted, names);
    }
    const places = found.map((entity) => `${nameOf(entity)} in ${nameOf(this.moduleOf(entity))}`);
    refuse(`"${name}" can mean ${places.join(', or ')}.`, 'Give more of the class name, or use --module.');
  }

  /** The other end of a relation, which is looked for in the module of `near` if several have its name. */
  entityNear(name: string, near: Element): Element {
    const namesakes = this.entities.filter((entity) => `\\${nameOf(entity)}`.endsWith(`\\${name}`));
    const isLocal = namesakes.length > 1 && new Set(namesakes.map(nameOf)).size === 1;
    const entity = this.entity(name, isLocal ? nameOf(this.moduleOf(near)) : undefined);
    if (this.ormOf(entity).name !== this.ormOf(near).name)
      refuse(`${nameOf(near)} and ${nameOf(entity)} belong to different ORMs.`);
    return entity;
  }

  /** The entity and its mapped ancestors, the nearest first. */
  lineageOf(entity: Entity): Entity[] {
    const lineage = new Set([entity]);
    for (const one of lineage) {
      const name = one.attributes.extends;
      const parent = name ? this.entities.find((other) => nameOf(other) === name) : this.parents.get(one);
      if (parent) lineage.add(parent);
    }
    return [...lineage];
  }

  /** The entity and all that descend from it. */
  familyOf(entity: Entity): Entity[] {
    return this.entities.filter((other) => this.lineageOf(other).includes(entity));
  }

  membersOf(entity: Entity): Member[] {
    const own = entity.children.filter(({ name }) => MEMBERS.includes(name));
    const inverses = this.associationsTo([entity]).flatMap(({ node: parent }) =>
      children(parent, 'inverse').map((node) => ({ node, parent })),
    );
    return [...own.map((node) => ({ node, parent: entity })), ...inverses];
  }

  /** The entity's members, with those that it inherits. */
  allMembersOf(entity: Entity): Member[] {
    return this.lineageOf(entity).flatMap((one) => this.membersOf(one));
  }

  member(entity: Entity, name: string): Member {
    const members = this.membersOf(entity);
    const found = members.find(({ node }) => nameOf(node) === name);
    if (found) return found;
    const holder = this.lineageOf(entity).find((one) => this.membersOf(one).some(({ node }) => nameOf(node) === name));
    if (holder) refuse(`${nameOf(entity)} inherits "${name}".`, `Name ${nameOf(holder)} instead.`);
    const names = members.map(({ node }) => nameOf(node));
    throw notFound(`${nameOf(entity)} has no member "${name}".`, name, names, entity);
  }

  associationsTo(targets: readonly Element[]): Member[] {
    const names = new Set(targets.map(nameOf));
    return this.entities.flatMap((parent) =>
      children(parent, 'association').flatMap((node) =>
        names.has(node.attributes.target ?? '') ? { node, parent } : [],
      ),
    );
  }

  /** Refuses a member's name that the entity, an ancestor or a descendant has already. */
  claimMemberName(entity: Entity, name: string, hint?: string): void {
    for (const relative of new Set([...this.lineageOf(entity), ...this.familyOf(entity)])) {
      const sides = this.associationsTo([relative]).filter(({ node }) => node.attributes['inversed-by'] === name);
      const holder = this.membersOf(relative).find(({ node }) => nameOf(node) === name) ?? sides[0];
      if (holder) throw taken(`${nameOf(relative)} already has a member "${name}".`, holder.node, hint);
    }
  }

  /** PHP's class names ignore case. */
  claimEntityName(name: string, except?: Element): void {
    const holder = this.entities.find((one) => one !== except && nameOf(one).toLowerCase() === name.toLowerCase());
    if (holder) throw taken(`The project already has an entity ${nameOf(holder)}.`, holder);
    const renamed = this.entities.find((one) => one !== except && one.attributes['renamed-from'] === name);
    if (renamed)
      throw taken(
        `${nameOf(renamed)} is still called ${name} in the definitions.`,
        renamed,
        'Run "ormshift export" first.',
      );
  }
}

export function refuse(message: string, hint?: string, node?: Element): never {
  throw new Refusal({ code: 'BAD_USAGE', message, hint, at: node?.attributes._at });
}

export function taken(message: string, holder: Element, hint?: string): Refusal {
  return new Refusal({ code: 'NAME_TAKEN', message, hint, at: holder.attributes._at });
}

export function notFound(message: string, name: string, candidates: string[], holder?: Element): Refusal {
  const suggestion = suggestionFor(name, candidates);
  const hint = suggestion && suggestion.length < 300 ? suggestion : undefined;
  return new Refusal({ code: 'NOT_IN_PROJECT', message, hint, at: holder?.attributes._at });
}
