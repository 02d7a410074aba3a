import type { Format, OrmConfiguration } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { formatOf } from '../../model/entities.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import type { CommonOptions, Result } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';

export interface ConfigurationOptions extends CommonOptions {
  /** Show only this ORM. The default is those of the project file, or else all. */
  orm?: string;
}

export interface ConfiguredValue {
  value: string;
  /** Such as `global`, `Doctrine2` or `Symfony2+Doctrine2`. */
  scope: string;
  file?: string;
  line?: number;
}

export interface ConfigurationReport {
  /** The configuration files, in the order in which they were loaded. */
  layers: { file: string }[];
  mvc: string | undefined;
  orms: { name: string; entries: { section: string; name: string; values: Record<string, ConfiguredValue> }[] }[];
}

export type FormatSummary = Pick<Format, 'name' | 'caption' | 'orm' | 'readable' | 'writable'>;

/** The formats that the configuration defines. */
export function listFormats(options: CommonOptions = {}): Promise<Result & { formats?: FormatSummary[] }> {
  return Run.perform(options, (run) =>
    Promise.resolve({
      formats: run.formats.map(({ name, caption, orm, readable, writable }) => ({
        name,
        caption,
        orm,
        readable,
        writable,
      })),
    }),
  );
}

/** The merged configuration, with where each value came from. */
export function describeConfiguration(
  options: ConfigurationOptions = {},
): Promise<Result & { configuration?: ConfigurationReport }> {
  return Run.perform(options, async (run) => {
    const project = await new ProjectFile(run, options.project).load();
    const names = options.orm
      ? [options.orm]
      : (project?.modules.map((module) => run.format(formatOf(module)).orm) ?? []);
    const orms = run.orms.filter(({ name }) => names.length === 0 || names.includes(name));
    if (options.orm && orms.length === 0) {
      const hint = suggestionFor(
        options.orm,
        run.orms.map(({ name }) => name),
      );
      throw new Refusal({ code: 'BAD_USAGE', message: `There is no ORM called "${options.orm}".`, hint });
    }
    const layers = run.scopes.files.map((file) => ({ file }));
    return { configuration: { layers, mvc: run.layout.mvc, orms: orms.map((orm) => describeOrm(run, orm)) } };
  });
}

function describeOrm(run: Run, orm: OrmConfiguration): ConfigurationReport['orms'][number] {
  const entries = orm.entries.map(({ section, name, values, origins }) => {
    const located = Object.entries(origins).map(([key, { scope, at }]): [string, ConfiguredValue] => {
      const { file, line } = run.documents.locate({ severity: 'notice', code: '', message: '', at });
      return [key, { value: values[key] ?? '', scope, file, line }];
    });
    return { section, name, values: Object.fromEntries(located) };
  });
  return { name: orm.name, entries };
}
