import type { DiagnosticCode } from './codes.js';

/**
 * - `error`: the input or the command cannot be used. Nothing is written; exit 2.
 * - `difference`: two things that should agree do not. Nothing is written; exit 1.
 * - `loss`: meaning that would not arrive. Nothing is written and exit 1, unless losses are allowed.
 * - `warning`: a flaw that the source already had, or something to look at.
 * - `notice`: something that was done, or is left to do.
 */
export type Severity = 'error' | 'difference' | 'loss' | 'warning' | 'notice';

export interface Diagnostic {
  severity: Severity;
  /** Stable and upper-case, such as `IGNORED_KEY`. */
  code: DiagnosticCode;
  /** Tells apart some kinds of one code, such as `alias`, so that no program has to read the message. */
  topic?: string;
  message: string;
  hint?: string;
  /** An absolute path. */
  file?: string;
  line?: number;
  column?: number;
  entity?: string;
  /** The path of a setting inside the entity, such as `field title / length`. */
  setting?: string;
  /** The classes that were not found, where that is the cause. Diagnostics with one cause become one. */
  classes?: string[];
  /** Every place that the diagnostic is about, if its message only gives a count for some of them. */
  places?: Place[];
  /** Set on a loss that `acceptLoss` names. */
  accepted?: true;
}

export type Place = Partial<Pick<Diagnostic, 'code' | 'message' | 'file' | 'line' | 'column' | 'entity' | 'setting'>>;

/** A diagnostic whose place may still be a node's `_at` marker. */
export interface Finding extends Diagnostic {
  at?: string;
  places?: (Place & { at?: string })[];
}

export type Report = (finding: Finding) => void;

/** Stops an operation with a located error instead of a stack trace. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(finding: Omit<Finding, 'severity'>) {
    super(finding.message);
    this.name = 'Refusal';
    this.finding = { severity: 'error', ...finding };
  }
}
