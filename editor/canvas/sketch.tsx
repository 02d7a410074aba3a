import { memo } from 'react';
import type { Box } from '../protocol.js';
import { findingsOn, levelOf } from '../session/findings.js';
import { usePage } from '../session/store.js';
import { tintOf } from './nodes.js';

/** Hundreds of boxes as one path for each look, which costs next to nothing to pan. */
export const Sketch = memo(function Sketch({ boxes }: { boxes: Box[] }) {
  const checks = usePage((page) => page.checks);
  const looks = new Map<string, { className: string; color?: string; path: string }>();
  for (const { id, kind, color, x, y, width, height } of boxes) {
    const findings = findingsOn(checks, id);
    const className = findings.length > 0 ? `${kind} ${levelOf(findings)}` : kind;
    const look = looks.get(className + color) ?? { className, color, path: '' };
    look.path += `M${x} ${y}h${width}v${height}h${-width}z`;
    looks.set(className + color, look);
  }
  return (
    <svg className="sketch" aria-hidden>
      {[...looks].map(([key, { className, color, path }]) => (
        <path key={key} className={className} style={tintOf(color)} d={path} />
      ))}
    </svg>
  );
});
