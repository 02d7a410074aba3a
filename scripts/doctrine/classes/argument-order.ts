// Which parameters the arguments without a name go to. ORM 3.0, 3.4 and 3.7 each moved some.
import {
  applicationText,
  type Element,
  type Finding,
  isAtLeast,
  type Job,
  releaseOf,
  type ScriptContext,
  type Signature,
} from 'ormshift/kit';
import { statedRelease } from '../configuration/release.js';

const ORDER_IN_ORM_2 = new Map([
  ['Index', 'columns fields name flags options'],
  ['OneToMany', 'mappedBy targetEntity cascade fetch orphanRemoval indexBy'],
  ['OneToOne', 'mappedBy inversedBy targetEntity cascade fetch orphanRemoval'],
]);

/** Parameters that a release of ORM 3 put in front of an older one. */
export interface Insertion {
  minor: number;
  names: string[];
  before: string;
}

const INTO_JOIN_COLUMN: Insertion[] = [
  { minor: 4, names: ['deferrable'], before: 'unique' },
  { minor: 7, names: ['foreignKeyName'], before: 'options' },
];

const INSERTIONS: Map<string, Insertion[]> = new Map([
  ['JoinColumn', INTO_JOIN_COLUMN],
  ['InverseJoinColumn', INTO_JOIN_COLUMN],
  ['JoinTable', [{ minor: 7, names: ['foreignKeyName', 'inverseForeignKeyName'], before: 'options' }]],
]);

type Reading = Pick<Job, 'notation' | 'context'>;

const HINT = 'Give the arguments their names.';

export function parameterOrder(signature: Signature, mark: Element | undefined, job: Reading): string[] {
  const { name, parameters } = signature;
  const older = ORDER_IN_ORM_2.get(name);
  if (older && isWrittenForOrm2(name, mark, job)) return older.split(' ');
  if (!INSERTIONS.has(name)) return [...parameters.keys()];
  const order = firstOrder(signature);
  // The release is looked up only for positional arguments, because that means reading the Composer files.
  for (const insertion of insertionsReached(signature, mark, job)) {
    if (hasInsertion(job, insertion)) order.splice(order.indexOf(insertion.before), 0, ...insertion.names);
  }
  return order;
}

export function checkParameterOrder(signature: Signature, mark: Element, job: Reading): Finding | undefined {
  const { name } = signature;
  if (job.notation !== 'attribute' || job.context.options.doctrine !== '3') return undefined;
  if (ORDER_IN_ORM_2.has(name) && isWrittenForOrm2(name, mark, job)) {
    const message = `ORM 3 takes the arguments of ${name} in another order.`;
    return { severity: 'warning', code: 'ORM3_REJECTS', topic: 'argument-order', message, hint: HINT };
  }
  const reached = insertionsReached(signature, mark, job);
  const open = reached.find((insertion) => !isSettled(job, insertion));
  const insertion = open ?? reached[0];
  if (!insertion) return undefined;
  const change = `ORM 3.${insertion.minor} changed the order of the arguments of ${name}`;
  if (open) {
    const message = `${change}, and the Composer files do not say which order the application has.`;
    return { severity: 'loss', code: 'UNKNOWN_SETTING', message, hint: HINT };
  }
  const message = `${change}. They are read in the ${hasInsertion(job, insertion) ? 'new' : 'old'} order, as the application's release reads them.`;
  return { severity: 'warning', code: 'VERSION_DIFFERENCE', message, hint: HINT };
}

function firstOrder({ name, parameters }: Signature): string[] {
  const inserted = INSERTIONS.get(name)?.flatMap(({ names }) => names) ?? [];
  return [...parameters.keys()].filter((parameter) => !inserted.includes(parameter));
}

/** The insertions that change what the attribute's arguments mean. */
function insertionsReached(signature: Signature, mark: Element | undefined, { notation }: Reading): Insertion[] {
  const insertions = INSERTIONS.get(signature.name);
  if (!insertions || !mark || notation !== 'attribute') return [];
  const given = mark.children.filter(({ attributes }) => attributes.key === undefined).length;
  return insertions.filter(({ before }) => given > firstOrder(signature).indexOf(before));
}

const hasInsertion = ({ context }: Reading, { minor }: Insertion): boolean =>
  isAtLeast(exactRelease(context) ?? releaseOf(context, 'doctrine/orm'), 3, minor);

/** Whether it is certain which order applies. Without a lock file, "^3.0" allows releases with either order. */
const isSettled = (job: Reading, insertion: Insertion): boolean =>
  hasInsertion(job, insertion) || exactRelease(job.context) !== undefined;

/** The classes were written for the release that Composer installs. The flag counts only where that is open. */
function exactRelease(context: ScriptContext): number[] | undefined {
  const release = releaseOf(context, 'doctrine/orm');
  const isLocked = /"name":\s*"doctrine\\?\/orm",\s*"version":\s*"v?\d/.test(applicationText(context, 'composer.lock'));
  if (isLocked || release?.[0] === 2) return release;
  const stated = statedRelease(context);
  return isAtLeast(stated, ...(release ?? [])) ? stated : undefined;
}

/** The first argument usually shows which order was meant, whatever version the application has come to. */
function isWrittenForOrm2(name: string, mark: Element | undefined, { notation, context }: Reading): boolean {
  const [first] = mark?.children ?? [];
  if (notation === 'annotation') return true;
  if (first && first.attributes.key === undefined && !/null|unknown/.test(first.attributes.type ?? '')) {
    return name === 'Index'
      ? first.name === 'array'
      : first.attributes.type !== 'class' && /^[a-z_]\w*$/.test(first.text ?? '');
  }
  return context.options.doctrine === '2';
}
