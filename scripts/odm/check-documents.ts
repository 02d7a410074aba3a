// What the ODM throws on while it loads a mapping, whichever file it came from.
import {
  type Element,
  entitiesOf,
  type Entity,
  is,
  type Model,
  nameOf,
  partsOf,
  type ScriptContext,
  type Severity,
} from 'ormshift/kit';
import { warnOfUnknownTargets } from '../doctrine/index.js';
import { membersOf, ownSetting } from './settings.js';

export type Fault = [node: Element, fault: string];

const GENERATORS = ['AUTO', 'INCREMENT', 'UUID', 'ALNUM', 'CUSTOM', 'NONE'];
const INHERITANCES = ['NONE', 'SINGLE_COLLECTION', 'COLLECTION_PER_CLASS'];
const POLICIES = ['DEFERRED_IMPLICIT', 'DEFERRED_EXPLICIT', 'NOTIFY'];
const EVENTS = ['Persist', 'Update', 'Remove', 'Load', 'Flush'].flatMap((event) => [`pre${event}`, `post${event}`]);

/**
 * The ODM loads a class only when it is used, so a working application can hold a broken one. Reading therefore
 * asks for warnings. A part without a name is an error all the same, as the model cannot hold it.
 */
export function checkDocuments(context: ScriptContext, model: Model, severity: Severity): void {
  for (const entity of entitiesOf(model)) {
    const report = (severity: Severity, faults: Iterable<Fault>): void => {
      for (const [node, fault] of faults) {
        const at = node.attributes._at ?? entity.attributes._at;
        const message = `Doctrine cannot load this: ${fault}.`;
        const hint = 'Correct the mapping.';
        context.report({ severity, code: 'BAD_DEFINITION', at, entity: nameOf(entity), message, hint });
      }
    };
    const unnamed = [entity, ...membersOf(entity)].filter((node) => nameOf(node) === '');
    report(
      'error',
      unnamed.map((node) => [node, `the ${node === entity ? 'document' : 'property'} has no name`]),
    );
    report(severity, documentFaults(entity));
    if (context.options.odm !== '1' && context.format.name !== 'odm-yaml') report(severity, clashes(entity));
    for (const member of membersOf(entity)) report(severity, memberFaults(entity, member));
  }
  warnOfUnknownTargets(context, model);
}

const unless = (node: Element, setting: string, value: string | undefined, allowed: string[]): Fault[] =>
  value === undefined || allowed.includes(value)
    ? []
    : [[node, `the ${setting} "${value}" is none of ${allowed.join(', ')}`]];

function* documentFaults(entity: Entity): Generator<Fault> {
  const [inheritance] = partsOf(entity, 'inheritance');
  if (inheritance) yield* unless(inheritance, 'inheritance type', inheritance.attributes.type, INHERITANCES);
  yield* unless(entity, 'change tracking policy', ownSetting(entity, 'change-tracking-policy')?.text, POLICIES);
  for (const callback of partsOf(entity, 'callback')) {
    yield* unless(callback, 'event', callback.attributes.event, EVENTS);
    if (!callback.attributes.method) yield [callback, 'the callback has no method'];
  }
  if (ownSetting(entity, 'document-type')?.text === 'view' && !ownSetting(entity, 'root-class'))
    yield [entity, 'a view needs a root class'];
  if (entity.attributes.kind === 'embeddable' && ownSetting(entity, 'shard-key'))
    yield [entity, 'an embedded document cannot have a shard key'];
}

/** ODM 1 lets two properties share a stored name. */
function* clashes(entity: Entity): Generator<Fault> {
  const [inheritance] = partsOf(entity, 'inheritance');
  const discriminator = partsOf(inheritance, 'discriminator')[0]?.attributes.column;
  const taken = new Map(discriminator === undefined ? [] : [[discriminator, 'the discriminator']]);
  for (const member of membersOf(entity)) {
    const isSaved =
      ownSetting(member, 'not-saved')?.text !== 'true' && !is(member, 'version') && !ownSetting(member, 'lock');
    if (!isSaved || is(member, 'primary')) continue;
    const stored = member.attributes.column ?? ownSetting(member, 'name')?.text ?? nameOf(member);
    if (taken.has(stored)) yield [member, `${nameOf(member)} and ${taken.get(stored)} are both stored as "${stored}"`];
    taken.set(stored, nameOf(member));
  }
}

function* memberFaults(entity: Entity, member: Element): Generator<Fault> {
  const { attributes } = member;
  const name = nameOf(member);
  yield* unless(member, 'strategy', attributes.generator, GENERATORS);
  if (entity.attributes.kind === 'embeddable' && ownSetting(member, 'strategy')?.text?.startsWith('atomic'))
    yield [member, `${name} is in an embedded document, where no strategy is atomic`];
  if (member.name !== 'association') return;
  const hasTarget = attributes.target || partsOf(member, 'constant').some((it) => it.attributes.for === 'target');
  if (!hasTarget && ownSetting(member, 'store-as')?.text === 'id')
    yield [member, `${name} is stored as an id, which needs a target document`];
  if (!hasTarget && !ownSetting(member, 'discriminator-map') && (attributes['mapped-by'] || attributes['inversed-by']))
    yield [member, `${name} has another side, which needs a target document or a discriminator map`];
  if (ownSetting(member, 'prime') && !(attributes['mapped-by'] || ownSetting(member, 'repository-method')))
    yield [member, `${name} primes references, which only an inverse side can`];
}
