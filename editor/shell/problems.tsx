import type { Problem } from '../protocol.js';
import { levelOf } from '../session/findings.js';

interface Props<Item> {
  problems?: readonly Item[];
  /** Gives what to do to show the place of a problem, if it has one. */
  wayTo?: (problem: Item) => (() => void) | undefined;
}

export function Problems<Item extends Problem>({ problems = [], wayTo }: Props<Item>) {
  if (problems.length === 0) return null;
  return (
    <ul className="problems">
      {problems.map((problem, index) => {
        const { severity, code, message, hint, file, line } = problem;
        const show = wayTo?.(problem);
        return (
          <li key={index} className={levelOf([problem])}>
            <p>{message}</p>
            {hint && <p className="hint">{hint}</p>}
            {code && (
              <small>
                {[`${severity} ${code}`, file && (line ? `${file}:${line}` : file)].filter(Boolean).join(' · ')}
              </small>
            )}
            {show && (
              <button type="button" onClick={show}>
                Show
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
