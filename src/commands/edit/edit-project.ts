import { FilePlan } from '../../files/file-plan.js';
import { installedPath } from '../../files/installation.js';
import { placedEntities } from '../../model/entities.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { modelsByOrm } from '../../pipeline/read/load-model.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import type { CommonOptions, Result, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { errorsOnly } from '../../pipeline/scripts/script-context.js';
import { clone, type Element, type Module } from '../../tree/element.js';
import { Draft } from './draft.js';
import { identifyNewParts } from './identify.js';

export interface EditOptions extends CommonOptions, Pick<WriteOptions, 'dryRun'> {}

export interface EditResult extends Result {
  /** A sentence for each thing that was done. */
  edits?: string[];
}

/** Changes the project file, and nothing else. */
export function editProject(options: EditOptions, edit: (draft: Draft) => Promise<void> | void): Promise<EditResult> {
  return Run.perform(options, async (run) => {
    const file = new ProjectFile(run, options.project);
    recoverBatches(run, [file.folder]);
    const { modules } = await file.loadOrRefuse();
    const draft = new Draft(run, clone(file.tree as Element), file.folder, await parentsIn(run, modules));
    await edit(draft);
    return saveDraft(draft, file);
  });
}

export async function finishDraft({ run, tree }: Draft): Promise<void> {
  identifyNewParts(tree);
  // The file was valid before the edit, so anything invalid now comes from a template.
  await run.documents.validate(tree, installedPath('config/project.xsd'), 'BAD_CONFIGURATION', run.report);
  run.log.haltOnErrors();
}

export async function saveDraft(draft: Draft, file: ProjectFile): Promise<{ edits: string[] }> {
  const { run, tree, edits } = draft;
  const plan = new FilePlan(run.disk);
  await finishDraft(draft);
  run.summarize((await file.saveTree(tree, plan)).modules);
  await commit(run, plan, [file.folder]);
  return { edits };
}

async function parentsIn(run: Run, modules: readonly Module[]): Promise<Map<string, string>> {
  const parents = new Map<string, string>();
  const models = [];
  for (const share of await byApplication(run, modules))
    models.push(...(await modelsByOrm(share.run, [...share.modules, ...share.borrowed], errorsOnly(run.report))));
  for (const { context, model } of models) {
    for (const { name, entity } of placedEntities((await context.call('resolve', model)).children))
      if (entity.attributes.extends) parents.set(name, entity.attributes.extends);
  }
  return parents;
}
