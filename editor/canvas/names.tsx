import { memo, useMemo } from 'react';
import type { Box } from '../protocol.js';
import { usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { overlap } from './geometry.js';
import { tintOf } from './nodes.js';
import { type Name, placeNames } from './place-names.js';
import type { Scene } from './scene.js';
import type { Sight } from './sight.js';

/** The names that stand for the boxes and frames from afar. Those of the selected box and its neighbours go first. */
export function Names({ scene, sight: { zoom, area } }: { scene: Scene; sight: Sight }) {
  const linksAt = usePage(({ model }) => model?.linksAt);
  const chosen = usePage(({ model, selected = '' }) => model?.owners.get(selected)?.id);
  const lit = useMemo(
    () => new Set([chosen, ...(linksAt?.get(chosen ?? '') ?? []).flatMap(({ from, to }) => [from.box, to.box])]),
    [linksAt, chosen],
  );
  const names = useMemo(() => {
    const weightOf = ({ id }: Box): number => (id === chosen ? Number.MAX_VALUE : (linksAt?.get(id)?.length ?? 0));
    const boxes = scene.boxes.filter(({ kind }) => kind !== 'note').sort((a, b) => weightOf(b) - weightOf(a));
    const frames = scene.frames.toSorted((a, b) => b.width * b.height - a.width * a.height);
    const [first, rest] = [true, false].map((isLit) => boxes.filter(({ id }) => lit.has(id) === isLit));
    return placeNames([...(first ?? []), ...frames, ...(rest ?? [])], zoom);
  }, [scene, zoom, linksAt, chosen, lit]);
  return (
    <div className="names" aria-hidden>
      {names
        .filter((name) => overlap(name, area))
        .map((name) => (
          <NameView key={name.id} {...name} isLit={lit.has(name.id)} />
        ))}
    </div>
  );
}

const NameView = memo(function NameView(name: Name & { isLit: boolean }) {
  const { id, x, y, width, height, fontSize, look, kind, color, text, isLit } = name;
  return (
    <span
      data-name={id}
      className={classes('name', look, kind, { lit: isLit })}
      style={{ left: x, top: y, width, height, fontSize, ...tintOf(color) }}
    >
      {text}
    </span>
  );
});
