// Runs a command that takes two models, either of which may be in a git revision.
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import type { Diagnostic, Report } from '../../diagnostics/diagnostic.js';
import { isInside, portablePath } from '../../files/paths.js';
import { DEFAULT_PROJECT_FILE } from '../../model/project/project.js';
import { withoutFlaws } from '../../pipeline/read/load-model.js';
import type { CommonOptions, Result, ScanOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { type Checkout, checkOut, loadSide, type Side } from './side.js';
import { type Source, sourcesFor } from './sources.js';

export interface SidesOptions extends CommonOptions, Omit<ScanOptions, 'paths'> {
  /** A file, a folder, a project file, a database, a git revision, `REVISION:PATH`, or a range of revisions. */
  before: string;
  /** The same. The default is the project file, or else the working folder. */
  after?: string;
}

export interface Sides {
  /** With `mayStartEmpty`, the first side may be a database without tables or a revision without definitions. */
  load(report: Report, options?: { mayStartEmpty: boolean }): Promise<[Side, Side]>;
  /** Where a place in a revision's checkout is in the working tree. */
  inWorkingTree(place: Place): Place;
}

/** Like `Run.perform`. The revisions are checked out while `operation` runs, and the result has no path into them. */
export async function performOnSides<Extra extends object>(
  options: SidesOptions,
  operation: (run: Run, sides: Sides) => Promise<Extra>,
): Promise<Result & Partial<Extra>> {
  const { before, after = '.', cwd = '.' } = options;
  const checkouts: Checkout[] = [];
  let scratch: string | undefined;
  try {
    // A compared folder is only scanned, so the configuration files in it are not loaded.
    const paths = [before, after].filter((path) => existsSync(resolve(cwd, path)));
    const result = (await Run.perform({ ...options, paths }, (run) => {
      const loadOne = (source: Source, report: Report, mayBeEmpty = false): Promise<Side> => {
        const { revision } = source;
        if (revision) scratch ??= realpathSync(mkdtempSync(join(tmpdir(), 'ormshift-')));
        const checkout = revision && checkOut(run, revision, scratch as string);
        if (checkout) checkouts.push(checkout);
        return loadSide(run, source, checkout, { ...options, mayBeEmpty }, withoutFlaws(report));
      };
      return operation(run, {
        async load(report, { mayStartEmpty } = { mayStartEmpty: false }) {
          const project = run.resolve(options.project ?? DEFAULT_PROJECT_FILE);
          const [first, second] = sourcesFor(run.cwd, before, options.after, existsSync(project) ? project : run.cwd);
          return [await loadOne(first, report, mayStartEmpty), await loadOne(second, report)];
        },
        inWorkingTree: (place) => inWorkingTree(place, checkouts),
      });
    })) as Result & Partial<Extra>;
    return {
      ...result,
      modules: result.modules.map((module) => ({
        ...module,
        path: inWorkingTree({ file: module.path }, checkouts).file ?? '',
      })),
      diagnostics: result.diagnostics.map((diagnostic) =>
        withRevision(withoutScratch(diagnostic, checkouts, resolve(cwd)), checkouts),
      ),
    };
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

const checkoutOf = ({ file }: Place, checkouts: readonly Checkout[]): Checkout | undefined =>
  checkouts.find(({ folder }) => file && isInside(folder, file));

/** Line numbers in a revision do not match today's file, so only the path is kept. */
function inWorkingTree(place: Place, checkouts: readonly Checkout[]): Place {
  const checkout = checkoutOf(place, checkouts);
  if (!checkout) return place;
  return {
    file: join(checkout.revision.top, relative(checkout.folder, place.file ?? '')),
    line: undefined,
    column: undefined,
  };
}

/** Rewrites the paths in a message that lead into a temporary checkout as `REVISION:PATH`. */
function withoutScratch(diagnostic: Diagnostic, checkouts: readonly Checkout[], cwd: string): Diagnostic {
  let { message } = diagnostic;
  for (const { folder, revision } of checkouts) {
    const path = portablePath(cwd, folder);
    message = message.replaceAll(`${path}/`, () => `${revision.name}:`).replaceAll(path, () => revision.name);
  }
  return { ...diagnostic, message };
}

function withRevision(diagnostic: Diagnostic, checkouts: readonly Checkout[]): Diagnostic {
  const checkout = checkoutOf(diagnostic, checkouts);
  if (!checkout) return diagnostic;
  const where = `In ${checkout.revision.name}${diagnostic.line ? `, line ${diagnostic.line}` : ''}`;
  return { ...diagnostic, ...inWorkingTree(diagnostic, checkouts), message: `${where}: ${diagnostic.message}` };
}
