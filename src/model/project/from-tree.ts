// Takes a valid project file's tree apart.
import { resolve } from 'node:path';
import { isUrl } from '../../files/paths.js';
import { child, children, type Element, element } from '../../tree/element.js';
import type { Fingerprints, Project } from './project.js';

/** What a person adds to the project file, and no definition holds. */
export function isAnnotation({ name, attributes, children }: Element): boolean {
  if (name === 'orm-attributes') return children.length > 0 && children.every(isAnnotation);
  return name === 'note' || name === 'region' || attributes._local === 'true';
}

/** The modules are still as the file has them, with the sides of relations joined. */
export function fromTree(tree: Element, folder: string): Project {
  const absolute = (path = ''): string => (isUrl(path) ? path : resolve(folder, path));
  const modules = children(tree, 'module').map(withoutAnnotations);
  for (const { attributes } of modules) attributes.path = absolute(attributes.path);
  return {
    scans: children(tree, 'scan').map((scan) => ({
      path: absolute(scan.attributes.path),
      exclude: children(scan, 'exclude').map(({ text }) => text ?? ''),
      format: scan.attributes.format,
    })),
    options: Object.fromEntries(
      children(tree, 'option').map(({ attributes: { name = '', value = '' } }) => [name, value]),
    ),
    modules,
    synced: children(child(tree, 'sync'), 'synced').map((module) => ({
      ...fingerprintsOf(module),
      path: absolute(module.attributes.path),
      format: module.attributes.format ?? '',
      entities: module.children.map((entity) => ({
        ...fingerprintsOf(entity),
        name: entity.attributes.class ?? '',
        file: entity.attributes.file
          ? resolve(absolute(module.attributes.path), entity.attributes.file)
          : absolute(module.attributes.path),
      })),
    })),
  };
}

function withoutAnnotations(node: Element): Element {
  const content = node.children.filter((inner) => !isAnnotation(inner)).map(withoutAnnotations);
  const { id: _id, 'renamed-from': _was, 'no-longer-extends': _left } = node.attributes;
  // Only a value has text. In another element it is the layout that is left when its last child is removed by hand.
  const isBlank = node.name !== 'attribute' && node.text?.trim() === '';
  if ((_id ?? _was ?? _left) === undefined && !isBlank) return { ...node, children: content };
  const dropped = { id: undefined, 'renamed-from': undefined, 'no-longer-extends': undefined };
  return element(node.name, { ...node.attributes, ...dropped, _id, _was, _left }, content);
}

function fingerprintsOf({ attributes }: Element): Fingerprints {
  const inDefinitions = attributes.fingerprint ?? '';
  return { ref: attributes.ref, inDefinitions, inProject: attributes['project-fingerprint'] ?? inDefinitions };
}
