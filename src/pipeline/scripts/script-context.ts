import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Format, OrmConfiguration } from '../../config/configuration.js';
import { words } from '../../config/words.js';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import type { Decoded } from '../../files/encoding.js';
import { FilePlan } from '../../files/file-plan.js';
import { pathOf, withEntities } from '../../model/entities.js';
import { loadSyntax } from '../../syntax/load-syntax.js';
import { child, children, clone, type Element, element, type Model, walk } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { stylesheetPath } from '../../xslt/read-stylesheet.js';
import { withExtension } from '../run/application.js';
import { type FindFunction, loadScripts } from './load-scripts.js';
import { withExcludeHint } from '../read/odd-files.js';
import { runProgram } from './run-program.js';
import type { Run } from '../run/run.js';
import type { MigrationSteps, StepOptions } from '../../kit/migration-api.js';
import type {
  ProgramOptions,
  ProgramResult,
  ScriptArguments,
  ScriptContext,
  ScriptFunctions,
  ScriptResult,
} from '../../kit/script-api.js';

/** Passes on only errors. It is for a step that repeats work whose other diagnostics were reported already. */
export function errorsOnly(report: Report): Report {
  return (finding) => finding.severity === 'error' && report(finding);
}

/** A format's scripts, working on the files of `plan`. */
export async function openContext(
  run: Run,
  format: Format,
  plan: FilePlan,
  report = run.report,
): Promise<ScriptContext> {
  const findFunction = await loadScripts(run.ormOf(format), format, run.options.scripts === false);
  const context = new PlanContext(run, format, plan, report, findFunction);
  // The application's own settings apply even to files that exist only in memory.
  const application = plan.startsEmpty
    ? new PlanContext(run, format, new FilePlan(run.disk), report, findFunction)
    : context;
  context.options = { ...(await application.call('options')), ...run.frameworkOptions };
  return context;
}

class PlanContext implements ScriptContext {
  readonly tree = { element, child, children, walk, clone };
  readonly words = words;
  readonly suggest = suggestionFor;
  readonly orm: OrmConfiguration;
  readonly root: string;
  readonly scannedPaths: readonly string[];
  readonly isRequested: boolean;
  readonly runKey: object;
  options: Record<string, string>;

  constructor(
    private readonly run: Run,
    readonly format: Format,
    private readonly plan: FilePlan,
    readonly report: Report,
    private readonly findFunction: FindFunction,
  ) {
    this.orm = run.ormOf(format);
    this.root = run.application.root;
    this.scannedPaths = run.application.scans.map(({ path }) => path);
    this.isRequested = run.application.scans.some((scan) => scan.format === format.name);
    this.runKey = run.disk;
    this.options = run.frameworkOptions;
  }

  scannedFiles(extensions: readonly string[] = this.format.extensions): string[] {
    return this.run.application.scannedFiles(this.format, extensions);
  }

  exclusionsOf(path: string): string[] {
    return this.run.application.exclusionsOf(path);
  }

  applicationFiles(extensions: readonly string[] = this.format.extensions): string[] {
    const onDisk = this.plan.startsEmpty ? [] : this.run.application.allFilesWith(extensions);
    return this.plan.isEmpty ? [...onDisk] : withExtension(this.plan.appliedTo(onDisk), extensions);
  }

  delete(path: string): void {
    this.plan.delete(path);
  }

  exists(path: string): boolean {
    return this.plan.read(path) !== undefined;
  }

  isInOtherBatch(): boolean {
    return false;
  }

  readText(path: string): string {
    return this.contentOf(path).text;
  }

  async read(
    path: string,
    { syntax = this.format.syntax, quiet = false, length = Infinity } = {},
  ): Promise<Element | undefined> {
    if (quiet && !this.exists(path)) return undefined;
    this.run.options.onProgress?.(`Reading ${basename(path)}`);
    const whole = this.contentOf(path);
    const content =
      length < whole.text.length ? { ...whole, text: whole.text.slice(0, length), fault: undefined } : whole;
    const { tree, findings } = await this.run.documents.parse(path, content, syntax);
    if (!quiet) findings.map(withExcludeHint).forEach(this.report);
    return tree && element('document', { path, name: basename(path), _at: tree.attributes._at }, [tree]);
  }

  transform(stylesheet: string | URL, input: Element, { quiet = false } = {}): Promise<Element> {
    const path = typeof stylesheet === 'string' ? stylesheetPath(stylesheet) : fileURLToPath(stylesheet);
    this.run.options.onProgress?.(`Transforming with ${basename(dirname(path))}/${basename(path)}`);
    return this.run.stages.transform(path, input, quiet ? () => {} : this.report);
  }

  splitByDestination(model: Model): Element {
    const modules = model.children.map((module) => {
      const byFile = groupBy(children(module, 'entity'), ({ attributes }) => attributes._file ?? pathOf(module));
      if (this.format.type === 'file' && byFile.size === 0) byFile.set(pathOf(module), []);
      const documents = [...byFile].map(([path, entities]) =>
        element('document', { path, name: basename(path) }, entities),
      );
      return withEntities(module, documents);
    });
    return element('model', { ...model.attributes, ...this.options }, modules);
  }

  async merge(
    path: string,
    present: Element | undefined,
    wanted: Element,
    { syntax = this.format.syntax } = {},
  ): Promise<void> {
    this.run.options.onProgress?.(`Preparing ${basename(path)}`);
    const notation = await loadSyntax(syntax);
    const content = this.plan.read(path);
    if (!content?.text.trim()) return this.write(path, notation.print(wanted));
    const { source, tree, findings } = await this.run.documents.parse(path, content, syntax);
    if (!tree) return findings.forEach(this.report);
    if (!present) throw new Refusal({ code: 'CANNOT_MERGE', file: path, message: 'The file holds something else.' });
    this.write(path, notation.merge(source, present, wanted, this.report));
  }

  async print(tree: Element, { syntax = this.format.syntax } = {}): Promise<string> {
    return (await loadSyntax(syntax)).print(tree);
  }

  write(path: string, text: string): void {
    this.plan.write(path, text);
  }

  async stepsBetween(before: Model, after: Model, options: StepOptions): Promise<MigrationSteps> {
    return (await import('../translate/steps-between.js')).stepsBetween(this, before, after, options);
  }

  runProgram(program: string, args: readonly string[] = [], options: ProgramOptions = {}): Promise<ProgramResult> {
    this.run.stages.log(`run ${program} ${JSON.stringify(args)}`);
    return runProgram(this.root, program, args, options);
  }

  has(name: string): boolean {
    return this.findFunction(name) !== undefined;
  }

  call<Name extends keyof ScriptFunctions>(name: Name, ...rest: ScriptArguments<Name>): ScriptResult<Name> {
    const found = this.findFunction(name);
    if (!found) {
      const hint =
        this.run.options.scripts === false
          ? '--no-scripts has turned off the scripts that are not built in.'
          : undefined;
      throw new Refusal({
        code: 'UNSUPPORTED',
        message: `The format ${this.format.name} has no script function "${name}".`,
        hint,
      });
    }
    this.run.stages.log(`call ${found.name} for ${this.format.name}`);
    return found.call([this, ...rest]) as ScriptResult<Name>;
  }

  with(changes: Parameters<ScriptContext['with']>[0]): ScriptContext {
    return Object.assign(Object.create(this) as ScriptContext, changes);
  }

  private contentOf(path: string): Decoded {
    const content = this.plan.read(path);
    if (!content) throw new Refusal({ code: 'CANNOT_READ', file: path, message: 'There is no such file.' });
    return content;
  }
}
