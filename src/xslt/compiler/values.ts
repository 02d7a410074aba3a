// XPath's conversions and functions, for values whose type only a run shows.
import type { Element } from '../../tree/element.js';
import { type SourceNode, valueOf } from './source-node.js';

/** An `Element` is the nameless root of a result tree fragment. */
export type Value = string | number | boolean | readonly SourceNode[] | Element;
export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

// The exponent is libxslt's addition to XPath 1.0.
const NUMBER = /^[ \t\r\n]*-?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[ \t\r\n]*$/;
const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';
const UPPER_CASE = LOWER_CASE.toUpperCase();
const ASCII = /^[ -~]*$/;
const SURROGATE = /[\ud800-\udfff]/;

export const isNodes = (value: Value): value is readonly SourceNode[] => Array.isArray(value);

export function stringOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return String(value);
  if (isNodes(value)) return value.length === 0 ? '' : valueOf(value[0] as SourceNode);
  if (value.children.length === 0) return value.text ?? '';
  if (value.text) throw new Error('a fragment that mixes text and elements has no known order');
  return value.children.map(stringOf).join('');
}

export function numberOf(value: Value): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = stringOf(value);
  return NUMBER.test(text) ? Number(text) : NaN;
}

export function booleanOf(value: Value): boolean {
  return isNodes(value) ? value.length > 0 : Boolean(value);
}

export function nodesOf(value: Value): readonly SourceNode[] {
  if (isNodes(value)) return value;
  throw new Error('a node-set is needed');
}

export function compare(operator: Comparison, left: Value, right: Value): boolean {
  if (operator === '=' && typeof left === 'string' && typeof right === 'string') return left === right;
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    const isEquality = operator === '=' || operator === '!=';
    const plain = (value: Value) => (isEquality || typeof value === 'object' ? booleanOf(value) : value);
    return compareAtoms(operator, numberOf(plain(left)), numberOf(plain(right)));
  }
  if (isNodes(left)) return left.some((node) => compare(operator, valueOf(node), right));
  if (isNodes(right)) return right.some((node) => compare(operator, left, valueOf(node)));
  return (operator === '=' || operator === '!=') && typeof left !== 'number' && typeof right !== 'number'
    ? (stringOf(left) === stringOf(right)) === (operator === '=')
    : compareAtoms(operator, numberOf(left), numberOf(right));
}

function compareAtoms(operator: Comparison, left: number, right: number): boolean {
  if (operator === '=' || operator === '!=') return (left === right) === (operator === '=');
  if (left === right) return operator.endsWith('=');
  return operator.startsWith('<') ? left < right : left > right;
}

export function substringBefore(text: string, separator: string): string {
  return text.slice(0, Math.max(0, text.indexOf(separator)));
}

export function substringAfter(text: string, separator: string): string {
  const at = text.indexOf(separator);
  return at < 0 ? '' : text.slice(at + separator.length);
}

export function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  if (!(first < end && end > 1)) return '';
  const from = Math.max(first, 1) - 1;
  return SURROGATE.test(text) ? [...text].slice(from, end - 1).join('') : text.slice(from, end - 1);
}

export function stringLength(text: string): number {
  return SURROGATE.test(text) ? [...text].length : text.length;
}

export function normalizeSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

export function translate(text: string, from: string, to: string): string {
  if (from === LOWER_CASE && to === UPPER_CASE && ASCII.test(text)) return text.toUpperCase();
  if (from === UPPER_CASE && to === LOWER_CASE && ASCII.test(text)) return text.toLowerCase();
  const hasPairs = SURROGATE.test(from) || SURROGATE.test(to);
  const [sought, replacements] = hasPairs ? [[...from], [...to]] : [from, to];
  let result = '';
  for (const character of text) {
    const at = sought.indexOf(character);
    result += at < 0 ? character : (replacements[at] ?? '');
  }
  return result;
}

/** The result of a predicate. */
export function holdsAt(value: Value, position: number): boolean {
  return typeof value === 'number' ? value === position : booleanOf(value);
}

/** What is not a number comes first. */
export function sortByNumber(keyed: [number, SourceNode][]): SourceNode[] {
  const rank = (key: number) => (Number.isNaN(key) ? -Infinity : key);
  return keyed.sort(([left], [right]) => rank(left) - rank(right) || 0).map(([, node]) => node);
}
