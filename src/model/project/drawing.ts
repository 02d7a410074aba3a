// Between the project file's regions, notes and layout, and the `drawing` of docs/reference/scripts.md.
import { child, children, type Element, element, type Entity, type Module, walk } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { nameOf } from '../entities.js';
import { idFor } from './ids.js';

function boxOf({ attributes: { x, y, width, height, color } }: Element): Record<string, string | undefined> {
  return { x, y, width, height, color };
}

function entitiesIn(group: Element): Element[] {
  return [...children(group, 'entity'), ...children(group, 'group').flatMap(entitiesIn)];
}

/** Adds to a project file's tree what it lacks of `drawing`. What a person has arranged or removed since stays so. */
export function addDrawing(tree: Element, drawing: Element): void {
  const layout = child(tree, 'layout') ?? element('layout');
  const placed = new Set(layout.children.map(({ attributes }) => attributes.ref));
  const place = (ref: string | undefined, node: Element): void => {
    if (node.attributes.x === undefined || placed.has(ref)) return;
    layout.children.push(element('position', { ref, ...boxOf(node) }));
    placed.add(ref);
  };
  const modules = children(tree, 'module');
  const moduleOf = new Map(modules.flatMap((module) => children(module, 'entity').map((one) => [nameOf(one), module])));
  const hostOf = (group: Element): Module | undefined =>
    [
      ...groupBy(
        entitiesIn(group).flatMap((one) => moduleOf.get(nameOf(one)) ?? []),
        (module) => module,
      ),
    ].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];

  for (const [module, groups] of groupBy(withoutRivals(drawing.children, moduleOf), hostOf)) {
    if (!module) continue;
    const entities = new Map(children(module, 'entity').map((entity) => [nameOf(entity), entity]));
    const regions = new Map<string | undefined, Element>();
    walk(module, (node) => node.name === 'region' && regions.set(node.attributes.id, node));
    const isFirst = ![...entities.values()].some(({ attributes }) => placed.has(attributes.id));

    const add = (group: Element, holder: Element | undefined): void => {
      for (const node of group.children) {
        const entity = node.name === 'entity' ? entities.get(nameOf(node)) : undefined;
        const id = entity?.attributes.id ?? idFor(`${node.name} ${node.attributes.key}`);
        if (node.name === 'group') addRegion(node, holder);
        else if (node.name === 'note' && isFirst && holder) {
          if (addNote(holder, node, node.attributes.x === undefined ? undefined : id)) place(id, node);
        } else if (entity && !placed.has(id)) {
          if (holder?.name === 'region' && !holder.children.some(({ attributes }) => attributes.ref === id))
            holder.children.push(element('member', { ref: id }));
          addNotes(entity, node);
          if (holder) place(id, node);
        }
      }
    };
    const addRegion = (group: Element, holder: Element | undefined): void => {
      const id = idFor(`group ${group.attributes.key}`);
      const region =
        regions.get(id) ?? (isFirst && holder ? element('region', { name: nameOf(group), id }) : undefined);
      if (region && !regions.has(id)) holder?.children.push(region);
      if (region) place(id, group);
      add(group, region);
    };
    const [only] = groups;
    if (only && groups.length === 1) {
      if (isFirst) place(module.attributes.id, only);
      add(only, module);
    } else for (const group of groups) addRegion(group, module);
  }
  if (layout.children.length > 0 && !tree.children.includes(layout))
    tree.children.splice(tree.children.findLastIndex(({ name }) => name === 'module') + 1, 0, layout);
}

/** Two designs may draw the same classes. The one that has more of the project's classes wins. */
function withoutRivals(groups: readonly Element[], known: ReadonlyMap<string, unknown>): Element[] {
  const namesIn = (group: Element): string[] =>
    entitiesIn(group)
      .map(nameOf)
      .filter((name) => known.has(name));
  const drawn = new Set<string>();
  const winners = groups
    .toSorted((a, b) => namesIn(b).length - namesIn(a).length)
    .filter((group) => {
      if (namesIn(group).some((name) => drawn.has(name))) return false;
      for (const name of namesIn(group)) drawn.add(name);
      return true;
    });
  return groups.filter((group) => winners.includes(group));
}

function addNote(holder: Element, { attributes, text = '' }: Element, id?: string): boolean {
  if (children(holder, 'note').some((note) => (note.text ?? '') === text && note.attributes.title === attributes.title))
    return false;
  const note = element('note', { title: attributes.title, id }, text);
  holder.children.splice(holder.children.findLastIndex(({ name }) => name === 'note') + 1, 0, note);
  return true;
}

function addNotes(entity: Entity, drawn: Element): void {
  for (const note of children(drawn, 'note')) addNote(entity, note);
  for (const member of children(drawn, 'member')) {
    const holder = entity.children.find(
      (node) => ['field', 'association'].includes(node.name) && nameOf(node) === nameOf(member),
    );
    for (const note of member.children)
      addNote(holder ?? entity, holder ? note : { ...note, text: `${nameOf(member)}: ${note.text}` });
  }
}

/** The drawing of a project file's tree. */
export function drawingIn(tree: Element): Element {
  const positions = new Map(children(child(tree, 'layout'), 'position').map((node) => [node.attributes.ref, node]));
  const settingsOf = ({ attributes: { id, name, title } }: Element): Record<string, string | undefined> => ({
    name,
    title,
    key: id,
    ...boxOf((id && positions.get(id)) || element('position')),
  });
  const notesIn = (node: Element): Element[] =>
    children(node, 'note').map((note) => element('note', settingsOf(note), note.text ?? ''));
  const drawn = (entity: Entity): Entity =>
    element('entity', settingsOf(entity), [
      ...notesIn(entity),
      ...entity.children
        .filter((node) => child(node, 'note'))
        .map((node) => element('member', { name: nameOf(node) }, notesIn(node))),
    ]);
  return element(
    'drawing',
    {},
    children(tree, 'module').map((module) => {
      const loose = new Set(children(module, 'entity'));
      const groupOf = (node: Element): Element => {
        const refs = children(node, 'member').map(({ attributes }) => attributes.ref);
        const regions = children(node, 'region').map(groupOf);
        const own = [...loose].filter(
          (entity) => (node === module || refs.includes(entity.attributes.id)) && loose.delete(entity),
        );
        return element('group', settingsOf(node), [...notesIn(node), ...own.map(drawn), ...regions]);
      };
      return groupOf(module);
    }),
  );
}
