// What the rules ask about a model's classes, and how sure each answer is.
import {
  ClassIndex,
  type Element,
  type Entity,
  type Finding,
  groupBy,
  hasKey,
  is,
  type Model,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  vendorOf,
} from 'ormshift/kit';
import type { Registrations } from '../configuration/registrations.js';
import { Hierarchy } from '../translation/spell-out/hierarchy.js';
import { membersOf } from '../translation/spell-out/members.js';
import type { Scope } from '../translation/spell-out/spell-out.js';

/** A mapped property. `path` holds the embedded properties that lead to it. */
export interface Property {
  node: Element;
  path: Element[];
}

const MEMBERS = new Set(['field', 'association', 'embedded']);

export const inheritanceOf = (mapped: Element): Element | undefined =>
  partsOf(mapped, 'inheritance').find(({ attributes }) => attributes.type !== 'NONE');

/** Caches the PHP classes, so that resolving a model and then validating it reads them only once. */
const classesRead = new WeakMap<Element, Hierarchy['php']>();

export class Catalog {
  readonly hierarchy: Hierarchy;
  readonly index: ClassIndex;
  readonly registrations: Registrations;
  readonly modules: Map<Element, Element>;
  readonly hasKeyedParents: boolean;
  #properties = new Map<Element, Map<string, Property>>();
  #contents = new Map<Element, Element[]>();
  #unchecked: { entity: Entity; node?: Element }[] = [];
  #seenVendors;

  constructor(
    readonly context: ScriptContext,
    model: Model,
  ) {
    this.hierarchy = new Hierarchy(context.with({ report: () => {} }), model, classesRead.get(model));
    classesRead.set(model, this.hierarchy.php);
    this.index = new ClassIndex(context.with({ format: { ...context.format, syntax: 'php', extensions: ['php'] } }));
    this.registrations = this.hierarchy.registrations;
    this.modules = new Map(model.children.flatMap((module) => module.children.map((mapped) => [mapped, module])));
    const seen = this.hierarchy.all.filter(({ attributes }) => attributes._lineage);
    this.#seenVendors = new Set(seen.map(nameOf).map(vendorOf));
    this.hasKeyedParents = this.hierarchy.all.some(
      (mapped) => (mapped.attributes.kind === 'mapped-superclass' || inheritanceOf(mapped)) && hasKey(mapped),
    );
  }

