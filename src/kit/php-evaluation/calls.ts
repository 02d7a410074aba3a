// Finds the code that a call means: the application's own, which is followed, or else the host's.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import { type Lineage, lineageOf, type Site } from '../php-classes/lineage.js';
import { commonValue, followEach, NOTHING } from './doubts.js';
import { type Arguments, type Call, doubtsOf, type Frame, LIMITS, Thrown, unread } from './frame.js';
import { caseOf, classCalled, instantiate } from './members.js';
import { type Instance, listOf, NULL, objectOf, UNREAD, type Value, withAttributes } from './values.js';

type Scope = Pick<Frame, 'variables' | 'file' | 'self' | 'late'>;

const closures = new WeakMap<Instance, { node: Element; home: Frame; captured: Map<string, Value> }>();

export const argumentsFrom = (...values: (Value | undefined)[]): Arguments =>
  values.flatMap((value) => (value ? { value } : []));

/** An argument by its name or its position. */
export function argumentFor(given: Arguments, name: string, position: number): Value | undefined {
  const found = given.find(({ key }, index) => (key === undefined ? index === position : key === name));
  return found?.value.attributes.key === undefined ? found?.value : withAttributes(found.value, { key: undefined });
}

export async function callMethod(call: Call, receiver: Value): Promise<Value> {
  const { frame, name } = call;
  const { instance } = receiver;
  if (!instance) return passOver(call, receiver === UNREAD ? undefined : `${name}() is called on no object`);
  if (closures.has(instance) && name === '__invoke') return callClosure(call, receiver);
  const own = frame.self?.methods.get(name.toLowerCase());
  const isPrivate = own?.visibility === 'private' && instance.lineage?.holders.has(own.owner);
  const site = isPrivate ? own : instance.lineage?.methods.get(name.toLowerCase());
  return callSite(call, site, instance.lineage, receiver, instance.lineage?.declared.name ?? instance.native);
}

export async function callStatic(call: Call, owner: string): Promise<Value> {
  const { frame, name } = call;
  const answer = await frame.trace.host.callStatic?.(call, owner);
  if (answer) return answer;
  const isRelative = /^(self|static|parent)$/.test(owner);
  const lineage = await classCalled(frame, owner);
  if (name === 'cases' && lineage?.declared.node.attributes.kind === 'enum') {
    const cases: Value[] = [];
    for (const node of partsOf(lineage.declared.node, 'case')) cases.push(await caseOf(frame, lineage, node));
    return listOf(cases);
  }
  const site = lineage?.methods.get(name.toLowerCase());
  const receiver = isRelative ? frame.variables.get('this') : undefined;
  if (site || receiver) return callSite(call, site, isRelative ? frame.late : lineage, receiver, owner);
  return passOver(call, `${owner}::${name}() was not found`, owner, lineage ? lineage.missing[0]?.name : owner);
}

async function callSite(
  call: Call,
  site: Site | undefined,
  late: Lineage | undefined,
  receiver: Value | undefined,
  owner: string,
): Promise<Value> {
  const { host } = call.frame.trace;
  if (!site || host.isFollowed?.(site) === false) {
    const answer = receiver?.instance && (await host.callMethod?.(call, receiver.instance));
    return answer ?? passOver(call, `${owner}::${call.name}() was not found`, owner);
  }
  const variables = new Map(receiver && !site.node.attributes.static ? [['this', receiver]] : []);
  const self = await lineageOf(host.index, site.owner);
  return enter({ ...call, name: site.name }, site.node, { variables, self, late, file: site.holder.file });
}

export async function construct(call: Call, className: string): Promise<Value> {
  const answer = await call.frame.trace.host.construct?.(call, className);
  if (answer) return answer;
  const lineage = await classCalled(call.frame, className);
  return lineage ? constructFrom(call, lineage) : passOver(call, `${className} was not found`, className, className);
}

export async function constructFrom(call: Call, lineage: Lineage): Promise<Value> {
  const object = instantiate(lineage);
  if (lineage.methods.has('__construct') || call.given.length > 0)
    await callMethod({ ...call, name: '__construct' }, object);
  return object;
}

export function closureOf(home: Frame, node: Element): Value {
  const names = new Set(['this', ...partsOf(node, 'use').map(nameOf)]);
  const captured = new Map([...home.variables].filter(([name]) => node.attributes.arrow || names.has(name)));
  const instance = { native: 'Closure', properties: new Map() };
  closures.set(instance, { node, home, captured });
  return objectOf(instance);
}

/** The `parameter`s of a closure. Anything else has none. */
export const parametersOf = ({ instance }: Value): Element[] =>
  partsOf(instance && closures.get(instance)?.node, 'parameter');

