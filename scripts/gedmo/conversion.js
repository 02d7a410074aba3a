// The entities of one conversion, with their Gedmo behaviors, their relatives and their classes.
import { ClassIndex } from '../php-classes/class-index.js';
import { ancestorsOf, lineageOf } from '../php-classes/lineage.js';
import { byName, entitiesOf, is, nameOf, partsOf } from '../translation/model.js';
import { reportOn } from '../translation/report.js';
import { textOf } from '../translation/settings.js';

/** @import { Element, ScriptContext, Severity } from '../../src/index.js' */
/** @import { Lineage, Site } from '../php-classes/lineage.js' */

/** @typedef {'classes' | 'xml' | 'yaml'} Driver Gedmo's annotation driver extends its attribute driver. */

/** @typedef {{ entity: Element, holder: Element, behavior: Element }} Use `holder` is the entity or a member. */

/** @type {Record<string, Driver>} */
const DRIVERS = {
  'doctrine-annotations': 'classes',
  'doctrine-attributes': 'classes',
  'doctrine-xml': 'xml',
  'doctrine-yaml': 'yaml',
};

/** @type {(format: string) => Driver | undefined} */
export const driverOf = (format) => DRIVERS[format];

/** @type {(holder: Element) => Element[]} */
export const behaviorsOf = (holder) =>
  partsOf(holder, 'behavior').filter(({ attributes }) => attributes.extension === 'Gedmo');

/** @type {(holder: Element, name: string) => Element | undefined} */
export const behaviorOf = (holder, name) => behaviorsOf(holder).find((it) => nameOf(it) === name);

/** @type {(entity: Element) => Element[]} */
export const membersOf = (entity) =>
  entity.children.filter(({ name }) => name === 'field' || name === 'association' || name === 'embedded');

/** @type {(entity: Element) => Use[]} */
export const usesIn = (entity) =>
  [entity, ...entity.children].flatMap((holder) =>
    behaviorsOf(holder).map((behavior) => ({ entity, holder, behavior })),
  );

/**
 * The property that a behavior stands on. One of the class has none.
 * @type {(use: Use) => string | undefined}
 */
export const propertyOf = ({ entity, holder, behavior }) =>
  holder === entity ? textOf(behavior, 'property') : nameOf(holder);

export class Conversion {
  /** @type {Map<Element, Element>} */
  #modules = new Map();
  /** @type {Map<Element, Lineage>} */
  #lineages = new Map();
  /** @type {Map<Element, Element[]>} */
  #heirs = new Map();

  /**
   * @param {ScriptContext} context That of the target format.
   * @param {Element} model
   */
  constructor(context, model) {
    this.context = context;
    this.index = new ClassIndex(context);
    this.entities = entitiesOf(model);
    this.named = byName(this.entities);
    for (const module of model.children) for (const entity of module.children) this.#modules.set(entity, module);
  }

  uses() {
    return this.entities.flatMap(usesIn);
  }

  /** @type {(entity: Element) => string} */
  sourceOf(entity) {
    return this.#modules.get(entity)?.attributes['_source-format'] ?? '';
  }

  /**
   * Whether the application's present class will be in use afterwards. A generated class takes its place.
   * @type {(entity: Element) => boolean}
   */
  keepsClass(entity) {
    return !is(this.#modules.get(entity), '_generated');
  }

  /**
   * A test on the text of the application's classes, which spares most applications from having them parsed.
   * @type {(pattern: RegExp) => boolean}
   */
  isMentioned(pattern) {
    return this.context.applicationFiles(['php']).some((file) => pattern.test(this.context.readText(file)));
  }

  /** @type {(entity: Element) => Promise<Lineage | undefined>} */
  async readClass(entity) {
    const declared = await this.index.find(nameOf(entity));
    return declared && lineageOf(this.index, declared);
  }

  /** Mapping files do not name a class's parent, so the classes are read. Most models can do without. */
  async findRelatives() {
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

  /**
   * The mapped classes above it, the nearest first.
   * @type {(entity: Element) => Element[]}
   */
  parentsOf(entity) {
    const lineage = this.#lineages.get(entity);
    if (lineage) return ancestorsOf(lineage).flatMap(({ declared }) => this.named.get(declared.name) ?? []);
    const line = new Set([entity]);
    for (const { attributes } of line) line.add(this.named.get(attributes.extends ?? '') ?? entity);
    return [...line].slice(1);
  }

  /** @type {(entity: Element) => Element[]} */
  heirsOf(entity) {
    return this.#heirs.get(entity) ?? [];
  }

  /**
   * The properties that reflection reports for its class, in that order.
   * @type {(entity: Element) => Map<string, Site> | undefined}
   */
  propertiesOf(entity) {
    return this.#lineages.get(entity)?.properties;
  }

  /** @type {(entity: Element, property: string | undefined) => boolean} */
  isPrivate(entity, property = '') {
    return this.propertiesOf(entity)?.get(property)?.visibility === 'private';
  }

  /**
   * An own or inherited member, or one of an embeddable, such as `address.city`.
   * @type {(entity: Element, path: string) => Element | undefined}
   */
  memberAt(entity, path) {
    const [name, ...rest] = path.split('.');
    const member = [entity, ...this.parentsOf(entity)].flatMap(membersOf).find((it) => nameOf(it) === name);
    if (!member || rest.length === 0) return member;
    const embeddable = this.embeddableOf(member);
    return embeddable && this.memberAt(embeddable, rest.join('.'));
  }

  /** @type {(embedded: Element) => Element | undefined} */
  embeddableOf({ attributes }) {
    return this.named.get(attributes.class ?? '');
  }

  /** @type {(use: Use, message: string, hint: string) => void} */
  reportLoss(use, message, hint) {
    this.report(use, { severity: 'loss', code: 'LOST_SETTING', message, hint });
  }

  /** @type {(use: Use, reason: string) => void} */
  reportIgnored(use, reason) {
    const hint = `It is left out of ${this.context.format.name}. Add it by hand if you want it to take effect.`;
    this.report(use, { severity: 'warning', code: 'IGNORED_KEY', message: reason, hint });
  }

  /** @type {(use: Use, finding: { severity: Severity, code: string, message: string, hint: string }) => void} */
  report({ entity, holder, behavior }, { severity, code, ...text }) {
    const { _at = holder.attributes._at ?? '' } = behavior.attributes;
    const place =
      holder === entity
        ? { node: behavior }
        : { node: { ...holder, attributes: { ...holder.attributes, _at } }, setting: `behavior ${nameOf(behavior)}` };
    reportOn(this.context, severity, code, { entity, ...place, ...text });
  }
}
