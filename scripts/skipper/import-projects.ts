import { type Element, entitiesOf, type FoundModule, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { addLaravelNames, splitEnumValues } from './derived.js';
import { hasUnknownOrm, isOutdated, readWithProjects } from './files.js';
import { link } from './link.js';

export async function importProjects(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  const { element } = context.tree;
  const paths = modules.map(({ path }) => path);
  const files = await readWithProjects(context, paths);
  link(context, files);
  if (context.orm.name === 'Eloquent') await addLaravelNames(context, files);
  if (['Eloquent', 'Doctrine'].includes(context.orm.name)) splitEnumValues(context, files);
  const sources = modules.map(({ name, path }) => {
    const root = files.find((file) => file.path === path)?.root;
    if (root && hasUnknownOrm(root)) return element('module', { name, path, '_drawing-only': 'true' });
    const _project = files.find(({ includes }) => includes.includes(path))?.path;
    return element('module', { name, path, _project, _outdated: root && isOutdated(root) ? 'true' : undefined }, [
      element('document', {}, [root]),
    ]);
  });
  const others = files.filter(({ path }) => !paths.includes(path)).map(({ root }) => root);
  const model = await context.transform(
    context.format.importStylesheet ?? '',
    element('model', {}, [...sources, element('context', {}, others)]),
  );
  for (const entity of entitiesOf(model)) checkNames(context, entity);
  return model;
}

function checkNames(context: ScriptContext, entity: Element): void {
  const seen = new Set<string>();
  for (const node of [entity, ...partsOf(entity, 'field'), ...partsOf(entity, 'association')]) {
    const name = nameOf(node);
    const isRepeated = node !== entity && seen.size === seen.add(name).size;
    if (name && !isRepeated) continue;
    const message = name ? `${nameOf(entity)} has two members called ${name}.` : `The ${node.name} has no name.`;
    context.report({
      severity: 'error',
      code: 'BAD_DEFINITION',
      at: node.attributes._at,
      entity: nameOf(entity),
      message,
    });
  }
}
