// What the page draws of a version.
import { children, type Element } from '../../../tree/element.js';
import { groupBy } from '../../../tree/group-by.js';
import type * as graph from '../../diagram/graph.js';
import type { PlacedBox } from '../../diagram/layout/block.js';
import { heightOfEnd } from '../../diagram/layout/measure.js';
import { labelParents } from '../../diagram/parent-labels.js';
import type { ElementKind, Named } from '../../edit/edits.js';
import { nameOf } from '../../edit/names.js';
import { indexedBy, labelOf, notesIn } from '../../edit/subject.js';
import type { Box, End, Frame, Link, Row } from '../protocol.js';
import type { Version } from '../version.js';
import type { Arrangement } from './arrangement.js';
import { framesOf } from './frames.js';
import { memberId } from './ids.js';
import { type Scene, sceneOf } from './scene.js';

export interface Picture {
  frames: Frame[];
  boxes: Box[];
  links: Link[];
}

export const BLANK: Picture = { frames: [], boxes: [], links: [] };

export async function pictureOf(version: Version, arrangement: Arrangement): Promise<Picture> {
  const scene = sceneOf(version);
  const labelled = labelParents(scene.graph);
  const arranged = await arrangement.arrange(scene.graph, scene.boxIds);
  const subjectOf = subjectsIn(version, scene);
  const boxes = scene.graph.boxes.map((box) =>
    toBox(scene, arranged.boxes.get(box) as PlacedBox, subjectOf(scene.nodes.get(box))),
  );
  const shown = new Map(scene.graph.boxes.map((box, index) => [box, boxes[index] as Box]));

  const counts = new Map<string, number>();
  const links = scene.graph.links.map((link): Link => {
    const [from, to] = [link.from, link.to].map((end): End => {
      const { id, rows } = shown.get(end.box) as Box;
      return {
        box: id,
        row: end.row && rows[end.box.rows.indexOf(end.row)]?.id,
        cardinality: end.cardinality,
        offset: heightOfEnd(link, end),
      };
    }) as [End, End];
    const stem = `${link.kind} ${from.row ?? from.box}`;
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    const { kind, label } = link;
    return {
      id: `${stem} ${counts.get(stem)}`,
      kind,
      label,
      from,
      to,
      isLabelled: labelled.has(link),
      points: arranged.routeOf(link),
    };
  });
  return { frames: framesOf(scene, boxes, arrangement), boxes, links };
}

/** What an id of the picture stands for. A link stands for the member that it starts at, or else for its box. */
export function subjectAt({ frames, boxes, links }: Picture, id: string): Named<ElementKind> | undefined {
  const { from } = links.find((link) => link.id === id) ?? {};
  const wanted = from ? (from.row ?? from.box) : id;
  const drawn = [...frames, ...boxes].find((one) => one.id === wanted);
  if (drawn) return drawn.subject;
  for (const { subject, rows, indexes } of boxes) {
    const member = [...rows, ...indexes].find((one) => one.id === wanted);
    if (member && subject)
      return {
        kind: 'kind' in member ? member.kind : 'index',
        entity: subject.name,
        module: subject.module,
        name: member.name,
      };
  }
  return undefined;
}

function subjectsIn({ draft }: Version, { places }: Scene): (node: Element | undefined) => Box['subject'] {
  const namesakes = groupBy(draft.entities, nameOf);
  const notes = notesIn(draft, {});
  return (node) => {
    if (!node) return undefined;
    if (node.name === 'note') return { kind: 'note', name: node.attributes.id ?? String(notes.indexOf(node) + 1) };
    const isAmbiguous = namesakes.get(nameOf(node))?.length !== 1;
    return {
      kind: 'entity',
      name: nameOf(node),
      module: isAmbiguous ? nameOf(places.moduleOf(node) as Element) : undefined,
    };
  };
}

function toBox(scene: Scene, { box, x, y, width, height, noteLines }: PlacedBox, subject: Box['subject']): Box {
  const [id, node] = [scene.boxIds.get(box) ?? '', scene.nodes.get(box)];
  const { name, title, subtitle, parentLabel } = box;
  const embedded = children(scene.entities.get(box), 'embedded').map(nameOf);
  const toRow = ({ name, type, keys, isNullable, isGenerated }: graph.Row): Row => {
    // Only the row of a field says whether it is generated.
    const kind = isGenerated !== undefined || embedded.includes(name) ? 'field' : 'association';
    return { id: memberId(id, kind, name), kind, name, type, keys, isNullable };
  };
  return {
    ...{ id, name, title, subtitle, parentLabel, x, y, width, height, noteLines, subject },
    kind: box.kind === 'join-table' ? 'entity' : box.kind,
    frame: node && scene.ids.get(scene.places.holders.get(node) as Element),
    color: box.position?.color,
    rows: box.rows.map(toRow),
    indexes: children(node, 'index').map((index) => ({
      id: memberId(id, 'index', labelOf(index)),
      name: labelOf(index),
      isUnique: index.attributes.unique === 'true',
      columns: indexedBy(index).map(nameOf),
    })),
  };
}
