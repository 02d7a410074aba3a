import { basename } from 'node:path';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { PROJECT_VERSION } from '../../model/project/project.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { Run } from '../../pipeline/run/run.js';
import { children, element } from '../../tree/element.js';
import { type ModuleSettings, ormNamed, placeModule } from './add-module.js';
import { Draft } from './draft.js';
import { type EditOptions, type EditResult, saveDraft } from './edit-project.js';
import { nameOf } from './names.js';
import { Templates } from './templates.js';

export interface InitOptions extends EditOptions, ModuleSettings {
  /** The name of an `orm-configuration`, such as `Doctrine2`. */
  orm: string;
  /** The name of the first module. */
  module?: string;
}

/** Starts a project file with the framework's default module. */
export function initProject(options: InitOptions): Promise<EditResult> {
  return Run.perform({ ...options, createsProject: true }, async (run) => {
    const file = new ProjectFile(run, options.project);
    if (run.disk.read(file.path)) {
      const hint = 'Add to it with "ormshift add module NAME", or name another with --project.';
      throw new Refusal({ code: 'PROJECT_EXISTS', file: file.path, message: 'There is a project file already.', hint });
    }
    run.enter(file.folder, []);
    const templates = await Templates.of(run, ormNamed(run, options.orm));
    const values = { project: basename(file.folder) };
    const project = templates.selected('project', 'new-project', values);
    const tree = element('ormshift', { version: String(PROJECT_VERSION) }, [
      ...children(project, 'note'),
      element('scan', { path: '.' }),
      ...Object.entries(run.frameworkOptions).map(([name, value]) => element('option', { name, value })),
    ]);
    const draft = new Draft(run, tree, file.folder);
    const [first = element('module', { name: 'main' }), ...others] = children(project, 'module');
    first.attributes.name = options.module ?? nameOf(first);
    placeModule(draft, templates, first, options);
    for (const module of others) placeModule(draft, templates, module, {});
    return saveDraft(draft, file);
  });
}
