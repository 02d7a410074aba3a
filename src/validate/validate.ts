import type { Diagnostic, Finding } from '../diagnostics/diagnostic.js';
import { entitiesOf } from '../model/entities.js';
import { loadModel, resolvedModels } from '../pipeline/load-model.js';
import type { CommonOptions, Result, ScanOptions } from '../pipeline/result.js';
import { Run } from '../pipeline/run.js';
import { checkTypes } from './check-types.js';
import { readingsOf, weighedAcross } from './readings.js';
import { type Rule, ruleSettings } from './rule-settings.js';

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

  const partlyRead = new Set(fromReading.filter(({ code }) => code === 'UNREAD_CODE').map(({ entity }) => entity));
  const judged = new Set<string | undefined>();
  const readings: { finding: Finding; rule: Rule }[][] = [];
  const rules = new Map<string, Rule>();
  for (const reading of readingsOf(modules)) {
    const found: (typeof readings)[number] = [];
    for (const { model, context } of await resolvedModels(run, reading)) {
      const rule = ruleSettings(context.orm);
      rules.set(context.orm.name, rule);
      for (const { name, entity } of entitiesOf(model.children)) {
        if (partlyRead.has(name)) entity.attributes._lineage = 'partial';
        for (const { attributes } of entity.children) if ('_target-entity' in attributes) judged.add(attributes._at);
      }
      const report = (finding: Finding): void => void found.push({ finding, rule });
      checkTypes(model.children, context.orm, report);
      await context.with({ report }).call('validate', model, run.frameworkOptions);
    }
    readings.push(found);
  }
  const weigh = weighedAcross(readings.map((found) => found.map(({ finding }) => finding)));
  const fromRules = readings.flat().flatMap(({ finding, rule }) => rule(weigh(finding)));

  // A rule has looked closer than the reader did.
  const unjudged = fromReading.filter(({ code, at }) => code !== 'UNKNOWN_TARGET' || !judged.has(at));
  const kept = [...rules.values()].reduce((findings, rule) => findings.flatMap(rule), unjudged);
  return inFileOrder([...kept, ...fromRules].map((finding) => run.documents.locate(finding)));
}

function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((it) => [[it.code, it.file, it.line, it.column, it.message].join('\0'), it]),
  );
  return [...distinct.values()].sort(({ file: a = '', line: x = 0 }, { file: b = '', line: y = 0 }) =>
    a === b ? x - y : a < b ? -1 : 1,
  );
}
