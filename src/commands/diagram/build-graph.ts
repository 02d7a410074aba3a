import { children, type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { annotate } from './annotate.js';
import { type Box, emptyBox, type Graph, type Group, moduleOf } from './graph.js';
import { type Shown, toBox, type View } from './to-box.js';
import { type Find, linksOf, targetOf } from './to-links.js';

export interface ViewedModule {
  module: Module;
  view: View;
  /** Tells classes apart, because two applications may each have a class of the same name. */
  application: string;
}

/** `drawing` has the notes, regions and positions, and the name of the whole. */
export function buildGraph(modules: readonly ViewedModule[], drawing: Element): Graph {
  const groups = new Map<string, Group>();
  const applications = new Map<Group | undefined, string>();
  const shown = modules.flatMap(({ module, view, application }) => {
    const { name = '' } = module.attributes;
    const group = groups.get(name) ?? { name, parent: undefined };
    groups.set(name, group);
    applications.set(group, application);
    return children(module, 'entity').map((entity) => toBox(entity, view, group));
  });

  const byName = groupBy(shown, ({ box }) => box.name);
  const outside: Shown[] = [];
  const find: Find = (name, from) => {
    const candidates = byName.get(name);
    const own = moduleOf(from.box);
    const nearest =
      candidates?.find(({ box }) => moduleOf(box) === own) ??
      candidates?.find(({ box }) => applications.get(moduleOf(box)) === applications.get(own));
    if (candidates) return nearest ?? (candidates[0] as Shown);
    const standIn: Shown = {
      box: emptyBox('outside', name),
      entity: element('entity'),
      view: from.view,
      rows: new Map(),
    };
    byName.set(name, [standIn]);
    outside.push(standIn);
    return standIn;
  };
  const links = shown.flatMap((one) => [...linksOf(one, find)]);

  giveTitles([...shown, ...outside]);
  for (const one of shown) nameTargets(one, find);
  const notes = annotate(shown, groups, drawing);
  const boxes = [...shown, ...outside].map(({ box }) => box).concat(notes);
  giveIds(boxes);
  return { title: drawing.attributes.name ?? 'Model', boxes, links };
}

/** Titles each class with the shortest ending of its name that tells it apart from the others. */
function giveTitles(shown: readonly Shown[]): void {
  const ending = (name: string, parts: number): string => name.split('\\').slice(-parts).join('\\');
  const titles = new Map<string, string>();
  let open = [...new Set(shown.map(({ box }) => box.name))];
  for (let parts = 1; open.length > 0; parts++) {
    for (const name of open) titles.set(name, ending(name, parts));
    open = [...groupBy(open, (name) => titles.get(name)).values()].filter((names) => names.length > 1).flat();
  }
  for (const { box, view } of shown) {
    const title = titles.get(box.name) ?? '';
    const table = box.table && [box.schema, box.table].filter(Boolean).join('.');
    const stereotype = box.kind === 'entity' ? '' : `«${box.kind.replace('-', ' ')}»`;
    const byTable = view === 'tables' && table;
    box.title = byTable || title;
    box.subtitle = [byTable ? box.kind !== 'join-table' && title : table, stereotype].filter(Boolean).join(' ');
  }
}

function nameTargets(own: Shown, find: Find): void {
  for (const [member, row] of own.rows) {
    const target = member.name === 'field' ? undefined : targetOf(member, own, find);
    if (target) row.type = target.box.title;
    if (member.attributes.kind?.endsWith('-many')) row.type += '[]';
  }
}

/** Ids come from names, so that a committed diagram changes little. The prefix keeps them from being keywords. */
function giveIds(boxes: readonly Box[]): void {
  for (const [id, namesakes] of groupBy(boxes, ({ title }) => `e_${title.replace(/[^a-z\d]+/gi, '_')}`)) {
    namesakes.forEach((box, index) => (box.id = index === 0 ? id : `${id}__${index + 1}`));
  }
}
