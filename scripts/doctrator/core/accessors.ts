// Getters, setters, adders and removers. Those of a relation with two sides keep the other in step.
import { camelCase, type DefineStep, type Element, is, isToMany, nameOf, upperFirst } from 'ormshift/kit';
import { isExposed, itemOf, suffixOf, template, variable } from '../names.js';
import { orNull } from './properties.js';

export function addAccessors(
  { entity, model, definitions: { base }, php }: DefineStep,
  member: Element,
  type: string,
): void {
  const {
    kind = '',
    target = '',
    'mapped-by': mappedBy,
    'inversed-by': inversedBy,
    'index-by': indexBy,
  } = member.attributes;
  const targetEntity = member.name === 'association' ? model.entity(target) : undefined;
  const other = targetEntity?.member(mappedBy || inversedBy);
  const isTwoSided = targetEntity && other?.attributes.kind === kind.split('-').reverse().join('-') && isExposed(other);
  const parameter = variable(isToMany(member) ? itemOf(entity, member) : camelCase(nameOf(member)));
  const values = {
    property: nameOf(member),
    Name: suffixOf(member),
    parameter,
    previous: parameter === 'previous' ? 'former' : 'previous',
    Other: isTwoSided ? (isToMany(other) ? upperFirst(itemOf(targetEntity, other)) : suffixOf(other)) : undefined,
  };

  if (!isToMany(member)) {
    const isOptional = member.name === 'association' || is(member, 'nullable');
    const types = { Returned: orNull(type), Taken: isOptional ? orNull(type) : type };
    base.addTemplate(template('accessors/value'), { ...values, ...types }, isTwoSided ? ['get__Name__'] : undefined);
    if (isTwoSided) base.addTemplate(template(`accessors/${kind}`), { ...values, ...types });
    return;
  }
  // Doctrine sets the keys of an indexed collection only when it loads one.
  const key = indexBy ? targetEntity?.field(indexBy) : undefined;
  const collection = `$this->${nameOf(member)}`;
  const keyed = key && `$${parameter}->get${suffixOf(key)}()`;
  const items = {
    ...values,
    Item: upperFirst(itemOf(entity, member)),
    Target: php.class(target),
    items: parameter === 'items' ? 'list' : 'items',
    add:
      keyed && /^(string|integer|smallint|guid)$/.test(key.attributes.type ?? '')
        ? `${collection}[${keyed}] = $${parameter};`
        : `${collection}->add($${parameter});`,
  };
  base.addTemplate(template('accessors/collection'), items);
  base.addTemplate(template(`accessors/${isTwoSided ? kind : 'one-sided'}`), items);
}
