import type { Pair, ParsedNode, Scalar, YAMLError, YAMLMap, YAMLSeq } from 'yaml';
import { lineStart } from '../lines.js';
import { checkConflictMarkers, MAX_DEPTH, nestingError, syntaxError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { asSymfony1, plainScalar, type Quote, type YamlEntry, type YamlNode, type YamlScalar } from './document.js';
import { library } from './library.js';
import { maskNonstandard, missingSpace } from './mask-nonstandard.js';

export type WarnNonstandard = (offset: number, message: string, hint: string) => void;

type Item = Pair<ParsedNode, ParsedNode | null>;

const QUOTES: Record<string, Quote> = { QUOTE_SINGLE: "'", QUOTE_DOUBLE: '"', BLOCK_LITERAL: '|', BLOCK_FOLDED: '|' };
const HINTS: Record<string, string> = {
  MULTIPLE_DOCS: 'Symfony Yaml reads one document a file.',
};
const SEPARATION = /(?:[\s,]+|#[^\r\n]*)*/y;
const PROPERTY = /[&!][^\s,[\]{}]*/y;

/** The root of any YAML file, parsed by the `yaml` package, or `undefined` for an empty one. */
export function parseFull(source: SourceText, warn: WarnNonstandard): YamlNode | undefined {
  checkConflictMarkers(source);
  const masked = maskNonstandard(source, ({ start, message, hint }) => warn(start, message, hint));
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false } as const;
  const { contents, errors } = library().parseDocument(masked, options);
  // Symfony takes a comment straight after a quote or a bracket.
  const error = errors.find(({ code, pos }) => code !== 'MISSING_CHAR' || masked[pos[0]] !== '#');
  if (error) throw refusal(source, error);
  if (!contents || contents.range[0] === contents.range[1]) return undefined;
  return new Converter(source, masked, warn).entry(contents.range[0], undefined, undefined, contents, 0, false).value;
}

function refusal(source: SourceText, { code, message, pos }: YAMLError): Error {
  if (code === 'RESOURCE_EXHAUSTION') return nestingError(source, pos[0]);
  const start = lineStart(source.text, pos[0]);
  const lines = source.text.slice(start, pos[1] + 1);
  const noBreak = lines.search(/(?:^ *|:)\u00a0/m);
  if (noBreak >= 0) {
    return syntaxError(source, start + noBreak, 'A no-break space stands where YAML needs a space.', 'Retype it.');
  }
  const tab = lines.search(/^ *\t/m);
  if (tab >= 0) {
    return syntaxError(source, start + tab, 'This line is indented with a tab, which YAML forbids.', 'Use spaces.');
  }
  const cause = code === 'MULTIPLE_DOCS' ? 'The file holds several documents' : message;
  const hint = HINTS[code] ?? 'Check the indentation, quotes and brackets here and just above.';
  return syntaxError(source, Math.min(pos[0], source.text.length), `${cause}.`, hint);
}

function fold(plain: string): string {
  return plain.replace(/[ \t\r\n]+/g, (blanks) => (/[\r\n]/.test(blanks) ? ' ' : blanks));
}

class Converter {
  constructor(
    private readonly source: SourceText,
    private readonly masked: string,
    private readonly warn: WarnNonstandard,
  ) {}

  /** `indicatorEnd` is where an anchor or tag may follow. The root has none. */
  entry(
    start: number,
    key: YamlScalar | undefined,
    indicatorEnd: number | undefined,
    node: ParsedNode | null,
    depth: number,
    inFlow: boolean,
  ): YamlEntry {
    let headEnd = indicatorEnd ?? start;
    let tag: { start: number; text: string } | undefined;
    let offset = headEnd;
    for (let count = Number(!!node?.anchor) + Number(!!node?.tag); count > 0 && indicatorEnd !== undefined; count--) {
      const at = (PROPERTY.lastIndex = this.skip(offset));
      const text = PROPERTY.exec(this.masked)?.[0] ?? '';
      offset = at + text.length;
      if (text[0] === '!') tag = { start: at, text };
      else if (!tag) headEnd = offset;
    }
    const value = this.value(node, offset, depth, inFlow);
    if (node?.anchor) value.anchor = node.anchor;
    if (value.kind === 'value' && tag) Object.assign(value, { start: tag.start, tag: tag.text });
    else if (node?.tag && node.tag !== '!') {
      throw syntaxError(this.source, tag?.start ?? start, 'A tag is not supported here.', 'Remove it.');
    }
    return { start, key, headEnd, value };
  }

  private value(node: ParsedNode | null, emptyAt: number, depth: number, inFlow: boolean): YamlNode {
    const { isAlias, isScalar } = library();
    if (!node || node.range[0] === node.range[1]) return plainScalar(emptyAt, '');
    if (isAlias(node)) return { kind: 'alias', start: node.range[0], end: node.range[1], name: node.source };
    return isScalar(node) ? this.scalar(node, inFlow) : this.collection(node, depth);
  }

  private scalar(node: Scalar.Parsed, inFlow: boolean): YamlScalar {
    const [start, end] = node.range;
    const quote = QUOTES[node.type ?? ''] ?? '';
    const raw = this.source.text.slice(start, end);
    if (quote === '|') {
      // Symfony adds no line end that the file does not have.
      const text = /[\r\n][ \t]*$/.test(raw) ? node.source : node.source.replace(/\n$/, '');
      return { kind: 'value', start, end: start + raw.trimEnd().length, quote, text };
    }
    const isMasked = raw !== this.masked.slice(start, end);
    if (quote)
      return { kind: 'value', start, end, quote, text: isMasked && quote === '"' ? asSymfony1(raw) : node.source };
    const text = isMasked ? fold(raw) : node.source;
    return { kind: 'value', start, end, quote, text: inFlow ? text.replace(/ {2,}/g, ' ') : text };
  }

  private collection(node: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlNode {
    const { isMap, isPair } = library();
    const [start, flowEnd] = node.range;
    if (depth >= MAX_DEPTH) throw nestingError(this.source, start);
    const flow = node.flow ?? false;
    const entries: YamlEntry[] = [];
    let end = flow ? start + 1 : start;
    for (const item of node.items) {
      const at = this.skip(end);
      const entry = isPair(item)
        ? this.pair(item, at, depth + 1, flow)
        : this.entry(at, undefined, flow ? at : at + 1, item, depth + 1, flow);
      entries.push(entry);
      end = entry.value.end;
    }
    return { kind: isMap(node) ? 'map' : 'list', start, end: flow ? flowEnd : end, flow, entries };
  }

  private pair({ key: node, value }: Item, at: number, depth: number, flow: boolean): YamlEntry {
    if (!library().isScalar(node) || node.tag || node.anchor || node.range[0] === node.range[1] || node.range[0] > at) {
      throw syntaxError(this.source, at, 'Only plain or quoted text is supported as a key.', 'Put the key in quotes.');
    }
    const key = this.scalar(node, flow);
    const colon = this.skip(key.end);
    if (value && this.masked[colon] === ':' && this.source.text[colon] !== ':') {
      const whole = plainScalar(key.start, this.source.text.slice(key.start, colon + 1));
      return this.entry(key.start, whole, colon + 2, value, depth, flow);
    }
    if (value && this.masked[colon] === ':') return this.entry(key.start, key, colon + 1, value, depth, flow);

    // The standard reads `{ type:string }` as one key. Symfony up to version 3 read a key and a value.
    const [, name, rest] = (!key.quote && /^([^\s:]+):([^'"*&!].*)$/.exec(key.text)) || [];
    if (!name || !rest) {
      const hint = 'Add ": " and one. Between braces, text with a comma needs quotes.';
      throw syntaxError(this.source, at, `The key "${key.text}" has no value.`, hint);
    }
    const headEnd = key.start + name.length + 1;
    this.warn(headEnd, missingSpace(name), 'Add one.');
    const scalar = { ...plainScalar(headEnd, rest), end: key.end };
    return { start: key.start, key: plainScalar(key.start, name), headEnd, value: scalar };
  }

  private skip(offset: number): number {
    SEPARATION.lastIndex = offset;
    SEPARATION.test(this.masked);
    return SEPARATION.lastIndex;
  }
}
