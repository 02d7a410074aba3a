import {
  ClassIndex,
  type Element,
  type Entity,
  isAtLeast,
  type Lineage,
  lineageOf,
  type Model,
  nameOf,
  partsOf,
  type ScriptContext,
  type Upgrade,
} from 'ormshift/kit';

/** The formats that ORM 3 reads, and that are merged in place. */
const FORMATS = ['doctrine-attributes', 'doctrine-xml'];

/** A copy of the planned mappings, and what the mends need to know to change it. */
export class Mending {
  readonly index: ClassIndex;
  /** Whether the tables were made by ORM 2. Where Composer's files do not say, only a removed format shows that. */
  readonly comesFromOrm2: boolean;
  readonly #formats = new Map<Entity, string>();

  constructor(
    readonly context: ScriptContext,
    readonly upgrade: Upgrade,
    readonly model: Model,
  ) {
    this.index = new ClassIndex(context.with({ report: () => {} }));
    const release = upgrade.installed('doctrine/orm');
    this.comesFromOrm2 = release
      ? !isAtLeast(release, 3)
      : upgrade.before.children.some(({ attributes }) => /-(yaml|annotations)$/.test(attributes.format ?? ''));
    for (const module of model.children) {
      const { format = '' } = module.attributes;
      if (FORMATS.includes(format)) for (const entity of partsOf(module, 'entity')) this.#formats.set(entity, format);
    }
  }

  get entities(): Entity[] {
    return [...this.#formats.keys()];
  }

  isInXml(entity: Entity): boolean {
    return this.#formats.get(entity) === 'doctrine-xml';
  }

  async lineageOf(entity: Entity): Promise<Lineage | undefined> {
    const declared = await this.index.near(entity.attributes._file ?? this.context.root).find(nameOf(entity));
    return declared && lineageOf(this.index, declared);
  }

  /** False for a member whose attributes stand in a trait or a parent in vendor/. */
  async canChange(entity: Entity, member: Element): Promise<boolean> {
    if (this.isInXml(entity) || member.name.endsWith('-override')) return true;
    return !(await this.lineageOf(entity))?.properties.get(nameOf(member))?.holder.isVendor;
  }

  list(rule: string, entity: Entity, member: Element, problem: string, remedy: string): void {
    const message = `${nameOf(entity)}: ${member === entity ? '' : `${member.name} ${nameOf(member)}: `}${problem}`;
    this.upgrade.todo({ rule, at: member.attributes._at, message, remedy });
  }
}
