import type { Format } from '../../config/configuration.js';
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { installedPath } from '../../files/installation.js';
import { isInside } from '../../files/paths.js';
import type { Difference } from '../../model/differences.js';
import { placedEntities, pathOf, type Placed, settingsOf } from '../../model/entities.js';
import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { pairUp } from '../../tree/pair-up.js';
import { compareMeaning, subjectOf } from './compare-meaning.js';
import { type Limit, limitsOf } from './format-limits.js';
import type { MergeRecord } from './merge-record.js';
import { importModules } from '../read/read-definitions.js';
import type { Run } from '../run/run.js';
import type { FoundModule, ScriptContext } from '../../kit/script-api.js';

/** What an export was given, and what it did. */
export interface Exported {
  wanted: readonly Element[];
  present: readonly Element[];
  destinations: readonly FoundModule[];
  merges: MergeRecord;
  /** The losses that the export itself reported. */
  foreseen: readonly Finding[];
  /** Its files are only looked at, and never written. */
  isTrial: boolean;
}

/** One way in which an entity, or a module's own settings, would not read back. */
interface Mismatch {
  owner: string;
  entity: string | undefined;
  file: string | undefined;
  difference: Difference;
}

/**
 * Imports the planned files and gives their modules. Each way in which they differ from the wanted ones is a loss if
 * the format explains it, and otherwise an error.
 */
export async function readBack(run: Run, context: ScriptContext, exported: Exported): Promise<Element[]> {
  const { format } = context;
  const report: Report = (finding) => {
    if (finding.severity === 'error') run.report(unreadable(finding));
  };
  const found = exported.destinations.map((module) => ({
    ...module,
    files: module.files.filter((file) => context.exists(file)),
  }));
  const written = await importModules(run, context.with({ report }), found);
  run.log.haltOnErrors();

  const foreseen = groupBy(exported.foreseen, ({ entity }) => entity);
  const mismatches = (await mismatchesOf(run, format, exported.wanted, written)).filter(
    ({ entity, difference }) => !foreseen.get(entity)?.some((loss) => foresees(loss, difference)),
  );
  if (mismatches.length === 0) return written;

  const stylesheet = limitsToApply(format, exported.isTrial);
  const differences = mismatches.map(({ difference }) => difference);
  const limits = stylesheet ? await limitsOf(context, stylesheet, differences) : undefined;
  const limitOf = ({ difference }: Mismatch): Limit | undefined =>
    limits ? limits.get(difference) : undeclaredLimit(format, difference);
  const mergeFaults = await findMergeFaults(run, context, exported, found, mismatches.filter(limitOf));
  // A setting that a reader or a translation has reported is skipped, because that message is more precise.
  const news = mismatches.filter(
    (it) => !limitOf(it) || mergeFaults.has(it) || !run.log.hasLoss(it.entity, it.difference.setting),
  );
  for (const mismatch of news)
    run.report(findingFor(mismatch, format, mergeFaults.has(mismatch) ? undefined : limitOf(mismatch)));
  return written;
}

async function mismatchesOf(
  run: Run,
  format: Format,
  wanted: readonly Element[],
  written: readonly Element[],
): Promise<Mismatch[]> {
  const [before, after] = [placedEntities(wanted), placedEntities(written)];
  const pairs = pairUp(before, after, ({ file, name }: Placed) => `${file} ${name}`);
  const arrived = new Set(pairs.values());
  const placeOf = ({ name, file }: Placed): Omit<Mismatch, 'difference'> => ({ owner: name, entity: name, file });
  const versions = [
    ...wanted.map((module, index) => ({
      place: { owner: `module ${module.attributes.name}`, entity: undefined, file: pathOf(module) },
      left: settingsOf(module),
      right: written[index] && settingsOf(written[index]),
    })),
    ...before.map((it) => ({ place: placeOf(it), left: it.entity, right: pairs.get(it)?.entity })),
    ...after.filter((it) => !arrived.has(it)).map((it) => ({ place: placeOf(it), left: undefined, right: it.entity })),
  ];
  return [...(await compareMeaning(run, format, versions))].flatMap(([{ place }, differences]) =>
    differences.map((difference) => ({ ...place, difference })),
  );
}

/**
 * Whether a loss that the export reported is this difference. It speaks only for something that is missing: its own
 * setting, or what the `property` or `method` that it names would have held.
 */
