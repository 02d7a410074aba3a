// How the commands that only look at a model get it.
import type { Report } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { formatOf } from '../../model/entities.js';
import { clone, type Element, element, type Model, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { scansFor } from '../run/application.js';
import { expandBehaviors } from '../behaviors/expand-behaviors.js';
import { ProjectFile } from '../project/project-file.js';
import { readDefinitions, refuseIfEmpty } from './read-definitions.js';
import type { CommonOptions, ScanOptions } from '../run/result.js';
import type { Run } from '../run/run.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { openContext } from '../scripts/script-context.js';
import { reportLeftovers, setAside } from './set-aside.js';

export interface LoadedModel {
  modules: Module[];
  /** The project file's tree, with its notes, regions and layout, when the model is from there. */
  projectTree?: Element;
  /** The designs under the paths, also those that were set aside for their definitions. */
  designs: Element[];
}

const FLAWS = new Set(['UNKNOWN_TARGET', 'IGNORED_KEY']);

/** Drops the flaws, which `validate` reports. Unread input is still reported, as it makes any result incomplete. */
export function withoutFlaws(report: Report): Report {
  return (finding) => {
    if (finding.severity === 'error' || !FLAWS.has(finding.code)) report(finding);
  };
}

/** The model under `paths`, or else that of the project file. */
export async function loadModel(
  run: Run,
  options: ScanOptions & Pick<CommonOptions, 'project'>,
  report = run.report,
): Promise<LoadedModel> {
  const scans = scansFor(options, (path) => run.resolve(path));
  if (scans.length === 0) {
    const file = new ProjectFile(run, options.project);
    const project = await file.loadOrRefuse();
    const { modules, leftovers } = await setAside(run, project.modules, { needsRival: true });
    reportLeftovers(run, leftovers, report);
    run.summarize(modules);
    return { modules, projectTree: file.tree, designs: [] };
  }
  run.enter(run.rootOf(scans), scans);
  const definitions = await readDefinitions(run, run.formatsToRead(options.from), report);
  refuseIfEmpty(run, definitions);
  for (const finding of [...definitions.leftBehind.values()].flat()) report({ ...finding, severity: 'warning' });
  run.summarize(definitions.modules);
  return { modules: definitions.modules, designs: definitions.designs };
}

/** A copy of the modules of one ORM, with that ORM's scripts. */
export interface OrmModel {
  context: ScriptContext;
  model: Model;
}

export async function modelsByOrm(
  run: Run,
  modules: readonly Module[],
  report = run.report,
  plan = new FilePlan(run.disk),
): Promise<OrmModel[]> {
  const models: OrmModel[] = [];
  for (const group of groupBy(modules, (module) => run.format(formatOf(module)).orm).values()) {
    const context = await openContext(run, run.format(formatOf(group[0] as Element)), plan, report);
    const copies = group.map(clone);
    await expandBehaviors(run, copies, report);
    models.push({ context, model: element('model', context.options, copies) });
  }
  return models;
}

/** `modules` with what their definitions leave to the application, such as the parents of classes. */
export async function resolvedModels(run: Run, modules: readonly Module[], report = run.report): Promise<OrmModel[]> {
  const models = await modelsByOrm(run, modules, report);
  for (const one of models) one.model = await one.context.call('resolve', one.model);
  return models;
}
