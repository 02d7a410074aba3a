import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Format, OrmConfiguration } from '../../config/configuration.js';
import { type Layout, layoutOf, markerFilesOf } from '../../config/layout.js';
import { configurationFilesIn, loadConfiguration, userConfigurationFolder } from '../../config/load-configuration.js';
import { Scopes } from '../../config/scopes.js';
import { stylesheetFunctions } from '../../config/stylesheet-functions.js';
import { warnOfUnloadedFiles } from '../../config/unloaded-files.js';
import { isDatabaseFile } from '../../database/source.js';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { applicationRoot } from '../../files/application-root.js';
import { Disk } from '../../files/disk.js';
import { leftoversIn } from '../../files/leftovers.js';
import { ScanNotes } from '../../files/list-files.js';
import { isDirectory, isInside } from '../../files/paths.js';
import { DEFAULT_PROJECT_FILE, type Scan } from '../../model/project/project.js';
import { Documents } from '../../syntax/documents.js';
import { children, type Module } from '../../tree/element.js';
import { Application, isWithinSourceFolder, withExtension } from './application.js';
import { withCausesOnce } from './common-causes.js';
import { DiagnosticLog, Halt } from './diagnostic-log.js';
import { warnOfLeftovers } from '../commit/interruptions.js';
import { reportSkipped } from '../read/odd-files.js';
import type { FileSummary } from '../../files/file-summary.js';
import type { CommonOptions, ModuleSummary, Result, ScanOptions, WriteOptions } from './result.js';
import { Stages } from './stages.js';

export interface RunOptions extends CommonOptions, WriteOptions, Pick<ScanOptions, 'paths'> {
  /** The operation writes the project file, so its folder is the project's even while the file is missing. */
  createsProject?: boolean;
}

/** The state that the steps of one operation share. */
export class Run {
  readonly cwd: string;
  readonly disk = new Disk((path) => this.mayBeDefinition(path));
  readonly scanNotes = new ScanNotes();
  readonly documents = new Documents();
  readonly log: DiagnosticLog;
  readonly report: Report;
  readonly stages: Stages;
  /** The flags that scripts and stylesheets see. */
  frameworkOptions: Record<string, string>;
  scopes = new Scopes([], []);
  layout: Layout = { mvc: undefined, exclude: [], bundleSuffixes: [] };
  orms: OrmConfiguration[] = [];
  application: Application;
  files: FileSummary[] = [];
  private modules: ModuleSummary[] = [];

