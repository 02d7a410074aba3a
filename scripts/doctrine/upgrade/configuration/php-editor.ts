// Changes the settings of a configuration file in PHP, where a setting is an array's entry or a config builder's call.
import { type CallSite, camelCase, CodeEditor, type ScriptContext } from 'ormshift/kit';
import type { Edit, SettingEditor, SettingValue, Spot } from './setting-editor.js';

export type List = CallSite['list'];
export type Slot = List['slots'][number];

export const valueOf = ({ valueStart, end }: Slot): { start: number; end: number } => ({ start: valueStart, end });

export class PhpEditor implements SettingEditor {
  readonly code: CodeEditor;
  /** The builder's calls to add, by the offset that they go to. */
  readonly #calls = new Map<number, string[]>();
  /** The entries to add to an array, by the offset of its bracket. Those with one key are merged. */
  readonly #entries = new Map<number, { list: List; index: number; values: Record<string, SettingValue> }>();

  constructor(
    readonly context: ScriptContext,
    readonly file: string,
  ) {
    this.code = new CodeEditor(context.readText(file));
  }

  /** The entry `'key' => …`, and those after it. */
  entryAt({ key, offset }: Spot): { slot: Slot; list: List } | undefined {
    const { code } = this;
    const first = code.tokenAt(offset);
    if (!first || code.tokenAt(first.end)?.kind !== '=>' || !this.#isKey(first.start, key)) return undefined;
    const list = code.entriesFrom(offset);
    return list.slots[0] && { slot: list.slots[0], list };
  }

  replace(spot: Spot, { key, value }: { key?: string; value?: SettingValue }): Edit | undefined {
    const { code } = this;
    const call = this.#builderCallAt(spot);
    const slot = call ? call.list.slots[0] : this.entryAt(spot)?.slot;
    const name = call?.name ?? code.tokenAt(spot.offset);
    if (!slot || !name || (call && call.list.slots.length > 1)) return undefined;
    return () => {
      if (value !== undefined) code.replace(valueOf(slot), this.#print(value));
      if (key !== undefined) code.replace(name, call ? camelCase(key) : code.string(key));
    };
  }

  addInside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    const call = this.#builderCallAt(spot);
    const slot = call ? call.list.slots.at(-1) : this.entryAt(spot)?.slot;
    const list = slot && this.code.arrayIn(slot);
    if (list) return () => this.#addEntry(list, list.slots.length - 1, key, value);
    if (call) return this.#addCall(call, key, value);
    const isBare = slot && /^(null|true)$/i.test(this.code.textOf(valueOf(slot)));
    return isBare ? this.replace(spot, { value: { [key]: value } }) : undefined;
  }

  addBeside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    const call = this.#builderCallAt(spot);
    if (call) return this.#addCall(call, key, value);
    const list = this.entryAt(spot)?.list;
    return list && (() => this.#addEntry(list, 0, key, value));
  }

  save(): void {
    const { code } = this;
    for (const [at, calls] of this.#calls) code.replace({ start: at, end: at }, calls.join(''));
    for (const { list, index, values } of this.#entries.values())
      for (const entry of Object.entries(values)) code.addEntry(list, index, this.#printEntry(...entry));
    this.context.write(this.file, code.finish('Doctrine'));
  }

  #isKey(offset: number, key: string): boolean {
    return this.code.text.slice(offset + 1, offset + 1 + key.length).replaceAll('-', '_') === key.replaceAll('-', '_');
  }

  #builderCallAt({ offset }: Spot): CallSite | undefined {
    return /->\s*$/.test(this.code.text.slice(0, offset)) ? this.code.callAt(offset) : undefined;
  }

  #addEntry(list: List, index: number, key: string, value: SettingValue): void {
    const { values } = this.#entries.get(list.open) ?? { values: {} as Record<string, SettingValue> };
    const earlier = values[key];
    values[key] = typeof earlier === 'object' && typeof value === 'object' ? { ...earlier, ...value } : value;
    this.#entries.set(list.open, { list, index, values });
  }

  /** A setter gives its builder back, so it can go anywhere in a chain. A section gives another builder. */
  #addCall({ start, end }: CallSite, key: string, value: SettingValue): Edit | undefined {
    const calls = this.#calls.get(end) ?? [];
    this.#calls.set(end, calls);
    if (typeof value !== 'object') return () => calls.unshift(`->${camelCase(key)}(${this.#print(value)})`);
    // Each mapping needs a statement of its own, which starts like the one that it is added to.
    const { text } = this.code;
    const [, margin, builder] =
      /(\r?\n[ \t]*)(\$\w+(?:\s*->\s*\w+\([^()]*\))*)\s*->\s*$/.exec(text.slice(0, start)) ?? [];
    const last = this.code.statementEnd(end);
    if (key !== 'mappings' || !builder || last === undefined) return undefined;
    const statements = Object.entries(value).map(
      ([name, it]) =>
        `${margin}${builder.replace(/\s*->\s*/g, '->')}->mapping(${this.#print(name)}, ${this.#print(it)});`,
    );
    return () => this.#calls.set(last + 1, [...(this.#calls.get(last + 1) ?? []), ...statements]);
  }

  #print(value: SettingValue): string {
    if (typeof value !== 'object') return typeof value === 'string' ? this.code.string(value) : String(value);
    return `[${Object.entries(value)
      .map((entry) => this.#printEntry(...entry))
      .join(', ')}]`;
  }

  #printEntry(key: string, value: SettingValue): string {
    return `${this.code.string(key)} => ${this.#print(value)}`;
  }
}
