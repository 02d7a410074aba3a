// The keys of the page. This one table both runs them and fills the list that "?" shows.
import { useEffect } from 'react';
import { type Camera, useCamera } from '../canvas/camera.js';
import { chooseTarget, review, start, startAdding, startOnSelection } from '../session/actions.js';
import { travel } from '../session/changes.js';
import { select, toggleFocus } from '../session/selection.js';
import { page, update } from '../session/store.js';
import { focusOn } from './focus.js';
import { toggleTheme } from './theme.js';

interface Shortcut {
  /** The first one is shown. */
  keys: string[];
  does: string;
  /** Absent for the keys that the canvas handles itself. */
  run?: (camera: Camera) => void;
  /** The id of the server's action that it starts. */
  action?: string;
}

const adding = (key: string, action: string, does: string): Shortcut => ({
  keys: [key],
  does,
  action,
  run: () => startAdding(action),
});
const onSelection = (keys: string[], action: string, does: string): Shortcut => ({
  keys,
  does,
  action,
  run: () => void startOnSelection(action),
});

export const SHORTCUTS: Record<string, Shortcut[]> = {
  Look: [
    { keys: ['/', 'Ctrl+K'], does: 'Search', run: () => focusOn('search') },
    { keys: ['Arrows'], does: 'Select the next box' },
    { keys: ['Enter'], does: 'Go to the properties', run: enter },
    { keys: ['Escape'], does: 'Go back, or select nothing', run: escape },
    { keys: ['F'], does: 'Focus on an entity and its neighbours', run: toggleFocus },
    { keys: ['Ctrl+Arrows'], does: 'Pan' },
    { keys: ['+', '='], does: 'Zoom in', run: (camera) => camera.zoomBy(1.4) },
    { keys: ['-'], does: 'Zoom out', run: (camera) => camera.zoomBy(1 / 1.4) },
    { keys: ['0'], does: 'Show everything', run: (camera) => camera.showAll() },
    { keys: ['T'], does: 'Switch between light and dark', run: toggleTheme },
  ],
  Add: [
    adding('E', 'add-entity', 'Entity'),
    onSelection(['A'], 'add-field', 'Field'),
    onSelection(['I'], 'add-index', 'Index'),
    { keys: ['L'], does: 'Relation or inheritance', run: chooseTarget },
    adding('R', 'add-region', 'Region'),
    adding('N', 'add-note', 'Note'),
    adding('M', 'add-module', 'Module'),
  ],
  Change: [
    onSelection(['F2'], 'rename', 'Rename'),
    onSelection(['Delete', 'Backspace'], 'remove', 'Remove'),
    { keys: ['Shift+Arrows'], does: 'Move' },
    { keys: ['Alt+Shift+Arrows'], does: 'Resize a region or note' },
    { keys: ['Ctrl+Z'], does: 'Undo', run: () => travel('undo') },
    { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo', run: () => travel('redo') },
  ],
  Finish: [
    { keys: ['V'], does: 'List the findings', run: () => update({ dialog: { kind: 'findings' } }) },
    { keys: ['Ctrl+S'], does: 'Review and export', run: review },
    { keys: ['?'], does: 'List these keys', run: () => update({ dialog: { kind: 'shortcuts' } }) },
  ],
};

const ALL = Object.values(SHORTCUTS).flat();

export const keyOf = (action: string): string | undefined => ALL.find((one) => one.action === action)?.keys[0];

/** A Mac has the command key for what others do with Ctrl. */
export const spelled = (keys: string): string => (/Mac/.test(navigator.userAgent) ? keys.replace('Ctrl', '⌘') : keys);

function enter(): void {
  const { tool } = page();
  if (tool) start(tool);
  else focusOn('inspector');
}

function escape(): void {
  const { tool, focused, notice } = page();
  if (tool) update({ tool: undefined });
  else if (notice?.diagnostics.length || notice?.isRefusal) update({ notice: undefined });
  else if (document.activeElement?.id !== 'diagram') focusOn('diagram');
  else if (focused) update({ focused: undefined });
  else select(undefined);
}

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${name}` : name;
}

function belongsToControl(name: string, target: Element): boolean {
  if (['Escape', 'Ctrl+S', 'Ctrl+K'].includes(name)) return false;
  if (name === 'Enter' && target.matches('button, summary, a')) return true;
  if (name.startsWith('Ctrl+') && target.matches('select, [data-untouched=true]')) return false;
  return target.matches('input:not([type=checkbox]), textarea, select');
}

export function useShortcuts(): void {
  const camera = useCamera();
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      // Filling a form from the browser's memory sends events without a key.
      if (!event.key || event.defaultPrevented || event.altKey || page().dialog || page().isStarting) return;
      const name = nameOf(event);
      const run = ALL.find(({ keys }) => keys.includes(name))?.run;
      if (!run || belongsToControl(name, event.target as Element)) return;
      event.preventDefault();
      // Leaving a property sends what has been typed into it.
      if (name === 'Ctrl+S') focusOn('diagram');
      run(camera);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [camera]);
}