/** Calls a closure, or an array of an object and a method. `receiver` is what `$this` is bound to. */
export async function callClosure(call: Call, callable: Value, receiver?: Value): Promise<Value> {
  const closure = callable.instance && closures.get(callable.instance);
  if (!closure) {
    const [object, method] = callable.children as Value[];
    if (object?.instance && method?.text) return callMethod({ ...call, name: method.text }, object);
    if (callable.instance?.lineage) return callMethod({ ...call, name: '__invoke' }, callable);
    return passOver(call, 'what is called is not known');
  }
  const { node, home, captured } = closure;
  const variables = new Map(captured);
  const references = partsOf(node, 'use')
    .filter((use) => use.attributes.indirect)
    .map(nameOf);
  for (const name of references) variables.set(name, home.variables.get(name) ?? NULL);
  if (receiver) variables.set('this', receiver);
  const value = await enter(call, node, { variables, file: home.file, self: home.self, late: home.late });
  const isCertain = call.frame === home || doubtsOf(call.frame).length === doubtsOf(home).length;
  for (const name of references) {
    const after = variables.get(name);
    home.variables.set(name, commonValue(isCertain ? [after] : [after, home.variables.get(name)]));
  }
  return value;
}

/** For a call that is not followed. It may call the closures that it is given, any number of times. */
export async function passOver(call: Call, reason?: string, owner?: string, missing?: string): Promise<Value> {
  const { frame, node, given } = call;
  frame.trace.host.passOver?.(call, owner);
  for (const { value } of given) {
    const code = value.instance && closures.get(value.instance)?.node;
    if (!code) continue;
    const unknown = { ...call, given: argumentsFrom(...partsOf(code, 'parameter').map(() => UNREAD)) };
    await followEach(frame, node, 'loop', [async () => void (await callClosure(unknown, value)), NOTHING]);
  }
  return reason === undefined ? UNREAD : unread(frame, node, reason, missing);
}

/** Follows the body of a function, a method or a file, and gives what it returns. */
export async function enter(call: Call, code: Element, scope: Scope): Promise<Value> {
  const { frame, node, name, given } = call;
  const { trace, depth, isGuarded, callers } = frame;
  const [body] = partsOf(code, 'body');
  const parameters = partsOf(code, 'parameter');
  const doubts = doubtsOf(frame);
  // A function that may or may not call itself has shown all that it can do.
  if (doubts.length > 0 && callers.includes(code)) return passOver(call, `${name}() calls itself`);
  if (depth >= LIMITS.depth) return passOver(call, 'the calls are nested too deeply');
  if (!body) return passOver(call, `${name}() has no body`);
  if (trace.host.skipsUnknown && parameters.some(({ attributes }) => attributes.indirect))
    return unread(frame, node, `${name}() takes a reference or any number of arguments`);
  const inner: Frame = { ...scope, trace, depth: depth + 1, doubts, jumps: [], isGuarded, callers: [...callers, code] };
  for (const [position, parameter] of parameters.entries()) {
    const [fallback] = parameter.children;
    const value = parameter.attributes.variadic
      ? listOf(given.slice(position).map((it) => it.value))
      : (argumentFor(given, nameOf(parameter), position) ?? (fallback && (await trace.evaluate(inner, fallback))));
    if (!value && trace.host.skipsUnknown)
      return unread(frame, node, `${name}() lacks its argument $${nameOf(parameter)}`);
    inner.variables.set(nameOf(parameter), value ?? UNREAD);
    if (name === '__construct' && scope.self?.properties.get(nameOf(parameter))?.node.attributes.promoted)
      scope.variables.get('this')?.instance?.properties.set(nameOf(parameter), value ?? UNREAD);
  }
  try {
    const jump = await trace.follow(inner, body.children);
    for (const [position, { attributes }] of parameters.entries()) {
      const argument = attributes.indirect && !attributes.variadic ? node.children[position] : undefined;
      if (argument?.name === 'variable')
        frame.variables.set(
          nameOf(argument),
          (inner.jumps.length === 0 && inner.variables.get(attributes.name ?? '')) || UNREAD,
        );
    }
    const jumps = [jump, ...inner.jumps.map((it) => it.jump)];
    return commonValue(jumps.map((it) => (it?.kind === 'return' ? it.value : NULL)));
  } catch (error) {
    if (!(error instanceof Thrown) || depth > 0 || isGuarded) throw error;
    trace.stop ??= { node: error.node, reason: 'it throws an exception' };
    return unread(frame, error.node, 'it throws an exception');
  }
}
