// Lets a user's script import "ormshift/kit" where its project has no copy of ormshift, or has another one.
import module, { type ResolveHook } from 'node:module';

/** Resolves the package's name as if this file had imported it, which gives the installation that is running. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^ormshift(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context);

let isRegistered = false;

/** To be called only for a user's script, because a hook slows every later import. */
export function resolveOrmshiftHere(): void {
  if (isRegistered) return;
  isRegistered = true;
  // Node has `register` since 20.6. Since 22.15 it has `registerHooks`, which needs no second thread.
  const { register, registerHooks } = module as Partial<typeof module> & { registerHooks?: (hooks: object) => void };
  if (registerHooks) registerHooks({ resolve });
  else register?.(import.meta.url);
}
