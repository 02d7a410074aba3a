// Finds the aliases in the strings and docblocks of a PHP file.
import type { PhpToken, PhpTokens } from 'ormshift/kit';
import type { Receivers } from '../code/receivers.js';
import { ALIAS, type AliasNames } from './alias-names.js';
import { type AliasFinding, computed, unknown, unsure } from './findings.js';
import { callAround, isClassInDql, takesClass } from './places.js';

export interface Search {
  code: PhpTokens;
  names: AliasNames;
  receivers: Receivers;
}

/** A prefix before a variable, a placeholder of `sprintf` or the end of the string. */
const OPEN_ALIAS = /(?<![\w\\:@$./-])([A-Za-z_]\w*):(?:\w+\\+)*(?:$|\w*(?=\$|\{\$|%(?:\d\$)?s))/g;
/** A converted mapping has the entity's namespace before a name without a backslash, as Doctrine puts it there. */
const QUALIFIED_ALIAS = /^[\w\\]+\\(\w+):(\w+)$/;
const OPENING = /^(?:<<<[^\n]*\n|.)/;
const RENDERS = /^(render\w*|forward|display|load(Template)?|setTemplate)$/i;

export function* aliasesInPhp(search: Search): Generator<AliasFinding> {
  for (const [index, token] of search.code.all.entries()) {
    if (token.doc) yield* inDocblock(search, token.doc);
    if (token.kind === 'string' && token.text.includes(':') && !namesOtherThing(search.code, index))
      yield* inString(search, index, token);
  }
}

/** The strings that `.` joins with the one at `index`, before and after it. Any other operand stands as `?`. */
function neighbours(code: PhpTokens, index: number): { before: string; after: string } {
  const contentOf = (at: number): string => code.quoted(at)?.replaceAll("\\'", "'") ?? '?';
  let [before, after] = ['', ''];
  const skip = (at: number, step: number): number => {
    const partner = code.all[at]?.partner ?? at;
    return (step > 0 ? Math.max(at, partner) : Math.min(at, partner)) + step;
  };
  const ends = (at: number): boolean => /^([,;?:]|=>?|\.=|return|)$/.test(code.word(at));
  const { parent = -1 } = code.all[index] ?? {};
  const close = code.all[parent]?.partner ?? code.all.length;
  if (code.word(index - 1) === '.')
    for (let at = index - 2; at > parent && !ends(at); at = skip(at, -1))
      if (code.word(at) !== '.') before = contentOf(at) + before;
  if (code.word(index + 1) === '.')
    for (let at = index + 2; at < close && !ends(at); at = skip(at, 1))
      if (code.word(at) !== '.') after += contentOf(at);
  return { before, after };
}

/** A controller or a template. */
function namesOtherThing(code: PhpTokens, index: number): boolean {
  const { name, position, isDirect } = callAround(code, index);
  return code.quoted(index - 2) === '_controller' || (RENDERS.test(name) && position === 0 && isDirect);
}

function* inString(search: Search, index: number, token: PhpToken): Generator<AliasFinding> {
  const { code, names, receivers } = search;
  const opening = OPENING.exec(token.text)?.[0] ?? '';
  const content = token.text.slice(opening.length, opening.length > 1 ? undefined : -1);
  const around = neighbours(code, index);
  const isInDql = (at: number): boolean =>
    isClassInDql(code, index, around.before + content.slice(0, at).replaceAll("\\'", "'"));
  const offsetOf = (at: number): number => token.start + opening.length + at;
  const isArgument = (): boolean => takesClass(code, index, receivers);

  const [, qualified, short = ''] = QUALIFIED_ALIAS.exec(content) ?? [];
  if (qualified && isArgument()) {
    const className = names.classOf(qualified, short);
    yield className ? { start: token.start, end: token.end, className } : unknown(token.start, `${qualified}:${short}`);
  }

  for (const { 0: alias, 1: prefix = '', 2: name = '', index: at } of content.matchAll(ALIAS)) {
    const [offset, rest] = [offsetOf(at), content.slice(at + alias.length) + around.after];
    if (/^[:/.]/.test(rest) || /^(\\*(\$|\{\$|%))/.test(rest)) continue;
    const isWhole = alias === content && !around.before && !around.after;
    const isCertain = isWhole
      ? code.word(index + 1) !== '=>' && isArgument()
      : isInDql(at) || (at === 0 && !around.before && /^ \w+$/.test(rest) && isArgument());
    const isRepository = isCertain && /repositoryClass/.test(code.all[index - 2]?.text ?? '');
    const entity = isRepository ? names.classOf(prefix, name) : names.entityOf(prefix, name);
    if (/^\\*[\w?]/.test(rest) && !/^\\[nrt]/.test(rest)) {
      if (names.isPrefix(prefix) && !/[:.]/.test(rest.split(' ')[0] ?? '') && (isCertain || isArgument()))
        yield computed(offset);
    } else if (!entity) {
      if (isCertain && (names.isPrefix(prefix) || /^[A-Z]\w*:[A-Z]/.test(alias))) yield unknown(offset, alias);
    } else if (!isCertain || (names.isAlsoDocument(entity) && isWhole)) {
      if (isCertain || isWhole || /^\s+\w+\s*($|,|\b(WHERE|WITH|SET|JOIN|LEFT|INNER)\b)/.test(rest))
        yield unsure(offset, alias, entity);
    } else if (isWhole) yield { start: token.start, end: token.end, className: entity };
    else yield { start: offset, end: offset + alias.length, text: escaped(entity, opening, content) };
  }

  for (const { 0: start, 1: prefix = '', index: at } of content.matchAll(OPEN_ALIAS)) {
    const rest = content.slice(at + start.length) + around.after;
    if (!rest || !names.isPrefix(prefix)) continue;
    const isName = at === 0 && !around.before && !/[:\s]|\.(twig|html|php)\b/.test(rest);
    if (isName || isInDql(at)) yield computed(offsetOf(at));
  }
  const isJoined = (around.before || /^(\{?\$|%s)/.test(content)) && /^(\{?\$\w+\}?|%s)?\w*:(?!:)/.test(content);
  if (isJoined && /^getRepository$/i.test(callAround(code, index).name) && isArgument()) yield computed(token.start);
}

/** Between double quotes and in a heredoc, a single backslash could start an escape such as `\t`. */
function escaped(className: string, opening: string, content: string): string {
  const isNowdoc = opening.length > 1 && opening.includes("'");
  const isDoubled = opening === "'" ? content.includes('\\\\') : !isNowdoc;
  return isDoubled ? className.replaceAll('\\', '\\\\') : className;
}

/** Only the quoted arguments of annotations count. The rest of a docblock is prose. */
function* inDocblock({ code, names }: Search, { start, end }: { start: number; end: number }): Generator<AliasFinding> {
  const doc = code.text.slice(start, end);
  for (const { 0: alias, 1: prefix = '', 2: name = '', index } of doc.matchAll(ALIAS)) {
    const before = doc.slice(0, index);
    if (!before.endsWith('"') || doc[index + alias.length] !== '"' || !/@[\w\\]*[A-Z]\w*\s*\(/.test(before)) continue;
    const isMapping = /\b(targetEntity|repositoryClass)\s*=\s*"$|DiscriminatorMap\s*\([^)]*[=:]\s*"$/.test(before);
    const entity = isMapping ? names.classOf(prefix, name) : names.entityOf(prefix, name);
    const offset = start + index;
    if (entity)
      yield isMapping ? { start: offset, end: offset + alias.length, text: entity } : unsure(offset, alias, entity);
    else if (isMapping) yield unknown(offset, alias);
  }
}
