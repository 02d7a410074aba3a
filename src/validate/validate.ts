import type { Diagnostic, Finding } from '../diagnostics/diagnostic.js';
import { entitiesOf } from '../model/entities.js';
import { loadModel, resolvedModels } from '../pipeline/load-model.js';
import type { CommonOptions, Result, ScanOptions } from '../pipeline/result.js';
import { Run } from '../pipeline/run.js';
import { checkTypes } from './check-types.js';
import { ruleSettings } from './rule-settings.js';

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

async function findingsOf(run: Run, options: ValidateOptions): Promise<Diagnostic[]> {
  const fromReading: Finding[] = [];
  const { modules } = await loadModel(run, options, (finding) => {
    if (finding.code === 'BAD_DEFINITION') fromReading.push({ ...finding, severity: 'error' });
    else if (finding.severity === 'error') run.report(finding);
    else fromReading.push(finding);
  });

  const found: Finding[] = [];
  const models = await resolvedModels(run, modules);
  for (const { model, context } of models) {
    const apply = ruleSettings(context.orm);
    const report = (finding: Finding): void => void found.push(...apply(finding));
    checkTypes(model.children, context.orm, report);
    await context.with({ report }).call('validate', model, run.frameworkOptions);
  }

  // A rule has looked closer than the reader did.
  const members = models.flatMap(({ model }) => entitiesOf(model.children)).flatMap(({ entity }) => entity.children);
  const judged = new Set(
    members.filter(({ attributes }) => '_target-entity' in attributes).map((it) => it.attributes._at),
  );
  const rules = models.map(({ context }) => ruleSettings(context.orm));
  const unjudged = fromReading.filter(({ code, at }) => code !== 'UNKNOWN_TARGET' || !judged.has(at));
  const kept = rules.reduce((findings, apply) => findings.flatMap(apply), unjudged);
  return inFileOrder([...kept, ...found].map((finding) => run.documents.locate(finding)));
}

function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((it) => [[it.code, it.file, it.line, it.column, it.message].join('\0'), it]),
  );
  return [...distinct.values()].sort(({ file: a = '', line: x = 0 }, { file: b = '', line: y = 0 }) =>
    a === b ? x - y : a < b ? -1 : 1,
  );
}
