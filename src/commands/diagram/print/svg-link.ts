// A link in SVG, in crow's foot notation. Its ends are paths, as markers cannot take the colour of a highlighted link.
import { CARDINALITIES, type Link } from '../graph.js';
import type { Point } from '../layout/block.js';
import type { Route } from '../layout/lay-out.js';
import { curve, signsOf } from './link-shape.js';
import { escaped } from './markup.js';

/** Many curves that are longer than this would hide the rest, so they are drawn faintly. */
const NEAR = 900;
const MANY = 12;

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
  const signs = signsOf(link, points);
  const line =
    shape === 'routed' ? `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}` : curve(first, second, nextToLast, last);
  return (
    `<g class="link ${link.kind}${isFar ? ' far' : ''}${isLabelled ? ' labelled' : ''}" data-from="${link.from.box.id}" data-to="${link.to.box.id}">` +
    `<title>${escaped(describeLink(link))}</title><path class="line" d="${line}"/><path class="ends" d="${signs}"/></g>`
  );
}
