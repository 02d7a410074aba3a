// The graph of a version, with the element of the project file behind each box and group.
import { drawingIn } from '../../../model/project/drawing.js';
import { children, type Element, type Entity } from '../../../tree/element.js';
import { buildGraph } from '../../diagram/build-graph.js';
import { type Box, emptyBox, type Graph, type Group } from '../../diagram/graph.js';
import { nameOf } from '../../edit/names.js';
import { Places } from '../../edit/places.js';
import type { Version } from '../version.js';
import { idsOf } from './ids.js';

export interface Scene {
  graph: Graph;
  places: Places;
  ids: Map<Element, string>;
  boxIds: Map<Box, string>;
  /** A class outside the project has none, and neither has a table that a behavior adds. */
  nodes: Map<Box, Element>;
  /** The entity with the members that it has in the model. */
  entities: Map<Box, Entity>;
}

export function sceneOf({ modules, draft: { tree } }: Version): Scene {
  const places = new Places(tree);
  const ids = idsOf(places);
  const graph = buildGraph(modules, drawingIn(tree));
  graph.boxes = graph.boxes.filter(({ kind }) => kind !== 'note');

  const shown = modules.flatMap(({ module }) => children(module, 'entity'));
  const entities = new Map(shown.map((entity, index) => [graph.boxes[index] as Box, entity]));
  const byOrigin = new Map([...ids.keys()].map((node) => [`${node.attributes._at} ${nameOf(node)}`, node]));
  const nodes = new Map<Box, Element>();
  for (const [box, entity] of entities) {
    const node = byOrigin.get(`${entity.attributes._at} ${nameOf(entity)}`);
    if (node) nodes.set(box, node);
  }
  for (const note of ids.keys()) {
    if (note.name !== 'note') continue;
    const text = [note.attributes.title, note.text?.trim().replace(/[ \t]*\n[ \t]*/g, '\n')].filter(Boolean).join('\n');
    const box = { ...emptyBox('note', 'note'), id: `note ${graph.boxes.length}`, notes: [text] };
    graph.boxes.push(box);
    nodes.set(box, note);
  }

  const groups = new Map<Element | undefined, Group>();
  for (const [node, holder] of places.holders) {
    if (node.name === 'module' || node.name === 'region')
      groups.set(node, { name: nameOf(node), parent: groups.get(holder), position: places.of(node) });
  }
  for (const box of graph.boxes) {
    const node = nodes.get(box);
    const module = children(tree, 'module').find((one) => nameOf(one) === box.group?.name);
    box.group = groups.get(node ? places.holders.get(node) : module);
    box.position = node && places.of(node);
  }
  const idOf = (box: Box): string => ids.get(nodes.get(box) as Element) ?? `class ${box.id} ${box.name}`;
  return { graph, places, ids, nodes, entities, boxIds: new Map(graph.boxes.map((box) => [box, idOf(box)])) };
}
