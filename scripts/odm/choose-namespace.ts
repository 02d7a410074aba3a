// The ODM's attributes exist in two namespaces. They are rendered in the older one, but a file keeps the one it has.
import { type Element, isAtLeast, type Job, nameOf, partsOf, releaseOf } from 'ormshift/kit';
import { ODM, ODM_ATTRIBUTES } from './vocabulary.js';

const NAMESPACES = [ODM_ATTRIBUTES.namespace, ODM.namespace];

const namespaceOf = (mark: Element | undefined): string | undefined =>
  NAMESPACES.find((namespace) => mark?.attributes.class?.toLowerCase().startsWith(`${namespace.toLowerCase()}\\`));

const localNameOf = (mark: Element): string | undefined =>
  mark.attributes.class?.slice(namespaceOf(mark)?.length).toLowerCase();

/** `tree` with each attribute in the namespace that the file has it in, or else in the one that the file uses. */
export async function chooseNamespace(
  { context, index, notation }: Job,
  path: string,
  tree: Element,
): Promise<Element> {
  if (notation !== 'attribute') return tree;
  const classes = (await index.load(path, { quiet: true })).map(({ node }) => node);
  const text = classes.length > 0 ? context.readText(path) : '';
  const isCurrent = () => isAtLeast(releaseOf(context, 'doctrine/mongodb-odm'), 2, 16);
  const usual =
    classes.flatMap((node) => partsOf(node, 'mark').map(namespaceOf)).find(Boolean) ??
    NAMESPACES.find((namespace) => text.includes(namespace)) ??
    (isCurrent() ? ODM_ATTRIBUTES.namespace : ODM.namespace);
  if (usual === ODM.namespace && !/\bAttribute\b/i.test(text)) return tree;

  const respell = (node: Element, written: Element[], namespace: string): Element => {
    // An annotation or attribute with a position was read from the file, so it stays as it is.
    if (node.name === 'mark' && node.attributes._at) return node;
    const isOurs = node.name === 'mark' && node.attributes.notation === 'attribute' && namespaceOf(node) !== undefined;
    const twins = written.filter((it) =>
      isOurs
        ? it.attributes.notation === 'attribute' && namespaceOf(it) && localNameOf(it) === localNameOf(node)
        : it.name === node.name && nameOf(it).toLowerCase() === nameOf(node).toLowerCase(),
    );
    const own = (isOurs && namespaceOf(twins[0])) || namespace;
    const inner = twins.flatMap(({ children }) => children);
    const attributes = { ...node.attributes };
    if (isOurs) attributes.class = own + attributes.class?.slice(namespaceOf(node)?.length);
    return { ...node, attributes, children: node.children.map((it) => respell(it, inner, own)) };
  };
  return { ...tree, children: tree.children.map((node) => respell(node, classes, usual)) };
}
