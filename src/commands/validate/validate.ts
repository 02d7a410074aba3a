import type { Diagnostic, Finding } from '../../diagnostics/diagnostic.js';
import { withCausesOnce } from '../../pipeline/run/common-causes.js';
import { loadModel } from '../../pipeline/read/load-model.js';
import type { CommonOptions, Result, ScanOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { judgeModel } from '../../pipeline/validation/judge-model.js';

export interface ValidateOptions extends CommonOptions, ScanOptions {
  /** Let warnings fail too. */
  strict?: boolean;
}

/** Finds the mistakes in a model. Here an `error` in the model gives exit code 1, and only unreadable input gives 2. */
export async function validate(options: ValidateOptions = {}): Promise<Result> {
  const { findings = [], ...result } = await Run.perform(options, async (run) => ({
    findings: await findingsOf(run, options),
  }));
  const fails = findings.some(({ severity }) => severity === 'error' || (options.strict && severity === 'warning'));
  return { ...result, exitCode: result.exitCode || (fails ? 1 : 0), diagnostics: [...result.diagnostics, ...findings] };
}

export async function findingsOf(run: Run, options: ValidateOptions): Promise<Diagnostic[]> {
  const fromReading: Finding[] = [];
  const { modules } = await loadModel(run, options, (finding) => {
    if (finding.code === 'BAD_DEFINITION') fromReading.push({ ...finding, severity: 'error' });
    else if (finding.severity === 'error') run.report(finding);
    else fromReading.push(finding);
  });

  const judgement = await judgeModel(run, modules, { fromReading });
  // Drops the reader's findings where a rule has checked the same thing more closely.
  const unjudged = fromReading.filter(({ code, at }) => code !== 'UNKNOWN_TARGET' || !judgement.soughtTargets.has(at));
  const findings = [...judgement.applySettings(unjudged), ...judgement.findings];
  return withCausesOnce(run, inFileOrder(findings.map((finding) => run.documents.locate(finding))));
}

function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((it) => [[it.code, it.file, it.line, it.column, it.message].join('\0'), it]),
  );
  return [...distinct.values()].sort(({ file: a = '', line: x = 0 }, { file: b = '', line: y = 0 }) =>
    a === b ? x - y : a < b ? -1 : 1,
  );
}
