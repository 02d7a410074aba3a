// Laravel's collections, as far as migrations loop over them and search them.
import { php } from 'ormshift/kit';
import { entryAt } from './configuration.js';
import { type Invocation, objectWith } from './objects.js';

/** The methods that are one of PHP's functions under another name. */
const FUNCTIONS = new Map(
  Object.entries({
    keys: 'array_keys',
    values: 'array_values',
    merge: 'array_merge',
    unique: 'array_unique',
    flip: 'array_flip',
    diff: 'array_diff',
    intersect: 'array_intersect',
    count: 'count',
    implode: 'implode',
    join: 'implode',
  }),
);

const itemsOf = (value: php.Value): php.Value => value.instance?.properties.get('items') ?? value;

export function collect(source: php.Value = php.EMPTY): php.Value {
  const items = itemsOf(source);
  return items.name === 'array'
    ? objectWith('Collection', (call, self) => answer(call, self, items), { items })
    : php.UNREAD;
}

async function answer(call: Invocation, self: php.Value, items: php.Value): Promise<php.Value | undefined> {
  const { method, given } = call;
  const [entries, first] = [php.entriesOf(items), call.argument(0)];
  const name = FUNCTIONS.get(method);
  if (name) {
    if (given.length > (method === 'unique' ? 0 : 1)) return undefined;
    const result = await php.invoke(call, php.literal(name), items, ...given.map(({ value }) => itemsOf(value)));
    return result.name === 'array' ? collect(result) : result;
  }
  switch (method) {
    case 'all':
    case 'toarray':
      return items;
    case 'isempty':
    case 'isnotempty':
      return php.literal((entries.length === 0) === (method === 'isempty'));
    case 'has':
      return call.text(0) === undefined ? undefined : php.literal(php.entryOf(items, call.text(0) ?? '') !== undefined);
    case 'pluck': {
      const path = given.length === 1 ? call.text(0)?.split('.') : undefined;
      return path && collect(php.listOf(entries.map(([, item]) => entryAt(item, path) ?? php.NULL)));
    }
    case 'each':
      for (const [key, item] of first ? entries : []) {
        const result = await php.invoke(call, first ?? php.UNREAD, item, php.keyValue(key));
        if (result.attributes.type === 'boolean' && !php.isTrue(result)) break;
      }
      return self;
    case 'map':
    case 'flatmap':
    case 'mapwithkeys': {
      const results: [string, php.Value][] = [];
      for (const [key, item] of entries)
        results.push([key, await php.invoke(call, first ?? php.UNREAD, item, php.keyValue(key))]);
      if (method === 'map') return collect(php.fromEntries(results));
      const parts = results.map(([, result]) => itemsOf(result));
      if (parts.some((part) => part.name !== 'array')) return php.UNREAD;
      return collect(php.fromEntries(parts.flatMap(method === 'flatmap' ? php.renumbered : php.entriesOf)));
    }
  }
  return /^(filter|reject|where|contains|doesntcontain|some|every|first|firstwhere)$/.test(method)
    ? search(call, entries)
    : undefined;
}

async function search(call: Invocation, entries: [string, php.Value][]): Promise<php.Value> {
  const { method, given } = call;
  const [first, second] = given.map(({ value }) => value);
  const test = (key: string, item: php.Value): php.Answer => {
    if (!first) return method === 'first' ? php.literal(true) : item;
    if (first.instance?.native === 'Closure') return php.invoke(call, first, item, php.keyValue(key));
    const path = given.length === 2 ? php.stringOf(first)?.split('.') : undefined;
    if (path && second) return php.calculate('==', [entryAt(item, path) ?? php.NULL, second]);
    return given.length === 1 && !method.endsWith('where') ? php.calculate('==', [item, first]) : undefined;
  };
  const found: [string, php.Value][] = [];
  for (const [key, item] of entries) {
    const result = await test(key, item);
    if (!result || php.isOpaque(result)) return php.UNREAD;
    if (php.isTrue(result) !== (method === 'reject')) found.push([key, item]);
  }
  if (method.startsWith('first')) return found[0]?.[1] ?? php.NULL;
  if (method === 'every') return php.literal(found.length === entries.length);
  if (/contain|some/.test(method)) return php.literal(found.length > 0 !== (method === 'doesntcontain'));
  return collect(php.fromEntries(found));
}
