// Finds the method that a call means: the application's own, which is followed, or else Doctrine's.
import { type Element, type Lineage, lineageOf, nameOf, partsOf, shortName, type Site } from 'ormshift/kit';
import { BUILDERS, NATIVES } from './builders.js';
import { type Frame, LIMITS, unread } from './frame.js';
import { LISTENER_METHODS, METADATA, type Methods } from './metadata.js';
import { type Instance, isOpaque, isSet, NULL, objectOf, UNREAD, type Value, withAttributes } from './values.js';

export type Arguments = { key?: string; value: Value }[];

export async function callMethod(
  frame: Frame,
  node: Element,
  receiver: Value,
  name: string,
  given: Arguments,
): Promise<Value> {
  const { instance } = receiver;
  if (!instance) return receiver === UNREAD ? UNREAD : unread(frame, node, `${name}() is called on no builder`);
  const site = instance.lineage?.methods.get(name.toLowerCase());
  if (site) return enter(frame, node, site, instance.lineage, given, instance);
  return callNative(frame, node, NATIVES.get(instance.native), instance, name, given);
}

export async function callStatic(frame: Frame, node: Element, given: Arguments): Promise<Value> {
  const { class: owner = '', name = '' } = node.attributes;
  if (owner === `${BUILDERS}EntityListenerBuilder`)
    return callNative(frame, node, LISTENER_METHODS, frame.trace.metadata, name, given);
  const isRelative = /^(self|static|parent)$/.test(owner);
  const instance = isRelative ? frame.variables.get('this')?.instance : undefined;
  const lineage = await classCalled(frame, owner);
  const site = lineage?.methods.get(name.toLowerCase());
  if (site) return enter(frame, node, site, isRelative ? frame.late : lineage, given, instance);
  if (instance) return callNative(frame, node, NATIVES.get(instance.native), instance, name, given);
  return unread(frame, node, `${owner}::${name}() was not found`, lineage ? lineage.missing[0]?.name : owner);
}

export async function construct(frame: Frame, node: Element, given: Arguments): Promise<Value> {
  const { class: name = '' } = node.attributes;
  const lineage = name.startsWith(BUILDERS) ? undefined : await classCalled(frame, name);
  let base = name;
  for (let it = lineage; it && !base.startsWith(BUILDERS); it = it.parent)
    base = it.declared.node.attributes.extends ?? '';
  const isKnown = base.startsWith(BUILDERS) && NATIVES.has(shortName(base));
  const isBuilder = given.length === 1 && given[0]?.value.instance?.native === METADATA && /Builder$/.test(base);
  if (!isKnown && !isBuilder) return unread(frame, node, `${name} is not one of Doctrine's builders`);
  if (!isKnown) unread(frame, node, `${base} was not found and is taken for Doctrine's ClassMetadataBuilder`, base);
  if (given.some(({ value }) => value === UNREAD)) return UNREAD;
  const native = isKnown ? shortName(base) : 'ClassMetadataBuilder';
  const object = objectOf({ native, lineage, properties: new Map() });
  await callMethod(frame, node, object, '__construct', given);
  return object;
}

async function classCalled({ self, late, trace: { job } }: Frame, name: string): Promise<Lineage | undefined> {
  if (name === 'self' || name === 'static' || name === 'parent')
    return { self, static: late, parent: self?.parent }[name];
  const declared = await job.index.find(name);
  return declared && lineageOf(job.index, declared);
}

function argumentFor(given: Arguments, name: string, position: number): Value | undefined {
  const found = given.find(({ key }, index) => (key === undefined ? index === position : key === name));
  return found && (found.value === UNREAD ? UNREAD : withAttributes(found.value, { key: undefined }));
}

