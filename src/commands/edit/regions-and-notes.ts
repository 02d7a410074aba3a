// The edits that change only the diagram.
import { type Element, element } from '../../tree/element.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import type { EditsByName, Named, Placement } from './edits.js';
import { identify } from './identify.js';
import { nameOf } from './names.js';
import { detach, insert } from './nodes.js';
import { type Place, Places } from './places.js';
import { allCalled, elementIn, regionIn } from './subject.js';

export type AddRegionOptions = EditOptions & EditsByName['add-region'];
export type AddNoteOptions = EditOptions & EditsByName['add-note'];
export type MoveOptions = EditOptions & EditsByName['move'];

export const FARTHEST = 10_000_000;

/** Adds a named group of entities to a module. */
export function addRegion(options: AddRegionOptions): Promise<EditResult> {
  return editProject(options, (draft) => addRegionIn(draft, options));
}

export function addNote(options: AddNoteOptions): Promise<EditResult> {
  return editProject(options, (draft) => addNoteIn(draft, options));
}

/** Gives an element its place in the diagram, or puts it in a region. */
export function move(options: MoveOptions): Promise<EditResult> {
  return editProject(options, (draft) => moveIn(draft, options));
}

export function addRegionIn(draft: Draft, options: AddRegionOptions): void {
  const places = new Places(draft.tree);
  const entities = (options.entities ?? []).map((name) => draft.entity(name, options.module));
  const holder = holderFor(draft, options, entities[0] && draft.moduleOf(entities[0]));
  claimRegionName(places.moduleOf(holder) as Element, options.name);
  const region = element('region', { name: options.name });
  places.hold(region, holder);
  identify(draft.tree, [region]);
  for (const entity of entities) putInto(places, entity, region);
  places.put(region, checkedPlace(options));
  places.save();
  draft.edits.push(`Added the region ${options.name}.`);
}

export function addNoteIn(draft: Draft, options: AddNoteOptions): void {
  if (!options.text.trim()) refuse('A note needs a text.');
  const note = element('note', { title: options.title }, options.text);
  const place = checkedPlace(options);
  if (options.entity !== undefined) {
    if (options.region !== undefined || Object.keys(place).length > 0)
      refuse('The note of an entity stands in its box, so it has no region, position or colour of its own.');
    const entity = draft.entity(options.entity, options.module);
    insert(entity, note);
    return void draft.edits.push(`Added a note to ${nameOf(entity)}.`);
  }
  const places = new Places(draft.tree);
  places.hold(note, holderFor(draft, options, draft.modules.length === 1 ? undefined : draft.tree));
  identify(draft.tree, [note]);
  places.put(note, place);
  places.save();
  draft.edits.push('Added a note.');
}

export function moveIn(draft: Draft, options: MoveOptions): void {
  const places = new Places(draft.tree);
  const { node } = elementIn(draft, options);
  if (!places.holders.has(node)) refuse('The note of an entity stands in its box, and moves with it.');
  const [from, to] = [places.of(node), checkedPlace(options)];
  if (options.region === undefined && Object.keys(to).length === 0)
    refuse('Say where to.', 'Give --x and --y, or --region.');
  if (options.region !== undefined && node.name === 'module') refuse('A module cannot be in a region.');
  if (options.region === false) places.hold(node, places.moduleOf(node) ?? draft.tree);
  else if (options.region !== undefined) putInto(places, node, regionIn(draft, options.region, options.module));
  const [right, down] =
    from.x === undefined || to.x === undefined ? [0, 0] : [to.x - from.x, (to.y ?? 0) - (from.y ?? 0)];
  for (const inner of node.name === 'module' || node.name === 'region' ? places.inside(node) : []) {
    const { x, y = 0 } = places.of(inner);
    if (x !== undefined) places.put(inner, { x: x + right, y: y + down });
  }
  places.put(node, to);
  places.save();
  draft.edits.push(`Moved ${describeDrawn(node)}.`);
}

export function renameRegion(draft: Draft, { name, module, to }: EditsByName['rename']): void {
  const region = regionIn(draft, name, module);
  claimRegionName(new Places(draft.tree).moduleOf(region) as Element, to);
  draft.edits.push(`Renamed the region ${nameOf(region)} to ${to}.`);
  region.attributes.name = to;
}

/** What a region held stays where it is. */
export function removeDrawn(draft: Draft, subject: Named<string>): void {
  const { node } = elementIn(draft, subject as Named<'region' | 'note'>);
  draft.edits.push(`Removed ${describeDrawn(node)}.`);
  if (subject.kind === 'note' && subject.entity !== undefined)
    return detach(draft.entity(subject.entity, subject.module), node);
  const places = new Places(draft.tree);
  for (const [inner, holder] of [...places.holders])
    if (holder === node) places.hold(inner, places.holders.get(node) as Element);
  places.remove(node);
  places.save();
}

export function describeDrawn(node: Element): string {
  if (node.name !== 'note') return `the ${node.name} ${nameOf(node)}`;
  return node.attributes.title ? `the note ${node.attributes.title}` : 'a note';
}

function holderFor(draft: Draft, { region, module }: { region?: string; module?: string }, usual?: Element): Element {
  if (region !== undefined) return regionIn(draft, region, module);
  return (module === undefined && usual) || draft.module(module);
}

function putInto(places: Places, node: Element, region: Element): void {
  if (node === region || places.around(region).includes(node)) refuse('A region cannot be inside itself.');
  if (node.name !== 'note' && places.moduleOf(node) !== places.moduleOf(region))
    refuse(`${nameOf(node)} is not in the module of the region ${nameOf(region)}.`, 'A region is part of one module.');
  places.hold(node, region);
}

function claimRegionName(module: Element, name: string): void {
  if (!name.trim()) refuse('A region needs a name.');
  const rival = allCalled(module, 'region').find((region) => nameOf(region) === name);
  if (rival) throw taken(`The region "${name}" exists already.`, rival);
}

export function checkedColor(color: string): string {
  if (/^(#([\da-f]{3}){1,2}|[a-z]+)$/i.test(color)) return color;
  refuse(`"${color}" is no colour.`, 'Write one such as #ffcc00, or its name in CSS, such as gold.');
}

function checkedPlace(given: Placement & { color?: string }): Place {
  const place: Place = given.color === undefined ? {} : { color: checkedColor(given.color) };
  if ((given.x === undefined) !== (given.y === undefined)) refuse('A position needs both x and y.');
  for (const key of ['x', 'y', 'width', 'height'] as const) {
    const value = given[key];
    if (value === undefined) continue;
    const least = key === 'x' || key === 'y' ? -FARTHEST : 1;
    if (!(value >= least && value <= FARTHEST)) refuse(`${key} needs a number from ${least} to ${FARTHEST}.`);
    place[key] = value;
  }
  return place;
}
