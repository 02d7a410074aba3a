import { type Diagnostic, Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { folderOf, isInside, isUrl, portablePath } from '../../files/paths.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { type Conversion, planConversion } from '../../pipeline/convert/plan-conversion.js';
import { readSources } from '../../pipeline/convert/read-sources.js';
import { drawingOf } from '../../pipeline/read/designs.js';
import { scansFor } from '../../pipeline/run/application.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { runHook } from '../../pipeline/scripts/hooks.js';

export interface ConvertOptions extends CommonOptions, ScanOptions, WriteOptions {
  paths: readonly string[];
  /** The format to write. */
  to: string;
  /** Write to this folder, and leave the sources as they are. */
  out?: string;
  /** Delete the mapping files that were converted. */
  removeSource?: boolean;
}

/** Reads definitions and writes them in another format, with no project file. */
export async function convert(options: ConvertOptions): Promise<Result> {
  const result = await performConversion(options);
  return result.exitCode === 0 ? result : { ...result, diagnostics: result.diagnostics.map(postponed) };
}

/** Switching the driver after a stopped run would break the application, so that advice has to wait. */
function postponed(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== 'NEXT_STEP') return diagnostic;
  const hint = `Nothing was written, so wait with this until the conversion succeeds. ${diagnostic.hint ?? ''}`;
  return { ...diagnostic, hint: hint.trim() };
}

function performConversion(options: ConvertOptions): Promise<Result> {
  return Run.perform(options, async (run) => {
    if (options.paths.length === 0)
      throw new Refusal({ code: 'BAD_USAGE', message: 'Name at least one path to convert.' });
    if (options.out && options.removeSource) {
      throw new Refusal({
        code: 'BAD_USAGE',
        message: '--out leaves the sources as they are, so it cannot go with --remove-source.',
      });
    }

    const out = options.out && run.resolve(options.out);
    const scans = scansFor(options, (path) => run.resolve(path));
    // What an earlier run wrote to the output folder must not be read as a source.
    for (const scan of scans) {
      if (out && out !== scan.path && isInside(scan.path, out))
        scan.exclude = [...scan.exclude, `/${portablePath(scan.path, out)}`];
    }
    run.enter(run.rootOf(scans), scans);
    const target = run.formatThatIs('writable', options.to);
    const writable = out || run.application.root;
    recoverBatches(run, [writable]);

    await runHook(run, 'onStart.export', [target]);
    const { definitions, applications } = await readSources(run, target, { from: options.from });

    const plan = new FilePlan(run.disk);
    const sourceFolders = scans.map(({ path }) => (isUrl(path) ? run.application.root : folderOf(path)));
    // All applications go under `out` as they lie in the tree.
    if (applications.length > 1) sourceFolders.push(run.application.root);
    const conversion: Conversion = {
      ...options,
      plan,
      out: out ? { folder: out, sourceFolders } : undefined,
      drawing: target.isDesign ? await drawingOf(run, definitions.designs) : undefined,
      unloaded: options.from ? [] : definitions.unloaded,
    };
    for (const application of applications) await planConversion(application, conversion);
    await commit(run, plan, [writable]);
    await runHook(run, 'onFinish.export', [target]);
  });
}
