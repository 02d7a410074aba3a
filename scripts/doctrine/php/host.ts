// What Doctrine adds to the evaluator: its metadata, its builders and its constants.
import { type Job, php, shortName } from 'ormshift/kit';
import { BUILDERS, NATIVES } from './builders.js';
import { doctrineConstant, LISTENER_METHODS, METADATA, type Methods, OPEN_PROPERTIES } from './metadata.js';
import { type Instance, isOpaque, isSet, objectOf, UNREAD, type Value } from './values.js';

export const hostFor = ({ context, index, dialect }: Job, entity: string, metadata: Instance): php.Host => ({
  index,
  skipsUnknown: true,
  unread: ({ trace }, node, reason, missing) =>
    context.report({
      severity: 'loss',
      code: 'UNREAD_CODE',
      at: node.attributes._at ?? trace.at,
      entity,
      message: `${entity}: ${reason}, so what it maps is not read.`,
      hint: 'PHP is never run. Spell the mapping out with literal arguments, or add it by hand after the conversion.',
      ...(missing && { classes: [missing] }),
    }),
  constant: doctrineConstant,
  libraryConstant: (name) => dialect.libraryConstant(name),
  construct,
  callStatic: (call, owner) =>
    owner === `${BUILDERS}EntityListenerBuilder` ? callNative(call, LISTENER_METHODS, metadata) : undefined,
  callMethod: (call, receiver) => callNative(call, NATIVES.get(receiver.native), receiver),
  // Doctrine's own base class, found in vendor/, is read as it is everywhere else.
  isFollowed: ({ owner }) => !owner.name.startsWith(BUILDERS),
  property(frame, node, owner, name, value) {
    if (owner.native !== METADATA || OPEN_PROPERTIES.has(name)) return undefined;
    if (value) return php.unread(frame, node, `the assignment to $${name} is not understood`);
    return name === 'name' ? undefined : php.unread(frame, node, `the metadata's $${name} is not known`);
  },
});

async function construct(call: php.Call, name: string): Promise<Value> {
  const { frame, node, given } = call;
  const lineage = name.startsWith(BUILDERS) ? undefined : await php.classCalled(frame, name);
  let base = name;
  for (let it = lineage; it && !base.startsWith(BUILDERS); it = it.parent)
    base = it.declared.node.attributes.extends ?? '';
  const isKnown = base.startsWith(BUILDERS) && NATIVES.has(shortName(base));
  const isBuilder = given.length === 1 && given[0]?.value.instance?.native === METADATA && /Builder$/.test(base);
  if (!isKnown && !isBuilder) return php.unread(frame, node, `${name} is not one of Doctrine's builders`);
  if (!isKnown) php.unread(frame, node, `${base} was not found and is taken for Doctrine's ClassMetadataBuilder`, base);
  if (given.some(({ value }) => value === UNREAD)) return UNREAD;
  const object = php.instantiate(lineage, isKnown ? shortName(base) : 'ClassMetadataBuilder');
  await php.callMethod({ ...call, name: '__construct' }, object);
  return object;
}

/** The keys of each table, by the method's name in lower case. */
const signatures = new WeakMap<Methods, Map<string, string>>();

async function callNative(call: php.Call, methods: Methods | undefined = {}, self: Instance): Promise<Value> {
  const { frame, node, name, given } = call;
  if (!signatures.has(methods))
    signatures.set(methods, new Map(Object.keys(methods).map((key) => [key.replace(/ .*/, '').toLowerCase(), key])));
  const signature = signatures.get(methods)?.get(name.toLowerCase()) ?? '';
  const receiver = objectOf(self);
  const parameters = signature.split(' ').slice(1);
  const values = parameters.map((parameter, position) =>
    php.argumentFor(given, parameter.replace(/\W+$/, ''), position),
  );
  const fault = signature
    ? faultOf(name, parameters, values, given)
    : `${name}() is not a method of ${self.native} that is understood`;
  if (fault) php.unread(frame, node, fault);
  // A builder's methods nearly all give the builder, so the rest of a chain is still read.
  if (fault || values.includes(UNREAD)) return signature.startsWith('create') ? UNREAD : receiver;
  const invoke = (target: Value, method: string, ...rest: (Value | undefined)[]): Promise<Value> =>
    php.callMethod({ ...call, name: method, given: php.argumentsFrom(...rest) }, target);
  return (await methods[signature]?.({ self, at: frame.trace.at, invoke }, ...(values as Value[]))) ?? receiver;
}

/** The arguments that end up as one setting, which the model can hold as a constant without a value. */
const SETTINGS = /^(type|length|value|p|s|def)\??$/;

function faultOf(
  name: string,
  parameters: string[],
  values: (Value | undefined)[],
  given: php.Arguments,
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
