// Runs the rules on a model. `validate` and every command that writes get their findings here.
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../files/file-plan.js';
import { placedEntities } from '../../model/entities.js';
import { byApplication } from '../run/applications.js';
import { modelsByOrm } from '../read/load-model.js';
import type { Run } from '../run/run.js';
import type { Module } from '../../tree/element.js';
import { checkTypes } from './check-types.js';
import { readingsOf, weighedAcross } from './readings.js';
import { type Rule, ruleSettings } from './rule-settings.js';

export interface RuleFinding extends Finding {
  /** Advice on a release of the ORM. A conversion passes it on, and is never stopped by it. */
  isAdvice?: boolean;
}

export interface Judgement {
  findings: Finding[];
  /** Those of the findings that are advice. */
  advice: Set<Finding>;
  /** The positions of the associations whose targets were looked for. */
  soughtTargets: Set<string | undefined>;
  /** Applies the settings `Validate/CODE` to findings from elsewhere. */
  applySettings(findings: Finding[]): Finding[];
}

export interface JudgeOptions {
  /** The application's files. The default is those on disk. */
  plan?: FilePlan;
  /** What reading the model reported. */
  fromReading: readonly Finding[];
  /** Takes what goes wrong on the way to the rules, such as a class that does not parse. */
  report?: Run['report'];
}

/** Each application is judged by itself, together with the packages that it shares. */
export async function judgeModel(run: Run, modules: readonly Module[], options: JudgeOptions): Promise<Judgement> {
  const parts: Judgement[] = [];
  for (const share of await byApplication(run, modules))
    parts.push(await judgeApplication(share.run, [...share.modules, ...share.borrowed], options));
  return {
    findings: parts.flatMap(({ findings }) => findings),
    advice: new Set(parts.flatMap(({ advice }) => [...advice])),
    soughtTargets: new Set(parts.flatMap(({ soughtTargets }) => [...soughtTargets])),
    applySettings: (others) => parts.reduce((kept, part) => part.applySettings(kept), others),
  };
}

async function judgeApplication(
  run: Run,
  modules: readonly Module[],
  { plan, fromReading, report: reportAside = run.report }: JudgeOptions,
): Promise<Judgement> {
  const partlyRead = new Set(fromReading.filter(({ code }) => code === 'UNREAD_CODE').map(({ entity }) => entity));
  const soughtTargets = new Set<string | undefined>();
  const readings: { finding: RuleFinding; rule: Rule }[][] = [];
  const rules = new Map<string, Rule>();
  for (const reading of readingsOf(modules)) {
    const found: (typeof readings)[number] = [];
    for (const { model: asRead, context } of await modelsByOrm(run, reading, reportAside, plan)) {
      const model = await context.call('resolve', asRead);
      const rule = ruleSettings(context.orm);
      rules.set(context.orm.name, rule);
      for (const { name, entity } of placedEntities(model.children)) {
        if (partlyRead.has(name)) entity.attributes._lineage = 'partial';
        for (const { attributes } of entity.children)
          if ('_target-entity' in attributes) soughtTargets.add(attributes._at);
      }
      const report = (finding: Finding): void => void found.push({ finding, rule });
      checkTypes(model.children, context.orm, report);
      await context.with({ report }).call('validate', model, run.frameworkOptions);
    }
    readings.push(found);
  }
  const weigh = weighedAcross(readings.map((found) => found.map(({ finding }) => finding)));
  const advice = new Set<Finding>();
  const findings = readings.flat().flatMap(({ finding: { isAdvice, ...finding }, rule }) => {
    const kept = rule(weigh(finding));
    for (const it of isAdvice ? kept : []) advice.add(it);
    return kept;
  });
  return {
    findings,
    advice,
    soughtTargets,
    applySettings: (others) => [...rules.values()].reduce((kept, rule) => kept.flatMap(rule), others),
  };
}
