// The attributes of the generated classes are those that a conversion to doctrine-attributes would write.
import { FilePlan } from '../../files/file-plan.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { placedEntities } from '../../model/entities.js';
import { type Batch, batchesOf } from '../../pipeline/plan/batches.js';
import { planWrites } from '../../pipeline/plan/plan-writes.js';
import type { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { children, clone, type Element, element, type Module, walk } from '../../tree/element.js';
import { BEHAVIOR_EXTENSION } from '../../kit/generator/model-config.js';
import { TARGET_FORMAT } from './source-model.js';

/** The orm-attributes that say what code to generate, and nothing about the mapping. */
const CODE_SETTINGS = new Set(['initial-value', 'validation', 'output', 'other-keys']);

/** Hands over an entity's `class` element. It can be asked for only once. */
export type MappingOf = (entity: string) => Promise<Element | undefined>;

/** What attributes cannot hold is reported as a loss. A large model is rendered in batches, as they are asked for. */
export async function renderMappings(run: Run, modules: readonly Module[]): Promise<MappingOf> {
  const entities = modules.flatMap((module) => children(module, 'entity')).map(clone);
  for (const entity of entities) walk(entity, dropCodeSettings);
  const module = element('module', { name: 'generated', format: TARGET_FORMAT }, entities);
  // The plans are empty, so that the classes are rendered as new whatever the application has.
  await planWrites(run, [module], new FilePlan(undefined));
  const context = await openContext(run, run.format(TARGET_FORMAT), new FilePlan(undefined));
  const batchOf = new Map<string, Batch>();
  for (const batch of await batchesOf(context, [module]))
    for (const { name } of placedEntities(batch.modules)) batchOf.set(name, batch);
  const rendered = new Map<string, Element>();
  const done = new Set<Batch>();
  return async (name) => {
    const batch = batchOf.get(name);
    if (batch && !done.has(batch)) {
      done.add(batch);
      for (const [key, node] of await render(context, batch)) rendered.set(key, node);
    }
    const mapping = rendered.get(name);
    rendered.delete(name);
    return mapping;
  };
}

async function render(context: ScriptContext, { modules }: Batch): Promise<Map<string, Element>> {
  const documents = await context.call('render', element('model', {}, modules), { quiet: true });
  const classes = documents.children.flatMap((document) => children(document.children[0], 'class'));
  return new Map(classes.map((node) => [node.attributes.name ?? '', node]));
}

function dropCodeSettings(node: Element): void {
  node.children = node.children.filter(({ name, attributes }) =>
    node.name === 'orm-attributes'
      ? !CODE_SETTINGS.has(attributes.name ?? '')
      : name !== 'behavior' || attributes.extension !== BEHAVIOR_EXTENSION,
  );
}
