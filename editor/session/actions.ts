// Starts what the server offers. Buttons and keys both come through here.
import type { Action, Point } from '../protocol.js';
import { announce, sendEdit } from './changes.js';
import { titleOf } from './model.js';
import { ask } from './requests.js';
import { currentSheet, select } from './selection.js';
import { canEdit, page, update } from './store.js';

export function start(action: Action, at?: Point): void {
  if (action.inputs.length === 0) void announce(sendEdit(action.edit, {}, at));
  else update({ tool: undefined, dialog: { kind: 'actions', title: action.label, actions: [action], at } });
}

export async function startOnSelection(id: string): Promise<void> {
  if (!canEdit(page())) return;
  // With a field selected, another one goes to its entity.
  if (id.startsWith('add-')) select(page().model?.owners.get(page().selected ?? '')?.id ?? page().selected);
  update({ isStarting: true });
  const action = (await currentSheet())?.actions.find((action) => action.id === id);
  update({ isStarting: false });
  if (action) start(action);
}

/** Regions and notes are drawn first. */
export function startAdding(id: string, at?: Point): void {
  const action = page().model?.actions.find((action) => action.id === id);
  if (!action || !canEdit(page())) return;
  if (id === 'add-region' || id === 'add-note') update({ tool: action, focused: undefined });
  else start(action, at);
}

export function chooseTarget(): void {
  const box = page().model?.owners.get(page().selected ?? '');
  if (box?.subject?.kind === 'entity' && canEdit(page())) update({ dialog: { kind: 'target', from: box.id } });
}

export async function connect(from: string, to: string): Promise<void> {
  const answer = await ask('connect', { from, to });
  const names = [from, to].flatMap((id) => page().model?.shapes.get(id) ?? []).map(titleOf);
  if (answer.ok && answer.actions.length > 0)
    return update({ dialog: { kind: 'actions', title: `Link ${names.join(' to ')}`, actions: answer.actions } });
  const notice = answer.ok
    ? { done: [`${names.join(' cannot be linked to ')}.`], diagnostics: [] }
    : { done: [], diagnostics: answer.diagnostics };
  update({ dialog: undefined, notice: { ...notice, isRefusal: true } });
}

export function review(): void {
  if (canEdit(page())) update({ dialog: { kind: 'review' } });
}
