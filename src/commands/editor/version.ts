// One text of the project file, read and ready to be drawn or edited.
import { UTF8 } from '../../files/encoding.js';
import { FilePlan } from '../../files/file-plan.js';
import { nameOf, placedEntities } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { modelsByOrm } from '../../pipeline/read/load-model.js';
import { byApplication } from '../../pipeline/run/applications.js';
import type { Run } from '../../pipeline/run/run.js';
import { children, clone, type Element } from '../../tree/element.js';
import type { ViewedModule } from '../diagram/build-graph.js';
import { Draft } from '../edit/draft.js';
import { finishDraft } from '../edit/edit-project.js';
import { planImport } from '../import/import-project.js';
import type { SessionOptions } from './options.js';

const inMemory = (text: string) => ({ text, encoding: UTF8, guessed: false, isPlanned: true });

/** Lets `run` see `text` as the project file, which on disk may be another or none. */
export function pretend(run: Run, text: string): void {
  run.disk.provide(new ProjectFile(run, run.options.project).path, inMemory(text));
}

/** The project file as an import would leave it. */
export async function importedText(run: Run, options: SessionOptions): Promise<string | undefined> {
  const file = new ProjectFile(run, options.project);
  return (await planImport(run, file, { ...options, skipChanged: true })).plan.read(file.path)?.text;
}

export class Version {
  /** For looking things up. It must not be changed. */
  readonly draft: Draft;

  private constructor(
    readonly run: Run,
    readonly text: string,
    private readonly file: ProjectFile,
    readonly project: Project,
    /** With what the definitions leave to the classes. */
    readonly modules: ViewedModule[],
  ) {
    this.draft = this.draftOf(file.tree as Element);
  }

  /** Also makes the project's application the one that `run` works on. */
  static async load(run: Run, text: string): Promise<Version> {
    pretend(run, text);
    const file = new ProjectFile(run, run.options.project);
    const project = await file.loadOrRefuse();
    return new Version(run, text, file, project, await resolved(run, project));
  }

  /** Another text of the same project. The application's files are not listed or read again, unless it has other modules. */
  async withText(text: string): Promise<Version> {
    const file = new ProjectFile(this.run, this.file.path);
    const project = await file.open(inMemory(text));
    if (placesOf(project) !== placesOf(this.project)) file.enter(project);
    return new Version(this.run, text, file, project, await resolved(this.run, project));
  }

  async edited(edit: (draft: Draft) => Promise<void>): Promise<{ version: Version; done: string[] }> {
    const draft = this.draftOf(clone(this.draft.tree));
    await edit(draft);
    await finishDraft(draft);
    const plan = new FilePlan(undefined);
    await this.file.plan(draft.tree, plan);
    return { version: await this.withText(plan.read(this.file.path)?.text ?? ''), done: draft.edits };
  }

  private draftOf(tree: Element): Draft {
    const entities = placedEntities(this.modules.map(({ module }) => module));
    const parents = entities.flatMap(({ name, entity: { attributes } }) =>
      attributes.extends ? [[name, attributes.extends] as const] : [],
    );
    return new Draft(this.run, tree, this.file.folder, new Map(parents));
  }
}

const placesOf = ({ modules }: Project): string =>
  modules.map(({ attributes }) => `${attributes.format} ${attributes.path}`).join('\0');

/** What is wrong with the model is left to the checks, so that it can still be drawn and mended. */
async function resolved(run: Run, project: Project): Promise<ViewedModule[]> {
  const viewed: ViewedModule[] = [];
  for (const share of await byApplication(run, project.modules)) {
    const borrowed = new Set(share.borrowed.map(nameOf));
    for (const { context, model } of await modelsByOrm(share.run, [...share.modules, ...share.borrowed], () => {})) {
      const modules = (await context.call('resolve', model)).children.filter((module) => !borrowed.has(nameOf(module)));
      viewed.push(
        ...modules.map((module) => ({ module, view: 'classes' as const, application: share.run.application.root })),
      );
    }
  }
  for (const { attributes } of viewed.flatMap(({ module }) => children(module, 'entity')))
    if (attributes._left && attributes._left === attributes.extends) delete attributes.extends;
  return viewed;
}
