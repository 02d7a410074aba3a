// All that the page knows: the server's last word, and what the user is doing with it.
import { useSyncExternalStore } from 'react';
import type { Action, Checks, Problem, Point, Rectangle, Sheet } from '../protocol.js';
import type { Model } from './model.js';

export type OpenDialog =
  | { kind: 'actions'; title: string; actions: Action[]; at?: Point }
  | { kind: 'target'; from: string }
  | { kind: 'review' | 'shortcuts' | 'findings' | 'overwrite' };

export interface Notice {
  done: string[];
  diagnostics: Problem[];
  isRefusal?: boolean;
}

export interface Page {
  model?: Model;
  checks?: Checks;
  isServerGone: boolean;
  /** How many requests have not been answered yet. */
  pending: number;
  /** The id of a frame, box, row, index or link. */
  selected?: string;
  /** The boxes that move together. */
  group: readonly string[];
  /** How often the user has selected something. */
  selections: number;
  /** `of` is the selection that it was fetched for. */
  sheet?: Sheet & { of?: string; revision: number };
  /** The box that is shown alone with its neighbours. */
  focused?: string;
  /** A new object for each wish to bring something into view. */
  reveal?: { id: string; isCloseUp: boolean };
  /** Where things are that have been moved, until the server has answered. */
  moved: ReadonlyMap<string, Rectangle>;
  /** What the next drag on the canvas draws. */
  tool?: Action;
  dialog?: OpenDialog;
  /** A dialog is about to open, so what is typed now is meant for it and is no shortcut. */
  isStarting?: boolean;
  notice?: Notice;
}

let current: Page = { isServerGone: false, pending: 0, selections: 0, group: [], moved: new Map() };
const listeners = new Set<() => void>();

export const page = (): Page => current;

export function update(change: Partial<Page>): void {
  current = { ...current, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Draws the component again when what `pick` gives has changed. */
export function usePage<Value>(pick: (page: Page) => Value): Value {
  return useSyncExternalStore(subscribe, () => pick(current));
}

export const canEdit = ({ model, isServerGone }: Page): boolean => model?.status === 'saved' && !isServerGone;
