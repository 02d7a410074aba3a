// Renames a class inside its namespace, in all the application's PHP files.
import { namespaceOf, Scope, shortName } from '../../../syntax/php/scope.js';
import type { SourceText } from '../../../syntax/syntax.js';
import { type Edit, replacement } from '../../../syntax/text-edits.js';
import type { CodeBase } from './code-base.js';
import { type Token, tokensOf } from './tokens.js';

const isName = (token: Token | undefined): boolean => /^T_(STRING|NAME_)/.test(token?.kind ?? '');

/** Gives the file that declares the class, if there is one and it was renamed. */
export async function renameClass(code: CodeBase, from: string, to: string): Promise<string | undefined> {
  const declaration = await code.find(from);
  if (!declaration || (await code.find(to))) return undefined;
  const { source, node } = declaration;
  if (namespaceOf(from) !== namespaceOf(to)) {
    code.report(source, node.head, {
      severity: 'error',
      code: 'CANNOT_RENAME',
      message: `${from} cannot be moved to another namespace.`,
      hint: `Move the class to ${to} with your editor, then run "ormshift export --force".`,
    });
    return undefined;
  }
  for (const file of await code.mentioning(from)) code.edit(file.source, editsIn(code, file.source, from, to));
  code.report(source, node.head, {
    severity: 'notice',
    code: 'RENAMED_CODE',
    entity: to,
    message: `The class ${from} becomes ${to} in the application's PHP files.`,
    hint: `Look for ${shortName(from)} in queries, templates and configuration.`,
  });
  return source.path;
}

function editsIn(code: CodeBase, source: SourceText, from: string, to: string): Edit[] {
  const [before, after] = [shortName(from), shortName(to)];
  const tokens = tokensOf(source);
  const edits: Edit[] = [];
  let scope = new Scope('', 0);
  let [depth, importDepth, isShortNameUsed] = [0, 0, false];
  let rival: Token | undefined;
  const means = (written: string, full = scope.resolveClass(written)): boolean =>
    full.toLowerCase() === from.toLowerCase() && shortName(written).toLowerCase() === before.toLowerCase();
  const rename = (end: number): void => void edits.push(replacement({ start: end - before.length, end }, after));

  for (let index = 0; index < tokens.length; index++) {
    const [previous, token, next] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
    if (token.text === '{' || token.text === '${') depth++;
    else if (token.kind === '}') depth--;
    else if (token.kind === 'T_NAMESPACE') {
      scope = new Scope(isName(next) ? (tokens[++index]?.text ?? '') : '', 0);
      importDepth = tokens[index + 1]?.text === '{' ? 1 : 0;
    } else if (token.kind === 'T_USE' && depth === importDepth && isName(next)) {
      const length = tokens.slice(index).findIndex(({ text }) => text === ';');
      for (const { name, alias, written } of importsIn(tokens.slice(index + 1, index + length))) {
        scope.imports.set(shortName(alias.text).toLowerCase(), { name, alias: shortName(alias.text) });
        if (means(written.text, name)) rename(written.end);
        isShortNameUsed ||= alias === written && means(written.text, name);
        if (shortName(alias.text) === after) rival ??= alias;
      }
      index += Math.max(length, 0);
    } else if (token.kind === 'T_DOC_COMMENT') {
      for (const { written, end } of classNamesIn(token)) if (means(written)) rename(end);
    } else if (isName(token) && namesClass(previous, next)) {
      if (means(token.text)) rename(token.end);
      isShortNameUsed ||= token.text === before && means(token.text);
      if (token.text === after) rival ??= token;
    } else if (
      token.kind.includes('ENCAPSED') &&
      token.text
        .replaceAll('\\\\', '\\')
        .split(/[^\w\\]+/)
        .some((word) => word.replace(/^\\/, '') === from)
    ) {
      const isMapping = tokens.slice(Math.max(0, index - 2), index).some(({ text }) => /^target|^class$/.test(text));
      const message = `This text mentions ${from}, and is left as it is.`;
      if (!isMapping) code.report(source, token.start, { severity: 'warning', code: 'STALE_REFERENCE', message });
    }
  }
  if (rival && isShortNameUsed) {
    const message = `${before} cannot become ${after} in this file, where that name means another class.`;
    code.report(source, rival.start, {
      severity: 'error',
      code: 'CANNOT_RENAME',
      message,
      hint: 'Import that one under an alias.',
    });
  }
  return edits;
}

/** Whether a name between these two tokens is a class's, and not that of a function, a member or an argument. */
function namesClass(previous: Token | undefined, next: Token | undefined): boolean {
  if (/OBJECT_OPERATOR|DOUBLE_COLON|T_FUNCTION|T_GOTO/.test(previous?.kind ?? '')) return false;
  if (next?.text === '(') return previous?.kind === 'T_NEW';
  if (next?.text === ':') return previous?.text !== '(' && previous?.text !== ',';
  return next?.text !== '=' && !(previous?.kind === 'T_CASE' && next?.text === ';');
}

/** The imports of one `use` statement, which may be a group. */
function importsIn(tokens: Token[]): { name: string; written: Token; alias: Token }[] {
  const brace = tokens.findIndex(({ text }) => text === '{');
  const prefix = tokens
    .slice(0, Math.max(brace, 0))
    .map(({ text }) => text)
    .join('');
  return tokens.flatMap((written, index) => {
    if (index < brace || !isName(written) || /T_AS|T_FUNCTION|T_CONST/.test(tokens[index - 1]?.kind ?? '')) return [];
    const alias = (tokens[index + 1]?.kind === 'T_AS' && tokens[index + 2]) || written;
    return [{ name: (prefix + written.text).replace(/^\\/, ''), written, alias }];
  });
}

/** The names in a docblock's types, and those before `::`. Prose is left alone. */
function classNamesIn({ text, start }: Token): { written: string; end: number }[] {
  const typed =
    /@(?:[a-z]+-)?(?:var|param|return|throws|property(?:-\w+)?|extends|implements|mixin|see)[ \t]+(?:<.*?>(?!\S*>)|\{.*?\}|\S)+|@method[ \t].*|[\w\\]+::/g;
  return [...text.matchAll(typed)].flatMap((part) =>
    [...part[0].matchAll(/(?<![\w$@:\\])[\w\\\u0080-\uffff]+(?![\w(])/g)].map((word) => ({
      written: word[0],
      end: start + part.index + word.index + word[0].length,
    })),
  );
}