  /**
   * An error, or a warning where something that cannot be seen from here may put it right.
   * @param finding `lackedBy` holds the
   * classes in which something was looked for in vain.
   */
  report(
    isCertain: boolean,
    { lackedBy = [], ...finding }: Parameters<typeof reportOn>[3] & { code: Finding['code']; lackedBy?: Element[] },
  ): void {
    if (lackedBy.some((holder) => this.#isPartlyUnseen(holder))) return this.leaveUnchecked(finding);
    const isError = isCertain && lackedBy.every((holder) => this.#isComplete(holder));
    reportOn(this.context, isError ? 'error' : 'warning', finding.code, finding);
  }

  leaveUnchecked(place: { entity: Entity; node?: Element }): void {
    this.#unchecked.push(place);
  }

  /** One notice for each class, as a guess at each of its members would bury the findings. */
  reportUnchecked(): void {
    for (const [entity, places] of groupBy(this.#unchecked, ({ entity }) => entity)) {
      const names = new Set(
        places.map(({ node }) =>
          node ? `${node.name} ${nameOf(node) || node.attributes.method || ''}`.trim() : 'its key',
        ),
      );
      reportOn(this.context, 'notice', 'NOT_CHECKED', {
        entity,
        message: `Part of the class is out of sight, so these were not checked: ${[...names].join(', ')}.`,
        hint: 'Install the packages, or add their mappings to the paths.',
        classes: this.hierarchy.lineOf(entity).flatMap((mapped) => this.unseenPartsOf(mapped)),
      });
    }
  }

  /** The parents and traits of a class that the application does not have. */
  unseenPartsOf(mapped: Element): string[] {
    const { hierarchy } = this;
    const names = new Set([nameOf(mapped)]);
    for (const name of names) {
      const declared = hierarchy.php(name);
      for (const further of [declared?.parent ?? [], declared?.traits ?? []].flat()) names.add(further);
    }
    // A global name is one of PHP's own classes, which map nothing.
    return [...names].filter((name) => name.includes('\\') && !hierarchy.php(name) && !hierarchy.classes.has(name));
  }

  /** Whether the PHP class of any mapping in the same top namespace was found. */
  seesClassesBeside(mapped: Entity): boolean {
    return this.#seenVendors.has(vendorOf(nameOf(mapped)));
  }

  parentEntityOf(mapped: Element): Element | undefined {
    return this.hierarchy.lineOf(mapped).findLast((one) => one !== mapped && !one.attributes.kind);
  }

  rootOf(mapped: Element): Element | undefined {
    return this.hierarchy.lineOf(mapped).find((one) => this.hierarchy.entities.has(one) && inheritanceOf(one));
  }

  /** All that the class and its ancestors hold, with the overrides applied. */
  contentOf(mapped: Element): Element[] {
    const scope = { context: this.context, hierarchy: this.hierarchy } as Scope;
    const content = this.#contents.get(mapped) ?? membersOf(scope, this.hierarchy.lineOf(mapped));
    this.#contents.set(mapped, content);
    return content;
  }

  /** By name, with the fields of embeddables as `address.street`. */
  propertiesOf(mapped: Element): Map<string, Property> {
    const known = this.#properties.get(mapped);
    if (known) return known;
    const properties = new Map<string, Property>();
    const collect = (holder: Element, path: Element[], outer: Element[]): void => {
      for (const node of this.contentOf(holder).filter(({ name }) => MEMBERS.has(name))) {
        properties.set([...path, node].map(nameOf).join('.'), { node, path });
        const inner = this.embeddableOf(node);
        if (inner && !outer.includes(inner)) collect(inner, [...path, node], [...outer, inner]);
      }
    };
    collect(mapped, [], [mapped]);
    this.#properties.set(mapped, properties);
    return properties;
  }

  embeddableOf(node: Element): Element | undefined {
    return node.name === 'embedded' ? this.hierarchy.classes.get(node.attributes.class ?? '') : undefined;
  }

  keyOf(mapped: Element): Property[] {
    return [...this.propertiesOf(mapped).values()].filter(({ node }) => is(node, 'primary'));
  }

  /** The associations of the class that it does not inherit from a parent entity. */
  ownAssociationsOf(mapped: Entity): Element[] {
    const { entities, descendants } = this.hierarchy;
    // A mapped superclass is judged through the entities that extend it.
    if (mapped.attributes.kind === 'embeddable' || (!entities.has(mapped) && descendants.has(mapped))) return [];
    const parent = this.parentEntityOf(mapped);
    const inherited = parent && this.propertiesOf(parent);
    return this.contentOf(mapped).filter((node) => node.name === 'association' && !inherited?.has(nameOf(node)));
  }

  /** The one entity that an association leads to, directly or through an interface. */
  targetOf({ attributes: { target = '' } }: Element): Element | undefined {
    const [entity, ...others] = this.hierarchy.resolve(target);
    return others.length === 0 ? entity : undefined;
  }

  /**
   * Whether a parent, a trait or an embeddable is out of sight, or a framework makes an entity of a mapped
   * superclass and adds to it as it boots.
   */
  #isPartlyUnseen(mapped: Element): boolean {
    const isOpen = ({ attributes }: Element) =>
      attributes._lineage === 'partial' || (attributes.kind === 'mapped-superclass' && attributes.table !== undefined);
    const embedded = [...this.propertiesOf(mapped).values()].filter(({ node }) => node.name === 'embedded');
    return this.hierarchy.lineOf(mapped).some(isOpen) || !embedded.every(({ node }) => this.embeddableOf(node));
  }

  /** Whether the model is sure to have all that the class maps. */
  #isComplete(mapped: Element): boolean {
    const line = this.hierarchy.lineOf(mapped);
    if (line.some(hasKey) || mapped.attributes.kind === 'embeddable') return true;
    // Without a key it is a superclass, or may have a parent that only its class would show.
    return !mapped.attributes.kind && (mapped.attributes._lineage === 'known' || !this.hasKeyedParents);
  }
}