  private constructor(readonly options: RunOptions) {
    this.cwd = resolve(options.cwd ?? '.');
    this.log = new DiagnosticLog(this.documents, options);
    this.report = this.log.report;
    const functions = stylesheetFunctions(() => this.orms);
    const trace = options.trace && this.resolve(options.trace);
    this.stages = new Stages({ engine: options.xsltEngine, trace, functions }, this.documents, this.report);
    this.application = new Application(this.cwd, [], []);
    const { doctrine, namingStrategy, fileSuffix, mvc, reshape } = options;
    const [major, minor] = doctrine === undefined ? [] : String(doctrine).split('.');
    const version = { doctrine: major, 'doctrine-release': minor && doctrine };
    const flags = { ...version, 'naming-strategy': namingStrategy, 'file-suffix': fileSuffix, mvc, reshape };
    this.frameworkOptions = Object.fromEntries(
      Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
  }

  /** What `operation` gives is added to the result, unless it is stopped first. */
  static async perform<Extra extends object | void = void>(
    options: RunOptions,
    operation: (run: Run) => Promise<Extra>,
  ): Promise<Result & (Extra extends object ? Partial<Extra> : unknown)> {
    const run = new Run(options);
    let extra: Extra | undefined;
    try {
      run.scopes = await loadConfiguration(run.ownConfigurationFiles(), run);
      warnOfUnloadedFiles(run.configurationFolders(), run.scopes.files, run);
      run.log.haltOnErrors();
      run.enter(run.cwd, []);
      extra = await operation(run);
    } catch (error) {
      if (error instanceof Refusal) run.report(error.finding);
      else if (!(error instanceof Halt)) throw error;
    }
    reportSkipped(run);
    warnOfLeftovers(run);
    const { log, modules, files } = run;
    log.reportUnusedSelectors();
    return {
      exitCode: log.exitCode,
      diagnostics: withCausesOnce(run, log.diagnostics),
      modules,
      files,
      ...extra,
    } as never;
  }

  /** The root of the application that holds what is scanned. */
  rootOf(scans: readonly Scan[], here = this.cwd): string {
    const paths = scans.map(({ path }) => path);
    const markers = markerFilesOf(this.scopes);
    const root = applicationRoot(paths, here, markers);
    const isGuess = !['composer.json', ...markers].some((marker) => existsSync(resolve(root, marker)));
    // A dump may lie anywhere, so its place counts only inside an application.
    const definitions = scans.filter(({ path }) => !isDatabaseFile(path));
    if (isGuess && definitions.length < scans.length) return this.rootOf(definitions, here);
    return isGuess && isInside(root, here) && isWithinSourceFolder(scans, here) ? here : root;
  }

  /** Makes `root` the application to work on. Its MVC framework has a say in the configuration. */
  enter(root: string, scans: readonly Scan[]): void {
    this.layout = layoutOf(this.scopes, root, this.frameworkOptions.mvc);
    this.orms = this.scopes.ormsUnder(this.layout.mvc);
    this.application = new Application(root, scans, this.layout.exclude, this.scanNotes);
    if (scans.length > 0) for (const path of leftoversIn(root)) this.scanNotes.leftovers.add(path);
  }

  resolve(path: string): string {
    return resolve(this.cwd, path);
  }

  get formats(): Format[] {
    return this.orms.flatMap((orm) => orm.formats);
  }

  /** Judges by the file's name alone. */
  mayBeDefinition(path: string): boolean {
    return this.formats.some(
      ({ extensions, isDatabase }) => !isDatabase && withExtension([path], extensions).length > 0,
    );
  }

  /** `at` is where the name was written, if in a file. */
  format(name: string, at?: string): Format {
    const format = this.formats.find((format) => format.name === name);
    if (format) return format;
    const hint = suggestionFor(
      name,
      this.formats.map((format) => format.name),
    );
    throw new Refusal({ code: 'UNKNOWN_FORMAT', at, message: `There is no format called "${name}".`, hint });
  }

  /** The format that a flag names, which must be `able` to do what the flag asks. */
  formatThatIs(able: 'readable' | 'writable', name: string): Format {
    const format = this.format(name);
    if (format[able]) return format;
    throw new Refusal({
      code: 'UNSUPPORTED',
      message: `The format ${name} is not ${able}.`,
      hint: 'See "ormshift formats".',
    });
  }

  /** The formats to scan for: the one that `--from` names, or all that can be read. */
  formatsToRead(from: string | undefined): Format[] {
    const readers = this.formats.filter(({ readable }) => readable);
    if (!from) return readers;
    return [this.formatThatIs('readable', from), ...readers.filter(({ variantOf }) => variantOf === from)];
  }

  ormOf(format: Format): OrmConfiguration {
    return this.orms.find((orm) => orm.name === format.orm) as OrmConfiguration;
  }

  summarize(modules: readonly Module[]): void {
    this.modules = modules.map((module) => {
      const { name = '', format = '', path = '' } = module.attributes;
      return { name, format, path, entities: children(module, 'entity').length };
    });
  }

  private configurationFolders(): string[] {
    const { project = DEFAULT_PROJECT_FILE, config = [] } = this.options;
    return [userConfigurationFolder(), dirname(this.resolve(project)), ...config.map((path) => this.resolve(path))];
  }

  /**
   * The files in the project's folder and those of `--config`. Files in a folder that is only scanned are not loaded.
   */
  private ownConfigurationFiles(): string[] {
    const { project = DEFAULT_PROJECT_FILE, paths = [], config = [], createsProject } = this.options;
    const named = config
      .map((path) => this.resolve(path))
      .flatMap((path) => (isDirectory(path) ? configurationFilesIn(path) : path));
    const folder = dirname(this.resolve(project));
    const beside = configurationFilesIn(folder).filter((file) => !named.includes(file));
    const isScanned = paths.some((path) => isInside(this.resolve(path), folder));
    if (!isScanned || createsProject || existsSync(this.resolve(project))) return [...beside, ...named];
    for (const file of beside) {
      const message = 'Configuration is not loaded from a scanned folder that has no project file.';
      this.report({
        severity: 'notice',
        code: 'UNTRUSTED_CONFIGURATION',
        file,
        message,
        hint: 'Name it with --config.',
      });
    }
    return named;
  }
}
