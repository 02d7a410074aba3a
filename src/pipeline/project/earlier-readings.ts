// Release 0.1.0 overlooked or misread a few things, so its project files can differ from definitions that nobody changed.
// A project file does not say which release wrote it, so these differences are known by their kind.
import { FilePlan } from '../../files/file-plan.js';
import { type Difference, KEY_ORDER } from '../../model/differences.js';
import { type Element, isMarker } from '../../tree/element.js';
import type { Run } from '../run/run.js';
import { changedInDefinitions, changedInProject, type Row } from './two-sides.js';

export const READ_BETTER_HINT =
  'Earlier releases of ormshift read this differently. The definitions stay as they are. Run "ormshift import" to bring the project file up to date.';

/** The settings that were left out. */
const OVERLOOKED =
  /^(index|key-position|deferrable|(inverse-)?foreign-key-name|encrypt|time-series|vector-search-indexes)$/;

/** Whether the project file differs from the definition only in what an earlier release read differently. */
export function isReadBetter(run: Run, row: Row): boolean {
  const { differences, definition } = row;
  if (differences.length === 0 || changedInProject(row) || !changedInDefinitions(row)) return false;
  if (!definition) return wasStrayTag(run, row);
  const hasPositions = differences.some((difference) => gains(difference, 'key-position'));
  return differences.every(
    (difference) =>
      gainsOverlooked(difference) ||
      isAboutDefaultObject(difference) ||
      isAboutSortDirection(difference) ||
      (hasPositions && difference.setting === KEY_ORDER) ||
      (gains(difference, 'type') && difference.right === '"number"') ||
      wasReadAsLatin1(difference),
  );
}

/** Whether the definitions have this setting of a field or association, and the project file lacks it. */
function gains({ setting, left }: Difference, name: string): boolean {
  return left === undefined && /^(?:field|association) [^/]+ \/ (.+)$/.exec(setting)?.[1] === name;
}

function gainsOverlooked({ setting, left, rightPath }: Difference): boolean {
  if (left !== undefined) return false;
  if (OVERLOOKED.test(setting.split(' / ').at(-1) ?? '')) return true;
  // A join column that says nothing else is new as a whole.
  const node = rightPath.at(-1);
  if (!node || !/ \/ join-(column|table)$/.test(setting) || !Object.keys(node.attributes).every(isMarker)) return false;
  return node.children.every(
    (part) => part.name === 'orm-attributes' && part.children.every((it) => OVERLOOKED.test(it.attributes.name ?? '')),
  );
}

/** A default such as `new CurrentTimestamp()` was left out, and in XML it was read as an empty text. */
function isAboutDefaultObject({ setting, left, right }: Difference): boolean {
  if (/ \/ constant default$/.test(setting)) return left === undefined && Boolean(right?.includes('"new '));
  if (!/^field [^/]+ \/ default$/.test(setting)) return false;
  return right === undefined
    ? left === '""'
    : (left ?? '""') === '""' && /^"CURRENT_(TIMESTAMP|DATE|TIME)"$/.test(right);
}

/** The value of `SortDirection::Descending` was not known. */
function isAboutSortDirection({ setting, left, leftPath }: Difference): boolean {
  const isUnknownDirection = ({ name, attributes }: Element): boolean =>
    name === 'constant' && Boolean(attributes.name?.startsWith('SortDirection::'));
  const orderBy = leftPath.find(({ name }) => name === 'order-by');
  const isDirection = / \/ constant direction$/.test(setting) || (left === undefined && / \/ direction$/.test(setting));
  return isDirection && Boolean(orderBy?.children.some(isUnknownDirection));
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
