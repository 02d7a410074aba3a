// A call in the application's PHP, with what is known of its arguments and the means to change it.
import type { CallSite, CodeEditor } from 'ormshift/kit';
import type { Call } from '../../configuration/follow-php.js';
import { offsetOf } from '../../configuration/sources.js';
import type { Editors } from './editors.js';
import { type Slot, valueOf } from './php-editor.js';

const ASSIGNS_DEFINITION = /^\$\w+\s*=\s*(\[|array\s*\(|new\s+[\w\\]*\b(Definition|Reference)\b)/;

export class CodeCall {
  /** `undefined` for a call whose arguments are spread, since their positions are not known. */
  static async of(editors: Editors, call: Call): Promise<CodeCall | undefined> {
    const code = (await editors.ofCode(call.place))?.code;
    const site = code?.callAt(offsetOf(call.place.at));
    const isPlain = site?.list.slots.every(({ start }) => !code?.text.startsWith('...', start));
    return code && site && isPlain ? new CodeCall(call, code, site) : undefined;
  }

  private constructor(
    readonly call: Call,
    readonly code: CodeEditor,
    readonly site: CallSite,
  ) {}

  /** An argument by its position, or by one of the names that its parameter has had. */
  argument(position: number, ...names: string[]): Slot | undefined {
    const { slots } = this.site.list;
    const named = slots.find((slot) => isNamed(slot) && names.includes(/^\w+/.exec(this.code.textOf(slot))?.[0] ?? ''));
    const slot = slots[position];
    return named ?? (slot && !isNamed(slot) ? slot : undefined);
  }

  textOf(slot: Slot): string {
    return this.code.textOf(valueOf(slot));
  }

  /** Where the argument is a variable that is set for this call alone, the new value goes into the variable. */
  setArgument(slot: Slot, code: string): void {
    this.code.replace(this.#soleAssignment(slot)?.value ?? valueOf(slot), code);
  }

  removeArgument(slot: Slot): void {
    this.code.removeEntry(this.site.list, this.site.list.slots.indexOf(slot));
    this.forget(slot);
  }

  /** For an argument that goes: removes the statement that sets its variable, if nothing else needs that. */
  forget(slot: Slot): void {
    const assignment = this.#soleAssignment(slot);
    if (assignment) this.code.cut(assignment.statement);
  }

  /** For arguments that go: removes the definitions and arrays that were put into variables only to build them. */
  forgetDefinitions(slots: Slot[]): void {
    const { code } = this;
    const gone: { start: number; end: number }[] = [...slots];
    for (const span of gone) {
      for (const [, name] of code.textOf(span).matchAll(/\$(\w+)/g)) {
        const [use, ...others] = [...code.text.matchAll(new RegExp(String.raw`\$${name}\b`, 'g'))].filter(
          ({ index }) => !gone.some(({ start, end }) => start <= index && index < end),
        );
        const end = use && others.length === 0 ? code.statementEnd(use.index) : undefined;
        if (!use || end === undefined || !/(^|\n)[ \t]*$/.test(code.text.slice(0, use.index))) continue;
        const statement = { start: use.index, end: end + 1 };
        if (!ASSIGNS_DEFINITION.test(code.textOf(statement))) continue;
        gone.push(statement);
        code.cut(statement);
      }
    }
  }

  setClass(name: string): void {
    const span = this.site.owner ?? this.site.name;
    const isInFull = this.code.textOf(span).startsWith('\\');
    this.code.replace(span, isInFull ? `\\${name}` : this.code.className(name, span.start));
  }

  #soleAssignment(slot: Slot): Record<'statement' | 'value', { start: number; end: number }> | undefined {
    const { code } = this;
    const name = /^\$(\w+)$/.exec(this.textOf(slot))?.[1];
    const [first, ...others] = name ? code.text.matchAll(new RegExp(String.raw`\$${name}\b(\s*=\s*)?`, 'g')) : [];
    if (!first?.[1] || others.length !== 1 || !/(^|\n)[ \t]*$/.test(code.text.slice(0, first.index))) return undefined;
    const start = first.index + first[0].length;
    const end = code.statementEnd(start);
    return end === undefined ? undefined : { statement: { start: first.index, end: end + 1 }, value: { start, end } };
  }
}

export const isNamed = ({ start, valueStart }: Slot): boolean => valueStart > start;
