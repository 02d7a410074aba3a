// Works out an expression from literals, constants and what earlier statements left.
import type { Element } from '../../tree/element.js';
import { nameOf } from '../model/queries.js';
import { lineageOf } from '../php-classes/lineage.js';
import { assign, step, unset } from './assignments.js';
import { callMethod, callStatic, closureOf, construct, constructFrom, passOver } from './calls.js';
import { valueOfEither } from './doubts.js';
import { include } from './files.js';
import {
  type Arguments,
  type Call,
  excerptOf,
  forgetVariables,
  type Frame,
  known,
  LIMITS,
  Thrown,
  unread,
} from './frame.js';
import { callFunction, invoke } from './functions.js';
import { arrayFrom, constantOf, defaultOf, isInstanceOf, propertyOf, staticSite } from './members.js';
import { calculate, equals } from './operators.js';
import { joined, partOf } from './string-functions.js';
import {
  entriesOf,
  type Entry,
  entryOf,
  fromEntries,
  isIndex,
  isOpaque,
  isSet,
  isTrue,
  literal,
  NULL,
  renumbered,
  stringOf,
  textOf,
  UNREAD,
  type Value,
  withAttributes,
} from './values.js';

/** With `mayBeMissing`, as inside `isset`, what does not exist is null. */
export async function evaluate(frame: Frame, node: Element, mayBeMissing: boolean = false): Promise<Value> {
  const { trace } = frame;
  if (trace.steps === LIMITS.steps) {
    trace.stop = { node, reason: 'the rest takes too many steps' };
    unread(frame, node, trace.stop.reason);
  }
  if (++trace.steps > LIMITS.steps) return UNREAD;
  const value = await valueOf(frame, node, mayBeMissing);
  const isHuge = (value.size ?? 0) > LIMITS.size || (value.text?.length ?? 0) > LIMITS.text;
  return isHuge ? unread(frame, node, 'a value is too large') : value.name === UNREAD.name ? UNREAD : value;
}

async function valueOf(frame: Frame, node: Element, mayBeMissing: boolean): Promise<Value> {
  const { class: owner = '', name = '' } = node.attributes;
  switch (node.name) {
    case 'value':
      return constantOf(frame, node, frame.self?.declared.name ?? '');
    case 'array':
      return arrayFrom(frame, node, (entry) => evaluate(frame, entry));
    case 'entries':
      return computedArray(frame, node);
    case 'variable':
      return (
        frame.variables.get(name) ??
        (mayBeMissing && !frame.unknowns?.includes(name) ? NULL : unread(frame, node, `$${name} is not known`))
      );
    case 'chain':
      return followChain(frame, node.children, mayBeMissing);
    case 'new':
      return construct(await callOf(frame, node), owner);
    case 'static-call':
      return callStatic(await callOf(frame, node), owner);
    case 'function-call':
      return callFunction(await callOf(frame, node));
    case 'computed':
      return computed(frame, node, mayBeMissing);
    case 'anonymous-class': {
      const [code = node, ...given] = node.children;
      const declared = { name: nameOf(code), node: code, file: frame.file ?? '', isVendor: false };
      return constructFrom(await callOf(frame, node, given), await lineageOf(frame.trace.host.index, declared));
    }
    case 'function':
      return closureOf(frame, node);
    case 'static-property': {
      const site = await staticSite(frame, node);
      const full = `${owner}::$${name}`;
      if (!site) return frame.trace.host.constant?.(full) ?? unread(frame, node, `${full} was not found`);
      return frame.trace.statics.get(site.node) ?? defaultOf(frame, site);
    }
    case 'instanceof': {
      const value = await known(frame, node.children[0]);
      const answer = value === UNREAD ? undefined : isInstanceOf(value, owner);
      return answer === undefined ? UNREAD : literal(answer);
    }
    case 'include': {
      const path = stringOf(await known(frame, node.children[0]));
      return path === undefined ? unread(frame, node, 'the file is not known') : include(frame, path, node);
    }
    case 'assign':
      return assign(frame, node);
    case 'step':
      return step(frame, node);
    case 'unset':
      return unset(frame, node);
    case 'operation':
      return operate(frame, node);
    case 'match':
      return match(frame, node);
    case 'throw':
      throw new Thrown(node);
    default:
      unread(frame, node, `${excerptOf(node)} is not understood`);
      forgetVariables(frame, node);
      return UNREAD;
  }
}

