// A property with its mapping, and with the value that it starts with.
import { type DefineStep, type Element, type Field, isToMany, nameOf, partsOf } from 'ormshift/kit';
import { phpValue } from '../values.js';

const COLLECTIONS = 'Doctrine\\Common\\Collections\\';
const NOW = /^(CURRENT_(TIMESTAMP|DATE|TIME)|NOW)(\(\d*\))?$/i;

export const orNull = (type: string): string =>
  type === 'mixed' ? type : type.includes('|') ? `${type}|null` : `?${type}`;

/** Returns the type without null. All but collections are nullable, so that a new object can be read while empty. */
export function addProperty(step: DefineStep, member: Element): string {
  const { definitions, mapping, model, php, context } = step;
  const { base } = definitions;
  const name = nameOf(member);
  const rendered = partsOf(mapping, 'property').find((property) => nameOf(property) === name);
  const marks = partsOf(rendered, 'mark');
  const configured = context.orm.dataTypes.find((it) => it.name === member.attributes.type)?.phpType;
  const type = (rendered?.attributes.type ?? configured ?? 'mixed').replace(/^[?\\]+|\|null$/g, '');
  const initialize = (expression: string): void => base.appendCode('__construct', `$this->${name} = ${expression};`);

  if (isToMany(member)) {
    base.addProperty({ name, type, marks, doc: partsOf(rendered, 'doc')[0]?.text });
    initialize(`new ${php.class(`${COLLECTIONS}ArrayCollection`)}()`);
    return type;
  }
  const initial = member.name === 'field' ? initialValue(step, member, type) : undefined;
  base.addProperty({ name, type: orNull(type), marks, default: typeof initial === 'object' ? initial : null });
  if (typeof initial === 'string') initialize(initial);
  if (member.name === 'embedded' && model.entity(type)) initialize(`new ${php.class(type)}()`);
  return type;
}

/** Doctrine inserts every column, so the database's default applies only if the property starts with it. */
function initialValue(step: DefineStep, field: Field, type: string): Element | string | undefined {
  const given = step.entity.setting('initial-value', field);
  if (given) {
    const message = `The default of ${nameOf(field)} is no value of the type ${field.attributes.type}.`;
    return fit(step, field, given, type) ?? step.refuse({ code: 'BAD_DEFINITION', node: given, message });
  }
  const { default: stated, 'default-expression': expression, 'default-type': valueType } = field.attributes;
  const text = stated ?? expression;
  if (text === undefined || valueType === 'null' || field.attributes.version === 'true') return undefined;
  const { element } = step.context.tree;
  if (!type.startsWith('DateTime'))
    return stated === undefined ? undefined : fit(step, field, element('attribute', { type: valueType }, text), type);
  if (NOW.test(text)) return `new ${step.php.class(type)}()`;
  return /^[1-9]\d{3}-|^\d\d:/.test(text) ? fit(step, field, element('attribute', {}, text), type) : undefined;
}

/** The value as a literal of the type, or as an expression for the constructor. */
function fit(
  { php, context: { tree } }: DefineStep,
  field: Field,
  value: Element,
  type: string,
): Element | string | undefined {
  const { text = '', attributes } = value;
  const isArray = value.children.length > 0 || attributes.type === 'array';
  if (type === 'mixed') return phpValue(value);
  if (type === 'array' && /^(\[\]|\{\})$/.test(text)) return tree.element('array');
  if (type === 'array' || isArray) return type === 'array' && isArray ? phpValue(value) : undefined;
  if (type === 'bool') {
    return /^([01]|true|false)$/i.test(text)
      ? tree.element('value', { type: 'boolean' }, String(/^(1|true)$/i.test(text)))
      : undefined;
  }
  if (attributes.type === 'boolean') return undefined;
  const isWhole = /^-?\d{1,18}$/.test(text);
  if (type === 'string') return tree.element('value', {}, text);
  if (type.split('|').includes('int')) return isWhole ? tree.element('value', { type: 'integer' }, text) : undefined;
  if (type === 'float')
    return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? tree.element('value', { type: 'float' }, text) : undefined;
  // YAML reads a date without quotes as a timestamp.
  if (/^Date(Time|Interval)/.test(type))
    return `new ${php.class(type)}(${php.string(attributes.type === 'integer' ? `@${text}` : text)})`;
  if (type !== field.attributes['enum-type']) return undefined;
  return `${php.class(type)}::from(${isWhole && field.attributes.type?.includes('int') ? Number(text) : php.string(text)})`;
}
