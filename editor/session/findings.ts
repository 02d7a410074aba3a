import type { Checks, Finding } from '../protocol.js';

export type Level = 'error' | 'warning' | 'notice';

export const levelOf = (findings: readonly { severity: string }[]): Level => {
  const has = (...severities: string[]): boolean => findings.some(({ severity }) => severities.includes(severity));
  return has('error', 'loss') ? 'error' : has('warning') ? 'warning' : 'notice';
};

const NONE: Finding[] = [];
let known: { checks?: Checks; byBox: Map<string, Finding[]> } = { byBox: new Map() };

/** The list stays the same object for as long as the findings of that box stay the same. */
export function findingsOn(checks: Checks | undefined, box: string): Finding[] {
  if (checks !== known.checks) {
    const byBox = new Map<string, Finding[]>();
    for (const finding of checks?.findings ?? [])
      if (finding.box) byBox.set(finding.box, [...(byBox.get(finding.box) ?? []), finding]);
    for (const [id, before] of known.byBox)
      if (JSON.stringify(before) === JSON.stringify(byBox.get(id))) byBox.set(id, before);
    known = { checks, byBox };
  }
  return known.byBox.get(box) ?? NONE;
}
