// Where the elements of a project file stand in its diagram.
import { child, children, type Element, element } from '../../tree/element.js';
import type { Placement } from './edits.js';
import { identify } from './identify.js';
import { detach, insert } from './nodes.js';

export interface Place extends Placement {
  color?: string;
}

/**
 * The file measures a position from the region or module around it. Here all are measured from the corner of the
 * diagram, so that an element stays where it is when it changes its holder. `save` writes them back.
 */
export class Places {
  /** The region, module or project in which each module, region, entity and note is drawn, the outer ones first. */
  readonly holders = new Map<Element, Element>();
  private readonly places = new Map<Element, Place>();
  private readonly positions: Map<string | undefined, Element>;

  constructor(private readonly tree: Element) {
    this.positions = new Map(children(child(tree, 'layout'), 'position').map((node) => [node.attributes.ref, node]));
    for (const note of children(tree, 'note')) this.holders.set(note, tree);
    for (const module of children(tree, 'module')) this.enter(module);
    for (const node of this.holders.keys()) {
      const { attributes } = (node.attributes.id && this.positions.get(node.attributes.id)) || {};
      if (attributes) this.places.set(node, placeOf(attributes, this.originOf(node)));
    }
  }

  of(node: Element): Place {
    return this.places.get(node) ?? {};
  }

  /** Changes what `place` has a key for, and moves nothing else. */
  put(node: Element, place: Place): void {
    this.places.set(node, { ...this.of(node), ...place });
  }

  /** What holds `node`, the nearest first. */
  around(node: Element): Element[] {
    const holder = this.holders.get(node);
    return holder ? [holder, ...this.around(holder)] : [];
  }

  moduleOf(node: Element): Element | undefined {
    return [node, ...this.around(node)].find(({ name }) => name === 'module');
  }

  /** All that is drawn in a region or module, however deep. */
  inside(frame: Element): Element[] {
    return [...this.holders.keys()].filter((node) => this.around(node).includes(frame));
  }

  /** An entity stays in its module, and is only listed by a region. */
  hold(node: Element, holder: Element): void {
    if (this.holders.get(node) === holder) return;
    this.release(node);
    this.holders.set(node, holder);
    if (node.name !== 'entity') insert(holder, node);
    else if (holder.name === 'region') {
      identify(this.tree, [node]);
      insert(holder, element('member', { ref: node.attributes.id }));
    }
  }

  remove(node: Element): void {
    this.release(node);
    this.holders.delete(node);
    this.places.set(node, {});
  }

  save(): void {
    const wanted = [...this.places].map(([node, place]) => ({ node, values: valuesOf(place, this.originOf(node)) }));
    identify(
      this.tree,
      wanted.flatMap(({ node, values }) => (Object.keys(values).length > 0 ? node : [])),
    );
    const layout = child(this.tree, 'layout') ?? element('layout');
    const count = layout.children.length;
    for (const { node, values } of wanted) {
      const { id: ref } = node.attributes;
      const position = this.positions.get(ref);
      const { attributes } = element('position', { ref, ...values, _at: position?.attributes._at });
      if (Object.keys(values).length === 0) detach(layout, ...(position ? [position] : []));
      else if (position) position.attributes = attributes;
      else this.positions.set(ref, insert(layout, element('position', attributes)));
    }
    if (layout.children.length === 0 && count > 0) detach(this.tree, layout);
    else if (layout.children.length > 0 && !this.tree.children.includes(layout)) insert(this.tree, layout);
  }

  private release(node: Element): void {
    const holder = this.holders.get(node);
    if (!holder) return;
    if (node.name !== 'entity') return detach(holder, node);
    for (const region of this.holders.keys()) {
      if (region.name === 'region')
        detach(region, ...children(region, 'member').filter(({ attributes }) => attributes.ref === node.attributes.id));
    }
  }

  /** An entity that several regions list is drawn in the first of the innermost, as in `drawingIn`. */
  private enter(module: Element): void {
    const listedBy = new Map<string | undefined, Element>();
    const visit = (frame: Element, holder: Element): void => {
      this.holders.set(frame, holder);
      for (const note of children(frame, 'note')) this.holders.set(note, frame);
      for (const region of children(frame, 'region')) visit(region, frame);
      for (const { attributes } of children(frame, 'member'))
        if (!listedBy.has(attributes.ref)) listedBy.set(attributes.ref, frame);
    };
    visit(module, this.tree);
    for (const entity of children(module, 'entity'))
      this.holders.set(entity, listedBy.get(entity.attributes.id) ?? module);
  }

  private originOf(node: Element): Place {
    return (
      this.around(node)
        .map((holder) => this.of(holder))
        .find(({ x }) => x !== undefined) ?? {}
    );
  }
}

function placeOf({ x, y, width, height, color }: Record<string, string>, origin: Place): Place {
  const size = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));
  const corner = (x ?? y) !== undefined && { x: (origin.x ?? 0) + Number(x ?? 0), y: (origin.y ?? 0) + Number(y ?? 0) };
  return { ...corner, width: size(width), height: size(height), color };
}

function valuesOf({ x, y, width, height, color }: Place, origin: Place): Record<string, string> {
  const text = (value: number | undefined, start = 0): string | undefined =>
    value === undefined ? undefined : String(Math.round(value) - Math.round(start));
  const values = { x: text(x, origin.x), y: text(y, origin.y), width: text(width), height: text(height), color };
  return element('position', values).attributes;
}
