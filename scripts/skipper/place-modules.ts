import { basename, dirname, join } from 'node:path';
import { claim, type Element, type Model, type Module, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { isOutdated, readFiles } from './files.js';

/**
 * A module goes to the one file that draws its entities already. Otherwise a single module is a project file, and
 * several are external modules of one.
 */
export async function placeModules(context: ScriptContext, model: Model): Promise<void> {
  const usual = join(context.root, context.format.defaultPath ?? '');
  const homes = await homesOf(context, model);
  const taken = new Set<string>();
  for (const module of model.children) {
    const { attributes } = module;
    if (!attributes.path || attributes._folder) {
      const project = attributes._folder ? join(attributes.path ?? '', basename(usual)) : usual;
      const external = join(
        dirname(project),
        `${claim(taken, nameOf(module).replace(/[^\p{L}\d_-]+/gu, '_'))}.module.xml`,
      );
      const home = attributes._folder ? undefined : homes.get(module);
      attributes.path = home ?? (model.children.length === 1 ? project : external);
      if (attributes.path === external) attributes['_source-project'] = project;
    }
    for (const entity of partsOf(module, 'entity')) entity.attributes._file = attributes.path;
  }
}

async function homesOf(context: ScriptContext, model: Model): Promise<Map<Element, string>> {
  const paths: string[] = [];
  for (const file of context.scannedFiles())
    if (context.exists(file) && (await context.call('recognize', context.readText(file), file))) paths.push(file);
  const overlaps: { module: Module; path: string }[] = [];
  for (const { path, root } of await readFiles(context, paths, { quiet: true })) {
    if (isOutdated(root) || root.attributes.orm !== context.orm.name) continue;
    const drawn = new Set<string>();
    context.tree.walk(root, (node) => node.name === 'entity' && drawn.add(nameOf(node)));
    for (const module of model.children)
      if (partsOf(module, 'entity').some((entity) => drawn.has(`\\${nameOf(entity)}`))) overlaps.push({ module, path });
  }
  const isAlone = (one: (typeof overlaps)[0]) =>
    overlaps.every((other) => other === one || (other.module !== one.module && other.path !== one.path));
  return new Map(overlaps.filter(isAlone).map(({ module, path }) => [module, path]));
}
