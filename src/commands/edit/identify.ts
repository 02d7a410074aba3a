import { idFor } from '../../model/project/ids.js';
import { type Element, walk } from '../../tree/element.js';

/** Gives an id to each of `nodes` that has none. An id that a fingerprint still refers to is not reused. */
export function identify(tree: Element, nodes: readonly Element[]): void {
  const unidentified = nodes.filter(({ attributes }) => attributes.id === undefined);
  if (unidentified.length === 0) return;
  const taken = new Set<string | undefined>();
  walk(tree, ({ attributes }) => taken.add(attributes.id).add(attributes.ref));
  for (const { name, attributes, text } of unidentified) {
    let id = `${name} ${attributes.name ?? text}`;
    do id = idFor(id);
    while (taken.has(id));
    taken.add((attributes.id = id));
  }
}

export function identifyNewParts(tree: Element): void {
  const parts = tree.children.flatMap((module) => [module, ...module.children]);
  identify(
    tree,
    parts.filter(({ attributes }) => attributes._new),
  );
}
