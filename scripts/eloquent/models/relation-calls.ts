// What Eloquent's relation methods give, and what the calls on their results add.
import { lowerFirst, php } from 'ormshift/kit';
import type { Relation } from './model-class.js';
import type { ModelHost } from './model-host.js';
import { completeKeys, PARAMETERS } from './relation-keys.js';

export type Built = Omit<Relation, 'name'> & {
  /** Why its keys are not known. */
  fault?: string;
  /** Whether the code went on to run its query. */
  isRun?: boolean;
};

const METHODS = new Map([...PARAMETERS.keys()].map((method) => [method.toLowerCase(), method]));

/** The relations that packages add, such as `hasManyDeep`. */
const OF_A_PACKAGE = /^(has(One|Many)|belongsTo)(Many)?(Deep|Through|Json|Merged)/;

/** The calls after which there is a result, and no longer a relation. */
export const RUNS_QUERY =
  /^((get|first|find|create|save|update|sync|make|chunk|each|lazy|insert|cursor|force|new|to)([A-Z]\w*)?|count|exists|doesntExist|pluck|sum|avg|average|min|max|value|(simple)?[pP]aginate|delete|attach|detach|toggle|associate|dissociate|increment|decrement|sole|touch|restore|is|isNot|implode|upsert|allRelatedIds|truncate)$/;

export const makesRelation = (method: string): boolean =>
  METHODS.has(method.toLowerCase()) || OF_A_PACKAGE.test(method) || /^through([A-Z]|$)/.test(method);

export class RelationCalls {
  /** All that were made since this was last emptied. */
  made: Built[] = [];
  readonly #relations = new WeakMap<php.Instance, Built>();
  /** For the result of `through()`, the relation that is its first step. */
  readonly #firstSteps = new WeakMap<php.Instance, Built>();

  constructor(private readonly host: ModelHost) {}

  of({ instance }: php.Value): Built | undefined {
    return instance && this.#relations.get(instance);
  }

  owns(instance: php.Instance): boolean {
    return this.#relations.has(instance) || this.#firstSteps.has(instance);
  }

  async callOnModel(call: php.Call, model: php.Instance): Promise<php.Value | undefined> {
    if (!makesRelation(call.name)) return undefined;
    if (call.name.startsWith('through')) {
      const step = await this.#step(call, 'through', php.objectOf(model));
      const pending = php.instantiate(undefined, 'Through');
      if (step && pending.instance) this.#firstSteps.set(pending.instance, step);
      return step ? pending : this.#make(call, { fault: 'its first step is not known' });
    }
    const method = METHODS.get(call.name.toLowerCase());
    if (!method) return this.#make(call, { fault: `${call.name}() is none of Eloquent's relations` });
    const given: Record<string, string> = {};
    for (const [position, parameter] of (PARAMETERS.get(method) ?? []).entries()) {
      const value = php.argumentFor(call.given, parameter, position);
      const text = php.stringOf(value) ?? value?.instance?.lineage?.declared.name;
      if (text) given[parameter] = text.replace(/^\\/, '');
      else if (value && (php.isOpaque(value) || php.isTrue(value)))
        return this.#make(call, { fault: `the argument $${parameter} of ${method}() is not known` });
    }
    const needed =
      method === 'morphTo'
        ? undefined
        : ['related', 'through', 'name'].find((it) => PARAMETERS.get(method)?.includes(it) && !given[it]);
    if (needed) return this.#make(call, { fault: `${method}() lacks its argument $${needed}` });
    // The pivot table may be given as its model.
    const pivot = given.table?.includes('\\') ? this.host.create(given.table)?.instance : undefined;
    const using = pivot?.lineage?.declared.name;
    if (pivot) given.table = php.textOf(pivot.properties.get('table'));
    const keys = completeKeys(method, given, {
      own: this.host.namesakeOf(model.lineage?.declared.name ?? ''),
      caller: call.frame.callers.at(-1)?.attributes.name ?? '',
      keyOf: (className) => this.host.keyOf(className),
    });
    return this.#make(call, { method, target: given.related, keys, using });
  }

  async callOnRelation(call: php.Call, receiver: php.Instance): Promise<php.Value | undefined> {
    const first = this.#firstSteps.get(receiver);
    if (first) return this.#secondStep(call, first);
    const relation = this.#relations.get(receiver);
    if (!relation) return undefined;
    if (RUNS_QUERY.test(call.name)) {
      relation.isRun = true;
      return php.UNREAD;
    }
    const isRead = php.doubtsOf(call.frame).length === 0 && applyCall(relation, call);
    if (!isRead && !relation.calls.includes(call.name)) relation.calls.push(call.name);
    return php.objectOf(receiver);
  }

  #make({ node }: php.Call, parts: Partial<Built>): php.Value {
    const relation = { method: '', keys: {}, withPivot: [], order: [], calls: [], at: node.attributes._at, ...parts };
    const instance = { native: 'Relation', properties: new Map() };
    this.#relations.set(instance, relation);
    this.made.push(relation);
    return php.objectOf(instance);
  }

  /** The relation of `model` that a call such as `through('posts')` or `throughPosts()` names. */
  async #step(
    { name, given, frame }: php.Call,
    start: string,
    model: php.Value | undefined,
  ): Promise<Built | undefined> {
    const argument = given[0]?.value ?? php.literal(lowerFirst(name.slice(start.length)));
    const method = php.stringOf(argument);
    const value =
      method && model ? await php.callMethod({ frame, node: argument, name: method, given: [] }, model) : argument;
    const step = this.of(value);
    if (step) step.isRun = true;
    return step && /^has(One|Many)$/.test(step.method) ? step : undefined;
  }

  async #secondStep(call: php.Call, first: Built): Promise<php.Value> {
    const second = await this.#step(call, 'has', this.host.create(first.target ?? ''));
    if (!second) return this.#make(call, { fault: 'its second step is not known' });
    const { foreignKey: firstKey = '', localKey = '' } = first.keys;
    const { foreignKey: secondKey = '', localKey: secondLocalKey = '' } = second.keys;
    return this.#make(call, {
      method: [first, second].every(({ method }) => method === 'hasOne') ? 'hasOneThrough' : 'hasManyThrough',
      target: second.target,
      keys: { through: first.target ?? '', firstKey, secondKey, localKey, secondLocalKey },
    });
  }
}

/** Says whether the model has a place for the call, and its arguments are known. */
function applyCall(relation: Built, { name, given }: php.Call): boolean {
  const texts = php.stringsOf(
    php.listOf(given.flatMap(({ value }) => (value.name === 'array' ? value.children : [value]))),
  );
  if (!texts) return false;
  const [first, second] = texts;
  const isPivoted = /(To|By)Many$/.test(relation.method);
  if (name === 'one' && /^(has|morph)Many(Through)?$/.test(relation.method))
    relation.method = relation.method.replace('Many', 'One');
  else if (name === 'withPivot' && isPivoted) relation.withPivot = [...new Set([...relation.withPivot, ...texts])];
  else if (name === 'withTimestamps' && isPivoted && !first) relation.withTimestamps = true;
  else if ((name === 'using' || name === 'as') && isPivoted && first) relation[name] = first.replace(/^\\/, '');
  else {
    const direction = { orderBy: second?.toUpperCase() ?? 'ASC', orderByDesc: 'DESC', latest: 'DESC', oldest: 'ASC' }[
      name
    ];
    const field = first ?? 'created_at';
    if (typeof direction !== 'string' || !/^(ASC|DESC)$/.test(direction) || !/^\w+$/.test(field)) return false;
    relation.order.push({ field, direction });
  }
  return true;
}
