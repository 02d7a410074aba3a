import { Refusal } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import { MERGE_KEY } from './document.js';
import { evaluatePlain, isSmallInteger, looksLikeDate } from './evaluate-plain.js';

export interface Quoting {
  quote: "'" | '"';
  /** Quote a string even where it needs none. */
  always?: boolean;
  inFlow?: boolean;
}

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff]/;
const TO_ESCAPE = new RegExp(`["\\\\]|${NEEDS_ESCAPE.source}`, 'g');
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };
// Symfony before 4 reads any digits after a zero as a number.
const NOT_PLAIN = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?:\s|$)|^(?:---|\.\.\.)|:\s|\s#|[\s:]$|^-?\d+$/;
// Most keys and values are such a name, which needs no further look.
const PLAIN_NAME = /^(?!(?:true|false|null)$)[a-z][\w\\]*$/i;
const NOT_PLAIN_IN_FLOW = /[,[\]{}]|^:|[ :]['"#]| {2}/;

export function printScalar({ attributes: { type, _style }, text = '' }: Element, quoting: Quoting): string {
  if (type === 'null') return '~';
  if (type === 'constant') return `!php/const ${printString(text, { ...quoting, always: false })}`;
  const typed = type && typedSpelling(type, text.trim());
  return typed || printString(text, _style === 'quoted' ? { ...quoting, always: true } : quoting);
}

export function printKey(key: string, quoting: Quoting): string {
  if (!quoting.always && PLAIN_NAME.test(key)) return key;
  if (key === MERGE_KEY) {
    throw new Refusal({ code: 'BAD_DEFINITION', message: '"<<" cannot be a key in YAML.', hint: 'Rename it.' });
  }
  if (/^(?:0|[1-9]\d{0,17})$/.test(key)) return key;
  // Between braces, Symfony ends a key at the first space or colon.
  return printString(key, quoting.inFlow && /[ :]/.test(key) ? { ...quoting, always: true } : quoting);
}

/** `undefined` where the text is no value of its type. It is then written as the string that it is. */
function typedSpelling(type: string, text: string): string | undefined {
  if (type === 'boolean' ? text === 'true' || text === 'false' : type === 'integer' && isSmallInteger(text))
    return text;
  let spelling = text;
  if (type === 'integer') spelling = text.replace(/^(?:\+|(-))?0*(?=\d)/, '$1');
  if (type === 'boolean') spelling = text.replace(/^1$/, 'true').replace(/^0?$/, 'false');
  if (type === 'float') spelling = text.replace(/^-?\d+$/, '$&.0').replace(/^(-?)INF$/, '$1.inf');
  const read = evaluatePlain(spelling);
  return read.type === type && !read.wasDate ? spelling : undefined;
}

function printString(text: string, { quote, always, inFlow }: Quoting): string {
  if (!always && PLAIN_NAME.test(text)) return text;
  const escaped = NEEDS_ESCAPE.test(text);
  if (!always && !escaped && isPlain(text) && !(inFlow && NOT_PLAIN_IN_FLOW.test(text))) return text;
  if (!escaped && quote === "'") return `'${text.replaceAll("'", "''")}'`;
  const escape = (found: string) => ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(TO_ESCAPE, escape)}"`;
}

function isPlain(text: string): boolean {
  if (NOT_PLAIN.test(text) || looksLikeDate(text)) return false;
  const read = evaluatePlain(text);
  return !read.type && read.text === text;
}
