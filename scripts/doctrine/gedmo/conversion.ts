// The entities of one conversion, with their Gedmo behaviors, their relatives and their classes.
import {
  ancestorsOf,
  type Behavior,
  byName,
  ClassIndex,
  type Element,
  entitiesOf,
  type Entity,
  type Finding,
  is,
  type Lineage,
  lineageOf,
  type Model,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  type Severity,
  type Site,
  textOf,
} from 'ormshift/kit';

/** Gedmo's annotation driver extends its attribute driver. */
export type Driver = 'classes' | 'xml' | 'yaml';

/** `holder` is the entity or a member. */
export interface Use {
  entity: Entity;
  holder: Element;
  behavior: Behavior;
}

const DRIVERS: Record<string, Driver> = {
  'doctrine-annotations': 'classes',
  'doctrine-attributes': 'classes',
  'doctrine-xml': 'xml',
  'doctrine-yaml': 'yaml',
};

export const driverOf = (format: string): Driver | undefined => DRIVERS[format];

export const behaviorsOf = (holder: Element): Behavior[] =>
  partsOf(holder, 'behavior').filter(({ attributes }) => attributes.extension === 'Gedmo');

export const behaviorOf = (holder: Element, name: string): Behavior | undefined =>
  behaviorsOf(holder).find((it) => nameOf(it) === name);

export const membersOf = (entity: Entity): Element[] =>
  entity.children.filter(({ name }) => name === 'field' || name === 'association' || name === 'embedded');

export const usesIn = (entity: Entity): Use[] =>
  [entity, ...entity.children].flatMap((holder) =>
    behaviorsOf(holder).map((behavior) => ({ entity, holder, behavior })),
  );

/** The property that a behavior stands on. One of the class has none. */
export const propertyOf = ({ entity, holder, behavior }: Use): string | undefined =>
  holder === entity ? textOf(behavior, 'property') : nameOf(holder);

export class Conversion {
  readonly index: ClassIndex;
  readonly entities: Entity[];
  readonly named: Map<string, Element>;
  #modules = new Map<Element, Element>();
  #lineages = new Map<Element, Lineage>();
  #heirs = new Map<Element, Element[]>();

  /** @param context That of the target format. */
  constructor(
    readonly context: ScriptContext,
    model: Model,
  ) {
    this.index = new ClassIndex(context);
    this.entities = entitiesOf(model);
    this.named = byName(this.entities);
    for (const module of model.children) for (const entity of module.children) this.#modules.set(entity, module);
  }

  uses(): Use[] {
    return this.entities.flatMap(usesIn);
  }

  sourceOf(entity: Entity): string {
    return this.#modules.get(entity)?.attributes['_source-format'] ?? '';
  }

  /** Whether the application's present class will be in use afterwards. A generated class takes its place. */
  keepsClass(entity: Entity): boolean {
    return !is(this.#modules.get(entity), '_generated');
  }

  /** A test on the text of the application's classes, which spares most applications from having them parsed. */
  isMentioned(pattern: RegExp): boolean {
    return this.context.applicationFiles(['php']).some((file) => pattern.test(this.context.readText(file)));
  }

  async readClass(entity: Entity): Promise<Lineage | undefined> {
    const declared = await this.index.find(nameOf(entity));
    return declared && lineageOf(this.index, declared);
  }

  /** Mapping files do not name a class's parent, so the classes are read. Most models can do without. */
  async findRelatives(): Promise<void> {
    const hasParents = this.entities.some(
      (entity) => entity.attributes.kind === 'mapped-superclass' || partsOf(entity, 'inheritance').length > 0,
    );
    for (const entity of this.entities) {
      const hasSlugs = membersOf(entity).filter((member) => behaviorOf(member, 'slug')).length > 1;
      const lineage = hasParents || hasSlugs ? await this.readClass(entity) : undefined;
      if (lineage) this.#lineages.set(entity, lineage);
    }
    for (const entity of this.entities) {
      for (const parent of this.parentsOf(entity)) this.#heirs.set(parent, [...this.heirsOf(parent), entity]);
    }
  }

  /** The mapped classes above it, the nearest first. */
  parentsOf(entity: Entity): Element[] {
    const lineage = this.#lineages.get(entity);
    if (lineage) return ancestorsOf(lineage).flatMap(({ declared }) => this.named.get(declared.name) ?? []);
    const line = new Set([entity]);
    for (const { attributes } of line) line.add(this.named.get(attributes.extends ?? '') ?? entity);
    return [...line].slice(1);
  }

  heirsOf(entity: Entity): Element[] {
    return this.#heirs.get(entity) ?? [];
  }

  /** The properties that reflection reports for its class, in that order. */
  propertiesOf(entity: Entity): Map<string, Site> | undefined {
    return this.#lineages.get(entity)?.properties;
  }

  isPrivate(entity: Entity, property: string | undefined = ''): boolean {
    return this.propertiesOf(entity)?.get(property)?.visibility === 'private';
  }

  /** An own or inherited member, or one of an embeddable, such as `address.city`. */
  memberAt(entity: Entity, path: string): Element | undefined {
    const [name, ...rest] = path.split('.');
    const member = [entity, ...this.parentsOf(entity)].flatMap(membersOf).find((it) => nameOf(it) === name);
    if (!member || rest.length === 0) return member;
    const embeddable = this.embeddableOf(member);
    return embeddable && this.memberAt(embeddable, rest.join('.'));
  }

  embeddableOf({ attributes }: Element): Element | undefined {
    return this.named.get(attributes.class ?? '');
  }

  reportLoss(use: Use, message: string, hint: string): void {
    this.report(use, { severity: 'loss', code: 'LOST_SETTING', message, hint });
  }

  reportIgnored(use: Use, reason: string): void {
    const hint = `It is left out of ${this.context.format.name}. Add it by hand if you want it to take effect.`;
    this.report(use, { severity: 'warning', code: 'IGNORED_KEY', message: reason, hint });
  }

  report(
    { entity, holder, behavior }: Use,
    { severity, code, ...text }: { severity: Severity; code: Finding['code']; message: string; hint: string },
  ): void {
    const { _at = holder.attributes._at ?? '' } = behavior.attributes;
    const place =
      holder === entity
        ? { node: behavior }
        : { node: { ...holder, attributes: { ...holder.attributes, _at } }, setting: `behavior ${nameOf(behavior)}` };
    reportOn(this.context, severity, code, { entity, ...place, ...text });
  }
}
