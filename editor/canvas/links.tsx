import { memo } from 'react';
import { select } from '../session/selection.js';
import { usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { overlap } from './geometry.js';
import type { Route } from './route.js';
import type { Sight } from './sight.js';

/** With more long links than this, they are drawn only where they end, or they would hide the rest. */
const MANY_LONG = 12;

export function Links({ routes, sight }: { routes: Route[]; sight: Sight }) {
  const selected = usePage((page) => page.selected);
  const box = usePage(({ model, selected = '' }) => model?.owners.get(selected)?.id);
  const isLit = ({ link: { id, from, to } }: Route): boolean =>
    id === selected || (selected === box ? from.box === box || to.box === box : [from.row, to.row].includes(selected));
  const lit = selected === undefined ? [] : routes.filter(isLit);
  const plain = routes.filter(({ link }) => !link.isLabelled);
  const isTangled = plain.filter(({ isLong }) => isLong).length > MANY_LONG;
  const isInSight = (route: Route): boolean =>
    isTangled && route.isLong
      ? overlap(route.from, sight.area) || overlap(route.to, sight.area)
      : overlap(route.bounds, sight.area);
  return (
    <svg className={classes('links', { tangled: isTangled, dimmed: lit.length > 0 })} aria-hidden>
      {sight.isFar ? (
        <Hairlines routes={routes} />
      ) : (
        plain.filter(isInSight).map((route) => <LinkView key={route.link.id} route={route} />)
      )}
      {lit.map((route) => (
        <LinkView key={route.link.id} route={route} isLit />
      ))}
    </svg>
  );
}

const LinkView = memo(function LinkView({ route, isLit }: { route: Route; isLit?: boolean }) {
  const { link, from, to, line, signs, isLong } = route;
  return (
    <g
      className={classes('link', link.kind, { lit: isLit, long: isLong })}
      onClick={(event) => (event.stopPropagation(), select(link.id))}
    >
      <title>
        {link.kind === 'inheritance'
          ? `${from.title} extends ${to.title}`
          : `${from.title}.${link.label} → ${to.title}`}
      </title>
      <path className="reach" d={line} />
      <path className="line" d={line} />
      <path className="signs" d={signs} />
    </g>
  );
});

/** The most long links that are worth drawing from afar. More would be a grey cloud, and slow to pan. */
const MOST_LONG = 80;

/** From afar, all links are two paths. */
const Hairlines = memo(function Hairlines({ routes }: { routes: Route[] }) {
  const linesOf = (isLong: boolean): string[] =>
    routes.filter((route) => !route.link.isLabelled && route.isLong === isLong).map(({ line }) => line);
  const long = linesOf(true);
  return (
    <>
      {long.length <= MOST_LONG && <path className="hairlines long" d={long.join('')} />}
      <path className="hairlines" d={linesOf(false).join('')} />
    </>
  );
});
