// What a project file or a design adds to a diagram: notes, regions and positions.
import { children, type Element, type Entity } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { type Box, emptyBox, type Group, type Position } from './graph.js';
import type { Shown } from './to-box.js';

const COLOR = /^(#([\da-f]{3}){1,2}|[a-z]+)$/i;

function textOf({ attributes, text = '' }: Element): string {
  return [attributes.title, text.trim().replace(/[ \t]*\n[ \t]*/g, '\n')].filter(Boolean).join('\n');
}

const textsOf = (node: Element): string[] => children(node, 'note').map(textOf).filter(Boolean);

/** Applies a `drawing` (docs/reference/scripts.md) to the boxes, and gives a box for each note outside an entity. */
export function annotate(shown: readonly Shown[], modules: ReadonlyMap<string, Group>, drawing: Element): Box[] {
  const notes: Box[] = [];
  const waiting = groupBy(shown, ({ box }) => box.name);
  const enter = (holder: Element, group?: Group, module?: Group): void => {
    for (const node of holder.children) {
      const { name = '' } = node.attributes;
      if (node.name === 'group') {
        const inner = (group ? undefined : modules.get(name)) ?? { name, parent: group };
        inner.position = positionOf(node, group);
        enter(node, inner, module ?? inner);
      } else if (node.name === 'note' && textOf(node)) {
        notes.push({ ...emptyBox('note', 'note', group), notes: [textOf(node)], position: positionOf(node, group) });
      } else if (node.name === 'entity') {
        const namesakes = waiting.get(name) ?? [];
        const [one] = namesakes.splice(
          Math.max(
            0,
            namesakes.findIndex(({ box }) => box.group === module),
          ),
          1,
        );
        if (!one) continue;
        Object.assign(one.box, { group, position: positionOf(node, group) });
        addNotes(one, node);
      }
    }
  };
  enter(drawing);
  return notes;
}

function addNotes({ box, rows }: Shown, entity: Entity): void {
  box.notes = textsOf(entity);
  for (const member of children(entity, 'member')) {
    const { name } = member.attributes;
    const [, row] = [...rows].find(([node, row]) => node.attributes.name === name || row.name === name) ?? [];
    if (row) row.notes = textsOf(member);
    else box.notes.push(...textsOf(member).map((note) => (name ? `${name}: ${note}` : note)));
  }
}

/** A stored position starts from that of the nearest region or module that has one. */
function positionOf({ attributes }: Element, container: Group | undefined): Position {
  while (container && container.position?.x === undefined) container = container.parent;
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    Number.isFinite(Number(attributes[name])) ? Number(attributes[name]) : undefined,
  );
  const { x: left = 0, y: top = 0 } = container?.position ?? {};
  const place = x === undefined && y === undefined ? {} : { x: left + (x ?? 0), y: top + (y ?? 0) };
  return { ...place, width, height, color: COLOR.exec(attributes.color ?? '')?.[0] };
}
