import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { guarded } from '../../pipeline/scripts/load-scripts.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { configure } from '../../pipeline/behaviors/configure.js';
import { defineClasses } from './define-classes.js';
import { ModelConfig } from '../../kit/generator/model-config.js';
import { planClasses } from './plan-classes.js';
import { Registry } from '../../pipeline/behaviors/registry.js';
import { renderMappings } from './render-mappings.js';
import { sourceModel, TARGET_FORMAT } from './source-model.js';
import { validateClasses } from './validate-classes.js';

export interface GenerateOptions extends CommonOptions, ScanOptions, Pick<WriteOptions, 'dryRun'> {
  /** The folder for the classes. */
  out: string;
  /** Extensions, besides those that configuration enables. */
  with?: readonly string[];
}

/** Writes base classes for a model, and the classes that extend them where those are missing. */
export function generate(options: GenerateOptions): Promise<Result> {
  // The model remains the source, so what the classes cannot express is reported but does not stop the run.
  return Run.perform({ ...options, allowLoss: true }, async (run) => {
    if (!options.out) throw new Refusal({ code: 'BAD_USAGE', message: 'Name the folder for the classes with --out.' });
    const folder = run.resolve(options.out);
    recoverBatches(run, [folder]);
    const modules = await sourceModel(run, options, folder);

    const [share, another] = await byApplication(run, modules);
    const inside = share && !another ? share.run : run;
    const context = await openContext(inside, run.format(TARGET_FORMAT), new FilePlan(run.disk));
    const registry = new Registry(context.orm, options.scripts === false);
    const extensions = await registry.extensions(options.with ?? []);
    const model = new ModelConfig(modules);
    const uses = await configure(context, registry, model, extensions);
    run.log.haltOnErrors();

    const classes = await defineClasses(context, model, uses, await renderMappings(inside, modules), folder);
    run.log.haltOnErrors();
    for (const { file, script } of extensions) await guarded(file, () => script.finish?.({ classes, folder, context }));
    const files = classes.map(({ file }) => file);
    const plan = planClasses(run, classes);
    await validateClasses(run, { model: modules, files, folder, plan }, options);
    await commit(run, plan, [folder]);
  });
}
