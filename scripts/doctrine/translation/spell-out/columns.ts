import { assign, type Element, type Field, flag, is, nameOf, partsOf, remove, takeExtra } from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { defaultObjectOf, keywordOf } from '../../default-expressions.js';
import { doctrineSettings, isOfOrm3 } from '../../settings.js';
import { phpTypeOf } from './members.js';
import type { Scope } from './spell-out.js';

const TYPE_OF_PROPERTY = new Map(
  Object.entries({
    int: 'integer',
    bool: 'boolean',
    float: 'float',
    array: 'json',
    DateTime: 'datetime',
    DateTimeImmutable: 'datetime_immutable',
    DateInterval: 'dateinterval',
    'BcMath\\Number': 'number',
  }),
);

const DEFAULT_LENGTHS = new Map(
  Object.entries({ string: 255, ascii_string: 255, binary: 255, dateinterval: 255, guid: 36 }),
);

export function spellOutColumn({ hierarchy, naming }: Scope, field: Field): Element {
  const { attributes } = field;
  const declared = phpTypeOf(field);
  const takesEnum = attributes.type === undefined || attributes.type === 'enum';
  const backing = takesEnum && declared ? hierarchy.php(declared)?.backing : undefined;
  const stated = attributes.type ?? TYPE_OF_PROPERTY.get(backing ?? declared) ?? 'string';
  const type = stated === 'json' && isOn(takeExtra(field, 'options', 'jsonb')?.text) ? 'jsonb' : stated;
  const column = attributes.column ?? naming.column(nameOf(field));
  const isDecimal = type === 'decimal' || type === 'number';
  const isSized =
    !/^(boolean|\w*int|integer|\w*float|decimal|number|date|time|date_.*|time_.*|datetime.*|json.*)$/.test(type);
  const length = (type !== 'guid' && Number(attributes.length)) || DEFAULT_LENGTHS.get(type);
  assign(field, {
    column: unquoted(column),
    quoted: flag(column.startsWith('`')),
    type,
    length: isSized ? length?.toString() : undefined,
    precision: isDecimal ? String(Number(attributes.precision) || 10) : undefined,
    scale: isDecimal ? String(Number(attributes.scale) || 0) : undefined,
    nullable: String(is(field, 'nullable') && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    version: flag(is(field, 'version')),
    unsigned: flag(isOn(attributes.unsigned) && /int|decimal|float|number/.test(type)),
    generator: attributes.generator === 'NONE' ? undefined : attributes.generator,
    comment: attributes.comment || undefined,
    ...defaultOf(field, type),
    'enum-type': attributes['enum-type'] ?? (backing && declared),
    'column-definition': attributes['column-definition'] || undefined,
    'default-type': undefined,
    'php-type': undefined,
  });
  takeColumnOptions(field, field);
  if (type === 'guid') attributes.fixed = 'true';
  else if (!/string|binary/.test(type)) delete attributes.fixed;
  for (const setting of doctrineSettings('field'))
    if (setting.default && !isOfOrm3(setting)) takeIf(field, setting.name, setting.default);
  for (const sequence of partsOf(field, 'sequence')) {
    for (const name of ['allocation-size', 'initial-value'] as const)
      if (sequence.attributes[name] === '1') delete sequence.attributes[name];
  }
  readDefinition(field);
  return field;
}

const isOn = (text: string | undefined): boolean => text === 'true' || text === '1';

/** Removes a value that only restates Doctrine's default. */
export function takeIf(node: Element, name: string, usual: string): void {
  const entry = partsOf(partsOf(node, 'orm-attributes')[0], 'attribute').find((one) => nameOf(one) === name);
  if (entry?.text === usual) takeExtra(node, name);
}

/** Moves the `options` that the neutral form has words for from `node` onto the field. */
export function takeColumnOptions(field: Field, node: Element): void {
  const option = (name: string): string | undefined => takeExtra(node, 'options', name)?.text;
  const { attributes } = field;
  const [fixed, unsigned] = [option('fixed'), option('unsigned')];
  assign(field, {
    fixed: fixed === undefined ? attributes.fixed : flag(isOn(fixed)),
    unsigned: unsigned === undefined ? attributes.unsigned : flag(isOn(unsigned)),
    default: option('default') ?? attributes.default,
    comment: option('comment') ?? attributes.comment,
    charset: option('charset') ?? attributes.charset,
    collation: option('collation') ?? attributes.collation,
  });
}

function defaultOf(field: Field, type: string): Record<string, string | undefined> {
  const isTime = /^(date|time)(?!interval)/.test(type);
  const { attributes } = field;
  const object = defaultObjectOf(field);
  remove(field, object);
  if (object && attributes.default === undefined) return { 'default-expression': keywordOf(nameOf(object)) };
  const versioned = is(field, 'version') ? (isTime ? 'CURRENT_TIMESTAMP' : '1') : undefined;
  const value = attributes['default-type'] === 'null' ? undefined : (attributes.default ?? versioned);
  if (value === undefined) return { default: undefined };
  if (isTime && /^CURRENT_(TIMESTAMP|DATE|TIME)$/.test(value))
    return { default: undefined, 'default-expression': value };
  if (type === 'boolean' || attributes['default-type'] === 'boolean')
    return { default: /^(|0|false)$/i.test(value) ? '0' : '1' };
  // Doctrine writes a number's default without quotes.
  return { default: /int/.test(type) && /^(null)?$/i.test(value) ? undefined : value };
}

const TEXT = String.raw`'(?:[^'\\]|''|\\[^'])*'`;
const TYPE = String.raw`(?:"\w+"|\w+(?: (?:varying|precision))?)\s*(?:\([\w\s,.'-]*\))?(?:\[\])*(?: unsigned)?`;
const VALUE = String.raw`${TEXT}|b'[01]*'|[\w.-]+(?:\(\d*\))?(?: ON UPDATE \w+(?:\(\d*\))?)?`;
const DEFINITION = new RegExp(String.raw`^(${TYPE})((?:\s+(?:NOT NULL|NULL|DEFAULT (?:${VALUE})))*)$`, 'i');
const DEFAULT = new RegExp(`DEFAULT (${VALUE})`, 'i');

/**
 * A column definition replaces all that Doctrine would declare. One of a type, nullability and default is taken apart.
 */
export function readDefinition(field: Field): void {
  const [, type, rest = ''] = DEFINITION.exec(field.attributes['column-definition']?.trim() ?? '') ?? [];
  if (type === undefined) return;
  const value = DEFAULT.exec(rest)?.[1];
  // What a backslash means depends on the database, so such a text stays as SQL.
  const text = value?.startsWith("'") && !value.includes('\\') ? value.slice(1, -1).replaceAll("''", "'") : undefined;
  const literal = text ?? (/^-?[\d.]+$/.test(value ?? '') ? value : undefined);
  assign(field, {
    'column-definition': undefined,
    'sql-type': type.trim(),
    unsigned: undefined,
    nullable: String(!/NOT NULL/i.test(rest.replace(DEFAULT, '')) && !is(field, 'primary')),
    default: literal,
    'default-expression': literal !== undefined || value?.toUpperCase() === 'NULL' ? undefined : value,
  });
}
