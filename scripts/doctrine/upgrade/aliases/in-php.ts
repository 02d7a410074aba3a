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

/** A string of the code, with the text that is joined to it. */
interface Literal {
  index: number;
  token: PhpToken;
  /** The quote, or the first line of a heredoc. */
  opening: string;
  content: string;
  before: string;
  after: string;
}

function* inString(search: Search, index: number, token: PhpToken): Generator<AliasFinding> {
  const opening = OPENING.exec(token.text)?.[0] ?? '';
  const content = token.text.slice(opening.length, opening.length > 1 ? undefined : -1);
  const literal = { index, token, opening, content, ...neighbours(search.code, index) };
  const [, prefix, name = ''] = QUALIFIED_ALIAS.exec(content) ?? [];
  if (prefix && isArgument(search, literal)) {
    const className = search.names.classOf(prefix, name);
    yield className ? { start: token.start, end: token.end, className } : unknown(token.start, `${prefix}:${name}`);
  }
  for (const match of content.matchAll(ALIAS)) {
    const finding = judge(search, literal, match);
    if (finding) yield finding;
  }
  yield* computedIn(search, literal);
}

const offsetIn = ({ token, opening }: Literal, at: number): number => token.start + opening.length + at;
const isArgument = ({ code, receivers }: Search, { index }: Literal): boolean => takesClass(code, index, receivers);
const isInDql = ({ code }: Search, { index, before, content }: Literal, at: number): boolean =>
  isClassInDql(code, index, before + content.slice(0, at).replaceAll("\\'", "'"));

/** What follows the start of a template's or a controller's name, or the start of a computed one. */
const GOES_ON = /^([:/.]|\\*(\$|\{\$|%))/;
/** What follows a name that is continued by another operand. */
const IS_JOINED = /^(?!\\[nrt])\\*[\w?]/;
/** What follows an entity in a piece of DQL. */
const AS_IN_DQL = /^\s+\w+\s*($|,|\b(WHERE|WITH|SET|JOIN|LEFT|INNER)\b)/;

function judge(search: Search, literal: Literal, match: RegExpExecArray): AliasFinding | undefined {
  const { code, names } = search;
  const { index, token, content, before, after } = literal;
  const { 0: alias, 1: prefix = '', 2: name = '', index: at } = match;
  // A bundle in vendor/ has a prefix that is not known.
  if (!names.isPrefix(prefix) && !/^[A-Z]\w*:[A-Z]/.test(alias)) return undefined;
  const [offset, rest] = [offsetIn(literal, at), content.slice(at + alias.length) + after];
  if (GOES_ON.test(rest)) return undefined;

  const isFirst = at === 0 && !before;
  const isWhole = isFirst && !rest;
  const isCertain = isWhole
    ? code.word(index + 1) !== '=>' && isArgument(search, literal)
    : isInDql(search, literal, at) || (isFirst && /^ \w+$/.test(rest) && isArgument(search, literal));
  if (IS_JOINED.test(rest)) {
    const isEntity = names.isPrefix(prefix) && !/^\S*[:.]/.test(rest) && (isCertain || isArgument(search, literal));
    return isEntity ? computed(offset) : undefined;
  }
  const isRepository = isCertain && /repositoryClass/.test(code.all[index - 2]?.text ?? '');
  const entity = isRepository ? names.classOf(prefix, name) : names.entityOf(prefix, name);
  if (!entity) return isCertain ? unknown(offset, alias) : undefined;
  if (!isCertain) return isWhole || AS_IN_DQL.test(rest) ? unsure(offset, alias, entity) : undefined;
  if (!isWhole) return { start: offset, end: offset + alias.length, text: escaped(entity, literal) };
  return names.isAlsoDocument(entity)
    ? unsure(offset, alias, entity)
    : { start: token.start, end: token.end, className: entity };
}

/** Finds `'ShopBundle:' . $name` and the like, and `$bundle . ':Order'` in a call of getRepository(). */
function* computedIn(search: Search, literal: Literal): Generator<AliasFinding> {
  const { index, token, content, before, after } = literal;
  for (const { 0: start, 1: prefix = '', index: at } of content.matchAll(OPEN_ALIAS)) {
    const rest = content.slice(at + start.length) + after;
    if (!rest || !search.names.isPrefix(prefix)) continue;
    const isName = at === 0 && !before && !/[:\s]|\.(twig|html|php)\b/.test(rest);
    if (isName || isInDql(search, literal, at)) yield computed(offsetIn(literal, at));
  }
  const lacksPrefix = (before || /^(\{?\$|%s)/.test(content)) && /^(\{?\$\w+\}?|%s)?\w*:(?!:)/.test(content);
  if (lacksPrefix && /^getRepository$/i.test(callAround(search.code, index).name) && isArgument(search, literal))
    yield computed(token.start);
}

/** Between double quotes and in a heredoc, a single backslash could start an escape such as `\t`. */
function escaped(className: string, { opening, content }: Literal): string {
  const isNowdoc = opening.length > 1 && opening.includes("'");
  const isDoubled = opening === "'" ? content.includes('\\\\') : !isNowdoc;
  return isDoubled ? className.replaceAll('\\', '\\\\') : className;
}

/** SensioFrameworkExtraBundle hands this class to Doctrine, to load a controller's argument. */
const ARGUMENT_CONVERTER = /@(?:[\w\\]*\\)?(?:ParamConverter|Entity)\s*\([^@]*\bclass\s*=\s*"$/;

/** Only the quoted arguments of annotations count. The rest of a docblock is prose. */
function* inDocblock({ code, names }: Search, { start, end }: { start: number; end: number }): Generator<AliasFinding> {
  const doc = code.text.slice(start, end);
  for (const { 0: alias, 1: prefix = '', 2: name = '', index } of doc.matchAll(ALIAS)) {
    const before = doc.slice(0, index);
    if (!before.endsWith('"') || doc[index + alias.length] !== '"' || !/@[\w\\]*[A-Z]\w*\s*\(/.test(before)) continue;
    const isMapping = /\b(targetEntity|repositoryClass)\s*=\s*"$|DiscriminatorMap\s*\([^)]*[=:]\s*"$/.test(before);
    const entity = isMapping ? names.classOf(prefix, name) : names.entityOf(prefix, name);
    const offset = start + index;
    const isCertain = isMapping || (ARGUMENT_CONVERTER.test(before) && !(entity && names.isAlsoDocument(entity)));
    if (entity)
      yield isCertain ? { start: offset, end: offset + alias.length, text: entity } : unsure(offset, alias, entity);
    else if (isMapping) yield unknown(offset, alias);
  }
}