function foresees({ setting }: Finding, difference: Difference): boolean {
  if (setting === difference.setting) return difference.right === undefined;
  const [, kind, name] = /^(property|method) (.+)$/.exec(setting ?? '') ?? [];
  const path = difference.leftPath.slice(1);
  // The callbacks of an event are compared in order, so one that is missing moves those behind it.
  if (kind === 'method')
    return path.some((node, index) => {
      const siblings = difference.leftPath[index]?.children ?? [];
      const { event } = node.attributes;
      return siblings.some(({ attributes }) => event && attributes.event === event && attributes.method === name);
    });
  const [member] = path;
  const named = member?.name === 'index' ? member.children : [member];
  return kind === 'property' && named.some((node) => node?.attributes.name === name);
}

/** `check` shows the authors of stylesheets what theirs drop, so there the built-in limits must not excuse them. */
function limitsToApply(
  { limitsStylesheet, importStylesheet, exportStylesheet }: Format,
  isTrial: boolean,
): string | undefined {
  const isBuiltIn = (path: string | undefined): boolean => !path || isInside(installedPath('xslt'), path);
  const isOverridden = isBuiltIn(limitsStylesheet) && ![importStylesheet, exportStylesheet].every(isBuiltIn);
  return isTrial && isOverridden ? undefined : limitsStylesheet;
}

/** A format that lists no limits is taken to lack whatever its stylesheets do not carry. */
function undeclaredLimit({ name }: Format, { leftPath, attribute, right }: Difference): Limit {
  const [, member] = leftPath;
  const isInverseSide =
    member?.name === 'association' && (attribute ? attribute === 'inversed-by' : member.attributes['mapped-by']);
  const hint =
    isInverseSide && leftPath.length === 2 && right === undefined
      ? 'This format may have no inverse sides. Take this one out of the project file (its inversed-by or <inverse>), and add associations with --no-inverse.'
      : `Remove it from the model, or extend the stylesheets of ${name} so that they write it and read it.`;
  return { reason: '', hint };
}

/** Those of `mismatches` that only the merge has caused. */
async function findMergeFaults(
  run: Run,
  context: ScriptContext,
  { wanted, present, merges }: Exported,
  found: FoundModule[],
  mismatches: readonly Mismatch[],
): Promise<Set<Mismatch>> {
  const keyOf = ({ owner, file, difference }: Mismatch): string => [file, owner, difference.setting].join('\0');
  let suspects = mismatches.filter(({ file }) => merges.has(file));
  // If the printed present tree lacks a setting too, it is never rendered, and so the merge is not to blame.
  for (const [side, model] of [
    ['wanted', wanted],
    ['present', present],
  ] as const) {
    const printed = suspects.length > 0 ? await merges.readPrinted(run, context, found, side) : undefined;
    if (!printed) return new Set();
    const inPrint = new Set((await mismatchesOf(run, context.format, model, printed)).map(keyOf));
    suspects = suspects.filter((suspect) => !inPrint.has(keyOf(suspect)));
  }
  return new Set(suspects);
}

/** A constant that is still in a comparison has no known value, since its class may not have been found. */
function ownerOfConstant(node: Element | undefined): Pick<Finding, 'classes'> {
  const { name, constant = node?.attributes['name-constant'] } = node?.attributes ?? {};
  const owner = (node?.name === 'constant' ? name : constant)?.match(/^[\w\\]+(?=::)/)?.[0];
  return owner ? { classes: [owner] } : {};
}

function findingFor(
  { owner, entity, file, difference }: Mismatch,
  { name }: Format,
  limit: Limit | undefined,
): Finding {
  const place = { at: difference.leftAt ?? difference.rightAt, entity, setting: difference.setting };
  const message = `${subjectOf(owner, difference)} ${describeChange(difference, name)}.`;
  if (limit)
    return {
      severity: 'loss',
      code: 'LOST_SETTING',
      ...place,
      message: `${message} ${limit.reason}`.trim(),
      hint: limit.hint,
      ...ownerOfConstant(difference.leftPath.at(-1)),
    };
  return {
    severity: 'error',
    code: 'BAD_OUTPUT',
    ...(place.at ? {} : { file }),
    ...place,
    message: `${message} No limit of the format explains that.`,
    hint: 'This is a fault of ormshift or of a stylesheet, so no flag writes it. Leave the file out with --exclude, and report the fault. --trace DIR keeps each stage.',
  };
}

function describeChange({ setting, left, right }: Difference, format: string): string {
  if (right === undefined) return `${left === 'set' ? '' : `(${left}) `}would be lost in ${format}`;
  if (!setting && left === undefined) return `is not in the model, but would be defined in ${format}`;
  return `is ${left ?? 'not set'}, but would be ${right} in ${format}`;
}

function unreadable(finding: Finding): Finding {
  const hint = 'The position is in the text that would have been written. --trace DIR keeps each stage.';
  return {
    ...finding,
    code: 'BAD_OUTPUT',
    message: `What would be written cannot be read back: ${finding.message}`,
    hint,
  };
}
