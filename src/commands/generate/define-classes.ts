// The second half of generating: extensions and behaviors fill the classes of each entity.
import { join } from 'node:path';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { isBuiltInScript } from '../../pipeline/scripts/load-scripts.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { badName, isClassName, isReserved } from '../../syntax/php/php-literals.js';
import { namespaceOf, shortName, vendorOf } from '../../syntax/php/scope.js';
import { groupBy } from '../../tree/group-by.js';
import { ClassDefinition } from '../../kit/generator/class-definition.js';
import { attempt, reportRefusal, type Use } from '../../pipeline/behaviors/configure.js';
import type { DefineStep, Definitions } from '../../kit/generator/extension-api.js';
import type { EntityConfig, ModelConfig } from '../../kit/generator/model-config.js';
import { php } from '../../kit/generator/php-values.js';
import type { MappingOf } from './render-mappings.js';

const ENTITY_REPOSITORY = 'Doctrine\\ORM\\EntityRepository';
/** The classes of this many entities take about 15 MB. */
const MOST_UNPACKED = 200;

/** `mappingOf` gives each entity's class as doctrine-attributes renders it. */
export async function defineClasses(
  context: ScriptContext,
  model: ModelConfig,
  uses: readonly Use[],
  mappingOf: MappingOf,
  folder: string,
): Promise<ClassDefinition[]> {
  const classes = new ClassSet(folder);
  const byEntity = new Map<EntityConfig, Definitions>();
  for (const entity of model.entities) {
    try {
      byEntity.set(entity, classes.forEntity(entity));
    } catch (error) {
      reportRefusal(context, error, { at: entity.node.attributes._at, entity: entity.name });
    }
  }
  // A user's script might hold on to a member, and change it later.
  const mayPack =
    model.entities.length > MOST_UNPACKED && uses.every(({ extension }) => isBuiltInScript(extension.file));
  for (const [entity, itsUses] of groupBy(uses, ({ step }) => step.entity)) {
    const [definitions, mapping] = [byEntity.get(entity), await mappingOf(entity.name)];
    if (!definitions || !mapping) continue;
    for (const use of itsUses) {
      const step: DefineStep = {
        ...use.step,
        definitions,
        mapping,
        php,
        addClass: (name, { once = false } = {}) => classes.add(name, once),
        hasClass: (name) => classes.byName.has(name.toLowerCase()),
      };
      // The extensions that follow count on what this one adds.
      if (!(await attempt(use, () => use.extension.script.define?.(step)))) break;
    }
    if (mayPack) definitions.base.pack();
  }
  return [...classes.byName.values()];
}

class ClassSet {
  readonly byName = new Map<string, ClassDefinition>();
  /** Several entities may have one repository. */
  private readonly repositories = new Map<string, [own: ClassDefinition, base: ClassDefinition]>();

  constructor(private readonly folder: string) {}

  add(name: string, once: boolean): ClassDefinition {
    if (!isClassName(name) || isReserved(shortName(name))) throw badName(name, 'class');
    if (this.byName.has(name.toLowerCase())) {
      throw new Refusal({ code: 'NAME_CLASH', message: `Two classes would be called ${name}.`, hint: 'Rename one.' });
    }
    const definition = new ClassDefinition(name, `${join(this.folder, ...name.split('\\'))}.php`, once);
    this.byName.set(name.toLowerCase(), definition);
    return definition;
  }

  forEntity(entity: EntityConfig): Definitions {
    const [own, base] = this.pair(entity.name, entity.node.attributes.extends);
    const name = entity.setting('repository-class')?.text ?? `${entity.name}Repository`;
    if (!entity.isEntity || vendorOf(name) !== vendorOf(entity.name)) return { own, base };
    const [repository, baseRepository] = this.repositories.get(name) ?? this.pair(name, ENTITY_REPOSITORY);
    this.repositories.set(name, [repository, baseRepository]);
    return { own, base, repository, baseRepository };
  }

  private pair(name: string, parent: string | undefined): [own: ClassDefinition, base: ClassDefinition] {
    const own = this.add(name, true);
    const base = this.add(baseClassOf(name), false);
    own.setParent(base.name);
    base.setModifier('abstract');
    if (parent !== undefined) base.setParent(parent);
    return [own, base];
  }
}

export const baseClassOf = (name: string): string =>
  name.includes('\\') ? `${namespaceOf(name)}\\Base\\${shortName(name)}` : `Base${name}`;
