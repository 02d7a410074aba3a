// The first half of generating: extensions and behaviors change the model, and check it.
import { type Finding, Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { guarded } from '../scripts/load-scripts.js';
import type { ScriptContext } from '../../kit/script-api.js';
import type { Element } from '../../tree/element.js';
import type { Fault, Step } from '../../kit/generator/extension-api.js';
import type { EntityConfig, ModelConfig } from '../../kit/generator/model-config.js';
import { type Options, readOptions } from './read-options.js';
import type { Registered, Registry } from './registry.js';

/** An extension or a behavior, applied to one entity. */
export interface Use {
  extension: Registered;
  step: Step;
  /** Where the behavior is written, or else the entity. */
  at: string | undefined;
}

/** Gives the uses for the second half: on each entity the extensions, then its behaviors. */
export async function configure(
  context: ScriptContext,
  registry: Registry,
  model: ModelConfig,
  extensions: readonly Registered[],
  applies: (entity: EntityConfig) => boolean = () => true,
): Promise<Use[]> {
  const uses: Use[] = [];
  const failed = new Set<EntityConfig>();
  const apply = async (extension: Registered, options: Options | undefined, entity: EntityConfig, holder: Element) => {
    const at = holder.attributes._at;
    const use = options && { extension, at, step: stepOf(context, model, entity, options, at) };
    if (use && (await attempt(use, () => extension.script.configure?.(use.step)))) uses.push(use);
    else failed.add(entity);
  };
  const optionsOf = ({ name, script }: Registered, holder: Element): Options | undefined =>
    readOptions(name, script.options ?? {}, holder, context.report);

  const general = extensions.map((extension) => [extension, optionsOf(extension, extension.configured)] as const);
  for (const entity of model.entities) {
    if (!applies(entity)) continue;
    for (const [extension, options] of general) await apply(extension, options, entity, entity.node);
    // A behavior may add another.
    for (let index = 0; index < entity.behaviors.length; index++) {
      const node = entity.behaviors[index] as Element;
      try {
        const behavior = await registry.behavior(node);
        if (!entity.isEntity)
          throw new Refusal({ code: 'BAD_BEHAVIOR', message: 'Only an entity can have a behavior.' });
        await apply(behavior, optionsOf(behavior, node), entity, node);
      } catch (error) {
        reportRefusal(context, error, { at: node.attributes._at, entity: entity.name });
        failed.add(entity);
      }
    }
  }
  // After a failed step, what it did not add would be reported again as a separate mistake.
  for (const use of uses.filter(({ step }) => !failed.has(step.entity))) {
    await attempt(use, () => use.extension.script.check?.(use.step));
  }
  return uses;
}

/** Runs a function of the script, and returns whether it succeeded. A failure does not stop later steps. */
export async function attempt({ extension, step, at }: Use, run: () => unknown): Promise<boolean> {
  try {
    await guarded(extension.file, run);
    return true;
  } catch (error) {
    reportRefusal(step.context, error, { at, entity: step.entity.name });
    return false;
  }
}

export function reportRefusal(context: ScriptContext, error: unknown, place: Pick<Finding, 'at' | 'entity'>): void {
  if (!(error instanceof Refusal)) throw error;
  const { finding } = error;
  context.report({ entity: place.entity, ...finding, at: finding.file ? undefined : (finding.at ?? place.at) });
}

function stepOf(context: ScriptContext, model: ModelConfig, entity: EntityConfig, options: Options, at?: string): Step {
  const findingOf = ({ option = '', node, message, ...rest }: Fault): Omit<Finding, 'severity'> => ({
    ...rest,
    at: node?.attributes._at ?? options.positions.get(option) ?? at,
    entity: entity.name,
    message: `${entity.name}: ${message}`,
  });
  const refuse = (fault: Fault): never => {
    throw new Refusal(findingOf(fault));
  };
  const column = (option: string, name = String(options.values[option])): Element => {
    const fields = entity.allMembers.filter((member) => member.name === 'field');
    const hint = (): string | undefined =>
      suggestionFor(
        name,
        fields.map(({ attributes }) => attributes.name ?? ''),
      );
    return (
      entity.field(name) ??
      refuse({ code: 'UNKNOWN_COLUMN', option, message: `There is no column "${name}".`, hint: hint() })
    );
  };
  const warn = (fault: Fault): void => context.report({ severity: 'warning', ...findingOf(fault) });
  return { entity, model, options: options.values, context, column, warn, refuse };
}
