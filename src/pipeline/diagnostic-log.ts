import type { Diagnostic, Finding, Severity } from '../diagnostics/diagnostic.js';
import type { Documents } from '../syntax/documents.js';

/** Ends an operation whose reasons are in the log already. */
export class Halt extends Error {}

/** The diagnostics of one run, located and without repeats. */
export class DiagnosticLog {
  private readonly byContent = new Map<string, Diagnostic>();
  private readonly severities = new Set<Severity>();

  constructor(
    private readonly documents: Documents,
    private readonly allowLoss: boolean,
  ) {}

  readonly report = (finding: Finding): void => {
    const diagnostic = this.documents.locate(finding);
    const { severity, code, file, line, column, message } = diagnostic;
    this.byContent.set([severity, code, file, line, column, message].join('\0'), diagnostic);
    this.severities.add(severity);
  };

  get diagnostics(): Diagnostic[] {
    return [...this.byContent.values()];
  }

  get exitCode(): 0 | 1 | 2 {
    if (this.severities.has('error')) return 2;
    return this.severities.has('difference') || (this.severities.has('loss') && !this.allowLoss) ? 1 : 0;
  }

  haltOnErrors(): void {
    if (this.exitCode === 2) throw new Halt();
  }

  haltUnlessFine(): void {
    if (this.exitCode !== 0) throw new Halt();
  }
}
