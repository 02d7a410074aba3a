// Takes whole applications to the present release of their ORM. The ORM's script has the steps, and they share one plan.
import { dirname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { FilePlan } from '../../files/file-plan.js';
import { isInside, isUrl, portablePath } from '../../files/paths.js';
import type { UpgradeRecipe } from '../../kit/upgrade-api.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { readSources, type Sources } from '../../pipeline/convert/read-sources.js';
import type { Leftover } from '../../pipeline/read/set-aside.js';
import { scansFor } from '../../pipeline/run/application.js';
import { applicationsFor, borrows, homeOf } from '../../pipeline/run/applications.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { runHook } from '../../pipeline/scripts/hooks.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { ApplicationUpgrade, type Shared } from './application-upgrade.js';
import { asMarkdown, TITLE } from './checklist-markdown.js';
import { Checklist, type ChecklistItem } from './checklist.js';

export interface UpgradeOptions extends CommonOptions, Omit<ScanOptions, 'from'>, WriteOptions {
  /** The names of the steps to leave out. */
  skip?: readonly string[];
  /** Leave XML mappings in XML. */
  keepXml?: boolean;
  /** Write the checklist to this file too, as Markdown. */
  report?: string;
}

export interface UpgradeReport {
  /** What is left to do by hand. Its lines are those of the files after the upgrade. */
  checklist: ChecklistItem[];
  /** The Composer commands to run next, one for each application that needs any. */
  commands: string[];
}

/** Upgrades the applications under `paths`, which default to the working folder, in one write. */
export async function upgrade(given: UpgradeOptions = {}): Promise<Result & UpgradeReport> {
  const options = { ...given, paths: given.paths?.length ? given.paths : ['.'] };
  const report: UpgradeReport = { checklist: [], commands: [] };
  const result = await Run.perform(options, async (run) => {
    if (options.paths.some(isUrl))
      throw new Refusal({ code: 'BAD_USAGE', message: 'Name the folder of an application, not a database.' });
    if (options.doctrine?.startsWith('2'))
      throw new Refusal({
        code: 'BAD_USAGE',
        message: 'An upgrade writes for ORM 3. For ORM 2, use "ormshift convert".',
      });
    const scans = scansFor(options, (path) => run.resolve(path));
    run.enter(run.rootOf(scans), scans);
    const { root } = run.application;
    const target = targetOf(run);
    const file = options.report && reportFileOf(run, options.report);
    recoverBatches(run, [root]);
    await runHook(run, 'onStart.export', [target]);

    const { upgrades, shared } = await prepare(run, target, options);
    await runSteps(run, upgrades, shared);
    for (const { packages, todo } of upgrades) packages.blockers().forEach(todo);
    report.checklist = await shared.checklist.items();
    report.commands = upgrades.flatMap(({ packages, run: { application } }) => {
      const [command, folder] = [packages.nextCommand(), portablePath(run.cwd, application.root)];
      return command ? [application.root === run.cwd ? command : `(cd ${JSON.stringify(folder)} && ${command})`] : [];
    });

    if (file) shared.plan.write(file, asMarkdown(report.checklist, report.commands, root));
    await commit(run, shared.plan, file && !isInside(root, file) ? [root, dirname(file)] : [root]);
    await runHook(run, 'onFinish.export', [target]);
  });
  return { ...result, ...report };
}

function targetOf(run: Run): Format {
  const name = run.orms.map(({ settings }) => settings.get('Upgrade/Format')).find(Boolean);
  if (!name) throw new Refusal({ code: 'UNSUPPORTED', message: 'No ORM in the configuration can be upgraded.' });
  return run.formatThatIs('writable', name);
}

/** A slip such as `--report README.md` must not cost a file. */
function reportFileOf(run: Run, path: string): string {
  const file = run.resolve(path);
  const text = run.disk.read(file)?.text ?? '';
  if (text.trim() === '' || text.startsWith(TITLE)) return file;
  const message = 'This file is not a checklist of an earlier upgrade, so --report does not overwrite it.';
  throw new Refusal({ code: 'BAD_USAGE', file, message, hint: 'Name a new file.' });
}

async function prepare(
  run: Run,
  target: Format,
  { skip = [], keepXml = false }: UpgradeOptions,
): Promise<{ upgrades: ApplicationUpgrade[]; shared: Shared }> {
  const plan = new FilePlan(run.disk);
  const recipe = await (await openContext(run, target, plan)).call('upgrade');
  const steps = stepsWithout(recipe, skip);
  const stays = (format: string): boolean =>
    !steps.includes(recipe.convertingStep) || (keepXml && run.format(format).syntax === 'xml');
  const formats = run.ormOf(target).formats.filter((it) => it.readable && !it.isDesign && !it.isDatabase);
  const removes = ({ format, rival }: Leftover): boolean =>
    rival !== undefined && !stays(rival.format) && recipe.removesOverruled(format, rival.format);
  const { definitions, applications } = await readSources(run, target, { formats, stays, removes });
  const checklist = new Checklist(plan, run.documents);
  const shared = { recipe, target, plan, checklist, steps, keepXml, stays, unloaded: definitions.unloaded };

  const shares = [...applications, ...(await mereBorrowers(run, target, applications))];
  const upgrades = shares.map((share) => new ApplicationUpgrade(share, shared));
  for (const one of upgrades)
    one.lenders = upgrades.filter(({ share }) => share.modules.some((it) => one.share.borrowed.includes(it)));
  return { upgrades, shared };
}

function stepsWithout({ steps }: UpgradeRecipe, skip: readonly string[]): string[] {
  const names = steps.map(({ name }) => name);
  const unknown = skip.find((name) => !names.includes(name));
  if (unknown === undefined) return names.filter((name) => !skip.includes(name));
  const hint = suggestionFor(unknown, names);
  throw new Refusal({ code: 'BAD_USAGE', message: `There is no step called "${unknown}".`, hint });
}

/** The applications that have no mappings of their own, and load those of another. */
async function mereBorrowers(run: Run, target: Format, shares: readonly Sources[]): Promise<Sources[]> {
  const modules = shares.flatMap((share) => share.modules);
  return (await applicationsFor(run, target))
    .filter(({ application }) => !shares.some((share) => share.run.application.root === application.root))
    .map((inside) => {
      const borrowed = modules.filter((module) => borrows(inside, homeOf(module)));
      return { run: inside, modules: [], sources: [], borrowed };
    })
    .filter(({ borrowed }) => borrowed.length > 0);
}

/** Each step is done for all applications before the next, because they may share files. */
async function runSteps(run: Run, upgrades: readonly ApplicationUpgrade[], shared: Shared): Promise<void> {
  const { recipe, target, plan, steps } = shared;
  run.frameworkOptions = { ...recipe.options, 'upgrade-steps': steps.join(' '), ...run.frameworkOptions };
  for (const one of upgrades)
    for (const name of recipe.checkedPackages)
      one.needs(name, recipe.lowestRelease(name, one.installed(name)) ?? '0', recipe.goal);
  for (const step of recipe.steps.filter(({ name }) => steps.includes(name))) {
    run.options.onProgress?.(`Step ${step.name}`);
    for (const one of upgrades) await step.run(await openContext(one.run, target, plan), one);
    run.log.haltOnErrors();
  }
  moveToChecklist(run, upgrades, shared);
  for (const one of upgrades) await one.validate();
  for (const { packages } of upgrades) packages.reportOld();
}

/** Reading and converting give advice as they do for `convert`. Its lines are those of the files on disk. */
function moveToChecklist(
  { log, disk }: Run,
  upgrades: readonly ApplicationUpgrade[],
  { recipe, steps, checklist }: Shared,
): void {
  for (const diagnostic of log.diagnostics.filter(({ severity }) => !/^(error|difference)$/.test(severity))) {
    const todos = upgrades.some((it) => it.isExcused(diagnostic)) ? [] : recipe.todosFor(diagnostic, steps);
    if (todos) log.withdraw(diagnostic);
    for (const todo of todos ?? []) checklist.add(todo, todo.file && disk.read(todo.file)?.text);
  }
}
