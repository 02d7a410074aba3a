// The ODM has its attributes in two namespaces. Marks are rendered in the older one, and a file keeps the one it has.
import { isAtLeast, releaseOf } from '../doctrine2/installation.js';
import { nameOf, partsOf } from '../translation/model.js';
import { ODM, ODM_ATTRIBUTES } from './vocabulary.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Job } from '../php-classes/dialect.js' */

const NAMESPACES = [ODM_ATTRIBUTES.namespace, ODM.namespace];

/** @type {(mark: Element | undefined) => string | undefined} */
const namespaceOf = (mark) =>
  NAMESPACES.find((namespace) => mark?.attributes.class?.toLowerCase().startsWith(`${namespace.toLowerCase()}\\`));

/** @type {(mark: Element) => string | undefined} */
const localNameOf = (mark) => mark.attributes.class?.slice(namespaceOf(mark)?.length).toLowerCase();

/**
 * `tree` with each attribute in the namespace that the file has it in, or else in the one that the file uses.
 * @type {(job: Job, path: string, tree: Element) => Promise<Element>}
 */
export async function chooseNamespace({ context, index, notation }, path, tree) {
  if (notation !== 'attribute') return tree;
  const classes = (await index.load(path, { quiet: true })).map(({ node }) => node);
  const text = classes.length > 0 ? context.readText(path) : '';
  const isCurrent = () => isAtLeast(releaseOf(context, 'doctrine/mongodb-odm'), 2, 16);
  const usual =
    classes.flatMap((node) => partsOf(node, 'mark').map(namespaceOf)).find(Boolean) ??
    NAMESPACES.find((namespace) => text.includes(namespace)) ??
    (isCurrent() ? ODM_ATTRIBUTES.namespace : ODM.namespace);
  if (usual === ODM.namespace && !/\bAttribute\b/i.test(text)) return tree;

  /** @type {(node: Element, written: Element[], namespace: string) => Element} */
  const respell = (node, written, namespace) => {
    // A mark with a position is the file's own.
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
