// Changes the members of one PHP class, and leaves every other byte of its file as it is.
import { namespaceOf, PhpTokens, shortName, type TokenRange } from 'ormshift/kit';

/** In the order in which they stand in a class. */
const KINDS = ['trait', 'constant', 'property', 'method'] as const;

export type MemberKind = (typeof KINDS)[number];

export interface Member {
  kind: MemberKind;
  /** The index of its first token, of the one that names it, and of its last. */
  first: number;
  name: number;
  last: number;
}

export class ClassEditor {
  tokens: PhpTokens;
  readonly newline: string;

  constructor(
    text: string,
    readonly className: string,
  ) {
    this.tokens = new PhpTokens(text);
    this.newline = text.includes('\r\n') ? '\r\n' : '\n';
  }

  get text(): string {
    return this.tokens.text;
  }

  /** The index of the keyword `class`. */
  get keyword(): number {
    const { tokens } = this;
    const name = shortName(this.className).toLowerCase();
    return tokens.all.findIndex((_, index) => tokens.word(index) === 'class' && tokens.word(index + 1) === name);
  }

  get #body(): TokenRange {
    const { keyword, tokens } = this;
    const open = tokens.all.findIndex(({ text }, index) => index > keyword && text === '{');
    return [open, tokens.all[open]?.partner ?? open];
  }

  /** One level of indentation, as the class has it. */
  get indent(): string {
    const [member] = this.members();
    return (member && this.indentAt(member.first)) || '    ';
  }

  startOf(index: number): number {
    return this.tokens.all[index]?.start ?? 0;
  }

  endOf(index: number): number {
    return this.tokens.all[index]?.end ?? 0;
  }

  /** What stands before a token in its line, if that is only white space. */
  indentAt(index: number): string | undefined {
    const start = this.startOf(index);
    return /^[ \t]*$/.exec(this.text.slice(this.text.lastIndexOf('\n', start - 1) + 1, start))?.[0];
  }

  /** The end of the line, if nothing but a comment follows the token there. Otherwise the end of the token. */
  lineEndAfter(index: number): number {
    const end = this.endOf(index);
    return (
      end + (/^[ \t]*((\/\/|#(?!\[))[^\r\n]*|\/\*[^\r\n]*?\*\/)?(?=\r?\n)/.exec(this.text.slice(end))?.[0].length ?? 0)
    );
  }

  splice(start: number, end: number, text: string): void {
    this.tokens = new PhpTokens(this.text.slice(0, start) + text + this.text.slice(end));
  }

  replace([first, last]: TokenRange, text: string): void {
    this.splice(this.startOf(first), this.endOf(last), text);
  }

  members(): Member[] {
    const { tokens } = this;
    const [open, close] = this.#body;
    const members: Member[] = [];
    let own: number[] = [];
    for (let index = open + 1; index < close; index++) {
      own.push(index);
      index = tokens.all[index]?.partner ?? index;
      if (!/^[;}]$/.test(tokens.word(index))) continue;
      const find = (pattern: RegExp): number | undefined => own.find((it) => pattern.test(tokens.word(it)));
      const start = find(/^(use|const|function|\$.+)$/) ?? index;
      const kind = ({ use: 'trait', const: 'constant', function: 'method' } as const)[tokens.word(start)] ?? 'property';
      const name = {
        trait: start + 1,
        property: start,
        constant: (find(/^=$/) ?? 0) - 1,
        method: (find(/^\($/) ?? 0) - 1,
      }[kind];
      members.push({ kind, first: own[0] ?? index, name, last: index });
      own = [];
    }
    return members;
  }

  /** @param name That of a property has its `$`. */
  member(kind: MemberKind, name: string): Member | undefined {
    return this.members().find((it) => it.kind === kind && this.tokens.word(it.name) === name.toLowerCase());
  }

  /** `lines` are indented by four spaces. A method goes last, and any other member behind those of its kind. */
  add(kind: MemberKind, lines: readonly string[]): void {
    const { newline, indent } = this;
    const [open, close] = this.#body;
    const members = this.members();
    const code = lines
      .map((line) => line && indent + line.replace(/^( {4})+/, (it) => indent.repeat(it.length / 4)))
      .join(newline);
    const firstMethod = members.findIndex((member) => member.kind === 'method');
    const above = kind === 'method' || firstMethod < 0 ? members : members.slice(0, firstMethod);
    const previous = above.findLast((member) => KINDS.indexOf(member.kind) <= KINDS.indexOf(kind));
    const at = this.lineEndAfter(previous?.last ?? open);
    if (previous) return this.splice(at, at, newline.repeat(kind === 'trait' ? 1 : 2) + code);
    const isOneLine = !this.text.slice(at, this.startOf(close)).includes('\n');
    this.splice(at, at, newline + code + (members.length > 0 || isOneLine ? newline : ''));
  }

  /** With its docblock, and with the empty line that set it apart. */
  remove({ first, last }: Member): void {
    const start = this.tokens.all[first]?.doc?.start ?? this.startOf(first);
    const end = this.lineEndAfter(last);
    const before = /(\r?\n[ \t]*){0,2}$/.exec(this.text.slice(0, start))?.[0] ?? '';
    const isFirst = this.tokens.word(first - 1) === '{';
    const after = isFirst ? (/^\r?\n[ \t]*(?=\r?\n)/.exec(this.text.slice(end))?.[0] ?? '') : '';
    this.splice(start - before.length, end + after.length, '');
  }

  /** How the file can call a class. It is imported if its short name is free, which moves the tokens. */
  nameFor(className: string): string {
    const { tokens, keyword, newline } = this;
    const short = shortName(className);
    if (tokens.className(keyword, short) === className) return short;
    const isTaken = tokens.all.some(
      ({ kind, text }, index) =>
        kind === 'name' &&
        [shortName(text), text.split('\\')[0]].some((word) => word?.toLowerCase() === short.toLowerCase()) &&
        !/^(function|->|::)$/.test(tokens.word(index - 1)),
    );
    if (isTaken || !namespaceOf(className)) return `\\${className}`;
    const statements = [...tokens.all.keys()].filter((index) => index < keyword && tokens.isInImport(index));
    const imports = statements.filter((index) => tokens.word(index) === 'use');
    const next = imports.find((index) => tokens.word(index + 1) > className.toLowerCase());
    if (next !== undefined)
      this.splice(this.startOf(next), this.startOf(next), `use ${className};${newline}${this.indentAt(next) ?? ''}`);
    else if (statements.length === 0) return `\\${className}`;
    else {
      const at = this.lineEndAfter(statements.at(-1) ?? 0);
      this.splice(at, at, `${newline.repeat(imports.length > 0 ? 1 : 2)}use ${className};`);
    }
    return short;
  }
}
