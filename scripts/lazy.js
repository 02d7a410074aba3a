/**
 * Stands for a function whose module loads at the first call. Every script loads in a scan, and few are needed after it.
 * @template {string} Name
 * @template {Record<Name, (...args: never[]) => unknown>} Module
 * @param {() => Promise<Module>} load
 * @param {Name} name
 * @returns {(...args: Parameters<Module[Name]>) => Promise<Awaited<ReturnType<Module[Name]>>>}
 */
export function lazy(load, name) {
  /** @type {Promise<Module> | undefined} */
  let loading;
  return async (...args) => /** @type {never} */ ((await (loading ??= load()))[name](...args));
}
