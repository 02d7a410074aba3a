import { basename, dirname, relative } from 'node:path';
import { type Element, groupBy, partsOf, type ScriptContext } from 'ormshift/kit';
import { addUuids, drawModule } from './draw-module.js';
import { isOutdated } from './files.js';
import { patchFiles } from './patch-files.js';
import { renderModules } from './render-modules.js';

/** The latest version of Skipper whose files are known. */
const VERSION = '3.3.7.1828';

export async function exportProjects(
  context: ScriptContext,
  wanted: Element,
  present: Element,
  drawing?: Element,
): Promise<void> {
  const { element, clone } = context.tree;
  const modules = await renderModules(context, wanted);
  const originals = new Map<string, Element>();
  for (const {
    attributes: { path = '' },
  } of present.children) {
    const root = (await context.read(path, { quiet: true }))?.children[0];
    if (root) originals.set(path, root);
  }
  const roots = new Map([...originals].map(([path, root]) => [path, clone(root)]));
  const isPresent = ({ attributes }: Element) => originals.has(attributes._path ?? '');
  patchFiles(context, roots, await renderModules(context.with({ report() {} }), present), modules.filter(isPresent));
  for (const [path, root] of roots) {
    if (isOutdated(root)) refuseOutdated(context, root);
    else await context.merge(path, originals.get(path), root);
  }

  const projects = new Map(wanted.children.map(({ attributes }) => [attributes.path, attributes['_source-project']]));
  let top = 0;
  const fresh = modules.filter((module) => !isPresent(module));
  for (const module of fresh) {
    const { _path: path = '' } = module.attributes;
    const { visuals, bottom } = drawModule(context, module, drawing, top);
    top = bottom;
    await context.merge(
      path,
      undefined,
      rootOf(context, projects.get(path) ? undefined : path, [module, element('visual-data', {}, visuals)]),
    );
  }
  for (const [project, members] of groupBy(fresh, ({ attributes }) => projects.get(attributes._path))) {
    if (!project) continue;
    const before = (await context.read(project, { quiet: true }))?.children[0];
    const root = before ? clone(before) : rootOf(context, project, []);
    const paths = members.map(({ attributes }) =>
      relative(dirname(project), attributes._path ?? '').replaceAll('\\', '/'),
    );
    const missing = paths.filter(
      (path) => !partsOf(root, 'external-module').some(({ attributes }) => attributes['storage-path'] === path),
    );
    root.children.unshift(...missing.map((path) => element('external-module', { 'storage-path': path })));
    await context.merge(project, before, root);
  }
}

/** Only a project has a name and a uuid. The file of an external module has neither. */
function rootOf({ tree, orm }: ScriptContext, project: string | undefined, content: Element[]): Element {
  const mvc = orm.mvc === 'Symfony2' || orm.mvc === 'SymfonyFlex' ? 'Symfony2' : 'Without MVC';
  const root = tree.element('skipper', {
    version: VERSION,
    mvc,
    orm: orm.name,
    name: project && basename(project).replace(/\.\w+$/, ''),
  });
  if (project) addUuids(root, '');
  return { ...root, children: content };
}

function refuseOutdated({ report }: ScriptContext, { attributes }: Element): void {
  report({
    severity: 'error',
    code: 'CANNOT_MERGE',
    at: attributes._at,
    message: `A file of version ${attributes.version} is only read. What is written has version 3.3.`,
    hint: 'Make a new project from it with "ormshift convert FILE --to skipper", or export another format with --to.',
  });
}
