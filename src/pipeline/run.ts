import { resolve } from 'node:path';
import type { Format, OrmConfiguration } from '../config/configuration.js';
import { loadConfiguration } from '../config/load-configuration.js';
import { Refusal, type Report } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import { Disk } from '../files/disk.js';
import { Documents } from '../syntax/documents.js';
import { children, type Element } from '../tree/element.js';
import { Application } from './application.js';
import { DiagnosticLog, Halt } from './diagnostic-log.js';
import type { CommonOptions, FileSummary, ModuleSummary, Result, WriteOptions } from './result.js';
import { Stages } from './stages.js';

/** The state that the steps of one operation share. */
export class Run {
  readonly cwd: string;
  readonly disk = new Disk();
  readonly documents = new Documents();
  readonly log: DiagnosticLog;
  readonly report: Report;
  readonly stages: Stages;
  /** The flags that scripts and stylesheets see. */
  frameworkOptions: Record<string, string>;
  application: Application;
  orms: OrmConfiguration[] = [];
  files: FileSummary[] = [];
  private modules: ModuleSummary[] = [];

  private constructor(readonly options: CommonOptions & WriteOptions) {
    this.cwd = resolve(options.cwd ?? '.');
    this.log = new DiagnosticLog(this.documents, options.allowLoss ?? false);
    this.report = this.log.report;
    this.stages = new Stages(
      options.xsltEngine,
      options.trace && this.resolve(options.trace),
      this.documents,
      this.report,
    );
    this.application = new Application(this.cwd, []);
    const flags = {
      doctrine: options.doctrine,
      'naming-strategy': options.namingStrategy,
      'file-suffix': options.fileSuffix,
    };
    this.frameworkOptions = Object.fromEntries(
      Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
  }

  static async perform(options: CommonOptions & WriteOptions, operation: (run: Run) => Promise<void>): Promise<Result> {
    const run = new Run(options);
    try {
      run.orms = await loadConfiguration(options.config?.map((path) => run.resolve(path)) ?? [], run);
      run.log.haltOnErrors();
      await operation(run);
    } catch (error) {
      if (error instanceof Refusal) run.report(error.finding);
      else if (!(error instanceof Halt)) throw error;
    }
    return { exitCode: run.log.exitCode, diagnostics: run.log.diagnostics, modules: run.modules, files: run.files };
  }

  resolve(path: string): string {
    return resolve(this.cwd, path);
  }

  get formats(): Format[] {
    return this.orms.flatMap((orm) => orm.formats);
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

  ormOf(format: Format): OrmConfiguration {
    return this.orms.find((orm) => orm.name === format.orm) as OrmConfiguration;
  }

  summarize(modules: readonly Element[]): void {
    this.modules = modules.map((module) => {
      const { name = '', format = '', path = '' } = module.attributes;
      return { name, format, path, entities: children(module, 'entity').length };
    });
  }
}
