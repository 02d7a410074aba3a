// What the project file adds to a diagram: notes, regions and positions.
import { child, children, type Element } from '../tree/element.js';
import { type Box, emptyBox, type Group, type Position } from './graph.js';
import type { Shown } from './to-box.js';

const COLOR = /^(#([\da-f]{3}){1,2}|[a-z]+)$/i;

const textsOf = (node: Element): string[] =>
  children(node, 'note')
    .map(({ text = '' }) => text.trim().replace(/[ \t]*\n[ \t]*/g, '\n'))
    .filter(Boolean);

/** Annotates the boxes and their modules, and gives a box for each note that belongs to no entity. */
export function annotate(shown: readonly Shown[], modules: ReadonlyMap<string, Group>, project: Element): Box[] {
  const stored = new Map(children(child(project, 'layout'), 'position').map((it) => [it.attributes.ref, it]));
  const positionOf = (node: Element, container: Group | undefined): Position | undefined => {
    const position = stored.get(node.attributes.id);
    return position && toPosition(position, container);
  };
  const notes: Box[] = [];
  const addNotes = (node: Element, group?: Group): void => {
    for (const text of textsOf(node)) notes.push({ ...emptyBox('note', 'note', group), notes: [text] });
  };
  const byName = new Map(shown.map((one) => [`${one.box.group?.name}\0${one.box.name}`, one]));

  addNotes(project);
  for (const module of children(project, 'module')) {
    const group = modules.get(module.attributes.name ?? '');
    if (!group) continue;
    const regionOf = new Map<string | undefined, Group>();
    const enter = (node: Element, own: Group): void => {
      own.position = positionOf(node, own.parent);
      addNotes(node, own);
      for (const { attributes } of children(node, 'member')) regionOf.set(attributes.ref, own);
      for (const region of children(node, 'region')) enter(region, { name: region.attributes.name ?? '', parent: own });
    };
    enter(module, group);
    for (const entity of children(module, 'entity')) {
      const one = byName.get(`${group.name}\0${entity.attributes.name}`);
      if (!one) continue;
      one.box.group = regionOf.get(entity.attributes.id) ?? group;
      one.box.position = positionOf(entity, one.box.group);
      addOwnNotes(one, entity);
    }
  }
  return notes;
}

function addOwnNotes({ box, rows }: Shown, entity: Element): void {
  box.notes = textsOf(entity);
  for (const member of entity.children.flatMap((node) => [node, ...children(node, 'inverse')])) {
    const notes = textsOf(member);
    if (notes.length === 0) continue;
    const { name } = member.attributes;
    const row = [...rows].find(
      ([node, row]) => node.name === member.name && [node.attributes.name, row.name].includes(name),
    );
    if (row) row[1].notes = notes;
    else box.notes.push(...notes.map((note) => (name ? `${name}: ${note}` : note)));
  }
}

/** A stored position starts from that of the nearest region or module that has one. */
function toPosition({ attributes }: Element, container: Group | undefined): Position {
  while (container && container.position?.x === undefined) container = container.parent;
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    attributes[name] === undefined ? undefined : Number(attributes[name]),
  );
  const { x: left = 0, y: top = 0 } = container?.position ?? {};
  const place = x === undefined && y === undefined ? {} : { x: left + (x ?? 0), y: top + (y ?? 0) };
  return { ...place, width, height, color: COLOR.exec(attributes.color ?? '')?.[0] };
}
