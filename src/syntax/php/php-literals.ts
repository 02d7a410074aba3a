// Turns a user's text into PHP that means that text and nothing else.
import { Refusal } from '../../diagnostics/diagnostic.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"', $: '\\$' };
const WORD = String.raw`[a-z_\x80-\uffff][\w\x80-\uffff]*`;
const IDENTIFIER = new RegExp(`^${WORD}$`, 'i');
const CLASS_NAME = new RegExp(String.raw`^${WORD}(\\${WORD})*$`, 'i');

const RESERVED = new Set(
  `abstract and array as bool break callable case catch class clone const continue declare default die do echo else
  elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends false final finally float fn for
  foreach function global goto if implements include include_once instanceof insteadof int interface isset iterable list
  match mixed namespace never new null object or parent print private protected public readonly require require_once
  return self static string switch throw trait true try unset use var void while xor yield`.split(/\s+/),
);

export function phpString(text: string, prefersDoubleQuotes = false): string {
  if (!prefersDoubleQuotes && !/[^ -~\x80-\uffff]/.test(text)) return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${text.replace(/[\\"$]|[^ -~\x80-\uffff]/g, escape)}"`;
}

/** `*` followed by `/` cannot be escaped in a comment, so the two are separated, and the text reads back changed. */
export function commentText(text: string): string {
  return text.replaceAll('*/', '*\\/');
}

export function isClassName(name: string): boolean {
  return CLASS_NAME.test(name);
}

export function isReserved(word: string): boolean {
  return RESERVED.has(word.toLowerCase());
}

export function checkedIdentifier(name: string | undefined, what: string): string {
  if (name !== undefined && IDENTIFIER.test(name)) return name;
  throw badName(name ?? '', what);
}

export function badName(name: string, what: string): Refusal {
  const hint = 'Rename it. PHP takes letters, digits and underscores, and no reserved word for a class.';
  return new Refusal({ code: 'BAD_DEFINITION', message: `"${name}" cannot be the name of a PHP ${what}.`, hint });
}