async function callOf(frame: Frame, node: Element, nodes: Element[] = node.children): Promise<Call> {
  const given: Arguments = [];
  for (const argument of nodes) {
    const isSpread = argument.name === 'spread';
    const value = await evaluate(frame, (isSpread && argument.children[0]) || argument);
    if (!isSpread || value.name !== 'array')
      given.push({ key: argument.attributes.key, value: isSpread ? UNREAD : value });
    else given.push(...entriesOf(value).map(([key, it]) => ({ key: isIndex(key) ? undefined : key, value: it })));
  }
  return { frame, node, name: nameOf(node), given };
}

async function computedArray(frame: Frame, node: Element): Promise<Value> {
  let entries: Entry[] | undefined = [];
  for (const { attributes, children } of node.children) {
    const key = children[1] && (await known(frame, children[1]));
    const value = children[0] ? await evaluate(frame, children[0]) : UNREAD;
    if (key === UNREAD || (attributes.spread && value.name !== 'array')) entries = undefined;
    else if (attributes.spread) entries?.push(...renumbered(value));
    else entries?.push([key && textOf(key), withAttributes(value, { _at: attributes._at })]);
  }
  return entries ? withAttributes(fromEntries(entries), { _at: node.attributes._at }) : UNREAD;
}

async function followChain(frame: Frame, [head, ...links]: Element[], mayBeMissing: boolean): Promise<Value> {
  let value = await known(frame, head, mayBeMissing);
  for (const link of links) {
    if (value === UNREAD && frame.trace.host.skipsUnknown) break;
    if (link.attributes.nullsafe && !isSet(value)) break;
    if (link.name === 'call') value = await callMethod(await callOf(frame, link), value);
    else {
      const key = link.name === 'index' ? await known(frame, link.children[0]) : literal(nameOf(link));
      value = isOpaque(value) || key === UNREAD ? UNREAD : await partAt(frame, link, value, textOf(key), mayBeMissing);
    }
  }
  return value;
}

async function partAt(frame: Frame, link: Element, whole: Value, key: string, mayBeMissing: boolean): Promise<Value> {
  const { instance } = whole;
  const part = instance
    ? (frame.trace.host.property?.(frame, link, instance, key) ?? (await propertyOf(frame, instance, key)))
    : link.name === 'index' && entryOf(whole, key);
  if (part) return part.name === UNREAD.name ? UNREAD : part;
  // A parent that is not known may have any property, and a string has its characters.
  const isOpen = instance ? !frame.trace.host.skipsUnknown : stringOf(whole) !== undefined;
  return mayBeMissing && !isOpen ? NULL : unread(frame, link, `"${key}" is not known`);
}

/** A call, a member or a `new` whose name or class is an expression. */
async function computed(frame: Frame, node: Element, mayBeMissing: boolean): Promise<Value> {
  const { kind } = node.attributes;
  const hasName = kind !== 'new' && kind !== 'invoke';
  const target = await known(frame, node.children[0]);
  const name = hasName ? stringOf(await known(frame, node.children[1])) : kind;
  const call = { ...(await callOf(frame, node, node.children.slice(hasName ? 2 : 1))), name: name ?? '' };
  if (kind === 'invoke') return invoke(call, target, ...call.given.map(({ value }) => value));
  // The host is told of a method without a name, as it may be any.
  if (kind === 'call') return callMethod(call, target);
  const owner = target.instance?.lineage?.declared.name ?? stringOf(target)?.replace(/^\\/, '');
  if (kind === 'property' && name !== undefined && target.instance)
    return partAt(frame, node, target, name, mayBeMissing);
  if (kind === 'property' || owner === undefined || name === undefined)
    return passOver(call, 'a name is not known', owner);
  if (kind !== 'constant') return kind === 'new' ? construct(call, owner) : callStatic(call, owner);
  return evaluate(frame, {
    name: 'value',
    attributes: { type: 'unknown', constant: `${owner}::${name}` },
    children: [],
  });
}

