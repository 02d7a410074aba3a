// Divides the attributes of a class between the generated base class and the user's own class. The user's class is
// written only once, so it gets only what Doctrine insists on finding there.
import { type DefineStep, type Element, type FinishStep, nameOf, partsOf, shortName } from 'ormshift/kit';

const ORM = 'Doctrine\\ORM\\Mapping\\';

/** What an entity takes over from a mapped superclass. */
const INHERITED = new Set([
  'Index',
  'UniqueConstraint',
  'ChangeTrackingPolicy',
  'HasLifecycleCallbacks',
  'EntityListeners',
]);

const mark = (name: string): Element => ({
  name: 'mark',
  attributes: { class: ORM + name, notation: 'attribute' },
  children: [],
});

export function addMapping(step: DefineStep): void {
  const { entity, mapping, definitions } = step;
  const { base, own, repository } = definitions;
  const isMapped = hasMappedBase(step);
  const marks = partsOf(mapping, 'mark');
  const find = (name: string): Element | undefined => marks.find(({ attributes }) => attributes.class === ORM + name);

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
  // Added in advance: the base class may get callbacks later, and the user's class is never rewritten.
  if (!isMapped && entity.isEntity) marks.push(mark('HasLifecycleCallbacks'));

  if (mapping.attributes.abstract) own.setModifier('abstract');
  if (isMapped) base.addMark(mark('MappedSuperclass'));
  for (const it of marks) (isMapped && INHERITED.has(shortName(it.attributes.class ?? '')) ? base : own).addMark(it);
  addCallbacks(step, isMapped);
}

/**
 * A base is a mapped superclass wherever both versions allow it. ORM 2.14 refuses one below an entity that has the inverse
 * side of a collection, and ORM 3 forgets the sequence of one.
 */
function hasMappedBase({ entity }: DefineStep): boolean {
  if (!entity.isEntity) return entity.node.attributes.kind === 'mapped-superclass';
  const hasSequence = entity.members.some((member) => partsOf(member, 'sequence').length > 0);
  return !hasSequence && !entity.ancestors.some(({ isEntity }) => isEntity);
}

/** ORM 3 maps the properties of a plain base again for each subclass of the entity, unless that declares them anew. */
export function redeclareInherited({ classes, context: { tree } }: FinishStep): void {
  const byName = new Map(classes.map((definition) => [definition.name, definition]));
  const isMapped = (property: Element): boolean =>
    partsOf(property, 'mark').some(({ attributes }) => attributes.class?.startsWith(ORM));
  for (const base of classes) {
    const parent = byName.get(base.parent ?? '');
    const parentBase = byName.get(parent?.parent ?? '');
    if (!parent?.markNames.includes(`${ORM}Entity`) || parentBase?.markNames.includes(`${ORM}MappedSuperclass`))
      continue;
    for (const property of partsOf(parentBase?.node, 'property').filter(
      (it) => isMapped(it) && !base.property(nameOf(it)),
    )) {
      const doc = tree.element(
        'doc',
        {},
        `Mapped by ${shortName(parent.name)}, and repeated so that ORM 3 does not map it twice.`,
      );
      base.addMember(tree.element('property', property.attributes, [doc, ...partsOf(property, 'default')]));
    }
  }
}

/** Moves an argument into a constant of the base class, which can be regenerated when the user's class cannot. */
function moveToConstant(
  { definitions: { base, own }, context: { tree } }: DefineStep,
  holder: Element | undefined,
  key: string | undefined,
  constant: string,
): void {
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
 */
function addCallbacks({ entity, mapping, definitions: { base, own }, php }: DefineStep, isMapped: boolean): void {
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
