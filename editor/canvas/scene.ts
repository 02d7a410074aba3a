// What the canvas draws: the model, as a move or the focus on one entity changes it.
import type { Box, Frame, Link, Rectangle } from '../protocol.js';
import type { Model } from '../session/model.js';
import type { Page } from '../session/store.js';
import { arrangeAround } from './neighbourhood.js';
import { type Route, routeOf } from './route.js';

export interface Scene {
  frames: Frame[];
  boxes: Box[];
  routes: Route[];
}

const EMPTY: Scene = { frames: [], boxes: [], routes: [] };
let last: { from: unknown[]; scene: Scene } = { from: [], scene: EMPTY };

export function sceneOf({ model, moved, focused }: Page): Scene {
  const from = [model?.frames, model?.boxes, model?.links, moved, focused];
  if (model && from.some((part, index) => part !== last.from[index]))
    last = { from, scene: focused ? focusedScene(model, focused) : wholeScene(model, moved) };
  return last.scene;
}

function wholeScene({ frames, boxes, links }: Model, moved: ReadonlyMap<string, Rectangle>): Scene {
  const place = <Shape extends Box | Frame>(shape: Shape): Shape =>
    moved.has(shape.id) ? { ...shape, ...moved.get(shape.id) } : shape;
  const placed = boxes.map(place);
  return {
    frames: frames.filter(({ isHidden }) => !isHidden).map(place),
    boxes: placed,
    routes: routesOf(links, placed, (id) => moved.has(id)),
  };
}

function focusedScene(model: Model, id: string): Scene {
  const { boxes, links } = arrangeAround(model, id);
  return {
    frames: [],
    boxes,
    routes: routesOf(links, boxes, () => true).map((route) => ({ ...route, isLong: false })),
  };
}

const known = new WeakMap<Link, Route>();

function routesOf(links: readonly Link[], boxes: readonly Box[], isMoved: (id: string) => boolean): Route[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  return links.flatMap((link) => {
    const [from, to] = [byId.get(link.from.box), byId.get(link.to.box)];
    if (!from || !to) return [];
    let route = known.get(link);
    if (route?.from !== from || route.to !== to) {
      route = routeOf(link, from, to, isMoved(from.id) || isMoved(to.id) ? undefined : link.points);
      known.set(link, route);
    }
    return route;
  });
}
