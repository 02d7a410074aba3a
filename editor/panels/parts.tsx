import type { KeyboardEvent } from 'react';
import type { Sheet } from '../protocol.js';
import { select } from '../session/selection.js';
import { focusOn } from '../shell/focus.js';

const TITLES = { field: 'Fields', association: 'Relations', index: 'Indexes' };

/** Each list is one stop for the Tab key, and the arrow keys move within it. */
export function Parts({ parts }: Pick<Sheet, 'parts'>) {
  return Object.entries(TITLES).map(([kind, title]) => {
    const own = parts.filter((part) => part.kind === kind);
    return (
      own.length > 0 && (
        <section key={kind} className="parts">
          <h3>{title}</h3>
          <div role="toolbar" aria-orientation="vertical" aria-label={title} onKeyDown={step}>
            {own.map(({ id, name, detail }, index) => (
              <button
                key={id}
                className="quiet"
                tabIndex={index === 0 ? 0 : -1}
                onClick={() => (select(id), focusOn('inspector'))}
              >
                <span>{name}</span> <small title={detail}>{detail}</small>
              </button>
            ))}
          </div>
        </section>
      )
    );
  });
}

function step(event: KeyboardEvent): void {
  const { nextElementSibling, previousElementSibling } = event.target as Element;
  const next = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}
