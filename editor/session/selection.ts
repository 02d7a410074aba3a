import type { Sheet } from '../protocol.js';
import { ask } from './requests.js';
import { page, update } from './store.js';

/** `in-view` pans only if it has to, and `close-up` also zooms in until the rows can be read. */
export function select(id: string | undefined, show?: 'in-view' | 'close-up'): void {
  update({
    selected: id,
    group: [],
    selections: page().selections + 1,
    ...(id && show && { reveal: { id, isCloseUp: show === 'close-up' } }),
  });
}

/** Adds a box to those that move together, or takes it out. The first to belong is the one that was selected. */
export function toggleInGroup(id: string): void {
  const { model, selected = '', group } = page();
  const isMovable = (one: string): boolean => model?.owners.get(one)?.subject !== undefined;
  if (!isMovable(id)) return;
  const members = group.length > 0 ? group : [model?.owners.get(selected)?.id ?? ''].filter(isMovable);
  const next = members.includes(id) ? members.filter((one) => one !== id) : [...members, id];
  select(next.at(-1));
  update({ group: next });
}

export function toggleFocus(): void {
  const { model, selected = '', focused } = page();
  const box = model?.owners.get(selected);
  update({ focused: box && box.kind !== 'note' && box.id !== focused ? box.id : undefined });
}

/** The sheet of what is selected, which is fetched unless the page has it. */
export async function currentSheet(): Promise<Sheet | undefined> {
  const { sheet, selected, model } = page();
  if (!model || selected === undefined) return undefined;
  if (sheet && sheet.of === selected && sheet.revision === model.revision) return sheet;
  const answer = await ask('sheet', { id: selected });
  const fetched = answer.ok ? { ...answer.sheet, of: selected, revision: model.revision } : undefined;
  if (page().selected === selected) update({ sheet: fetched });
  return fetched;
}
