// The requests that change something, and what the page does with their answers.
import type { Action, Problem, Edit, Point, SettingValue } from '../protocol.js';
import { ask, type Reply } from './requests.js';
import { select } from './selection.js';
import { canEdit, page, update } from './store.js';

/** Nothing if it was done, and otherwise why not. */
export type Refusal = Problem[] | undefined;

export async function outcomeOf(request: Promise<Reply<'edit'>>): Promise<Refusal> {
  const answer = await request;
  if (!answer.ok) return answer.diagnostics;
  update({ notice: { done: answer.done, diagnostics: answer.diagnostics } });
  return undefined;
}

/** For a change that has no form to show its refusal in. */
export async function announce(outcome: Promise<Refusal>): Promise<void> {
  const diagnostics = await outcome;
  if (diagnostics) update({ notice: { done: [], diagnostics, isRefusal: true } });
}

export async function sendEdit(
  edit: Action['edit'],
  values: Record<string, SettingValue> = {},
  at?: Point,
): Promise<Refusal> {
  const { model, selections } = page();
  const request = ask('edit', { edits: [{ ...edit, ...values } as unknown as Edit], at });
  const answer = await request;
  // A click elsewhere is what sends the value of a property, and that click should hold.
  const hasMovedOn = page().selections !== selections;
  if (answer.ok && answer.select && !hasMovedOn) {
    // An entity stays selected when it gets a field, since the next field usually follows.
    const owner = page().model?.owners.get(answer.select)?.id;
    const isNewPart = owner !== undefined && model?.shapes.has(owner) && edit.edit.startsWith('add-');
    select(isNewPart ? owner : answer.select, 'in-view');
  }
  return outcomeOf(request);
}

export function travel(way: 'undo' | 'redo'): void {
  if (canEdit(page()) && (page().model?.[way] !== undefined || page().pending > 0))
    void announce(outcomeOf(ask(way, {})));
}

export const importDefinitions = (force?: boolean): Promise<Refusal> => outcomeOf(ask('import', { force }));
