// Works out an expression from literals, constants and what earlier statements left.
import { type Element, nameOf, resolveConstant } from 'ormshift/kit';
import { type Arguments, callMethod, callStatic, construct } from './calls.js';
import { excerptOf, type Frame, LIMITS, unread } from './frame.js';
import { doctrineConstant, METADATA, OPEN_PROPERTIES } from './metadata.js';
import { calculate } from './operators.js';
import {
  EMPTY,
  entryOf,
  isOpaque,
  isSet,
  isTrue,
  literal,
  NULL,
  put,
  store,
  textOf,
  UNREAD,
  type Value,
  withAttributes,
} from './values.js';

/** With `mayBeMissing`, as inside `isset`, what does not exist is null. */
export async function evaluate(frame: Frame, node: Element, mayBeMissing: boolean = false): Promise<Value> {
  if (frame.trace.steps === LIMITS.steps) unread(frame, node, 'the rest takes too many steps');
  if (++frame.trace.steps > LIMITS.steps) return UNREAD;
  const value = await valueOf(frame, node, mayBeMissing);
  const isHuge = (value.size ?? 0) > LIMITS.size || (value.text?.length ?? 0) > LIMITS.text;
  return isHuge ? unread(frame, node, 'a value is too large') : value;
}

function valueOf(frame: Frame, node: Element, mayBeMissing: boolean): Value | Promise<Value> {
  switch (node.name) {
    case 'value':
      return constantOf(frame, node, frame.self?.declared.name ?? '');
    case 'array':
      return arrayFrom(frame, node, (entry) => evaluate(frame, entry));
    case 'variable':
      return (
        frame.variables.get(nameOf(node)) ??
        (mayBeMissing && !frame.unknowns?.includes(nameOf(node))
          ? NULL
          : unread(frame, node, `$${nameOf(node)} is not known`))
      );
    case 'chain':
      return followChain(frame, node.children, mayBeMissing);
    case 'new':
      return argumentsOf(frame, node).then((given) => construct(frame, node, given));
    case 'static-call':
      return argumentsOf(frame, node).then((given) => callStatic(frame, node, given));
    case 'assign':
      return assign(frame, node);
    case 'operation':
      return operate(frame, node);
    default:
      forgetVariables(frame, node);
      return unread(frame, node, `${excerptOf(node)} is not understood`);
  }
}

/** Code that is passed over may have changed any variable that it names. */
export function forgetVariables(frame: Frame, node: Element): void {
  const names =
    node.name === 'variable' ? [nameOf(node)] : (node.name === 'code' && node.text?.match(/(?<=\$)\w+/g)) || [];
  for (const name of names)
    if (!frame.variables.get(name)?.instance && !frame.unknowns?.includes(name)) frame.variables.set(name, UNREAD);
  for (const inner of node.children) forgetVariables(frame, inner);
}

async function constantOf(frame: Frame, node: Element, self: string, depth: number = 0): Promise<Value> {
  const { constant: written, type, operator, _at } = node.attributes;
  const plain = withAttributes(node, { key: undefined, 'key-constant': undefined });
  if (depth > LIMITS.depth) return unread(frame, node, 'a constant is defined by itself');
  if (node.name === 'array') return arrayFrom(frame, node, (entry) => constantOf(frame, entry, self, depth + 1));
  if (written === undefined) return type === 'class' && node.text === 'self' ? { ...plain, text: self } : plain;
  const constant = written
    .replace(/^self::/, () => `${self}::`)
    .replace(/^static::/, () => `${frame.late?.declared.name}::`);
  const own = doctrineConstant(constant);
  if (own) return withAttributes(own, { _at });
  const found = operator ? undefined : await resolveConstant(frame.trace.job, constant, self);
  if (!found) return withAttributes({ ...plain, children: [] }, { constant, operator: undefined });
  // A constant that is used inside a helper method is not kept by name. The mapping gets its value.
  const isKept = frame.depth === 0 && found.node.name === 'value' && found.node.attributes.type !== 'class';
  const value = await constantOf(frame, found.node, found.self, depth + 1);
  return value === UNREAD ? value : withAttributes(value, { constant: isKept ? constant : undefined, _at });
}

async function arrayFrom(frame: Frame, node: Element, read: (entry: Element) => Promise<Value>): Promise<Value> {
  let array = withAttributes(EMPTY, { _at: node.attributes._at });
  for (const entry of node.children) {
    const { key, 'key-constant': constant, _at = '' } = entry.attributes;
    const keyNode = constant && { name: 'value', attributes: { type: 'unknown', constant, _at }, children: [] };
    const keyValue = keyNode ? await known(frame, keyNode) : undefined;
    const value = await read(entry);
    if (value !== UNREAD && keyValue !== UNREAD)
      array = put(array, [keyValue ? textOf(keyValue) : key], withAttributes(value, { _at }));
  }
  return array;
}

