import type { ScriptContext } from '../script-api.js';

/** A caller that has a cheaper way to the same result passes it as `shortcut`. */
type PerText<Result> = (context: ScriptContext, file: string, shortcut?: () => Result) => Result;

/**
 * Makes `workOut` run once for each file in a run, whichever format or stage asks, and again only if its text changes.
 * The results are shared, so they must not be changed.
 * @example const linesOf = perText((text) => text.split('\n').length);
 */
export function perText<Result>(workOut: (text: string) => Result): PerText<Result> {
  const runs = new WeakMap<object, Map<string, { text: string; result: Result }>>();
  return (context, file, shortcut) => {
    let files = runs.get(context.runKey);
    if (!files) runs.set(context.runKey, (files = new Map<string, { text: string; result: Result }>()));
    const text = context.readText(file);
    let known = files.get(file);
    if (known?.text !== text) files.set(file, (known = { text, result: (shortcut ?? workOut)(text) }));
    return known.result;
  };
}
