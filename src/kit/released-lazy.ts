import { lazy as lazyFunction } from './lazy.js';

/** `lazy` as "ormshift/scripts/lazy.js" has it: it takes a module and the name of one of its functions. */
export function lazy<Name extends string, Args extends unknown[], Result>(
  load: () => Promise<Record<Name, (...args: Args) => Result>>,
  name: Name,
): (...args: Args) => Promise<Awaited<Result>> {
  return lazyFunction(async () => (await load())[name]);
}
