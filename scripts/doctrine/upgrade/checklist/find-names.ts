import { type PhpTokens, shortName } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';
import { CLASSES, CONSTANTS } from './removed-names.js';

/** `patterns` are separated by spaces, and one that ends in `*` or a backslash is the start of a name. */
const matcherOf = (patterns: string): RegExp =>
  new RegExp(
    `^(?:${patterns
      .replace(/(?<=\\)(?= |$)|\*/g, '.*')
      .replaceAll('\\', '\\\\')
      .replaceAll(' ', '|')})$`,
  );

const CLASS_RULES = CLASSES.map((rule) => ({ ...rule, matcher: matcherOf(rule.classes) }));
const CONSTANT_RULES = CONSTANTS.map((rule) => ({ ...rule, matcher: matcherOf(rule.constants) }));

/** A class is listed once for a file, where it is first used. An import or a docblock alone breaks nothing. */
export function* findNames(code: PhpTokens): Generator<Spot> {
  const listed = new Set<string>();
  for (const [index, { kind, start }] of code.all.entries()) {
    if (kind !== 'name' || !mayBeClass(code, index)) continue;
    const name = code.className(index);
    if (!name.startsWith('Doctrine\\') || code.isInImport(index) || isProbed(code, name)) continue;
    const removed = CLASS_RULES.find(({ matcher }) => matcher.test(name));
    if (removed && !listed.has(name)) {
      listed.add(name);
      const { rule, release, message = `${release} has removed %s.`, remedy, rector } = removed;
      yield { offset: start, rule, message: message.replace('%s', name), remedy, rector };
    }
    const constant =
      code.word(index + 1) === '::' && code.word(index + 3) !== '(' ? (code.all[index + 2]?.text ?? '') : '';
    for (const { rule, release, remedy, rector, ...it } of CONSTANT_RULES) {
      if (it.class !== name || !it.matcher.test(constant)) continue;
      yield { offset: start, rule, message: `${release} has removed ${shortName(name)}::${constant}.`, remedy, rector };
    }
  }
}

function mayBeClass(code: PhpTokens, index: number): boolean {
  const [before, after] = [code.word(index - 1), code.word(index + 1)];
  if (/^(->|::|function|const|case)$/.test(before)) return before === 'case' && after === '::';
  return after === '(' ? before === 'new' : after !== ':' || !/^[(,]$/.test(before);
}

/** Code that asks whether a class exists is written for releases with and without it. */
function isProbed(code: PhpTokens, name: string): boolean {
  if (!code.text.includes('_exists')) return false;
  return new RegExp(
    String.raw`(?:class|interface)_exists\(\s*['"]?[\w\\]*\b${shortName(name).replace(/\W/g, '.')}\b`,
  ).test(code.text);
}
