// Release 0.1.0 overlooked or misread a few things, so its project files can differ from definitions that nobody changed.
// A project file does not say which release wrote it, so these differences are known by their kind.
import { FilePlan } from '../../files/file-plan.js';
import { type Difference, KEY_ORDER } from '../../model/differences.js';
import { isMarker } from '../../tree/element.js';
import type { Run } from '../run/run.js';
import { changedInDefinitions, changedInProject, type Row } from './two-sides.js';

export const READ_BETTER_HINT =
  'Earlier releases of ormshift read this differently. The definitions stay as they are. Run "ormshift import" to bring the project file up to date.';

/** Whether the project file differs from the definition only in what an earlier release read differently. */
export function isReadBetter(run: Run, row: Row): boolean {
  const { differences, definition } = row;
  if (differences.length === 0 || changedInProject(row) || !changedInDefinitions(row)) return false;
  if (!definition) return wasStrayTag(run, row);
  const hasPositions = differences.some((difference) => gains(difference, 'key-position'));
  return differences.every(
    (difference) =>
      gains(difference, 'index') ||
      gains(difference, 'key-position') ||
      (hasPositions && difference.setting === KEY_ORDER) ||
      (gains(difference, 'type') && difference.right === '"number"') ||
      wasReadAsLatin1(difference),
  );
}

/** Whether the definitions have this setting of a field or association, and the project file lacks it. */
function gains({ setting, left }: Difference, name: string): boolean {
  return left === undefined && /^(?:field|association) [^/]+ \/ (.+)$/.exec(setting)?.[1] === name;
}

/** Such as "CafÃ©" for "Café". */
function wasReadAsLatin1({ left, right }: Difference): boolean {
  return right !== undefined && left === Buffer.from(right).toString('latin1');
}

/** A docblock such as `@group @Entity` gave an entity that has nothing but a name. */
function wasStrayTag(run: Run, { project, synced }: Row): boolean {
  if (!project || !synced?.file || project.node.children.length > 0) return false;
  const isBare = Object.keys(project.node.attributes).every((name) => name === 'name' || isMarker(name));
  return isBare && /@\w+ .*@(?:Entity|Document)\b/.test(new FilePlan(run.disk).read(synced.file)?.text ?? '');
}
