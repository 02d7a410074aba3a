// Which mapped class extends which, and which class a relation's target stands for.
import {
  byName,
  type Element,
  entitiesOf,
  type Entity,
  groupBy,
  hasKey,
  type Model,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { Registrations } from '../../configuration/registrations.js';
import { phpClasses } from './php-classes.js';

const isSuperclass = (mapped: Element): boolean => mapped.attributes.kind === 'mapped-superclass';

export class Hierarchy {
  readonly registrations: Registrations;
  readonly all: Element[];
  readonly classes: Map<string, Element>;
  readonly descendants: Map<Element, { ancestor: Entity; entity: Entity }[]>;
  #parents = new Map<Element, Element>();
  #implementers: Map<string, Element[]> | undefined;
  /** The classes that have rows. */
  entities: Set<Entity>;

  constructor(
    readonly context: ScriptContext,
    model: Model,
    readonly php: ReturnType<typeof phpClasses> = phpClasses(context),
  ) {
    this.registrations = new Registrations(context);
    this.all = entitiesOf(model);
    this.classes = byName(this.all);
    this.#findParents();
    const extended = new Set(this.#parents.values());
    const unused = this.all.filter((mapped) => isSuperclass(mapped) && !extended.has(mapped));
    const promoted = new Set(unused.filter((mapped) => this.#promote(mapped)));
    this.entities = new Set(this.all.filter((mapped) => !mapped.attributes.kind || promoted.has(mapped)));
    this.descendants = groupBy(
      [...this.entities].flatMap((entity) => this.lineOf(entity).map((ancestor) => ({ ancestor, entity }))),
      ({ ancestor }) => ancestor,
    );
  }

  /** The class and its mapped ancestors, the root first. */
  lineOf(mapped: Element): Element[] {
    const line = [mapped];
    for (let parent = this.#parents.get(mapped); parent && !line.includes(parent); parent = this.#parents.get(parent)) {
      line.unshift(parent);
    }
    return line;
  }

  /** The entities that a target can stand for, directly or as an interface or a mapped superclass of theirs. */
  resolve(written: string): Element[] {
    const named = this.classes.get(written);
    if (named && this.entities.has(named)) return [named];
    const target = this.registrations.replacementFor(written) ?? written;
    const mapped = this.classes.get(target);
    if (mapped && this.entities.has(mapped)) return [mapped];
    this.#implementers ??= this.#findImplementers();
    const bearers = mapped
      ? [mapped]
      : (this.#implementers.get(target) ?? this.#implementers.get(shortName(target)) ?? []);
    const entities = new Set(bearers.flatMap((one) => this.descendants.get(one) ?? []).map(({ entity }) => entity));
    const roots = [...entities].filter(
      (entity) => !this.lineOf(entity).some((one) => one !== entity && entities.has(one)),
    );
    const namesakes = roots.filter((entity) => `${shortName(nameOf(entity))}Interface` === shortName(target));
    return namesakes.length === 1 ? namesakes : roots;
  }

  /** The type that the class, a trait of it or a parent declares for a property. */
  propertyType(
    className: string | undefined,
    property: string,
    seen = new Set<string | undefined>(),
  ): string | undefined {
    const declared = className === undefined || seen.has(className) ? undefined : this.php(className);
    seen.add(className);
    if (!declared) return undefined;
    const inherited = () =>
      [...declared.traits, declared.parent].map((name) => this.propertyType(name, property, seen)).find(Boolean);
    return declared.types.get(property) ?? inherited();
  }

  #findParents(): void {
    const unseen = new Set<string>();
    for (const mapped of this.all) {
      const seen = new Set<string>();
      let name = mapped.attributes.extends ?? this.php(nameOf(mapped))?.parent;
      for (; name !== undefined && !this.classes.has(name) && !seen.has(name); name = this.php(name)?.parent) {
        seen.add(name);
        if (this.php(name) || unseen.has(name) || !name.includes('\\')) continue;
        unseen.add(name);
        const message = `The parent ${name} is outside the application. Any columns that it maps are missing.`;
        reportOn(this.context, 'warning', 'UNKNOWN_PARENT', {
          entity: mapped,
          message,
          hint: 'Add its mapping to the paths.',
          classes: [name],
        });
      }
      const parent = this.classes.get(name ?? '');
      if (parent) this.#parents.set(mapped, parent);
    }
    for (const root of this.all) {
      for (const { attributes } of partsOf(partsOf(root, 'inheritance')[0], 'subclass')) {
        this.#assume(this.classes.get(attributes.class ?? ''), root);
      }
    }
    // Without the classes, a superclass that names the same table is taken for the parent.
    for (const [table, group] of groupBy(this.all, (mapped) => mapped.attributes.table)) {
      const superclasses = table === undefined ? [] : group.filter(isSuperclass);
      const line = [...superclasses.filter(hasKey), ...superclasses.filter((one) => !hasKey(one))];
      line.forEach((mapped, position) => this.#assume(mapped, line[position - 1]));
      for (const mapped of group.filter((one) => !one.attributes.kind)) this.#assume(mapped, line.at(-1));
    }
  }

  #assume(mapped: Element | undefined, parent: Element | undefined): void {
    if (!mapped || !parent || this.#parents.has(mapped) || this.php(nameOf(mapped))) return;
    if (!this.lineOf(parent).includes(mapped)) this.#parents.set(mapped, parent);
  }

  /** Some frameworks turn a mapped superclass that nothing extends into an entity when they boot. */
  #promote(entity: Entity): boolean {
    const hasTable = entity.attributes.table !== undefined && this.lineOf(entity).some(hasKey);
    const outcome = hasTable ? 'It has a table and a key, so it is taken for an entity.' : 'It is left out.';
    reportOn(this.context, hasTable ? 'warning' : 'loss', 'UNUSED_SUPERCLASS', {
      entity,
      message: `No entity is known to extend this mapped superclass. ${outcome}`,
      hint: 'Parents are read from the PHP classes. Run ormshift from the folder that holds them.',
    });
    return hasTable;
  }

  /** By full name where the classes say so, and by the short name `XInterface` for every class `X`. */
  #findImplementers(): Map<string, Element[]> {
    const pairs = this.all.flatMap((mapped) => {
      const names = new Set([nameOf(mapped)]);
      for (const name of names) {
        const declared = this.php(name);
        for (const further of [declared?.parent ?? [], declared?.interfaces ?? []].flat()) names.add(further);
      }
      const conventional = [`${nameOf(mapped)}Interface`, `${shortName(nameOf(mapped))}Interface`];
      return [...names, ...conventional].map((name) => ({ name, mapped }));
    });
    const groups = [...groupBy(pairs, ({ name }) => name)];
    return new Map(groups.map(([name, group]) => [name, group.map(({ mapped }) => mapped)]));
  }
}
