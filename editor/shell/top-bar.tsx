import { useEffect } from 'react';
import { review } from '../session/actions.js';
import { travel } from '../session/changes.js';
import { levelOf } from '../session/findings.js';
import { canEdit, update, usePage } from '../session/store.js';
import { Icon, IconButton } from './icon.js';
import { spelled } from './shortcuts.js';
import { toggleTheme } from './theme.js';
import { counted } from './words.js';

export function TopBar() {
  const [model, checks, isEditable] = [usePage((page) => page.model), usePage((page) => page.checks), usePage(canEdit)];
  const title = model?.title;
  useEffect(() => void (document.title = title ? `${title} · ormshift` : 'ormshift'), [title]);
  const hasModel = model !== undefined && model.status !== 'empty';
  const unexported = checks ? checks.changed.project.length + checks.changed.both.length : 0;
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="" width={22} height={22} />
      <h1>{title ?? 'ormshift'}</h1>
      {model?.status === 'saved' && (
        <span className="file" title="Each edit is saved in this file at once.">
          {model.file}
        </span>
      )}
      <span className="spacer" />
      {hasModel && (
        <>
          <IconButton
            icon="undo"
            label="Undo"
            hint={`Undo (${spelled('Ctrl+Z')})\n${model.undo ?? ''}`}
            disabled={!isEditable || model.undo === undefined}
            onClick={() => travel('undo')}
          />
          <IconButton
            icon="redo"
            label="Redo"
            hint={`Redo (${spelled('Ctrl+Shift+Z')})\n${model.redo ?? ''}`}
            disabled={!isEditable || model.redo === undefined}
            onClick={() => travel('redo')}
          />
          <hr />
          <button
            className="quiet"
            title="What validate finds (V)"
            disabled={!checks}
            onClick={() => update({ dialog: { kind: 'findings' } })}
          >
            {checks && (
              <span className={checks.findings.length > 0 ? levelOf(checks.findings) : 'fine'}>
                <Icon name={checks.findings.length > 0 ? 'warning' : 'check'} />
              </span>
            )}
            {checks ? counted(checks.findings.length, 'finding') : 'Checking…'}
          </button>
          <hr />
          <IconButton
            icon="keys"
            label="Keyboard shortcuts"
            hint="Keyboard shortcuts (?)"
            onClick={() => update({ dialog: { kind: 'shortcuts' } })}
          />
        </>
      )}
      <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
      {hasModel && (
        <button
          className="primary"
          title={`See what would be written (${spelled('Ctrl+S')})`}
          disabled={!isEditable}
          onClick={review}
        >
          Review and export
          {unexported > 0 && (
            <span className="count" title="Changed since the last export">
              {unexported}
            </span>
          )}
        </button>
      )}
    </header>
  );
}
