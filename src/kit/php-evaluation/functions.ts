// Finds the function that a call means: the host's, PHP's own, or the application's.
import { callArrayFunction } from './array-functions.js';
import { assignTo } from './assignments.js';
import { argumentsFrom, callClosure, enter, passOver } from './calls.js';
import { findFunction } from './files.js';
import type { Call } from './frame.js';
import { classCalled } from './members.js';
import { callStringFunction } from './string-functions.js';
import { entriesOf, fromEntries, listOf, literal, stringOf, UNREAD, type Value } from './values.js';

/** The functions that change an argument, and its position. */
const CHANGED: [RegExp, number][] = [
  [/^(array_(push|pop|shift|unshift|splice|walk|multisort)|[uak]?r?sort|u[ak]sort|shuffle|settype)$/, 0],
  [/^preg_match(_all)?$/, 2],
];

export async function callFunction(call: Call): Promise<Value> {
  const { frame, node, given } = call;
  const name = call.name.toLowerCase();
  const values = given.map(({ value }) => value);
  const isPositional = given.every(({ key }) => key === undefined);
  const answer =
    (await frame.trace.host.callFunction?.(call)) ?? (isPositional ? await callBuiltIn(call, name, values) : undefined);
  if (answer) return answer;
  const changed = node.children[CHANGED.find(([names]) => names.test(name))?.[1] ?? -1];
  const [array, ...added] = values;
  if (changed) {
    const isPush = name === 'array_push' && array?.name === 'array';
    const after =
      isPush && fromEntries([...entriesOf(array), ...added.map((it): [undefined, Value] => [undefined, it])]);
    await assignTo(frame, changed, after || UNREAD);
  }
  const own = /^\w+$/.test(name) ? await findFunction(frame, name) : undefined;
  return own
    ? enter(call, own.code, { variables: new Map(), file: own.file })
    : passOver(call, `${name}() is not known`);
}

/** Calls a closure, or a function by its name. */
export function invoke(call: Call, callable: Value, ...values: Value[]): Promise<Value> {
  const [name, given] = [stringOf(callable), argumentsFrom(...values)];
  const node = { ...call.node, children: [] };
  return name ? callFunction({ ...call, node, name, given }) : callClosure({ ...call, node, given }, callable);
}

async function callBuiltIn(call: Call, name: string, values: Value[]): Promise<Value | undefined> {
  const { frame } = call;
  const [first = UNREAD, ...rest] = values;
  const text = stringOf(first);
  switch (name) {
    case 'call_user_func':
      return invoke(call, first, ...rest);
    case 'compact':
      return fromEntries(values.map(({ text = '' }) => [text, frame.variables.get(text) ?? UNREAD]));
    case 'class_exists':
      return text && (await classCalled(frame, text.replace(/^\\/, ''))) ? literal(true) : undefined;
    case 'get_class':
      return first.instance?.lineage && literal(first.instance.lineage.declared.name);
    case 'array_merge':
      if (values.length === 0) return listOf([]);
  }
  return callStringFunction(name, values) ?? callArrayFunction(name, values, (...given) => invoke(call, ...given));
}
