// The functions that configuration builds its paths and arrays with.
import { dirname, join } from 'node:path';
import { EMPTY, literal, NULL, put } from '../php/values.js';
import { entriesOf, isCollection, merged, type Node, stringOf, stringsOf } from './nodes.js';
import type { Sources } from './sources.js';

/** Laravel's helpers, and the folder of each. */
const FOLDERS = new Map(
  Object.entries({
    base_path: '',
    app_path: 'app',
    config_path: 'config',
    database_path: 'database',
    resource_path: 'resources',
    getcwd: '',
  }),
);

/** `undefined` where the result is not known. */
export function callFunction(
  { sources, root }: { sources: Sources; root: string },
  name: string,
  given: Node[],
): Node | undefined {
  const [first, second] = given.map(stringOf);
  const folder = FOLDERS.get(name);
  if (folder !== undefined)
    return given.length > 0 && first === undefined ? undefined : literal(join(root, folder, first ?? ''));
  if (/^array_(merge|replace)(_recursive)?$/.test(name) && given.every(isCollection))
    return name.endsWith('recursive') ? given.reduce(merged, EMPTY) : given.reduce(withEntriesOf, EMPTY);
  if (first === undefined) return undefined;
  switch (name) {
    case 'realpath':
      return given[0];
    case 'dirname':
      return literal(Array.from({ length: Math.min(Number(second ?? 1), 50) }).reduce(dirname, first));
    case 'param':
      return literal(`%${first}%`);
    case 'env': {
      const value = dotEnv(sources.text(join(root, '.env'))).get(first);
      return value === undefined ? (given[1] ?? NULL) : literal(value);
    }
    case 'sprintf': {
      const values = stringsOf({ ...EMPTY, children: given.slice(1) });
      return values && !/%[^s%]/.test(first.replaceAll('%%', ''))
        ? literal(first.replace(/%[s%]/g, (mark) => (mark === '%%' ? '%' : (values.shift() ?? ''))))
        : undefined;
    }
  }
  return undefined;
}

/** As `array_merge` and `...` add them. */
export const withEntriesOf = (array: Node, other: Node): Node =>
  entriesOf(other).reduce((result, [key, node]) => put(result, [/^\d+$/.test(key) ? undefined : key], node), array);

export function dotEnv(text: string): Map<string, string> {
  const lines = text.matchAll(/^[ \t]*(?:export[ \t]+)?(\w+)=[ \t]*['"]?([^\s'"#]*)/gm);
  return new Map([...lines].map(([, name = '', value = '']) => [name, value]));
}
