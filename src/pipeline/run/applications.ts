// A tree may hold several applications. Each has its own settings and classes, and is worked on by itself.
import { dirname, resolve } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { FilePlan } from '../../files/file-plan.js';
import { isInside, isUrl } from '../../files/paths.js';
import { formatOf, pathOf } from '../../model/entities.js';
import { child, type Element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { memoized } from '../../tree/memoized.js';
import type { FoundApplication } from '../../kit/application-api.js';
import { Application } from './application.js';
import type { Run } from './run.js';
import { openContext } from '../scripts/script-context.js';

/** One of the applications of a tree. It sees the files of another only if it loads them, or lies inside that one. */
class ApplicationInTree extends Application {
  constructor(
    readonly found: FoundApplication,
    private readonly tree: Application,
    private readonly ownerOf: (path: string) => FoundApplication,
  ) {
    super(found.root, tree.scans, []);
  }

  owns(path: string): boolean {
    return this.ownerOf(path) === this.found;
  }

  borrows(path: string): boolean {
    return !this.owns(path) && this.found.loads.some((folder) => isInside(folder, path));
  }

  override scannedFiles(format: Format, extensions?: readonly string[]): string[] {
    return this.tree.scannedFiles(format, extensions).filter((file) => this.owns(file));
  }

  override allFiles(): string[] {
    return this.visibleAmong(this.tree.allFiles());
  }

  protected override selectWith(extensions: readonly string[]): string[] {
    return this.visibleAmong(this.tree.allFilesWith(extensions));
  }

  /** Its own files come first. */
  private visibleAmong(all: readonly string[]): string[] {
    // A root without configuration is not a real application. Its definitions may map the classes of any of them.
    const seesAll = this.root === this.tree.root && !this.found.isConfigured;
    const files = groupBy(all, (file) => this.owns(file));
    const isAround = memoized(({ root }: FoundApplication) => isInside(root, this.root));
    const others = (files.get(false) ?? []).filter(
      (file) => seesAll || isAround(this.ownerOf(file)) || this.borrows(file),
    );
    return [...(files.get(true) ?? []), ...others];
  }
}

const known = new WeakMap<Application, Map<string, Run[]>>();

/** For each application that the scripts of `format` find, `run` as it is inside that application. */
export async function applicationsFor(run: Run, format: Format): Promise<Run[]> {
  const tree = run.application;
  if (tree instanceof ApplicationInTree || format.isDatabase || format.isDesign) return [run];
  const context = await openContext(run, format, new FilePlan(run.disk), () => {});
  const found = context.has('applications') ? await context.call('applications') : [];
  if (found.length < 2) return [run];

  // ORMs that find the same applications share their runs.
  const byRoots = known.get(tree) ?? new Map<string, Run[]>();
  known.set(tree, byRoots);
  const key = found.map(({ root }) => root).join('\0');
  const runs = byRoots.get(key) ?? runsInside(run, found);
  byRoots.set(key, runs);
  return runs;
}

function runsInside(run: Run, found: readonly FoundApplication[]): Run[] {
  const homes = found
    .flatMap((application) => [application.root, ...application.owns].map((folder) => ({ folder, application })))
    .sort((a, b) => b.folder.length - a.folder.length);
  const ownerAround = memoized(
    (path: string) => (homes.find(({ folder }) => isInside(folder, path))?.application ?? found[0]) as FoundApplication,
  );
  // Anything but a home has the owner of its folder, and there are far fewer folders than files.
  const homePaths = new Set(homes.map(({ folder }) => resolve(folder)));
  const ownerOf = memoized((path: string) => {
    const whole = resolve(path);
    return ownerAround(isUrl(path) || homePaths.has(whole) ? path : dirname(whole));
  });
  return found.map((application) => {
    const inside = Object.create(run) as Run;
    inside.enter(application.root, run.application.scans);
    inside.application = new ApplicationInTree(application, run.application, ownerOf);
    return inside;
  });
}

export function owns({ application }: Run, path: string): boolean {
  return !(application instanceof ApplicationInTree) || application.owns(path);
}

/** Whether the application loads something that another one owns, as two may share a package. */
export function borrows({ application }: Run, path: string): boolean {
  return application instanceof ApplicationInTree && application.borrows(path);
}

export const homeOf = (module: Module): string => child(module, 'entity')?.attributes._file ?? pathOf(module);

export interface Share {
  /** Works inside the application. */
  run: Run;
  modules: Module[];
  /** The modules that it loads, and that are another application's share. */
  borrowed: Element[];
}

/** `modules` by the application that each belongs to. One that borrows comes after those that do not. */
export async function byApplication(run: Run, modules: readonly Module[]): Promise<Share[]> {
  const runs = new Map<string, Run[]>();
  for (const name of new Set(modules.map(formatOf))) runs.set(name, await applicationsFor(run, run.format(name)));
  const ownerOf = (module: Module): Run => runs.get(formatOf(module))?.find((it) => owns(it, homeOf(module))) ?? run;
  const shares = [...groupBy(modules, (module) => ownerOf(module).application.root).values()].map((own) => {
    // What belongs to no application in particular, such as a database, goes with the root's own.
    const inside = own.map(ownerOf).find((it) => it === run) ?? ownerOf(own[0] as Element);
    return { run: inside, modules: own, borrowed: modules.filter((module) => borrows(inside, homeOf(module))) };
  });
  return shares.sort((a, b) => Number(a.borrowed.length > 0) - Number(b.borrowed.length > 0));
}
