// Shares the attributes of a class between the base and the person's own class. That one is written only once, so it
// gets no more than Doctrine insists on finding there.
import { nameOf, partsOf } from '../../translation/model.js';
import { shortName } from '../../translation/words.js';
import { isToMany } from '../names.js';

/** @import { DefineStep, Element } from '../../../src/index.js' */

const ORM = 'Doctrine\\ORM\\Mapping\\';

/** What an entity takes over from a mapped superclass. */
const INHERITED = new Set([
  'Index',
  'UniqueConstraint',
  'ChangeTrackingPolicy',
  'HasLifecycleCallbacks',
  'EntityListeners',
]);

/** @type {(name: string) => Element} */
const mark = (name) => ({ name: 'mark', attributes: { class: ORM + name, notation: 'attribute' }, children: [] });

/** @type {(step: DefineStep) => void} */
export function addMapping(step) {
  const { entity, mapping, definitions } = step;
  const { base, own, repository } = definitions;
  const isMapped = hasMappedBase(step);
  const marks = partsOf(mapping, 'mark');
  /** @type {(name: string) => Element | undefined} */
  const find = (name) => marks.find(({ attributes }) => attributes.class === ORM + name);

  const sharesTable = entity.ancestors.some(
    ({ node }) => partsOf(node, 'inheritance')[0]?.attributes.type === 'SINGLE_TABLE',
  );
  if (entity.isEntity && !sharesTable) {
    if (!find('Table')) marks.splice(1, 0, mark('Table'));
    moveToConstant(step, find('Table'), 'name', 'TABLE');
  }
  moveToConstant(step, find('DiscriminatorMap'), undefined, 'DISCRIMINATOR_MAP');
  if (repository && !entity.setting('repository-class')) {
    const value = step.context.tree.element('value', { key: 'repositoryClass', type: 'class' }, repository.name);
    find('Entity')?.children.unshift(value);
  }
  // The base may get callbacks later, when this can no longer be added.
  if (!isMapped && entity.isEntity) marks.push(mark('HasLifecycleCallbacks'));

  if (mapping.attributes.abstract) own.setModifier('abstract');
  if (isMapped) base.addMark(mark('MappedSuperclass'));
  for (const it of marks) (isMapped && INHERITED.has(shortName(it.attributes.class ?? '')) ? base : own).addMark(it);
  addCallbacks(step, isMapped);
}

/**
 * A base is a mapped superclass wherever Doctrine allows it.
 * @type {(step: DefineStep) => boolean}
 */
function hasMappedBase({ entity, model, context }) {
  if (entity.node.attributes.kind === 'embeddable') return false;
  const isBelowEntity = entity.ancestors.some(({ isEntity }) => isEntity);
  // ORM 3 forgets the sequence of a mapped superclass.
  const sequence = entity.members.flatMap((member) => partsOf(member, 'sequence'))[0];
  const hasSubclasses = model.entities.some(({ node }) => node.attributes.extends === entity.name);
  if (!hasSubclasses) return !isBelowEntity && !sequence;

  // ORM 3 would map the properties of a plain base again for each subclass. ORM 2.14 does not, but it refuses a mapped
  // superclass that inherits the inverse side of a collection.
  const inherited = entity.ancestors.flatMap(({ members }) => members);
  const inheritsInverse = inherited.some((member) => isToMany(member) && member.attributes['mapped-by']);
  if (context.options.doctrine === '2') return !(isBelowEntity && inheritsInverse);
  if (sequence && entity.isEntity) {
    context.report({
      severity: 'loss',
      code: 'LOST_SETTING',
      at: sequence.attributes._at,
      entity: entity.name,
      message: `${entity.name}: ORM 3 ignores the sequence ${nameOf(sequence)} in the base of a class with subclasses.`,
      hint: 'The key would come from a sequence of the default name.',
    });
  }
  return true;
}

/**
 * A constant of the base keeps an argument of the own class up to date.
 * @type {(step: DefineStep, holder: Element | undefined, key: string | undefined, constant: string) => void}
 */
function moveToConstant({ definitions: { base, own }, context: { tree } }, holder, key, constant) {
  if (!holder) return;
  const argument = holder.children.find(({ attributes }) => attributes.key === key);
  base.addConstant(
    constant,
    argument ?? null,
    argument ? undefined : "The name is left to Doctrine's naming strategy.",
  );
  const reference = tree.element('value', { key, type: 'unknown', constant: `${own.name}::${constant}` }, '');
  holder.children = [reference, ...holder.children.filter((other) => other !== argument)];
}

/**
 * The model only names these methods. They declare neither parameters nor a return type, so that any override fits
 * which can be called without arguments. A mapped base registers them by name, and so the override needs no attribute.
 * @type {(step: DefineStep, isMapped: boolean) => void}
 */
function addCallbacks({ entity, mapping, definitions: { base, own }, php }, isMapped) {
  const inherited = entity.ancestors
    .flatMap(({ node }) => partsOf(node, 'callback'))
    .map(({ attributes }) => attributes.method);
  for (const method of partsOf(mapping, 'method').filter((it) => partsOf(it, 'mark').length > 0)) {
    const name = php.identifier(nameOf(method));
    (isMapped ? base : own).addMethod({
      name,
      marks: partsOf(method, 'mark'),
      doc: isMapped ? `Override this in ${shortName(own.name)}.\n\n@return void` : '@return void',
      code: inherited.includes(name) ? `parent::${name}(...func_get_args());` : undefined,
    });
  }
}
