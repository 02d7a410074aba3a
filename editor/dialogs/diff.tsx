import { useState } from 'react';
import type { FileSummary } from '../protocol.js';

const ACTIONS = { create: 'New', update: 'Changed', delete: 'Deleted' };
const LOOKS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'hunk' };

export function Diff({ file: { path, action, diff = '' }, startsOpen }: { file: FileSummary; startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  // What comes before the first hunk only repeats the path.
  const lines = diff
    .slice(Math.max(0, diff.search(/^@@/m)))
    .replace(/\n$/, '')
    .split('\n');
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
  return (
    <details
      className="diff"
      aria-label={path}
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <code>{path}</code>
        <small>{ACTIONS[action]}</small>
        <span className="added">+{count('+')}</span>
        <span className="removed">−{count('-')}</span>
      </summary>
      {isOpen && (
        <pre>
          {lines.map((line, index) => (
            <span key={index} className={LOOKS[line.charAt(0)]}>
              {line}
            </span>
          ))}
        </pre>
      )}
    </details>
  );
}
