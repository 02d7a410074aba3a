// Lays a cluster out with ELK, from left to right: what is referred to comes before what refers to it.
import type { ELK, ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api.js';
import type { Box, End, Link } from '../graph.js';
import type { Nest } from '../nesting.js';
import { type Block, type Rectangle, titleWidthOf } from './block.js';
import { FRAME_HEADER, FRAME_PADDING, heightOfEnd, measure } from './measure.js';

const SPACING = {
  'elk.spacing.nodeNode': '32',
  'elk.spacing.edgeNode': '20',
  'elk.spacing.nodeSelfLoop': '30',
  'elk.layered.spacing.nodeNodeBetweenLayers': '64',
  'elk.layered.spacing.edgeNodeBetweenLayers': '30',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
};

const WHOLE = {
  ...SPACING,
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  'elk.layered.thoroughness': '3',
  'elk.json.shapeCoords': 'ROOT',
  'elk.json.edgeCoords': 'ROOT',
};

let engine: Promise<ELK> | undefined;

async function loadElk(): Promise<ELK> {
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  return new (Elk as unknown as new () => ELK)();
}

/** `links` are those between the boxes of `nest`. */
export async function layered(nest: Nest, links: readonly Link[]): Promise<Block> {
  const block: Block = { width: 0, height: 0, boxes: [], frames: [], routes: [] };
  const nodes = new Map<Box, ElkNode & { ports: ElkPort[] }>();
  const placed = new Map<string, Rectangle>();

  const childrenOf = ({ boxes, nests }: Nest): ElkNode[] => [...boxes.map(boxNode), ...nests.map(frameNode)];
  const boxNode = (box: Box): ElkNode => {
    const shape = { ...measure(box), box, x: 0, y: 0 };
    const layoutOptions = { 'elk.portConstraints': 'FIXED_POS', 'elk.spacing.nodeSelfLoop': '30' };
    const node = { id: box.id, width: shape.width, height: shape.height, ports: [], layoutOptions };
    block.boxes.push(shape);
    placed.set(node.id, shape);
    nodes.set(box, node);
    return node;
  };
  const frameNode = (inner: Nest): ElkNode => {
    const frame = { group: inner.group as NonNullable<Nest['group']>, x: 0, y: 0, width: 0, height: 0 };
    const id = `frame ${block.frames.push(frame)}`;
    placed.set(id, frame);
    const layoutOptions = {
      ...SPACING,
      'elk.padding': `[top=${FRAME_HEADER},left=${FRAME_PADDING},bottom=${FRAME_PADDING},right=${FRAME_PADDING}]`,
      'elk.nodeSize.constraints': 'MINIMUM_SIZE',
      'elk.nodeSize.minimum': `(${titleWidthOf(frame.group)},0)`,
    };
    return { id, layoutOptions, children: childrenOf(inner) };
  };
  // Links that end at one place share a port, and so merge on their way there.
  const portFor = (link: Link, end: End, side: 'EAST' | 'WEST'): string => {
    const { ports, width } = nodes.get(end.box) as ElkNode & { ports: ElkPort[] };
    const y = heightOfEnd(link, end);
    const id = `${end.box.id} ${side} ${y}`;
    if (!ports.some((port) => port.id === id))
      ports.push({ id, x: side === 'EAST' ? width : 0, y, layoutOptions: { 'elk.port.side': side } });
    return id;
  };

  const children = childrenOf(nest);
  const edges = links.map((link, index): ElkExtendedEdge => ({
    id: String(index),
    sources: [portFor(link, link.to, 'EAST')],
    targets: [portFor(link, link.from, link.from.box === link.to.box ? 'EAST' : 'WEST')],
  }));
  const hierarchy = nest.nests.length > 0 ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN';
  const layoutOptions = { ...WHOLE, 'elk.hierarchyHandling': hierarchy };
  const result: ElkNode = await (await (engine ??= loadElk())).layout({ id: 'whole', layoutOptions, children, edges });

  const take = ({ id, x = 0, y = 0, width = 0, height = 0, children = [] }: ElkNode): void => {
    Object.assign(placed.get(id) ?? block, {
      x: Math.round(x),
      y: Math.round(y),
      width: Math.ceil(width),
      height: Math.ceil(height),
    });
    children.forEach(take);
  };
  take(result);
  for (const { id, sections: [section] = [] } of result.edges ?? []) {
    if (!section) continue;
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint].reverse();
    block.routes.push({
      link: links[Number(id)] as Link,
      points: points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })),
    });
  }
  return block;
}
