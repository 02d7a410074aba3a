// The stage between planning and writing: the rules of `validate`, run on the files as they would be.
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../files/file-plan.js';
import { isSame } from '../../model/canonical.js';
import { placedEntities, formatOf, nameOf } from '../../model/entities.js';
import type { Element, Entity, Module } from '../../tree/element.js';
import { nearLosses } from './consequences.js';
import { inheritedFrom, type Renames, repeatedIn } from './earlier-flaws.js';
import { type Judgement, judgeModel } from './judge-model.js';
import { withPositionsOf } from './origins.js';
import type { Planned } from '../plan/plan-writes.js';
import type { Run } from '../run/run.js';

export interface Write {
  plan: FilePlan;
  /** The modules as the planned files hold them. */
  result: readonly Element[];
  /** For each entity of the result, the one that it is written from. */
  origins: ReadonlyMap<Element, Element>;
  /** The modules that the application has now. They are asked for only if the result has errors. */
  before: () => readonly Element[] | Promise<readonly Element[]>;
  /** The model that the user has edited, where the result comes from one. */
  edited?: readonly Element[];
  renames?: Renames;
  /** In a conversion, the rules' advice on the ORM's releases is passed on. */
  isConversion?: boolean;
  /** Takes that advice, in place of the run's log. */
  onAdvice?: Report;
  /** The findings that the write causes on purpose, and that the user is told of in another way. */
  isExcused?: (finding: Finding) => boolean;
  /** For each origin, what its file holds now. With this, warnings on what the write changes are passed on. */
  present?: Planned['present'];
}

/** The result as it was read back from the files of `wanted`. A format that cannot be read is assumed to be right. */
export function resultOf(wanted: readonly Element[], { written }: Planned): Pick<Write, 'result' | 'origins'> {
  return {
    result: wanted.map((module) => written.get(module) ?? module),
    origins: new Map(placedEntities(wanted).map(({ entity }) => [written.get(entity) ?? entity, entity])),
  };
}

/** Reports as errors those that the write would introduce, and as warnings all other errors of its result. */
export async function validateWrite(run: Run, write: Write): Promise<void> {
  run.log.haltOnErrors();
  run.options.onProgress?.('Validating');
  const { plan, isConversion, present, onAdvice } = write;
  const told = new Set(run.log.diagnostics.map(topicOf));
  const result = tracedResult(write);
  const originOf = new Map([...write.origins].map(([written, origin]) => [nameOf(written), origin]));
  const { findings: all, advice } = await judge(run, result, plan);
  const findings = all.filter((finding) => !write.isExcused?.(finding));
  for (const finding of findings) {
    const origin = originOf.get(finding.entity ?? '');
    if (origin) finding.entity = nameOf(origin);
  }

  // A conversion keeps the meaning, so what a release of the ORM rejects was there before, and is only advice.
  const isAdvice = (finding: Finding): boolean => Boolean(isConversion && advice.has(finding));
  const errors = findings.filter((finding) => finding.severity === 'error' && !isAdvice(finding));
  const introduced = errors.length > 0 ? await introducedAmong(run, errors, { ...write, result }) : new Set<Finding>();
  const isWorthTelling = (finding: Finding): boolean =>
    finding.severity === 'error' ||
    (finding.severity === 'warning' && present !== undefined && isChanged(finding, originOf, present));
  for (const finding of findings) {
    if (introduced.has(finding)) run.report(finding);
    else if (onAdvice && isAdvice(finding)) onAdvice(finding);
    else if (isAdvice(finding) || (isWorthTelling(finding) && !told.has(topicOf(finding))))
      run.report(finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding);
  }
}

const topicOf = ({ code, entity, setting, message }: Finding): string => `${code} ${entity} ${setting ?? message}`;

function tracedResult({ result, origins }: Write): Element[] {
  const names = new Set(placedEntities(result).map(({ name }) => name));
  const traced = (written: Element): Element => {
    const origin = origins.get(written);
    if (!origin) return written;
    const copy = withPositionsOf(written, origin);
    // A mapping file does not name the parent, and the class may be out of sight.
    const { extends: parent = '' } = origin.attributes;
    if (names.has(parent) && nameOf(origin) === nameOf(written)) copy.attributes.extends ??= parent;
    return copy;
  };
  return result.map((module) => ({ ...module, children: module.children.map(traced) }));
}

function judge(run: Run, modules: readonly Module[], plan?: FilePlan): Promise<Judgement> {
  // Other problems in the application's files were reported when they were read, or do not concern this write.
  return judgeModel(run, modules, { plan, fromReading: run.log.diagnostics, report: () => {} });
}

async function introducedAmong(run: Run, errors: Finding[], write: Write): Promise<Set<Finding>> {
  const { plan, result, edited, renames } = write;
  const ormOf = (module: Module): string => run.format(formatOf(module)).orm;
  const orms = new Set(result.map(ormOf));
  const sharedWith = async (modules: readonly Module[], files?: FilePlan, names?: Renames): Promise<Set<Finding>> => {
    const [own = [], foreign = []] = [true, false].map((is) => modules.filter((it) => orms.has(ormOf(it)) === is));
    return new Set([
      ...repeatedIn(errors, (await judge(run, own, files)).findings, names),
      ...inheritedFrom(errors, (await judge(run, foreign, files)).findings),
    ]);
  };
  const earlier = await sharedWith(await write.before(), undefined, renames);
  const fresh = errors.filter((error) => !earlier.has(error));
  const losses = run.log.diagnostics.filter(({ severity }) => severity === 'loss');
  if (fresh.length === 0 || losses.length === 0) return new Set(fresh);

  // Accepting a loss also accepts the errors that follow from it. It does not excuse a mistake in the user's edit.
  const fileOf = (entity: Entity): string | undefined => run.documents.sourceAt(entity.attributes._at)?.path;
  const followsLoss = nearLosses(result, losses, fileOf);
  const slips = edited && (await sharedWith(edited, plan));
  return new Set(fresh.filter((error) => slips?.has(error) || !followsLoss(error)));
}

function isChanged({ entity, setting }: Finding, origins: Map<string, Element>, present: Planned['present']): boolean {
  const wanted = origins.get(entity ?? '');
  const earlier = wanted && present.get(wanted);
  if (!wanted || !earlier) return Boolean(wanted);
  const members = wanted.children.filter((node) => `${node.name} ${nameOf(node)}`.trim() === setting);
  return members.some((member) => !earlier.children.some((node) => node.name === member.name && isSame(node, member)));
}
