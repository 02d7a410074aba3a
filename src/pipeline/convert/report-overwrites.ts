// Without a project file, nothing says which side is newer. So a conversion may only add to its target's mapping.
import type { Format } from '../../config/configuration.js';
import { portablePath } from '../../files/paths.js';
import type { Difference } from '../../model/differences.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import type { Element, Module } from '../../tree/element.js';
import { compareMeaning, describeDifference } from '../verify/compare-meaning.js';
import type { Judged } from '../read/liveness.js';
import type { Planned } from '../plan/plan-writes.js';
import type { Run } from '../run/run.js';
import { type Leftover, reportLeftovers } from '../read/set-aside.js';

/** `unloaded` are sources that the application does not load. What they add is a change to it as well. */
export async function reportOverwrites(
  run: Run,
  target: Format,
  wanted: readonly Element[],
  { present, written }: Planned,
  unloaded: readonly Judged[],
): Promise<void> {
  const reasons = new Map(unloaded.map(({ file, name, reason }) => [`${file} ${name}`, reason]));
  const versions = placedEntities(wanted)
    .map(({ name, entity }) => ({ name, entity, left: present.get(entity), right: written.get(entity) }))
    .filter(({ left, right }) => left && right);
  for (const [{ name, entity, left }, differences] of await compareMeaning(run, target, versions)) {
    const { _source: source = '' } = entity.attributes;
    const reason = reasons.get(`${source} ${name}`);
    const isSameFile = source === entity.attributes._file;
    const hint = isSameFile
      ? `If ${target.name} has it right, delete the other mapping from the class, or leave the file out with --exclude.`
      : `If this file has it right, leave the source out with --exclude ${portablePath(run.cwd, source || run.cwd)}.`;
    for (const difference of differences.filter((it) => reason !== undefined || !isAdded(it, left))) {
      const message = describeDifference(name, difference, 'this file', 'the source, which replaces it');
      run.report({
        severity: 'loss',
        code: 'OVERWRITTEN',
        at: difference.leftAt,
        entity: name,
        setting: difference.setting,
        message: reason ? `${message} The source is not loaded: ${reason}.` : message,
        hint: `${hint} If the source has it right, add --accept-loss OVERWRITTEN.`,
      });
    }
  }
}

/**
 * Whether a difference only adds something. A mapped column has every setting, if only by default, so setting one there
 * is a change. The same goes for the settings of a class, unless it maps nothing yet.
 */
function isAdded({ left, setting }: Difference, present: Element | undefined): boolean {
  if (left !== undefined) return false;
  const isBare = !present?.children.some(({ name }) => /^(field|association|embedded)$/.test(name));
  return isBare || !/^(field|association|embedded) \S+ \/ (?!behavior)|^(table|schema|kind)$/.test(setting);
}

/** If there are only leftovers to convert, the user has asked for just what would overwrite the mapping in use. */
export function reportUnconverted(run: Run, target: Format, modules: readonly Module[], leftovers: Leftover[]): void {
  const isAlone = modules.every((module) => formatOf(module) === target.name);
  const contradicts = ({ rival }: Leftover): boolean => isAlone && rival?.state === 'live';
  const harmless = leftovers.filter((it) => !contradicts(it));
  reportLeftovers(run, harmless, run.report, { severity: 'warning', code: 'NOT_LOADED', outcome: 'converted' });
  reportLeftovers(run, leftovers.filter(contradicts), run.report, {
    severity: 'loss',
    code: 'OVERWRITTEN',
    outcome: 'converted, since that would overwrite the mapping that is in use',
  });
}
