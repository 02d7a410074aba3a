import { accepts, unusedSelector } from '../../diagnostics/accepted-losses.js';
import type { Diagnostic, Finding, Severity } from '../../diagnostics/diagnostic.js';
import { hintForLoss } from '../../diagnostics/loss-hints.js';
import type { Documents } from '../../syntax/documents.js';
import type { WriteOptions } from './result.js';

/** Ends an operation whose reasons are in the log already. */
export class Halt extends Error {}

/** The diagnostics of one run, located and without repeats. */
export class DiagnosticLog {
  private readonly byContent = new Map<string, Diagnostic>();
  /** The severities seen so far. An accepted loss does not count. */
  private readonly severities = new Set<Severity>();
  private readonly lostSettings = new Set<string>();

  constructor(
    private readonly documents: Documents,
    private readonly options: WriteOptions,
  ) {}

  readonly report = (finding: Finding): void => {
    const diagnostic = this.documents.locate(finding);
    if (diagnostic.severity === 'loss') this.completeLoss(diagnostic);
    const { severity, code, file, line, column, message } = diagnostic;
    this.byContent.set([severity, code, file, line, column, message].join('\0'), diagnostic);
    if (!diagnostic.accepted) this.severities.add(severity);
  };

  /** Takes back a warning, a notice or a loss that a later step has dealt with. */
  withdraw(diagnostic: Diagnostic): void {
    for (const [key, logged] of this.byContent) if (logged === diagnostic) this.byContent.delete(key);
    if (diagnostic.severity !== 'loss') return;
    if (!this.diagnostics.some(({ severity, accepted }) => severity === 'loss' && !accepted))
      this.severities.delete('loss');
  }

  /** For a run that serves several operations, one after another. */
  clear(): void {
    for (const collection of [this.byContent, this.severities, this.lostSettings]) collection.clear();
  }

  hasLoss(entity: string | undefined, setting: string): boolean {
    return this.lostSettings.has(`${entity}\0${setting}`);
  }

  /** Call it at the end. A run that was stopped for another reason may not have reached its losses. */
  reportUnusedSelectors(): void {
    if (this.severities.has('error') || this.severities.has('difference')) return;
    const losses = this.diagnostics.filter(({ severity }) => severity === 'loss');
    for (const selector of this.options.acceptLoss ?? [])
      if (!losses.some((loss) => accepts(selector, loss))) this.report(unusedSelector(selector, losses));
  }

  get diagnostics(): Diagnostic[] {
    return [...this.byContent.values()];
  }

  get exitCode(): 0 | 1 | 2 {
    if (this.severities.has('error')) return 2;
    return this.severities.has('difference') || (this.severities.has('loss') && !this.options.allowLoss) ? 1 : 0;
  }

  haltOnErrors(): void {
    if (this.exitCode === 2) throw new Halt();
  }

  haltUnlessFine(): void {
    if (this.exitCode !== 0) throw new Halt();
  }

  private completeLoss(loss: Diagnostic): void {
    loss.hint ??= hintForLoss(loss);
    if (this.options.acceptLoss?.some((selector) => accepts(selector, loss))) loss.accepted = true;
    this.lostSettings.add(`${loss.entity}\0${loss.setting}`);
  }
}
