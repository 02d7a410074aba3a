// The SVG paths of a link, in crow's foot notation. The editor's page draws with them too.
import type { End, Link } from '../graph.js';
import type { Point } from '../layout/block.js';

type Ends = Pick<Link, 'kind'> & Record<'from' | 'to', Pick<End, 'cardinality'>>;

const ring = (at: number, way: number): string => `m${at * way} 0a4 4 0 0 0 ${8 * way} 0a4 4 0 0 0 ${-8 * way} 0`;

/** The parts of each sign, from the edge of its box. `way` is 1 where the link leaves to the right, and else -1. */
const SIGNS = {
  one: (way: number) => [`m${7 * way} -5v10`, `m${12 * way} -5v10`],
  'zero-or-one': (way: number) => [`m${7 * way} -5v10`, ring(11, way)],
  many: (way: number) => [`m0 -6l${11 * way} 6`, `m0 6l${11 * way} -6`, ring(11, way)],
  parent: (way: number) => [`l${13 * way} -6v12z`],
  holder: (way: number) => [`l${8 * way} -5l${8 * way} 5l${-8 * way} 5z`],
};

function signAt(link: Ends, end: 'from' | 'to'): keyof typeof SIGNS | undefined {
  if (link.kind === 'inheritance') return end === 'to' ? 'parent' : undefined;
  if (link.kind === 'embedding') return end === 'from' ? 'holder' : undefined;
  return link[end].cardinality;
}

/** The signs at both ends of a link that runs through these points. */
export function signsOf(link: Ends, points: readonly Point[]): string {
  const [first, second] = points as [Point, Point];
  const [nextToLast, last] = points.slice(-2) as [Point, Point];
  const sign = (end: 'from' | 'to', at: Point, next: Point): string[] => {
    const name = signAt(link, end);
    return name ? SIGNS[name](next.x < at.x ? -1 : 1).map((part) => `M${at.x} ${at.y}${part}`) : [];
  };
  return [...sign('from', first, second), ...sign('to', last, nextToLast)].join('');
}

export function curve(start: Point, from: Point, to: Point, end: Point): string {
  const [out, back] = [Math.sign(from.x - start.x), Math.sign(to.x - end.x)];
  const reach = out === back ? 24 : Math.min(Math.round(Math.abs(to.x - from.x) / 2), 300);
  return `M${start.x} ${start.y}H${from.x}C${from.x + out * reach} ${from.y} ${to.x + back * reach} ${to.y} ${to.x} ${to.y}H${end.x}`;
}
