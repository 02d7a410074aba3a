// The classes of the application, with their constants, cases and properties.
import { dirname } from 'node:path';
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import type { Declared } from '../php-classes/class-index.js';
import { resolveConstant } from '../php-classes/constants.js';
import { type Lineage, lineageOf, type Site } from '../php-classes/lineage.js';
import { type Frame, LIMITS, unread } from './frame.js';
import { calculate } from './operators.js';
import {
  type Entry,
  fromEntries,
  type Instance,
  isOpaque,
  literal,
  NULL,
  objectOf,
  textOf,
  UNREAD,
  type Value,
  withAttributes,
} from './values.js';

const PHP_CONSTANTS = new Map([
  ['PHP_EOL', '\n'],
  ['DIRECTORY_SEPARATOR', '/'],
]);

/** No index finds an anonymous class, so the classes at hand come first. */
async function declarationOf({ self, late, trace }: Frame, name: string): Promise<Declared | undefined> {
  return [self, late].find((it) => it?.declared.name === name)?.declared ?? trace.host.index.find(name);
}

/** `name` may be `self`, `static` or `parent`. */
export async function classCalled(frame: Frame, name: string): Promise<Lineage | undefined> {
  const { self, late, trace } = frame;
  if (name === 'self' || name === 'static' || name === 'parent')
    return { self, static: late, parent: self?.parent }[name];
  const declared = await declarationOf(frame, name);
  return declared && lineageOf(trace.host.index, declared);
}

/** An object of a class, without a call of its constructor. */
export const instantiate = (lineage: Lineage | undefined, native: string = ''): Value =>
  objectOf({ native, lineage, properties: new Map() });

/** The value of a literal or a constant expression, as the tree of classes has it. */
export async function constantOf(frame: Frame, node: Element, self: string, depth: number = 0): Promise<Value> {
  const { host } = frame.trace;
  const { constant: written, type, operator, _at } = node.attributes;
  const plain = withAttributes(node, { key: undefined, 'key-constant': undefined });
  const inner = (part: Element): Promise<Value> => constantOf(frame, part, self, depth + 1);
  if (depth > LIMITS.depth) return unread(frame, node, 'a constant is defined by itself');
  if (node.name === 'array') return arrayFrom(frame, node, inner);
  if (written === undefined) return type === 'class' && node.text === 'self' ? { ...plain, text: self } : plain;
  const constant = written
    .replace(/^self::/, () => `${self}::`)
    .replace(/^static::/, () => `${frame.late?.declared.name}::`);
  const opaque = withAttributes({ ...plain, children: [] }, { constant, operator: undefined });
  if (operator) {
    const operands: Value[] = [];
    for (const operand of node.children) operands.push(await inner(operand));
    return (!operands.some(isOpaque) && calculate(operator, operands)) || opaque;
  }
  const own = host.constant?.(constant) ?? (host.skipsUnknown ? undefined : await builtIn(frame, constant));
  if (own) return withAttributes(own, { _at });
  const lookup = {
    index: { find: (name: string) => declarationOf(frame, name) },
    dialect: { libraryConstant: (name: string) => host.libraryConstant?.(name) },
  };
  const found = await resolveConstant(lookup, constant, self);
  if (!found) return opaque;
  // A constant that is used inside a helper method is not kept by name.
  const isKept = frame.depth === 0 && found.node.name === 'value' && found.node.attributes.type !== 'class';
  const value = await constantOf(frame, found.node, found.self, depth + 1);
  return value === UNREAD ? value : withAttributes(value, { constant: isKept ? constant : undefined, _at });
}

/** PHP's own constants, and the cases of enums. */
async function builtIn(frame: Frame, constant: string): Promise<Value | undefined> {
  const { file } = frame;
  const magic = new Map([
    ['__FILE__', file],
    ['__DIR__', file && dirname(file)],
    ['__CLASS__', frame.self?.declared.name],
    ['__FUNCTION__', frame.callers.at(-1)?.attributes.name],
  ]);
  const text = magic.get(constant) ?? PHP_CONSTANTS.get(constant);
  if (text !== undefined) return literal(text);
  const [, owner, name] = /^([\w\\]+)::(?!class$)(\w+)$/.exec(constant) ?? [];
  const lineage = owner ? await classCalled(frame, owner) : undefined;
  const node = partsOf(lineage?.declared.node, 'case').find((it) => nameOf(it) === name);
  return lineage && node && caseOf(frame, lineage, node);
}

/** A case of a backed enum also stands for its value, as frameworks take one for the other. */
export async function caseOf(frame: Frame, lineage: Lineage, node: Element): Promise<Value> {
  const { statics } = frame.trace;
  const earlier = statics.get(node);
  if (earlier) return earlier;
  statics.set(node, UNREAD);
  const value = node.children[0] && (await constantOf(frame, node.children[0], lineage.declared.name));
  const properties = new Map([['name', literal(nameOf(node))]]);
  const instance = { native: '', lineage, properties: value ? properties.set('value', value) : properties };
  const result = value ? { ...value, instance } : objectOf(instance);
  statics.set(node, result);
  return result;
}

export async function arrayFrom(frame: Frame, node: Element, read: (entry: Element) => Promise<Value>): Promise<Value> {
  const { skipsUnknown } = frame.trace.host;
  const entries: Entry[] = [];
  for (const entry of node.children) {
    const { key, 'key-constant': constant, _at = '' } = entry.attributes;
    const keyNode = constant && { name: 'value', attributes: { type: 'unknown', constant, _at }, children: [] };
    const keyValue = keyNode ? await read(keyNode) : undefined;
    const isLost = keyValue !== undefined && isOpaque(keyValue);
    if (isLost) unread(frame, entry, `the value of ${constant} was not found`, constant?.match(/^[\w\\]+(?=::)/)?.[0]);
    if (isLost && !skipsUnknown) return UNREAD;
    const value = await read(entry);
    if (!isLost && (value !== UNREAD || !skipsUnknown))
      entries.push([keyValue ? textOf(keyValue) : key, withAttributes(value, { _at })]);
  }
  return withAttributes(fromEntries(entries), { _at: node.attributes._at });
}

/** What has been assigned to a property, or else its default. It is `undefined` where there is no such property. */
export async function propertyOf(frame: Frame, owner: Instance, name: string): Promise<Value | undefined> {
  const assigned = owner.properties.get(name);
  if (assigned) return assigned;
  const hidden = frame.self && owner.lineage?.holders.has(frame.self.declared) ? frame.self : undefined;
  const site = owner.lineage?.properties.get(name) ?? hidden?.properties.get(name);
  return site && defaultOf(frame, site);
}

export async function defaultOf(frame: Frame, { node, owner, holder }: Site): Promise<Value> {
  const value = partsOf(node, 'default')[0]?.children[0];
  const self = await lineageOf(frame.trace.host.index, owner);
  return value ? constantOf({ ...frame, self, file: holder.file, depth: frame.depth + 1 }, value, owner.name) : NULL;
}

export async function staticSite(frame: Frame, { attributes }: Element): Promise<Site | undefined> {
  return (await classCalled(frame, attributes.class ?? ''))?.properties.get(attributes.name ?? '');
}

/** `undefined` where a parent or an interface that is not known decides. */
export function isInstanceOf({ instance }: Value, className: string): boolean | undefined {
  if (!instance) return false;
  if (instance.native === className) return true;
  const names = [...(instance.lineage?.holders ?? [])].flatMap(({ name, node }) => [
    name,
    node.attributes.extends,
    ...partsOf(node, 'implements').map(nameOf),
  ]);
  return names.includes(className) || undefined;
}
