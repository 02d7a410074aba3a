import { Fragment } from 'react';
import type { Sheet } from '../protocol.js';
import { chooseTarget, start } from '../session/actions.js';
import { select, toggleFocus } from '../session/selection.js';
import { canEdit, usePage } from '../session/store.js';
import { focusOn } from '../shell/focus.js';
import { Icon } from '../shell/icon.js';
import { keyOf } from '../shell/shortcuts.js';

/** The button "Link to…" leads to all of these. */
const RELATIONS = ['add-association', 'add-many-to-many'];

/** What is selected, and what can be done with it. */
export function SheetHeader({ sheet: { id = '', kind, title, actions } }: { sheet: Sheet }) {
  const box = usePage(({ model }) => model?.owners.get(id));
  const isFocused = usePage(({ focused }) => focused === id);
  const isEditable = usePage(canEdit);
  const isEntity = box?.id === id && box.kind !== 'note';
  return (
    <header>
      {box && box.id !== id && (
        <button className="quiet back" onClick={() => (select(box.id), focusOn('inspector'))}>
          <Icon name="back" />
          {box.title}
        </button>
      )}
      <small>{kind}</small>
      <h2>
        {/* A long class name wraps after a backslash, and not within a word. */}
        {title.split(/(?<=\\)/).map((part, index) => (
          <Fragment key={index}>
            {part}
            <wbr />
          </Fragment>
        ))}
      </h2>
      <div className="actions">
        {isEntity && (
          <button aria-pressed={isFocused} title="Show it alone with its neighbours (F)" onClick={toggleFocus}>
            <Icon name="focus" />
            Focus
          </button>
        )}
        {isEntity && isEditable && box.subject && (
          <button title="Add a relation or inheritance (L)" onClick={chooseTarget}>
            <Icon name="link" />
            Link to…
          </button>
        )}
        {isEditable &&
          actions
            .filter(({ edit }) => !RELATIONS.includes(edit.edit))
            .map((action) => (
              <button
                key={action.id}
                className={action.edit.edit === 'remove' ? 'danger' : undefined}
                aria-keyshortcuts={keyOf(action.id)}
                title={keyOf(action.id) && `${action.label} (${keyOf(action.id)})`}
                onClick={() => start(action)}
              >
                {action.label}
              </button>
            ))}
      </div>
    </header>
  );
}
