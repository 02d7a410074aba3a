// The trees of 10,000 files do not fit in a gigabyte, so a large model is rendered and read back in parts.
import { placedEntities, withEntities } from '../../model/entities.js';
import { type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { ScriptContext } from '../../kit/script-api.js';

const FILES_PER_BATCH = 100;

export interface Batch {
  /** Copies of the `originals` that hold only this batch's entities, or the originals where there is one batch. */
  modules: readonly Module[];
  originals: readonly Element[];
  isInOtherBatch: (file: string) => boolean;
}

export function oneBatch(modules: readonly Module[]): Batch[] {
  return [{ modules, originals: modules, isInOtherBatch: () => false }];
}

/** The first batch has every module, and all entities but those whose files the format calls standalone. */
export async function batchesOf(context: ScriptContext, modules: readonly Module[]): Promise<Batch[]> {
  const entities = placedEntities(modules);
  if (entities.length <= 2 * FILES_PER_BATCH) return oneBatch(modules);
  const standalone = new Set(await context.call('standalone', element('model', {}, modules)));
  if (standalone.size === 0) return oneBatch(modules);
  const numbers = new Map([...standalone].map((file, index) => [file, Math.floor(index / FILES_PER_BATCH)]));
  const byNumber = groupBy(entities, ({ file = '' }) => numbers.get(file) ?? 0);
  return [...byNumber]
    .sort(([left], [right]) => left - right)
    .map(([number, members], index) => {
      const byModule = groupBy(members, ({ module }) => module);
      const originals = index === 0 ? modules : [...byModule.keys()];
      return {
        modules: originals.map((module) =>
          withEntities(module, byModule.get(module)?.map(({ entity }) => entity) ?? []),
        ),
        originals,
        isInOtherBatch: (file) => (numbers.get(file) ?? number) !== number,
      };
    });
}
