// The part of a graph that --module and --around ask for.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { type Box, type Graph, moduleOf, neighboursIn } from './graph.js';

export interface Selection {
  /** Show only these modules. */
  module?: readonly string[];
  /** Show only this entity and its neighbours: a class, the end of its name, or a table. */
  around?: string;
  /** How many links away a neighbour may be. The default is 1. */
  depth?: number;
}

export function select(graph: Graph, { module = [], around, depth }: Selection): Graph {
  if (depth !== undefined && (around === undefined || !Number.isInteger(depth) || depth < 0)) {
    throw new Refusal({ code: 'BAD_USAGE', message: '--depth takes a whole number from 0, and needs --around.' });
  }
  const part = module.length > 0 ? inModules(graph, module) : graph;
  return around === undefined ? part : near(part, boxNamed(part, around), depth ?? 1);
}

/** What the modules refer to stays, as a box without rows. */
function inModules(graph: Graph, names: readonly string[]): Graph {
  const known = new Set(graph.boxes.flatMap((box) => moduleOf(box)?.name ?? []));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const message = `There is no module called "${unknown}" that has entities.`;
    throw new Refusal({ code: 'BAD_USAGE', message, hint: suggestionFor(unknown, known) });
  }
  const inside = new Set(graph.boxes.filter((box) => box.group && names.includes(moduleOf(box)?.name ?? '')));
  const standIns = new Map<Box, Box>();
  const links = graph.links
    .filter(({ from }) => inside.has(from.box))
    .map((link) => {
      const { box } = link.to;
      if (inside.has(box)) return link;
      const standIn = standIns.get(box) ?? standInFor(box);
      standIns.set(box, standIn);
      return { ...link, to: { ...link.to, box: standIn, row: undefined } };
    });
  return { title: names.join(', '), boxes: [...inside, ...standIns.values()], links };
}

function standInFor(box: Box): Box {
  const subtitle = box.group ? `«in ${moduleOf(box)?.name}»` : box.subtitle;
  return { ...box, kind: 'outside', subtitle, group: undefined, position: undefined, rows: [], indexes: [], notes: [] };
}

function boxNamed({ boxes }: Graph, wanted: string): Box {
  const name = wanted.replace(/^\\/, '');
  const entities = boxes.filter(({ kind }) => kind !== 'note');
  const tests: ((box: Box) => boolean)[] = [
    (box) => box.name === name,
    (box) => box.name.endsWith(`\\${name}`),
    (box) => box.table === name || box.title === name,
  ];
  const [box, ...others] = tests.map((test) => entities.filter(test)).find((found) => found.length > 0) ?? [];
  if (box && others.length === 0) return box;
  if (box) {
    const candidates = [box, ...others].map((it) => `${it.name} in ${moduleOf(it)?.name ?? 'no module'}`).join(' or ');
    const hint = 'Write more of its name, or add --module.';
    throw new Refusal({ code: 'BAD_USAGE', message: `"${wanted}" can be ${candidates}.`, hint });
  }
  const titles = entities.map(({ title }) => title);
  const hint = suggestionFor(name, titles);
  const isShort = hint?.startsWith('Did you mean') || titles.length <= 20;
  throw new Refusal({
    code: 'BAD_USAGE',
    message: `There is no entity called "${wanted}".`,
    hint: isShort ? hint : undefined,
  });
}

function near(graph: Graph, centre: Box, depth: number): Graph {
  const neighbours = neighboursIn(graph.links);
  const distances = new Map([[centre, 0]]);
  for (const [box, distance] of distances) {
    if (distance === depth) break;
    for (const next of neighbours.get(box) ?? []) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return {
    title: `Around ${centre.title}`,
    boxes: graph.boxes.filter((box) => distances.has(box)),
    links: graph.links.filter(({ from, to }) => distances.has(from.box) && distances.has(to.box)),
  };
}
