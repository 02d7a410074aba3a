// Whether a property's PHP type can hold what Doctrine puts into it. PHP converts between scalars there, and throws a
// TypeError for all else: so the first is a warning, and the second an error.
import { type Element, type Entity, type Field, is, isToMany, nameOf } from 'ormshift/kit';
import type { Catalog } from './catalog.js';

export interface Misfit {
  isCertain: boolean;
  message: string;
  hint?: string;
}

const SCALARS = ['string', 'int', 'float', 'bool', 'true', 'false'];
const MUTABLE = ['DateTime', 'DateTimeInterface', 'object'];
const IMMUTABLE = ['DateTimeImmutable', 'DateTimeInterface', 'object'];
const COLLECTIONS = /^(iterable|object|Traversable|IteratorAggregate|Countable|ArrayAccess)$/;

/** The property types that fit each of DBAL's types, the usual one first. */
const PHP_TYPES = new Map(
  Object.entries({
    ascii_string: ['string'],
    bigint: ['int', 'string'],
    boolean: ['bool'],
    date: MUTABLE,
    date_immutable: IMMUTABLE,
    dateinterval: ['DateInterval', 'object'],
    datetime: MUTABLE,
    datetime_immutable: IMMUTABLE,
    datetime_utc: MUTABLE,
    datetime_utc_immutable: IMMUTABLE,
    datetimetz: MUTABLE,
    datetimetz_immutable: IMMUTABLE,
    decimal: ['string'],
    float: ['float'],
    guid: ['string'],
    integer: ['int'],
    json: ['array', 'iterable', ...SCALARS],
    jsonb: ['array', 'iterable', ...SCALARS],
    number: ['BcMath\\Number', 'object'],
    simple_array: ['array', 'iterable'],
    smallfloat: ['float'],
    smallint: ['int'],
    string: ['string'],
    text: ['string'],
    time: MUTABLE,
    time_immutable: IMMUTABLE,
  }),
);

const isClass = (type: string): boolean => /[A-Z\\]/.test(type);

export async function checkPropertyType(
  catalog: Catalog,
  entity: Entity,
  node: Element,
  written: string,
): Promise<void> {
  const all = written
    .replace(/^\?/, 'null|')
    .split('|')
    .map((it) => it.replace(/^\\/, ''));
  const types = all.filter((it) => it.toLowerCase() !== 'null');
  if (types.length === 0 || /^mixed$|&/.test(written)) return;
  const misfit =
    node.name === 'field' ? await misfitOfField(catalog, node, types) : misfitOfObject(catalog, node, types);
  const isNullLost =
    node.name === 'field' && is(node, 'nullable') && !is(node, 'primary') && all.length === types.length;
  const { isCertain, ...finding } = misfit ?? {
    isCertain: false,
    message: `The column is nullable, and the property's type ${written} cannot hold null.`,
    hint: 'Allow null in the type of the property, or make the column required.',
  };
  if (misfit || isNullLost) catalog.report(isCertain, { entity, node, code: 'PROPERTY_TYPE', ...finding });
}

async function misfitOfField(
  { index, registrations }: Catalog,
  field: Field,
  types: string[],
): Promise<Misfit | undefined> {
  const { type = '', 'enum-type': enumType } = field.attributes;
  const expected = PHP_TYPES.get(type);
  if (!expected || types.some((it) => expected.includes(it))) return undefined;
  const [given = ''] = expected;
  const declared = types.join('|');
  const [className] = types.filter(isClass);
  const kind = className && (await index.find(className))?.node.attributes.kind;

  // An enum's interface may type the property, and a class that is out of sight may be the enum.
  const enumName = kind === 'enum' ? className : className && kind !== 'class' ? enumType : undefined;
  if (enumName) {
    const backing = (await index.find(enumName))?.node.attributes.backing;
    if (backing && !expected.includes(backing))
      return {
        isCertain: false,
        message: `The values of ${enumName} are ${backing}, and the type ${type} gives ${given}.`,
      };
    const message = `The property is ${declared}, and its enumType is ${enumType}.`;
    return enumType && enumType !== enumName ? { isCertain: false, message } : undefined;
  }

  const isReplaced = registrations.hasType(type);
  // A type that the application or a package such as Carbon has replaced gives classes of its own.
  if (isClass(given) && className && (isReplaced || (!kind && className.includes('\\')))) return undefined;
  const isConverted = SCALARS.includes(given) && types.some((it) => SCALARS.includes(it));
  const isKnown = !className || !className.includes('\\');
  return {
    isCertain: !isConverted && isKnown && !isReplaced,
    message: `The property is ${declared}, and the type ${type} gives ${given}.`,
    hint: `Declare the property as ${is(field, 'nullable') ? '?' : ''}${isClass(given) ? '\\' : ''}${given}, or change the column's type.`,
  };
}

function misfitOfObject(catalog: Catalog, member: Element, types: string[]): Misfit | undefined {
  const { hierarchy } = catalog;
  const held = member.name === 'embedded' ? catalog.embeddableOf(member) : catalog.targetOf(member);
  const mayFit = (type: string) => {
    const mapped = hierarchy.classes.get(type);
    if (isToMany(member))
      return COLLECTIONS.test(type) || (isClass(type) && !mapped && !/\\ArrayCollection$/.test(type));
    if (!isClass(type)) return /^(object|self|parent|iterable)$/.test(type);
    if (!mapped || held?.attributes._lineage !== 'known') return !/^Doctrine\\Common\\Collections\\/.test(type);
    return hierarchy.lineOf(held).includes(mapped) || hierarchy.lineOf(mapped).includes(held);
  };
  if (types.some(mayFit)) return undefined;
  const given = isToMany(member)
    ? 'Doctrine\\Common\\Collections\\Collection'
    : (member.attributes.target ?? member.attributes.class ?? (held && nameOf(held)));
  return {
    isCertain: true,
    message: `The property is ${types.join('|')}, and Doctrine gives it a ${given}.`,
    hint: 'Change the type of the property, or the mapping.',
  };
}