/** Evaluates an expression where the value itself is needed, and the name of a constant is not enough. */
export async function known(frame: Frame, node: Element | undefined, mayBeMissing?: boolean): Promise<Value> {
  const value = node ? await evaluate(frame, node, mayBeMissing) : NULL;
  if (value === UNREAD || !isOpaque(value)) return value;
  return unread(
    frame,
    node ?? value,
    `the value of ${value.attributes.constant} was not found`,
    value.attributes.constant?.match(/^[\w\\]+(?=::)/)?.[0],
  );
}

async function argumentsOf(frame: Frame, call: Element): Promise<Arguments> {
  const given: { key: string | undefined; value: Value }[] = [];
  for (const node of call.children) given.push({ key: node.attributes.key, value: await evaluate(frame, node) });
  return given;
}

async function followChain(frame: Frame, [head, ...links]: Element[], mayBeMissing: boolean): Promise<Value> {
  let value = await known(frame, head, mayBeMissing);
  for (const link of links) {
    if (value === UNREAD) break;
    if (link.name === 'call') {
      value = await callMethod(frame, link, value, nameOf(link), await argumentsOf(frame, link));
      continue;
    }
    const key = link.name === 'index' ? await known(frame, link.children[0]) : literal(nameOf(link));
    const { instance } = value;
    if (key === UNREAD) return key;
    if (instance?.native === METADATA && key.text !== 'name' && !OPEN_PROPERTIES.has(textOf(key)))
      return unread(frame, link, `the metadata's $${textOf(key)} is not known`);
    const part = link.name === 'index' ? entryOf(value, textOf(key)) : instance?.properties.get(textOf(key));
    value = part ?? (mayBeMissing ? NULL : unread(frame, link, `"${textOf(key)}" is not known`));
  }
  return value;
}

async function assign(frame: Frame, node: Element): Promise<Value> {
  const [target = node, source = node] = node.children;
  const links = target.name === 'chain' ? target.children : [target];
  const last = links.findLastIndex(({ name }) => name !== 'index');
  const operator = node.attributes.operator?.slice(0, -1);
  const value = await evaluate(
    frame,
    operator ? { ...node, name: 'operation', attributes: { ...node.attributes, operator } } : source,
  );
  const keys: (Value | undefined)[] = [];
  for (const { children } of links.slice(last + 1)) keys.push(children[0] && (await known(frame, children[0])));
  if (keys.includes(UNREAD) || (value === UNREAD && keys.length > 0)) return UNREAD;
  const path = keys.map((key) => key && textOf(key));
  const {
    name: kind,
    attributes: { name = '' },
  } = links[last] ?? node;
  if (kind === 'variable') {
    const earlier = frame.variables.get(name);
    if (earlier !== UNREAD || path.length === 0) frame.variables.set(name, put(earlier, path, value));
    return value;
  }
  const owner = kind === 'property' ? await followChain(frame, links.slice(0, last), false) : NULL;
  if (owner === UNREAD || value === UNREAD) return UNREAD;
  if (!owner.instance || (owner.instance.native === METADATA && !OPEN_PROPERTIES.has(name)))
    return unread(frame, node, `the assignment${name && ` to $${name}`} is not understood`);
  store(owner.instance, [name, ...path], value);
  return value;
}

async function operate(frame: Frame, node: Element): Promise<Value> {
  const { operator = '' } = node.attributes;
  const [first, second = node, third = node] = node.children;
  const mayBeMissing = /^(isset|empty|\?\?)$/.test(operator);
  const left = await known(frame, first, mayBeMissing);
  if (left === UNREAD) return UNREAD;
  if (operator === '??') return isSet(left) ? left : evaluate(frame, second);
  if (operator === '?:')
    return isTrue(left) && second.attributes._at === first?.attributes._at
      ? left
      : evaluate(frame, isTrue(left) ? second : third);
  const isLogical = /^(&&|\|\||and|or)$/.test(operator);
  if (isLogical && isTrue(left) === /\||or/.test(operator)) return literal(isTrue(left));
  const operands = [left];
  for (const operand of node.children.slice(1)) operands.push(await known(frame, operand, mayBeMissing));
  if (operands.includes(UNREAD)) return UNREAD;
  if (isLogical) return literal(isTrue(operands[1]));
  if (operator === 'isset') return literal(operands.every(isSet));
  return calculate(operator, operands) ?? unread(frame, node, `this use of "${operator}" is not understood`);
}
