// A generator's behavior stands for columns and tables. Only the generator's own formats can leave them implicit.
import { FilePlan } from '../../files/file-plan.js';
import type { EntityConfig } from '../../kit/generator/model-config.js';
import { formatOf } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import type { Run } from '../run/run.js';
import { openContext } from '../scripts/script-context.js';

/**
 * Changes `modules`, which are of one ORM, as `generate` would before it defines any class. The behaviors stay, as
 * `expanded`.
 */
export async function expandBehaviors(
  run: Run,
  modules: readonly Module[],
  report = run.report,
): Promise<EntityConfig[]> {
  const holders = modules.filter((module) => run.format(formatOf(module)).keepsBehaviors);
  if (!holders[0]) return [];
  const [{ configure }, { ModelConfig }, { Registry }] = await Promise.all([
    import('./configure.js'),
    import('../../kit/generator/model-config.js'),
    import('./registry.js'),
  ]);
  const context = await openContext(run, run.format(formatOf(holders[0])), new FilePlan(run.disk), report);
  const registry = new Registry(context.orm, run.options.scripts === false);
  const model = new ModelConfig(modules);
  await configure(context, registry, model, await registry.extensions([]), ({ module }) => holders.includes(module));
  for (const entity of model.entities) for (const { attributes } of entity.behaviors) attributes.expanded = 'true';
  return model.entities;
}

/** Puts what the behaviors add in their place, and reports their logic as lost. */
export async function replaceBehaviors(run: Run, modules: readonly Module[], target: string): Promise<void> {
  const entities = await expandBehaviors(run, modules);
  if (entities.length > 0) run.log.haltOnErrors();
  for (const entity of entities) {
    for (const behavior of entity.behaviors) {
      const setting = `behavior ${behavior.attributes.name}`;
      run.report({
        severity: 'loss',
        code: 'LOST_SETTING',
        at: behavior.attributes._at,
        entity: entity.name,
        setting,
        message: `${entity.name}: the logic of the ${setting} would be lost in ${target}.`,
        hint: 'Its columns and tables are kept. "ormshift generate" writes classes that have its logic too.',
      });
      entity.remove(behavior);
    }
  }
}
