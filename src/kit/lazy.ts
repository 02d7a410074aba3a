/**
 * Stands for a function whose module loads at the first call. Every script loads in a scan, and few are needed after it.
 */
export function lazy<Name extends string, Module extends Record<Name, (...args: never[]) => unknown>>(
  load: () => Promise<Module>,
  name: Name,
): (...args: Parameters<Module[Name]>) => Promise<Awaited<ReturnType<Module[Name]>>> {
  let loading: Promise<Module> | undefined;
  return async (...args) => (await (loading ??= load()))[name](...args) as never;
}
