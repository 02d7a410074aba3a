// A Symfony configuration file in XML, as the tree that the same file gives in YAML.
import type { Element } from 'ormshift/kit';
import { EMPTY, literal, put, withAttributes } from '../php/values.js';
import { merged, type Node } from './nodes.js';

/** The elements that repeat: the key of their collection, and the attribute that names each. */
const REPEATED = new Map([
  ['entity-manager', ['entity_managers', 'name']],
  ['document-manager', ['document_managers', 'name']],
  ['mapping', ['mappings', 'name']],
  ['connection', ['connections', 'name']],
  ['type', ['types', 'name']],
  ['resolve-target-entity', ['resolve_target_entities', 'interface']],
  ['resolve-target-document', ['resolve_target_documents', 'interface']],
]);

/** The namespaces that do not end in their bundle's key. */
const EXTENSIONS = new Map([
  ['http://symfony.com/schema/dic/symfony', 'framework'],
  ['http://vich-uploader-bundle/schema/dic/config', 'vich_uploader'],
  ['http://symfony.com/schema/dic/doctrine/odm/mongodb', 'doctrine_mongodb'],
]);

export function fromXml(container: Element): Node {
  let file = EMPTY;
  for (const node of container.children) {
    const { _namespace: namespace = '' } = node.attributes;
    const extension = EXTENSIONS.get(namespace) ?? /\/schema\/dic\/(\w+)$/.exec(namespace)?.[1];
    if (extension) file = merged(file, put(EMPTY, [extension], settingsOf(node)));
    if (node.name === 'when') file = put(file, [`when@${node.attributes.env}`], fromXml(node));
    for (const inner of node.children) {
      const { key = '', id = '' } = inner.attributes;
      if (inner.name === 'import') file = put(file, ['imports', undefined], settingsOf(inner));
      if (inner.name === 'parameter') file = put(file, ['parameters', key], valueOf(inner, inner.text));
      if (inner.name !== 'service') continue;
      const given = inner.children.filter(({ name }) => name === 'argument').map((it) => valueOf(it, it.text));
      file = put(file, ['services', id], put(settingsOf(inner), ['arguments'], { ...EMPTY, children: given }));
    }
  }
  return file;
}

function settingsOf(node: Element): Node {
  if (node.children.length === 0 && node.text?.trim()) return valueOf(node, node.text);
  let settings = withAttributes(EMPTY, { _at: node.attributes._at });
  for (const [name, text] of Object.entries(node.attributes))
    if (!name.startsWith('_')) settings = put(settings, [name.replaceAll('-', '_')], valueOf(node, text));
  for (const inner of node.children) {
    const name = inner.attributes._name ?? inner.name;
    const [collection, identifier = ''] = REPEATED.get(name) ?? [];
    const key = inner.attributes[identifier] ?? inner.attributes.id;
    settings = put(settings, collection && key ? [collection, key] : [name.replaceAll('-', '_')], settingsOf(inner));
  }
  return settings;
}

function valueOf({ attributes }: Element, text: string = ''): Node {
  const value = text.trim();
  return withAttributes(literal(/^(true|false)$/.test(value) ? value === 'true' : value), { _at: attributes._at });
}
