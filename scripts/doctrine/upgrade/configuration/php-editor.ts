// Changes the settings of a configuration file in PHP, where a setting is an array's entry or a config builder's call.
import { type CallSite, camelCase, CodeEditor, type ScriptContext } from 'ormshift/kit';
import { type Edit, type SettingEditor, type SettingValue, type Spot, together } from './setting-editor.js';

export type List = CallSite['list'];
export type Slot = List['slots'][number];

export const valueOf = ({ valueStart, end }: Slot): { start: number; end: number } => ({ start: valueStart, end });

export class PhpEditor implements SettingEditor {
  readonly code: CodeEditor;
  /** The builder's calls to add, by the offset that they go to. */
  readonly #calls = new Map<number, string[]>();
  /** The entries to add to an array, by the offset of its bracket. Those with one key are merged. */
  readonly #entries = new Map<number, { list: List; index: number; values: Record<string, SettingValue> }>();
  /** The entries whose `null` or `true` becomes an array, by their offset. */
  readonly #filled = new Map<number, { slot: Slot; values: Record<string, SettingValue> }>();

  constructor(
    readonly context: ScriptContext,
    readonly file: string,
  ) {
    this.code = new CodeEditor(context.readText(file));
  }

  /** The entry `'key' => …`. */
  entryAt({ key, offset }: Spot): { slot: Slot; list: List } | undefined {
    const list = this.code.listAround(offset);
    const slot = list?.slots.find(({ start, valueStart }) => start === offset && valueStart > start);
    const written = slot && /^['"](.*)['"]\s*=>/.exec(this.code.text.slice(offset, slot.valueStart))?.[1];
    return list && slot && written?.replaceAll('-', '_') === key.replaceAll('-', '_') ? { slot, list } : undefined;
  }

  /** Gives the setting a value that is PHP code. */
  replaceWithCode(spot: Spot, code: string): Edit | undefined {
    const slot = this.#builderCallAt(spot)?.list.slots[0] ?? this.entryAt(spot)?.slot;
    return slot && (() => this.code.replace(valueOf(slot), code));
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
    if (!isBare) return undefined;
    return () =>
      this.#filled.set(slot.start, { slot, values: { ...this.#filled.get(slot.start)?.values, [key]: value } });
  }

  addBeside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    const call = this.#builderCallAt(spot);
    if (call) return this.#addCall(call, key, value);
    const list = this.entryAt(spot) && this.code.listAround(spot.offset);
    if (!list) return undefined;
    const existing = list.slots.find(({ start }) => this.entryAt({ key, offset: start }));
    const index = list.slots.findIndex(({ start }) => start === spot.offset);
    if (!existing) return () => this.#addEntry(list, index, key, value);
    const there = { key, offset: existing.start };
    if (typeof value !== 'object') return this.replace(there, { value });
    return together(Object.entries(value).map((entry) => this.addInside(there, ...entry)));
  }

  save(): void {
    const { code } = this;
    for (const [at, calls] of this.#calls) code.replace({ start: at, end: at }, calls.join(''));
    for (const { list, index, values } of this.#entries.values())
      for (const entry of Object.entries(values)) code.addEntry(list, index, this.#printEntry(...entry));
    for (const { slot, values } of this.#filled.values()) code.replace(valueOf(slot), this.#print(values));
    this.context.write(this.file, code.finish('Doctrine'));
  }

  #builderCallAt({ offset }: Spot): CallSite | undefined {
    return /->\s*$/.test(this.code.text.slice(0, offset)) ? this.code.callAt(offset) : undefined;
  }

  #addEntry(list: List, index: number, key: string, value: SettingValue): void {
    const values = this.#entries.get(list.open)?.values ?? {};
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
