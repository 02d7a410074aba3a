// The model as extensions see it: its elements (docs/reference/model.md), with the questions
// and changes that most of them have.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { type Behavior, child, children, type Element, element, type Module } from '../../tree/element.js';

type Settings = Record<string, string | undefined>;

/** The `extension` of the `behavior` elements that the generator applies. */
export const BEHAVIOR_EXTENSION = 'Doctrator';

const MEMBERS = new Set(['field', 'association', 'embedded']);

export class ModelConfig {
  /** Grows while extensions add to it. */
  readonly entities: EntityConfig[] = [];
  readonly #byName = new Map<string, EntityConfig>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) for (const node of children(module, 'entity')) this.#register(module, node);
  }

  entity(name: string | undefined): EntityConfig | undefined {
    return this.#byName.get(name?.toLowerCase() ?? '');
  }

  /** A new entity, in the module of the one that it is made for. */
  addEntity(name: string, beside: EntityConfig, settings: Settings = {}): EntityConfig {
    if (this.entity(name)) {
      const message = `${beside.name} needs a class ${name}, and the model already has one.`;
      throw new Refusal({ code: 'NAME_CLASH', message, hint: `Rename ${name}.` });
    }
    const { _at, _file, _source } = beside.node.attributes;
    const node = element('entity', { name, ...settings, _at, _file, _source });
    beside.module.children.push(node);
    return this.#register(beside.module, node);
  }

  #register(module: Module, node: Element): EntityConfig {
    const entity = new EntityConfig(this, module, node);
    this.entities.push(entity);
    this.#byName.set(entity.name.toLowerCase(), entity);
    return entity;
  }
}

export class EntityConfig {
  constructor(
    private readonly model: ModelConfig,
    readonly module: Module,
    readonly node: Element,
  ) {}

  get name(): string {
    return this.node.attributes.name ?? '';
  }

  /** Neither an embeddable nor a mapped superclass. */
  get isEntity(): boolean {
    return this.node.attributes.kind === undefined;
  }

  /** Its parents in the model, the nearest first. */
  get ancestors(): EntityConfig[] {
    const line: EntityConfig[] = [this];
    for (const { node } of line) {
      const parent = this.model.entity(node.attributes.extends);
      if (parent && !line.includes(parent)) line.push(parent);
    }
    return line.slice(1);
  }

  /** Its own fields, associations and embedded objects. */
  get members(): Element[] {
    return this.node.children.filter(({ name }) => MEMBERS.has(name));
  }

  /** Those of its parents, then its own. */
  get allMembers(): Element[] {
    return [...this.ancestors.toReversed(), this].flatMap(({ members }) => members);
  }

  get behaviors(): Behavior[] {
    return children(this.node, 'behavior').filter(({ attributes }) => attributes.extension === BEHAVIOR_EXTENSION);
  }

  member(name: string | undefined): Element | undefined {
    return this.allMembers.findLast(({ attributes }) => attributes.name === name);
  }

  /** By the name of its property, or else of its column. */
  field(name: string): Element | undefined {
    const fields = this.allMembers.filter((member) => member.name === 'field');
    return (
      fields.find(({ attributes }) => attributes.name === name) ??
      fields.find(({ attributes }) => attributes.column?.replaceAll('`', '') === name)
    );
  }

  /** One of the `orm-attributes` of the entity, or of its member `node`. */
  setting(name: string, node = this.node): Element | undefined {
    return child(node, 'orm-attributes')?.children.find(({ attributes }) => attributes.name === name);
  }

  addField(name: string, settings: Settings): Element {
    return this.addMember(element('field', { name, ...settings }));
  }

  addAssociation(name: string, settings: Settings, parts: readonly Element[] = []): Element {
    return this.addMember(element('association', { name, ...settings }, parts));
  }

  addMember(member: Element): Element {
    const { name } = member.attributes;
    if (this.member(name)) {
      const message = `${this.name} needs a property ${name}, and already has one.`;
      throw new Refusal({ code: 'NAME_CLASH', message, hint: `Rename ${name}.` });
    }
    const after = this.node.children.findLastIndex((node) => node.name === 'field' || node.name === member.name);
    this.node.children.splice(after + 1, 0, this.#located(member));
    return member;
  }

  addIndex(columns: readonly string[], settings: Settings = {}): Element {
    const parts = columns.map((name) => element('index-column', { name }));
    return this.#append(element('index', settings, parts));
  }

  /** Calls `method` on a lifecycle event. */
  addEvent(event: string, method: string): Element {
    return this.#append(element('callback', { event, method }));
  }

  addBehavior(name: string, options: Record<string, string | number | boolean | readonly string[]> = {}): Element {
    const values = Object.entries(options).map(([key, value]) =>
      element(
        'attribute',
        { name: key },
        typeof value === 'object' ? value.map((item) => element('attribute', {}, item)) : String(value),
      ),
    );
    return this.#append(element('behavior', { name, extension: BEHAVIOR_EXTENSION }, values));
  }

  remove(part: Element): void {
    this.node.children = this.node.children.filter((node) => node !== part);
  }

  #append(part: Element): Element {
    this.node.children.push(this.#located(part));
    return part;
  }

  #located(part: Element): Element {
    const { _at } = this.node.attributes;
    if (_at) part.attributes._at ??= _at;
    return part;
  }
}
