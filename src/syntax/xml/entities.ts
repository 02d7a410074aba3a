import { checkCharacters, limitError, syntaxError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { NAME, QUOTED, SPACE } from './names.js';

const MAX_EXPANSION = 1_000_000;
const MAX_ENTITY_DEPTH = 20;

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE_OR_SPACE = new RegExp(`&(?:(#[0-9]+|#x[0-9a-fA-F]+|${NAME});)?|\\r\\n?|[\\t\\n]`, 'gu');

const EXTERNAL = `(?:SYSTEM|PUBLIC${SPACE}+${QUOTED})${SPACE}+${QUOTED}`;
const DOCTYPE = new RegExp(`<!DOCTYPE${SPACE}+${NAME}(?::${NAME})?(?:${SPACE}+${EXTERNAL})?${SPACE}*([[>])`, 'uy');
const ENTITY = `<!ENTITY${SPACE}+(${NAME})${SPACE}+(?:(${QUOTED})|${EXTERNAL})${SPACE}*>`;
const DECLARATION = new RegExp(`${SPACE}+|<!--[^]*?-->|<!ELEMENT[^<>]*>|${ENTITY}|(\\]${SPACE}*>)`, 'uy');

/** Decodes text and attribute values. It knows the entities that the file itself defines, and loads none. */
export class Entities {
  /** An external entity has no value. */
  private readonly values = new Map<string, string | undefined>();
  private expanded = 0;

  constructor(private readonly source: SourceText) {}

  /** Takes in the document type at `start`, and gives its end. */
  readDoctype(start: number): number {
    DOCTYPE.lastIndex = start;
    const opening = DOCTYPE.exec(this.source.text);
    if (!opening) throw syntaxError(this.source, start, 'The document type declaration is malformed.');
    let offset = DOCTYPE.lastIndex;
    while (opening[1] === '[') {
      DECLARATION.lastIndex = offset;
      const found = DECLARATION.exec(this.source.text);
      if (!found) {
        const message = 'Only element and general entity declarations are supported in a document type.';
        throw syntaxError(this.source, offset, message, 'Remove this declaration, and write out what it defines.');
      }
      offset = DECLARATION.lastIndex;
      const [, name, quoted, closing] = found;
      if (closing) break;
      if (name && !this.values.has(name)) this.values.set(name, quoted?.slice(1, -1));
    }
    return offset;
  }

  decode(raw: string, start: number, inAttribute: boolean, depth = 0): string {
    return raw.replace(REFERENCE_OR_SPACE, (found, name: string | undefined, index: number) => {
      if (found[0] !== '&') return inAttribute ? ' ' : found === '\t' ? found : '\n';
      const offset = depth ? start : start + index;
      if (!name) throw syntaxError(this.source, offset, 'This "&" starts no reference.', 'Write it as &amp;.');
      if (name[0] === '#') return this.character(name, offset);
      return PREDEFINED.get(name) ?? this.decode(this.value(name, offset, depth), offset, inAttribute, depth + 1);
    });
  }

  private character(name: string, offset: number): string {
    const code = Number(`0${name.slice(1)}`);
    if (code > 0x10ffff) throw syntaxError(this.source, offset, `There is no character &${name};.`);
    const character = String.fromCodePoint(code);
    checkCharacters(this.source, character, offset);
    return character;
  }

  private value(name: string, offset: number, depth: number): string {
    const refuse = (fault: string) =>
      syntaxError(this.source, offset, `The entity &${name}; ${fault}.`, 'Write its text in its place.');
    const value = this.values.get(name);
    if (value === undefined)
      throw refuse(this.values.has(name) ? 'is external, and is never loaded' : 'is not defined');
    if (/<|&#(?:0*(?:38|60)|x0*(?:26|3c));/i.test(value)) throw refuse('holds markup, which is not supported');
    this.expanded += value.length + 1;
    if (this.expanded > MAX_EXPANSION || depth >= MAX_ENTITY_DEPTH) {
      throw limitError(this.source, offset, `The entity &${name}; refers to itself, or expands to too much text.`);
    }
    return value;
  }
}
