// What one method or file knows while its statements are followed.
import type { Element, Job, Lineage } from 'ormshift/kit';
import { type Instance, UNREAD, type Value } from './values.js';

/** The reading of one entity's mapping. */
export interface Trace {
  job: Job;
  entity: string;
  metadata: Instance;
  steps: number;
  /** How much was not understood so far. */
  gaps: number;
  /** The statement of the mapping itself that is being followed. */
  at?: string;
  /** Gives what they return. */
  follow: (frame: Frame, statements: Element[]) => Promise<Value | undefined>;
  evaluate: (frame: Frame, node: Element) => Promise<Value>;
}

export interface Frame {
  trace: Trace;
  depth: number;
  variables: Map<string, Value>;
  /** Variables that are set, to a value that only the running application knows. */
  unknowns?: string[];
  self?: Lineage;
  /** The class that `static` means. */
  late?: Lineage;
}

export const LIMITS = { steps: 200_000, depth: 30, size: 20_000, text: 1_000_000 };

export function unread({ trace }: Frame, node: Element, reason: string, missing?: string): Value {
  trace.gaps++;
  if (trace.steps > LIMITS.steps) return UNREAD;
  trace.job.context.report({
    severity: 'loss',
    code: 'UNREAD_CODE',
    at: node.attributes._at ?? trace.at,
    entity: trace.entity,
    message: `${trace.entity}: ${reason}, so what it maps is not read.`,
    hint: 'PHP is never run. Spell the mapping out with literal arguments, or add it by hand after the conversion.',
    ...(missing && { classes: [missing] }),
  });
  return UNREAD;
}

export const excerptOf = ({ text = '' }: Element): string =>
  `"${text.replace(/\s+/g, ' ').replace(/(?<=^.{50}).+/, '…')}"`;
