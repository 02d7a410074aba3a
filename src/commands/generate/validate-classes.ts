// Reads the generated classes back from the plan, so that they are validated like any other write.
import { FilePlan } from '../../files/file-plan.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import { importModules, readDefinitions } from '../../pipeline/read/read-definitions.js';
import type { ScanOptions } from '../../pipeline/run/result.js';
import type { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { validateWrite } from '../../pipeline/validation/validate-write.js';
import type { Element, Module } from '../../tree/element.js';
import { baseClassOf } from './define-classes.js';
import { TARGET_FORMAT } from './source-model.js';

interface Generation {
  model: readonly Module[];
  /** The file of each class. */
  files: readonly string[];
  folder: string;
  plan: FilePlan;
}

const ignore = (): void => {};

export async function validateClasses(run: Run, generation: Generation, { from }: ScanOptions): Promise<void> {
  const { model, files: all, folder, plan } = generation;
  run.log.haltOnErrors();
  const read = async (files: FilePlan): Promise<Element[]> => {
    const context = await openContext(run, run.format(TARGET_FORMAT), files, ignore);
    const paths = all.filter((file) => files.read(file));
    return importModules(run, context, [{ name: 'generated', path: folder, files: paths }]);
  };
  const result = await read(plan);
  const sources = new Map(
    placedEntities(model).flatMap(({ name, entity }) => [name, baseClassOf(name)].map((it) => [it, entity] as const)),
  );
  const origins = new Map(placedEntities(result).map(({ name, entity }) => [entity, sources.get(name) ?? entity]));

  await validateWrite(run, {
    plan,
    result,
    origins,
    edited: model,
    // The application does not load the generator's model, so every mistake in that model counts as new.
    async before() {
      const formats = run.formatsToRead(from).filter((it) => !it.keepsBehaviors && !it.isDesign);
      const { modules } = await readDefinitions(run, formats, ignore);
      const others = modules.filter((it) => formatOf(it) !== TARGET_FORMAT || it.attributes.path !== folder);
      return [...others, ...(await read(new FilePlan(run.disk)))];
    },
  });
}
