// fast-xml-parser cannot do this job: it gives no ranges for attributes, which the merger edits, accepts
// `a="<"` and `&nope;` even with its validator on, and throws on an element called `constructor`.
import {
  checkCharacters,
  checkConflictMarkers,
  MAX_DEPTH,
  nestingError,
  syntaxError,
  withinStack,
} from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { isBlank } from '../siblings/likeness.js';
import { EMPTY_SCOPE, qualifiedName, type XmlElement } from './document.js';
import { Entities } from './entities.js';
import { NAME, SPACE } from './names.js';
import { readStartTag } from './read-start-tag.js';

const setting = (name: string, value: string) => `(?:${SPACE}+${name}${SPACE}*=${SPACE}*(?:"${value}"|'${value}'))`;
const DECLARATION = new RegExp(
  `^${SPACE}*<\\?xml${setting('version', '1\\.\\d+')}${setting('encoding', '[A-Za-z][\\w.-]*')}?` +
    `${setting('standalone', '(?:yes|no)')}?${SPACE}*\\?>`,
);
const INSTRUCTION = new RegExp(`<\\?(${NAME})(?:${SPACE}|\\?>)`, 'uy');
const END_TAG = /<\/([^\s<>]*)[ \t\r\n]*>/y;

/** The top-level elements of a file, with their ranges. Throws a `Refusal` at the first fault. */
export function parseXml(source: SourceText): [XmlElement, ...XmlElement[]] {
  checkCharacters(source);
  try {
    return withinStack(source, () => new Parser(source).parse());
  } catch (error) {
    checkConflictMarkers(source);
    throw error;
  }
}

class Parser {
  private readonly roots: XmlElement[] = [];
  private readonly open: XmlElement[] = [];
  private readonly entities: Entities;
  private readonly text: string;
  private hasDoctype = false;

  constructor(private readonly source: SourceText) {
    this.entities = new Entities(source);
    this.text = source.text;
  }

  parse(): [XmlElement, ...XmlElement[]] {
    const { text } = this;
    let offset = DECLARATION.exec(text)?.[0].length ?? 0;
    while (offset < text.length) offset = text[offset] === '<' ? this.markup(offset) : this.characters(offset);

    const unclosed = this.open.at(-1);
    if (unclosed) {
      const name = qualifiedName(unclosed);
      throw syntaxError(this.source, unclosed.start, `<${name}> is never closed.`, `Add </${name}>.`);
    }
    const [first, ...others] = this.roots;
    if (!first) throw syntaxError(this.source, 0, 'The file holds no XML element.');
    return [first, ...others];
  }

  /** Like the methods that it calls, this gives the offset at which to go on. */
  private markup(start: number): number {
    const next = this.text[start + 1];
    if (next === '/') return this.endTag(start);
    if (next === '?') return this.instruction(start);
    if (next !== '!') return this.startTag(start);
    if (this.text.startsWith('<!--', start)) return this.comment(start);
    const parent = this.open.at(-1);
    if (parent && this.text.startsWith('<![CDATA[', start)) {
      const end = this.find(']]>', start, 'CDATA section');
      parent.text += this.text.slice(start + '<![CDATA['.length, end).replace(/\r\n?/g, '\n');
      return end + ']]>'.length;
    }
    if (this.roots.length || this.hasDoctype || !this.text.startsWith('<!DOCTYPE', start)) {
      throw syntaxError(this.source, start, 'This "<!" starts nothing that may stand here.');
    }
    this.hasDoctype = true;
    return this.entities.readDoctype(start);
  }

  private startTag(start: number): number {
    if (this.open.length >= MAX_DEPTH) throw nestingError(this.source, start);
    const parent = this.open.at(-1);
    const node = readStartTag(this.source, start, parent?.scope ?? EMPTY_SCOPE, this.entities);
    (parent?.children ?? this.roots).push(node);
    if (!node.end) this.open.push(node);
    return node.contentStart;
  }

  private endTag(start: number): number {
    END_TAG.lastIndex = start;
    const name = END_TAG.exec(this.text)?.[1];
    if (name === undefined) throw syntaxError(this.source, start, 'This end tag is not finished.', 'End it with ">".');
    const node = this.open.pop();
    if (!node) throw syntaxError(this.source, start, `</${name}> closes no element.`, 'Remove it.');
    if (name !== qualifiedName(node)) {
      const line = this.text.slice(0, node.start).split(/\r\n?|\n/).length;
      const message = `</${name}> does not match <${qualifiedName(node)}> of line ${line}.`;
      throw syntaxError(this.source, start, message, `Close <${qualifiedName(node)}> first, or correct the name.`);
    }
    node.contentEnd = start;
    node.end = END_TAG.lastIndex;
    return node.end;
  }

  private characters(start: number): number {
    const next = this.text.indexOf('<', start);
    const raw = this.text.slice(start, next < 0 ? undefined : next);
    const parent = this.open.at(-1);
    if (!parent) {
      if (isBlank(raw)) return start + raw.length;
      throw syntaxError(this.source, start + raw.search(/[^ \t\r\n]/), 'There is text outside the root element.');
    }
    const stray = raw.indexOf(']]>');
    if (stray >= 0) throw syntaxError(this.source, start + stray, 'Text cannot hold "]]>".', 'Write it as ]]&gt;.');
    parent.text += /[&\r]/.test(raw) ? this.entities.decode(raw, start, false) : raw;
    return start + raw.length;
  }

  private comment(start: number): number {
    const end = this.find('--', start + '<!--'.length, 'comment');
    if (this.text[end + 2] !== '>') throw syntaxError(this.source, end, 'A comment cannot hold "--".');
    return end + '-->'.length;
  }

  private instruction(start: number): number {
    INSTRUCTION.lastIndex = start;
    const target = INSTRUCTION.exec(this.text)?.[1];
    if (!target) throw syntaxError(this.source, start, 'This processing instruction has no valid name.');
    if (target.toLowerCase() === 'xml') {
      const hint = 'Begin the file with <?xml version="1.0" encoding="UTF-8"?>.';
      throw syntaxError(this.source, start, 'The XML declaration is malformed, or is not first in the file.', hint);
    }
    return this.find('?>', start, 'processing instruction') + '?>'.length;
  }

  private find(closing: string, start: number, what: string): number {
    const end = this.text.indexOf(closing, start);
    if (end < 0) throw syntaxError(this.source, start, `This ${what} is never closed.`);
    return end;
  }
}
