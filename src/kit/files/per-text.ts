import type { ScriptContext } from '../script-api.js';

/**
 * Makes `workOut` run once for each file in a run, whichever format or stage asks, and again only if its text changes.
 * The results are shared, so they must not be changed.
 * @example const linesOf = perText((text) => text.split('\n').length);
 */
export function perText<Result>(workOut: (text: string) => Result): (context: ScriptContext, file: string) => Result {
  const runs = new WeakMap<object, Map<string, { text: string; result: Result }>>();
  return (context, file) => {
    let files = runs.get(context.runKey);
    if (!files) runs.set(context.runKey, (files = new Map<string, { text: string; result: Result }>()));
    const text = context.readText(file);
    let known = files.get(file);
    if (known?.text !== text) files.set(file, (known = { text, result: workOut(text) }));
    return known.result;
  };
}