async function enter(
  frame: Frame,
  node: Element,
  site: Site,
  late: Lineage | undefined,
  given: Arguments,
  instance?: Instance,
): Promise<Value> {
  const { trace, depth } = frame;
  const [body] = partsOf(site.node, 'body');
  const parameters = partsOf(site.node, 'parameter');
  if (depth >= LIMITS.depth) return unread(frame, node, 'the calls are nested too deeply');
  if (!body) return unread(frame, node, `${site.name}() has no body`);
  if (parameters.some(({ attributes }) => attributes.indirect))
    return unread(frame, node, `${site.name}() takes a reference or any number of arguments`);
  const self = await lineageOf(trace.job.index, site.owner);
  // Doctrine's own base class, found in vendor/, is read as it is everywhere else.
  if (instance && self.declared.name.startsWith(BUILDERS))
    return callNative(frame, node, NATIVES.get(instance.native), instance, site.name, given);
  const inner: Frame = { trace, depth: depth + 1, variables: new Map(), self, late };
  if (instance && !site.node.attributes.static) inner.variables.set('this', objectOf(instance));
  for (const [position, parameter] of parameters.entries()) {
    const [fallback] = parameter.children;
    const value =
      argumentFor(given, nameOf(parameter), position) ?? (fallback && (await trace.evaluate(inner, fallback)));
    if (!value) return unread(frame, node, `${site.name}() lacks its argument $${nameOf(parameter)}`);
    inner.variables.set(nameOf(parameter), value);
  }
  return (await trace.follow(inner, body.children)) ?? NULL;
}

/** The keys of each table, by the method's name in lower case. */
const signatures = new WeakMap<Methods, Map<string, string>>();

async function callNative(
  frame: Frame,
  node: Element,
  methods: Methods | undefined = {},
  self: Instance,
  name: string,
  given: Arguments,
): Promise<Value> {
  if (!signatures.has(methods))
    signatures.set(methods, new Map(Object.keys(methods).map((key) => [key.replace(/ .*/, '').toLowerCase(), key])));
  const signature = signatures.get(methods)?.get(name.toLowerCase()) ?? '';
  const receiver = objectOf(self);
  const parameters = signature.split(' ').slice(1);
  const values = parameters.map((parameter, position) => argumentFor(given, parameter.replace(/\W+$/, ''), position));
  const fault = signature
    ? faultOf(name, parameters, values, given)
    : `${name}() is not a method of ${self.native} that is understood`;
  if (fault) unread(frame, node, fault);
  // A builder's methods nearly all give the builder, so the rest of a chain is still read.
  if (fault || values.includes(UNREAD)) return signature.startsWith('create') ? UNREAD : receiver;
  const invoke = (target: Value, method: string, ...rest: (Value | undefined)[]): Promise<Value> =>
    callMethod(
      frame,
      node,
      target,
      method,
      rest.flatMap((value) => (value ? { value } : [])),
    );
  return (await methods[signature]?.({ self, at: frame.trace.at, invoke }, ...(values as Value[]))) ?? receiver;
}

/** The arguments that end up as one setting, which the model can hold as a constant without a value. */
const SETTINGS = /^(type|length|value|p|s|def)\??$/;

function faultOf(
  name: string,
  parameters: string[],
  values: (Value | undefined)[],
  given: Arguments,
): string | undefined {
  // PHP drops further arguments, but a later version of Doctrine may have a use for them.
  if (given.length > values.filter(Boolean).length && given.slice(parameters.length).some(({ value }) => isSet(value)))
    return `${name}() is given more arguments than are known`;
  for (const [position, parameter] of parameters.entries()) {
    const value = values[position];
    const label = `$${parameter.replace(/\W+$/, '')}`;
    if (!value && !parameter.endsWith('?')) return `${name}() lacks its argument ${label}`;
    if (!value || value === UNREAD) continue;
    if (isOpaque(value) && !SETTINGS.test(parameter)) return `the value of ${value.attributes.constant} was not found`;
    if (parameter.includes('[]') && value.name !== 'array') return `${name}() needs an array as ${label}`;
  }
  return undefined;
}
