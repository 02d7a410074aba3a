// The selectors of --accept-loss: CODE, Entity, Entity:CODE and Entity:setting, where * is any entity.
import type { Diagnostic } from './diagnostic.js';
import { suggestionFor } from './nearest-name.js';

export function accepts(selector: string, { code, entity, setting = '' }: Diagnostic): boolean {
  const [, owner = '', part] = /^\s*\\?(.*?)\s*(?::(.*))?$/s.exec(selector) ?? [];
  if (part === undefined) return owner === code || owner === entity;
  if (owner !== entity && owner !== '*') return false;
  const [asked, steps] = [stepsOf(part), stepsOf(setting)];
  return part.trim() === code || (setting !== '' && asked.every((step, index) => step === steps[index]));
}

const stepsOf = (setting: string): string[] => setting.split('/').map((step) => step.trim());

/** The narrowest selector that accepts a loss. */
export function selectorFor({ code, entity, setting }: Diagnostic): string {
  return entity || setting ? `${entity ?? '*'}:${setting || code}` : code;
}

/** The warning for a selector that accepts none of `losses`. */
export function unusedSelector(selector: string, losses: readonly Diagnostic[]): Diagnostic {
  const candidates = losses.flatMap((loss) => [loss.code, loss.entity ?? [], selectorFor(loss)].flat());
  // A shell takes the backslashes out of a class name that has no quotes.
  const nearest =
    candidates.find((it) => it.replaceAll('\\', '') === selector || it.endsWith(`\\${selector}`)) ??
    /^Did you mean "(.*)"\?$/.exec(suggestionFor(selector, new Set(candidates)) ?? '')?.[1];
  const [first] = losses;
  const advice = first
    ? `Name a code, a class, or a class and a setting, such as ${forShell(selectorFor(first))}.`
    : 'Nothing is lost, so leave it out.';
  return {
    severity: 'warning',
    code: 'NO_SUCH_LOSS',
    message: `No loss matches --accept-loss ${forShell(selector)}.`,
    hint: nearest ? `Did you mean ${forShell(nearest)}?` : advice,
  };
}

export function forShell(text: string): string {
  return /^\w+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