async function match(frame: Frame, node: Element): Promise<Value> {
  const [subject, ...arms] = node.children;
  const value = await known(frame, subject);
  const possible: (Element | undefined)[] = [];
  const among = (last: Element | undefined): Promise<Value> | Value =>
    possible.length > 0
      ? valueOfEither(frame, node, last ? [...possible, last] : possible)
      : last
        ? evaluate(frame, last)
        : UNREAD;
  for (const arm of arms) {
    const [result, ...tests] = arm.children;
    for (const test of tests) {
      const isEqual = equals(value, await known(frame, test), true);
      if (isEqual) return among(result);
      if (isEqual === undefined && !possible.includes(result)) possible.push(result);
    }
  }
  return among(arms.find(({ children }) => children.length === 1)?.children[0]);
}

async function operate(frame: Frame, node: Element): Promise<Value> {
  const { operator = '' } = node.attributes;
  const { skipsUnknown } = frame.trace.host;
  if (operator === '.' && !skipsUnknown) return concatenate(frame, node);
  if (/^(&&|\|\||and|or)$/.test(operator)) return connect(frame, node, /\||or/.test(operator));
  const [first, second = node, third = node] = node.children;
  const mayBeMissing = /^(isset|empty|\?\?)$/.test(operator);
  const left = await known(frame, first, mayBeMissing);
  if (operator === '??')
    return left === UNREAD
      ? valueOfEither(frame, node, [undefined, second])
      : isSet(left)
        ? left
        : evaluate(frame, second);
  if (operator === '?:') {
    // In `$a ?: $b`, the test stands in the place of the first result too.
    const isShort = second.name === first?.name && second.attributes._at === first.attributes._at;
    if (left === UNREAD) return valueOfEither(frame, node, [isShort ? undefined : second, third]);
    return isTrue(left) && isShort ? left : evaluate(frame, isTrue(left) ? second : third);
  }
  if (left === UNREAD && skipsUnknown) return UNREAD;
  const operands = [left];
  for (const operand of node.children.slice(1)) operands.push(await known(frame, operand, mayBeMissing));
  if (operands.includes(UNREAD)) return UNREAD;
  if (operator === 'isset') return literal(operands.every(isSet));
  return calculate(operator, operands) ?? unread(frame, node, `this use of "${operator}" is not understood`);
}

/** `&&` or `||`. One operand that is `decisive` settles it, whatever the other is. */
async function connect(frame: Frame, node: Element, decisive: boolean): Promise<Value> {
  const [first, second = node] = node.children;
  const left = await known(frame, first);
  if (left !== UNREAD && isTrue(left) === decisive) return literal(decisive);
  if (left !== UNREAD) {
    const right = await known(frame, second);
    return right === UNREAD ? UNREAD : literal(isTrue(right));
  }
  const asBoolean = { name: 'operation', attributes: { operator: '(bool)' }, children: [second] };
  return valueOfEither(frame, node, [asBoolean, literal(decisive)]);
}

/** What is known of a string is kept, since its start often tells enough, as that of an SQL statement does. */
async function concatenate(frame: Frame, { children }: Element): Promise<Value> {
  let text = '';
  for (const operand of children) {
    const value = await evaluate(frame, operand);
    text += partOf(value.name === 'value' ? value : UNREAD);
  }
  return joined(text);
}
