import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Format, OrmConfiguration } from '../config/configuration.js';
import { Refusal, type Report } from '../diagnostics/diagnostic.js';
import type { Decoded } from '../files/encoding.js';
import type { FilePlan } from '../files/file-plan.js';
import { pathOf, withEntities } from '../model/entities.js';
import { loadSyntax } from '../syntax/load-syntax.js';
import { child, children, clone, type Element, element, walk } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';
import { loadScripts, type ScriptCaller } from './load-scripts.js';
import type { Run } from './run.js';
import type { ScriptArguments, ScriptContext, ScriptFunctions, ScriptResult } from './script-api.js';

/** Passes on errors alone: for a step that repeats what another has already spoken of. */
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
  const context = new PlanContext(run, format, plan, report, await loadScripts(run.ormOf(format), format));
  context.options = { ...(await context.call('options')), ...run.frameworkOptions };
  return context;
}

class PlanContext implements ScriptContext {
  readonly tree = { element, child, children, walk, clone };
  readonly orm: OrmConfiguration;
  readonly root: string;
  options: Record<string, string>;

  constructor(
    private readonly run: Run,
    readonly format: Format,
    private readonly plan: FilePlan,
    readonly report: Report,
    private readonly callScript: ScriptCaller,
  ) {
    this.orm = run.ormOf(format);
    this.root = run.application.root;
    this.options = run.frameworkOptions;
  }

  scannedFiles(extensions: readonly string[] = this.format.extensions): string[] {
    return withExtension(this.run.application.scannedFiles(this.format.name), extensions);
  }

  applicationFiles(extensions: readonly string[] = this.format.extensions): string[] {
    return withExtension(this.plan.appliedTo(this.plan.startsEmpty ? [] : this.run.application.allFiles()), extensions);
  }

  exists(path: string): boolean {
    return this.plan.read(path) !== undefined;
  }

  readText(path: string): string {
    return this.contentOf(path).text;
  }

  async read(path: string, { syntax = this.format.syntax, quiet = false } = {}): Promise<Element | undefined> {
    if (quiet && !this.exists(path)) return undefined;
    const { tree, findings } = await this.run.documents.parse(path, this.contentOf(path), syntax);
    if (!quiet) findings.forEach(this.report);
    return tree && element('document', { path, name: basename(path), _at: tree.attributes._at }, [tree]);
  }

  transform(stylesheet: string | URL, input: Element, { quiet = false } = {}): Promise<Element> {
    const path = typeof stylesheet === 'string' ? stylesheet : fileURLToPath(stylesheet);
    return this.run.stages.transform(path, input, quiet ? () => {} : this.report);
  }

  splitByDestination(model: Element): Element {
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
    const notation = await loadSyntax(syntax);
    const content = this.plan.read(path);
    if (!content?.text.trim()) return this.write(path, notation.print(wanted));
    const { source, tree, findings } = await this.run.documents.parse(path, content, syntax);
    if (!tree) return findings.forEach(this.report);
    if (!present) throw new Refusal({ code: 'CANNOT_MERGE', file: path, message: 'The file holds something else.' });
    this.write(path, notation.merge(source, present, wanted, this.report));
  }

  write(path: string, text: string): void {
    this.plan.write(path, text);
  }

  call<Name extends keyof ScriptFunctions>(name: Name, ...rest: ScriptArguments<Name>): ScriptResult<Name> {
    return this.callScript(name, [this, ...rest]) as ScriptResult<Name>;
  }

  private contentOf(path: string): Decoded {
    const content = this.plan.read(path);
    if (!content) throw new Refusal({ code: 'CANNOT_READ', file: path, message: 'There is no such file.' });
    return content;
  }
}

function withExtension(files: string[], extensions: readonly string[]): string[] {
  return files.filter((file) => extensions.some((extension) => file.toLowerCase().endsWith(`.${extension}`)));
}
