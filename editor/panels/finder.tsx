import { type KeyboardEvent, memo, useEffect, useMemo, useState } from 'react';
import { findingsOn, levelOf } from '../session/findings.js';
import { usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { Icon } from '../shell/icon.js';
import type { Entry } from './entries.js';

interface Props {
  id: string;
  label: string;
  find: (query: string) => Entry[];
  choose: (id: string) => void;
  selected?: string;
}

/** A search field with its list. The keyboard stays in the field, and the arrow keys go through the list. */
export function Finder({ id, label, find, choose, selected }: Props) {
  const [query, setQuery] = useState('');
  const [cursor, setCursor] = useState<number>();
  const entries = useMemo(() => find(query), [find, query]);
  const selectedAt = entries.findIndex((entry) => entry.id === selected);
  const at = Math.min(cursor ?? Math.max(0, selectedAt), entries.length - 1);
  useEffect(() => void document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' }), [id, at]);

  function press(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    const entry = entries[at];
    if (step) setCursor(Math.max(0, Math.min(entries.length - 1, at + step)));
    else if (event.key === 'Enter' && entry) choose(entry.id);
    if (step || event.key === 'Enter') event.preventDefault();
    if (event.key === 'Escape' || (event.key === 'Enter' && entry)) setQuery('');
  }

  return (
    <div className="finder">
      <div className="search">
        <Icon name="search" />
        <input
          id={id}
          role="combobox"
          aria-label={label}
          aria-expanded
          aria-controls={`${id}-list`}
          aria-activedescendant={at < 0 ? undefined : `${id}-${at}`}
          placeholder={label}
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => (setQuery(target.value), setCursor(0))}
          onBlur={() => setCursor(undefined)}
          onKeyDown={press}
        />
        <kbd aria-hidden>/</kbd>
      </div>
      <ul id={`${id}-list`} role="listbox" aria-label={label} tabIndex={-1}>
        {entries.map((entry, index) => (
          <Option
            key={entry.id}
            {...entry}
            elementId={`${id}-${index}`}
            isActive={index === at}
            isSelected={index === selectedAt}
            choose={choose}
          />
        ))}
      </ul>
      {entries.length === 0 && query && <p role="status">Nothing matches “{query}”.</p>}
    </div>
  );
}

type OptionProps = Entry & Pick<Props, 'choose'> & { elementId: string; isActive: boolean; isSelected: boolean };

const Option = memo(function Option(props: OptionProps) {
  const { id, elementId, kind, title, detail, depth, isActive, isSelected, choose } = props;
  const findings = usePage(({ checks }) => findingsOn(checks, id));
  return (
    <li
      id={elementId}
      role="option"
      aria-selected={isSelected}
      className={classes(kind, { active: isActive })}
      style={{ paddingLeft: 8 + 12 * depth }}
      title={title}
      onClick={() => choose(id)}
    >
      {(kind === 'module' || kind === 'region') && <Icon name={kind} />}
      <span>{title}</span>
      {detail && <small>{detail}</small>}
      {findings.length > 0 && <b className={levelOf(findings)} title="It has findings." />}
    </li>
  );
});
