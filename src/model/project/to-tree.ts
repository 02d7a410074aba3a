// Builds a project file's tree, keeping what the earlier file held besides the model.
import { portablePath } from '../../files/paths.js';
import { child, children, type Element, element, type Entity, isMarker, type Module } from '../../tree/element.js';
import { pairUp } from '../../tree/pair-up.js';
import { identityOf } from '../canonical.js';

import { inOrderOf } from '../inherit-shape.js';
import { isAnnotation } from './from-tree.js';
import { type Fingerprints, type Project, PROJECT_VERSION, type SyncedModule } from './project.js';

/** `project.modules` must have the sides of relations joined. */
export function toTree(project: Project, folder: string, earlier: Element | undefined): Element {
  const modules = project.modules.map((module) => {
    const { name, format, path = '' } = module.attributes;
    const attributes = { name, format, ...module.attributes, path: portablePath(folder, path) };
    return stored(element('module', attributes, module.children));
  });
  if (earlier) keepAnnotations(modules, children(earlier, 'module'));
  const tree = element('ormshift', { version: String(PROJECT_VERSION), name: earlier?.attributes.name }, [
    ...(earlier?.children.filter(({ name }) => name === '_attribute' || name === 'note') ?? []),
    ...project.scans.map(({ path, format, exclude }) =>
      element(
        'scan',
        { path: portablePath(folder, path), format },
        exclude.map((pattern) => element('exclude', {}, pattern)),
      ),
    ),
    ...Object.entries(project.options).map(([name, value]) => element('option', { name, value })),
    ...modules,
    ...children(earlier, 'layout'),
    syncTree(project.synced, folder),
  ]);
  if (earlier)
    tree.children = inOrderOf(earlier.children, tree.children, pairUp(tree.children, earlier.children, idOf, nameOf));
  return tree;
}

/** `tree` with the ids that `modules` have got, and with what awaited an export only inside the `held` entities. */
export function afterExport(tree: Element, modules: readonly Module[], held: readonly Element[]): Element {
  const identified = modules.flatMap((module) => [module, ...children(module, 'entity')]);
  const ids = new Map(identified.map(({ attributes }) => [attributes._at, attributes._id]));
  const pending = new Set(
    held.flatMap((entity) => [entity, ...entity.children]).map(({ attributes }) => attributes._at),
  );
  const revised = (node: Element): Element => {
    const { _at: at, id, 'renamed-from': from, 'no-longer-extends': left } = node.attributes;
    const attributes = {
      ...node.attributes,
      id: ids.get(at) ?? id,
      'renamed-from': pending.has(at) ? from : undefined,
      'no-longer-extends': pending.has(at) ? left : undefined,
    };
    return { ...node, ...element(node.name, attributes, node.children.map(revised)) };
  };
  return { ...tree, children: tree.children.map((node) => (node.name === 'module' ? revised(node) : node)) };
}

export function syncTree(synced: readonly SyncedModule[], folder: string): Element {
  const modules = synced.map((module) =>
    element(
      'synced',
      { path: portablePath(folder, module.path), format: module.format, ...fingerprintAttributes(module) },
      module.entities.map((entity) =>
        element('definition', {
          class: entity.name,
          file: entity.file === module.path ? undefined : portablePath(module.path, entity.file),
          ...fingerprintAttributes(entity),
        }),
      ),
    ),
  );
  return element('sync', {}, modules);
}

function fingerprintAttributes({ ref, inDefinitions, inProject }: Fingerprints): Record<string, string | undefined> {
  return {
    ref,
    fingerprint: inDefinitions,
    'project-fingerprint': inProject === inDefinitions ? undefined : inProject,
  };
}

/** Without markers, and with the name first and the id last, where a reader looks for them. */
function stored(node: Element): Element {
  const attributes: Record<string, string> = node.attributes.name === undefined ? {} : { name: '' };
  for (const key in node.attributes) if (!isMarker(key)) attributes[key] = node.attributes[key] ?? '';
  if (node.attributes._was) attributes['renamed-from'] = node.attributes._was;
  if (node.attributes._left) attributes['no-longer-extends'] = node.attributes._left;
  if (node.attributes._id) attributes.id = node.attributes._id;
  return { ...node, attributes, children: node.children.map(stored) };
}

const idOf = (node: Element): string | undefined => node.attributes.id;
const nameOf = (node: Element): string => `${identityOf(node)} ${node.name === 'module' ? node.attributes.name : ''}`;

function keepAnnotations(modules: Module[], earlierModules: Module[]): void {
  const entitiesIn = (list: Element[]): Entity[] => list.flatMap((module) => children(module, 'entity'));
  // Entities are paired across modules, so that one which has moved keeps its notes.
  const pairs = new Map<Element, Element>([
    ...pairUp(modules, earlierModules, idOf, nameOf),
    ...pairUp(entitiesIn(modules), entitiesIn(earlierModules), idOf, nameOf),
  ]);
  for (const [node, earlier] of pairs) keepAnnotationsOf(node, earlier);
}

function keepAnnotationsOf(node: Element, earlier: Element): void {
  if (earlier.children.length === 0) return;
  const holdsAnnotation = (inner: Element): boolean =>
    inner.name === 'orm-attributes' && inner.children.some(isAnnotation);
  if (earlier.children.some(holdsAnnotation) && !child(node, 'orm-attributes'))
    node.children.push(element('orm-attributes'));
  const annotations = earlier.children.filter((inner) => isAnnotation(inner) && inner.name !== 'orm-attributes');
  const pairs = pairUp(node.children, earlier.children, idOf, identityOf);
  for (const [inner, counterpart] of pairs) if (inner.name !== 'entity') keepAnnotationsOf(inner, counterpart);
  for (const annotation of annotations) pairs.set(annotation, annotation);
  node.children = inOrderOf(earlier.children, [...node.children, ...annotations], pairs);
}
