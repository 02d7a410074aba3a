// Applies the difference between two renderings to the files' own trees, so that all which is not in the model stays:
// modules, regions, ids, captions and layout.
import { type Element, groupBy, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { addUuids, extentOf, inRows } from './draw-module.js';

export type KeyOf = (node: Element) => string;

const ITEMS = ['entity', 'association', 'many-to-many'];

export function patchFiles(
  context: ScriptContext,
  roots: Map<string, Element>,
  present: Element[],
  wanted: Element[],
): void {
  /** The module or region that holds each item. */
  const holders = new Map<Element, Element>();
  for (const module of [...roots.values()].flatMap((root) => partsOf(root, 'module')))
    context.tree.walk(module, (node) =>
      node.children.forEach((inner) => ITEMS.includes(inner.name) && holders.set(inner, node)),
    );
  const wantedItems = wanted.flatMap(({ children }) => children);
  const earlier = new Map(wantedItems.flatMap(({ attributes: { name, _was } }) => (_was ? [[name, `\\${_was}`]] : [])));
  const keyOf = keysWith(earlier);
  const [actual, before] = [
    keyed([...holders.keys()], keyOf),
    keyed(
      present.flatMap(({ children }) => children),
      keyOf,
    ),
  ];
  const after = keyed(wantedItems, keyOf);

  const gone = new Set<string>();
  for (const [key, node] of actual) {
    const [from, to, holder] = [before.get(key), after.get(key), holders.get(node)];
    if (to) patch(node, from ?? context.tree.element(to.name), to, keyOf);
    else if (from && holder) {
      holder.children = holder.children.filter((other) => other !== node);
      context.tree.walk(node, ({ attributes }) => attributes.uuid && gone.add(attributes.uuid));
    }
  }
  const added = new Set([...after].flatMap(([key, node]) => (actual.has(key) ? [] : [node])));
  for (const { attributes, children } of wanted) {
    const root = roots.get(attributes._path ?? '');
    if (root)
      add(
        context,
        root,
        children.filter((node) => added.has(node)),
        gone,
      );
  }
}

function add(context: ScriptContext, root: Element, items: Element[], gone: Set<string>): void {
  const modules = partsOf<string>(root, 'module');
  const exported = modules.filter(({ attributes }) => attributes['export-path']);
  const candidates = exported.length > 0 ? exported : modules;
  const moduleFor = ({ attributes: { name, from = name, 'mn-entity': own = from } }: Element): Element | undefined =>
    candidates.findLast(
      ({ attributes: { namespace = '' } }) => own?.replace(/\\[^\\]*$/, '') === namespace.replace(/\\$/, ''),
    ) ?? candidates[0];
  if (items.length > 0 && partsOf(root, 'visual-data').length === 0)
    root.children.push(context.tree.element('visual-data'));
  const [visuals] = partsOf(root, 'visual-data');
  if (visuals) visuals.children = visuals.children.filter(({ attributes }) => !gone.has(attributes.uuid ?? ''));
  for (const [module, group] of groupBy(items, moduleFor)) {
    if (!module || !visuals) continue;
    const siblings = new Set(module.children.map(({ attributes }) => attributes.uuid));
    const top = extentOf(
      visuals.children.filter(({ attributes }) => siblings.has(attributes.uuid)),
      'y',
    );
    module.children.splice(
      module.children.findLastIndex(({ name }) => name !== 'orm-attributes') + 1,
      0,
      ...group.map((item) => addUuids(item, module.attributes.uuid ?? '')),
    );
    visuals.children.push(
      ...inRows(
        context,
        group.filter(({ name }) => name === 'entity'),
        top,
      ),
    );
  }
}

/** What tells a node from its siblings, under the names that things had before they were renamed. */
const keysWith =
  (earlier: Map<string | undefined, string>): KeyOf =>
  (node) => {
    const { name, attributes } = node;
    const was = (className: string | undefined): string | undefined => earlier.get(className) ?? className;
    if (name === 'association')
      return `${name} ${was(attributes.from)} ${was(attributes.to)} ${partsOf(node, 'association-field')[0]?.attributes.from ?? attributes['owner-alias']}`;
    if (name === 'many-to-many') return `${name} ${attributes['mn-entity']}`;
    if (name === 'many-to-many-entity') return `${name} ${attributes['owning-side'] === 'true'}`;
    return `${name} ${name === 'entity' ? was(attributes.name) : name === 'index-field' ? '' : (attributes._was ?? nameOf(node))}`;
  };

const keyed = (nodes: Element[], keyOf: KeyOf): Map<string, Element> =>
  new Map(
    [...groupBy(nodes, keyOf)].flatMap(([key, group]) =>
      group.map((node, index) => [`${key} ${index}`, node] as const),
    ),
  );

function patch(node: Element, from: Element, to: Element, keyOf: KeyOf): void {
  for (const name of new Set([...Object.keys(from.attributes), ...Object.keys(to.attributes)])) {
    const value = to.attributes[name];
    if (name.startsWith('_') || value === from.attributes[name]) continue;
    if (value === undefined) delete node.attributes[name];
    else node.attributes[name] = value;
  }
  if (to.text !== from.text) node.text = to.text;
  const [actual, before, after] = [keyed(node.children, keyOf), keyed(from.children, keyOf), keyed(to.children, keyOf)];
  for (const [key, earlier] of before) {
    const own = actual.get(key);
    if (after.has(key) || !own) continue;
    // ORM attributes that the model does not know stay.
    if (own.name === 'orm-attributes') patch(own, earlier, { ...earlier, children: [] }, keyOf);
    if (own.name !== 'orm-attributes' || own.children.length === 0)
      node.children = node.children.filter((other) => other !== own);
  }
  for (const [key, wanted] of after) {
    const [own, earlier] = [actual.get(key), before.get(key)];
    if (own) patch(own, earlier ?? { name: own.name, attributes: {}, children: [] }, wanted, keyOf);
    else if (JSON.stringify(earlier) !== JSON.stringify(wanted)) {
      const last = node.children.findLastIndex(({ name }) => name === wanted.name);
      node.children.splice(
        last < 0 ? node.children.length : last + 1,
        0,
        wanted.name === 'attribute' ? wanted : addUuids(wanted, `${node.attributes.uuid} ${key}`),
      );
    }
  }
}
