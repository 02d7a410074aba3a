import type { Diagnostic, Finding } from '../diagnostics/diagnostic.js';
import { entitiesOf } from '../model/entities.js';
import { loadModel, resolvedModels } from '../pipeline/load-model.js';
import type { CommonOptions, Result, ScanOptions } from '../pipeline/result.js';
import { Run } from '../pipeline/run.js';
import { checkTypes } from './check-types.js';
import { readingsOf, rivalFormatsIn } from './readings.js';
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

  const rivals = rivalFormatsIn(modules);
  const found: Finding[] = [];
  const judged = new Set<string | undefined>();
  const rules = new Map<string, Rule>();
  for (const reading of readingsOf(modules, rivals)) {
    for (const { model, context } of await resolvedModels(run, reading)) {
      const apply = ruleSettings(context.orm);
      rules.set(context.orm.name, apply);
      const report = (finding: Finding): void => void found.push(...apply(allowingFor(rivals, finding)));
      for (const { attributes } of entitiesOf(model.children).flatMap(({ entity }) => entity.children))
        if ('_target-entity' in attributes) judged.add(attributes._at);
      checkTypes(model.children, context.orm, report);
      await context.with({ report }).call('validate', model, run.frameworkOptions);
    }
  }

  // A rule has looked closer than the reader did.
  const unjudged = fromReading.filter(({ code, at }) => code !== 'UNKNOWN_TARGET' || !judged.has(at));
  const kept = [...rules.values()].reduce((findings, apply) => findings.flatMap(apply), unjudged);
  return inFileOrder([...kept, ...found].map((finding) => run.documents.locate(finding)));
}

/** The mistake may be in a definition that the application does not use. */
function allowingFor(rivals: ReadonlyMap<string, string[]>, finding: Finding): Finding {
  const formats = rivals.get(finding.entity ?? '');
  if (!formats || finding.severity !== 'error') return finding;
  const hint = `The class is defined in ${formats.join(' and ')}. Name the format in use with --from.`;
  return { ...finding, severity: 'warning', hint };
}

function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((it) => [[it.code, it.file, it.line, it.column, it.message].join('\0'), it]),
  );
  return [...distinct.values()].sort(({ file: a = '', line: x = 0 }, { file: b = '', line: y = 0 }) =>
    a === b ? x - y : a < b ? -1 : 1,
  );
}
