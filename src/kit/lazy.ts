/**
 * Stands for a function whose module loads at the first call. Every script loads in a scan, and few are needed after it.
 * @example const adopt = lazy(async () => (await import('./adopt.js')).adopt);
 */
export function lazy<Args extends unknown[], Result>(
  load: () => Promise<(...args: Args) => Result>,
): (...args: Args) => Promise<Awaited<Result>> {
  let loading: ReturnType<typeof load> | undefined;
  return async (...args): Promise<Awaited<Result>> => await (await (loading ??= load()))(...args);
}
