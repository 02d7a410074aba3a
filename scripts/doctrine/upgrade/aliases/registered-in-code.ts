// The aliases that any PHP file registers, since that need not be the one that makes the driver.
import { PhpTokens, type ScriptContext, type TokenRange } from 'ormshift/kit';
import type { ApplicationCode } from '../code/application-code.js';

/** By prefix: each namespace that it is given, with `undefined` for one that is computed. */
export function aliasesRegisteredInCode(
  context: ScriptContext,
  application: ApplicationCode,
): Map<string, Set<string | undefined>> {
  const aliases = new Map<string, Set<string | undefined>>();
  for (const file of context.applicationFiles(['php'])) {
    const text = application.textOf(file);
    if (!/(add|set)EntityNamespace/i.test(text)) continue;
    for (const [prefix, namespace] of registrationsIn(new PhpTokens(text)))
      if (prefix) aliases.set(prefix, (aliases.get(prefix) ?? new Set<string | undefined>()).add(namespace));
  }
  return aliases;
}

function* registrationsIn(code: PhpTokens): Generator<[prefix?: string, namespace?: string]> {
  const stringIn = ([first, last]: TokenRange = [-1, -1]): string | undefined =>
    first === last
      ? code
          .quoted(first)
          ?.replace(/\\+/g, '\\')
          .replace(/^\\|\\$/g, '')
      : undefined;
  for (const index of code.all.keys()) {
    if (code.word(index - 1) !== '->' || code.word(index + 1) !== '(') continue;
    if (code.word(index) === 'addentitynamespace') {
      const [prefix, namespace] = code.items(index + 1);
      yield [stringIn(prefix), stringIn(namespace)];
    } else if (code.word(index) === 'setentitynamespaces') {
      for (const [first, last] of code.items(index + (code.word(index + 2) === 'array' ? 3 : 2)))
        if (code.word(first + 1) === '=>') yield [code.quoted(first), stringIn([first + 2, last])];
    }
  }
}
