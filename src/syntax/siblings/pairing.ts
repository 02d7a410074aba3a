import { isMarker, type Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { attributeOf, pairAlike, textOf, traitsOf, type Pairs } from './likeness.js';

/** What a syntax knows about the children of one node. */
export interface Kinship {
  /** Only siblings of one kind can be the same thing, and only their order counts. */
  kindOf(node: Element): string;
  /** The attribute that tells a rendered node from others of its kind. `''` marks a bare container. */
  identifier(node: Element): string | undefined;
  /** Identifiers are keys: unique, and spelled in the file exactly as they are rendered. */
  keyed: boolean;
}

type Pass = (left: Element[], right: Element[]) => Pairs;

/** Finds, pass by pass, which node on the left each node on the right stands for. */
export class Pairing {
  /** From right to left. */
  readonly pairs: Pairs = new Map();
  private readonly taken = new Set<Element>();

  constructor(
    private readonly left: readonly Element[],
    private readonly right: readonly Element[],
    private readonly kinship: Kinship,
  ) {}

  unpairedLeft(): Element[] {
    return this.left.filter((node) => !this.taken.has(node));
  }

  unpairedRight(): Element[] {
    return this.right.filter((node) => !this.pairs.has(node));
  }

  /** Pairs nodes with one identity, and equal nodes that have none. */
  byIdentity(): this {
    const { kinship } = this;
    return this.withinKinds((left, right) => {
      const pairs: Pairs = new Map();
      const taken = new Set<Element>();
      for (const [name, nodes] of groupBy(right, (node) => kinship.identifier(node))) {
        const free = left.filter((node) => !taken.has(node));
        const identity = (node: Element) => identityOf(node, name ?? '');
        const found = name === undefined ? pairEqual(free, nodes) : within(free, nodes, identity, pairNamesakes);
        for (const [node, other] of found) {
          pairs.set(node, other);
          taken.add(other);
        }
      }
      return pairs;
    });
  }

  /** For a file on the left and its rendering on the right: pairs what is only spelled in another way. */
  bySpelling(): this {
    if (this.kinship.keyed) return this;
    return this.withinKinds((left, right) => pairAlike(left, right, (likeness) => likeness > 0)).withinKinds(
      (left, right) => pairInOrder(left.length === right.length ? left : [], right),
    );
  }

  /** For two versions: pairs what was renamed or edited. The nodes in `fresh` are known to be neither. */
  byRevision(fresh: ReadonlyMap<Element, unknown>): this {
    if (this.isDone()) return this;
    const { kinship } = this;
    const identifier = (node: Element) => kinship.identifier(node);
    const old = (nodes: Element[]) => nodes.filter((node) => !fresh.has(node));
    const gaps = this.gaps();
    const inPlace: Pass = (left, right) =>
      pairAlike(left, right, (likeness, _, node) => likeness >= 0.5 || !identifier(node), identifier);
    const count = groupBy([...this.left, ...this.right], (node) => kinship.kindOf(node));
    const isSole = (node?: Element) => node && !kinship.keyed && count.get(kinship.kindOf(node))?.length === 2;
    return this.withinKinds((left, right) => within(left, old(right), (node) => gaps.get(node), inPlace))
      .withinKinds((left, right) =>
        pairAlike(left, old(right), (likeness, shared) => likeness >= 0.8 && shared >= 4, identifier),
      )
      .withinKinds((left, right) => pairInOrder(isSole(left[0]) ? left : [], old(right)));
  }

  /** For each node, the nearest pair of its kind before it, named by that pair's left node. */
  private gaps(): Map<Element, Element | string> {
    const gaps = new Map<Element, Element | string>();
    for (const side of [this.left, this.right]) {
      const last = new Map<string, Element>();
      for (const node of side) {
        const kind = this.kinship.kindOf(node);
        const paired = side === this.left && this.taken.has(node) ? node : this.pairs.get(node);
        if (paired) last.set(kind, paired);
        else gaps.set(node, last.get(kind) ?? kind);
      }
    }
    return gaps;
  }

  private isDone(): boolean {
    return this.pairs.size === Math.min(this.left.length, this.right.length);
  }

  private withinKinds(pass: Pass): this {
    if (this.isDone()) return this;
    const kindOf = (node: Element) => this.kinship.kindOf(node);
    for (const [node, other] of within(this.unpairedLeft(), this.unpairedRight(), kindOf, pass)) {
      this.pairs.set(node, other);
      this.taken.add(other);
    }
    return this;
  }
}

/** For each node of a file, its counterpart among the rendered ones. */
export function counterparts(actual: readonly Element[], rendered: readonly Element[], kinship: Kinship): Pairs {
  const { pairs } = new Pairing(actual, rendered, kinship).byIdentity().bySpelling();
  return new Map([...pairs].map(([node, other]) => [other, node]));
}

function identityOf(node: Element, name: string): string | undefined {
  if (name) return attributeOf(node, name);
  return Object.keys(node.attributes).every(isMarker) && !textOf(node).trim() ? '' : undefined;
}

/** Runs `pass` on each two groups that have the same key. */
function within(left: Element[], right: Element[], keyOf: (node: Element) => unknown, pass: Pass): Pairs {
  const pairs: Pairs = new Map();
  const groups = groupBy(left, keyOf);
  for (const [key, nodes] of groupBy(right, keyOf)) {
    const others = groups.get(key);
    if (others) for (const [node, other] of pass(others, nodes)) pairs.set(node, other);
  }
  return pairs;
}

function pairInOrder(left: Element[], right: Element[]): Pairs {
  return new Map(right.slice(0, left.length).map((node, index) => [node, left[index] as Element]));
}

function pairEqual(left: Element[], right: Element[]): Pairs {
  return within(left, right, (node) => traitsOf(node).join('\n'), pairInOrder);
}

/** Several siblings may share their first attribute, as two foreign keys to one table do. */
function pairNamesakes(left: Element[], right: Element[]): Pairs {
  if (left.length === 1 && right.length === 1) return pairInOrder(left, right);
  const pairs = pairEqual(left, right);
  const taken = new Set(pairs.values());
  const freeLeft = left.filter((node) => !taken.has(node));
  const freeRight = right.filter((node) => !pairs.has(node));
  return new Map([...pairs, ...pairAlike(freeLeft, freeRight, () => true)]);
}
