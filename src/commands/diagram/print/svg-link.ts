// A link in SVG, in crow's foot notation. Its ends are paths, as markers cannot take the colour of a highlighted link.
import { CARDINALITIES, type End, type Link } from '../graph.js';
import type { Point } from '../layout/block.js';
import type { Route } from '../layout/lay-out.js';
import { escaped } from './markup.js';

/** Many curves that are longer than this would hide the rest, so they are drawn faintly. */
const NEAR = 900;
const MANY = 12;

const ring = (at: number, way: number): string => `m${at * way} 0a4 4 0 0 0 ${8 * way} 0a4 4 0 0 0 ${-8 * way} 0`;

/** The parts of each sign, from the edge of its box. `way` is 1 where the link leaves to the right, and else -1. */
const SIGNS = {
  one: (way: number) => [`m${7 * way} -5v10`, `m${12 * way} -5v10`],
  'zero-or-one': (way: number) => [`m${7 * way} -5v10`, ring(11, way)],
  many: (way: number) => [`m0 -6l${11 * way} 6`, `m0 6l${11 * way} -6`, ring(11, way)],
  parent: (way: number) => [`l${13 * way} -6v12z`],
  holder: (way: number) => [`l${8 * way} -5l${8 * way} 5l${-8 * way} 5z`],
};

function signAt(link: Link, end: End): keyof typeof SIGNS | undefined {
  if (link.kind === 'inheritance') return end === link.to ? 'parent' : undefined;
  if (link.kind === 'embedding') return end === link.from ? 'holder' : undefined;
  return end.cardinality;
}

function describeLink({ kind, label, from, to }: Link): string {
  if (kind === 'inheritance') return `${from.box.title} extends ${to.box.title}`;
  if (kind === 'embedding') return `${from.box.title}.${label} embeds ${to.box.title}`;
  const cardinalities = [from, to].map(({ cardinality = 'one' }) => CARDINALITIES[cardinality]).join(' to ');
  return `${from.box.title}.${label} → ${to.box.title}${to.row ? `.${to.row.name}` : ''}: ${cardinalities}`;
}

export function printLinks(routes: readonly Route[]): string[] {
  const far = new Set(routes.filter((it) => it.shape === 'curve' && !it.isLabelled && spanOf(it.points) > NEAR));
  return routes.map((route) => printLink(route, far.size > MANY && far.has(route)));
}

function spanOf(points: readonly Point[]): number {
  const [first, last] = [points[0], points.at(-1)] as [Point, Point];
  return Math.hypot(last.x - first.x, last.y - first.y);
}

function printLink({ link, shape, points, isLabelled }: Route, isFar: boolean): string {
  const [first, second] = points as [Point, Point];
  const [nextToLast, last] = points.slice(-2) as [Point, Point];
  const sign = (end: End, at: Point, next: Point): string[] => {
    const name = signAt(link, end);
    return name ? SIGNS[name](next.x < at.x ? -1 : 1).map((part) => `M${at.x} ${at.y}${part}`) : [];
  };
  const signs = [...sign(link.from, first, second), ...sign(link.to, last, nextToLast)].join('');
  const line =
    shape === 'routed' ? `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}` : curve(first, second, nextToLast, last);
  return (
    `<g class="link ${link.kind}${isFar ? ' far' : ''}${isLabelled ? ' labelled' : ''}" data-from="${link.from.box.id}" data-to="${link.to.box.id}">` +
    `<title>${escaped(describeLink(link))}</title><path class="line" d="${line}"/><path class="ends" d="${signs}"/></g>`
  );
}

function curve(start: Point, from: Point, to: Point, end: Point): string {
  const [out, back] = [Math.sign(from.x - start.x), Math.sign(to.x - end.x)];
  const reach = out === back ? 24 : Math.min(Math.round(Math.abs(to.x - from.x) / 2), 300);
  return `M${start.x} ${start.y}H${from.x}C${from.x + out * reach} ${from.y} ${to.x + back * reach} ${to.y} ${to.x} ${to.y}H${end.x}`;
}
