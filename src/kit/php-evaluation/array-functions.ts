// PHP's functions for arrays. Each gives `undefined` where its result is not certain.
import { LIMITS } from './frame.js';
import { equals } from './operators.js';
import {
  entriesOf,
  type Entry,
  entryOf,
  fromEntries,
  isOpaque,
  isTrue,
  isWhole,
  keyValue,
  listOf,
  literal,
  numberOf,
  renumbered,
  stringOf,
  stringsOf,
  textOf,
  UNREAD,
  type Value,
} from './values.js';

export type Invoke = (callable: Value, ...values: Value[]) => Promise<Value>;

const isArray = (value: Value | undefined): value is Value => value?.name === 'array';

export async function callArrayFunction(name: string, values: Value[], invoke: Invoke): Promise<Value | undefined> {
  const [first, second, third] = values;
  if (!first) return undefined;
  if (name === 'range') return third ? undefined : range(numberOf(first), numberOf(second));
  if (name === 'array_map' && isArray(second) && !third) {
    const entries: Entry[] = [];
    for (const [key, value] of entriesOf(second)) entries.push([key, await invoke(first, value)]);
    return fromEntries(entries);
  }
  if (name === 'in_array' && isArray(second)) {
    const answers = second.children.map((entry) => equals(first, entry, isTrue(third)));
    return answers.includes(true) ? literal(true) : answers.includes(undefined) ? undefined : literal(false);
  }
  if (name === 'array_key_exists' && isArray(second) && !isOpaque(first))
    return literal(entryOf(second, textOf(first)) !== undefined);
  if (!isArray(first)) return undefined;
  if (name !== 'array_filter') return onArray(name, first, values.slice(1));
  if (third) return undefined;
  const kept: Entry[] = [];
  for (const [key, value] of entriesOf(first)) {
    const answer = second ? await invoke(second, value) : value;
    if (isOpaque(answer)) return UNREAD;
    if (isTrue(answer)) kept.push([key, value]);
  }
  return fromEntries(kept);
}

function onArray(name: string, array: Value, others: Value[]): Value | undefined {
  const [entries, items, [second]] = [entriesOf(array), array.children as Value[], others];
  switch (name) {
    case 'count':
    case 'sizeof':
      return literal(items.length);
    case 'array_keys':
      return second ? undefined : listOf(entries.map(([key]) => keyValue(key)));
    case 'array_values':
      return listOf(items);
    case 'array_reverse':
      return second ? undefined : fromEntries(renumbered(array).reverse());
    case 'reset':
    case 'end':
      return items.at(name === 'end' ? -1 : 0) ?? literal(false);
    case 'array_merge':
      return others.every(isArray) ? fromEntries([array, ...others].flatMap(renumbered)) : undefined;
    case 'array_column': {
      const key = others.length === 1 && isWhole(array) ? stringOf(second) : undefined;
      if (key === undefined) return undefined;
      return listOf(items.flatMap((item) => item.instance?.properties.get(key) ?? entryOf(item, key) ?? []));
    }
  }
  const texts = stringsOf(array);
  const lists = others.map(stringsOf);
  if (!texts) return undefined;
  switch (name) {
    case 'array_unique':
      return fromEntries(entries.filter(([, value], index) => texts.indexOf(textOf(value)) === index));
    case 'array_flip':
      return fromEntries(entries.map(([key, value]) => [textOf(value), keyValue(key)]));
    case 'array_fill_keys':
      return second && fromEntries(texts.map((key) => [key, second]));
    case 'array_diff':
    case 'array_intersect': {
      const isKept = ([, value]: Entry): boolean =>
        lists.every((list) => list?.includes(textOf(value)) === (name === 'array_intersect'));
      return lists.includes(undefined) ? undefined : fromEntries(entries.filter(isKept));
    }
  }
  return undefined;
}

function range(from: number | undefined, to: number | undefined): Value | undefined {
  if (from === undefined || to === undefined || Math.abs(to - from) > LIMITS.size) return undefined;
  const length = Math.abs(to - from) + 1;
  return listOf(Array.from({ length }, (_, index) => literal(from + index * Math.sign(to - from))));
}
