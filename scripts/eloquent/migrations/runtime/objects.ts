// Objects of Laravel's own classes, each with the function that answers its methods.
import { php } from 'ormshift/kit';

/** A call of one of Laravel's methods. PHP ignores the case of their names, so `method` is in lower case. */
export interface Invocation extends php.Call {
  method: string;
  /** The argument at a position, or with that name. */
  argument: (position: number, name?: string) => php.Value | undefined;
  /** That argument, where it is a known string or number. */
  text: (position: number, name?: string) => string | undefined;
}

export type Methods = (call: Invocation, self: php.Value) => php.Answer;

const methodsOf = new WeakMap<php.Instance, Methods>();

export function invocationOf(call: php.Call): Invocation {
  const argument = (position: number, name = ''): php.Value | undefined => php.argumentFor(call.given, name, position);
  const text = (position: number, name?: string): string | undefined => php.stringOf(argument(position, name));
  const { frame, node, name, given } = call;
  return { frame, node, name, given, method: name.toLowerCase(), argument, text };
}

export function objectWith(native: string, methods: Methods, properties: Record<string, php.Value> = {}): php.Value {
  const instance = { native, properties: new Map(Object.entries(properties)) };
  methodsOf.set(instance, methods);
  return php.objectOf(instance);
}

export const callObject = (call: php.Call, instance: php.Instance): php.Answer =>
  methodsOf.get(instance)?.(invocationOf(call), php.objectOf(instance));

export type Plain = string | number | boolean | null | undefined | Plain[] | { [key: string]: Plain };

export function valueOf(plain: Plain): php.Value {
  if (plain === null || typeof plain !== 'object') return php.literal(plain ?? null);
  return php.fromEntries(Object.entries(plain).map(([key, inner]) => [key, valueOf(inner)]));
}

/** What `DB::raw()` gives. */
export const expressionOf = (sql: php.Value = php.UNREAD): php.Value =>
  objectWith('Expression', ({ method }) => (method === 'getvalue' ? sql : undefined), { value: sql });

/** The SQL of an expression, and any other value as it is. */
export const withoutExpression = (value: php.Value): php.Value =>
  (value.instance?.native === 'Expression' && value.instance.properties.get('value')) || value;
