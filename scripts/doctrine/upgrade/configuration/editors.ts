// One editor for each configuration file, so that all changes to it are measured in the same text.
import { relative, sep } from 'node:path';
import type { ScriptContext } from 'ormshift/kit';
import type { Place } from '../../configuration/settings.js';
import { offsetOf, Sources, syntaxOf } from '../../configuration/sources.js';
import { PhpEditor } from './php-editor.js';
import type { SettingEditor, Spot } from './setting-editor.js';
import { XmlEditor } from './xml-editor.js';
import { YamlEditor } from './yaml-editor.js';

export const spotOf = (key: string, { at }: Place): Spot => ({ key, offset: offsetOf(at) });

export const isInVendor = (path: string, root: string): boolean => relative(root, path).split(sep).includes('vendor');

export class Editors {
  readonly #open = new Map<string, SettingEditor | undefined>();

  constructor(readonly context: ScriptContext) {}

  /** `undefined` for a place in a package's file, and for one without a position. */
  async of({ file, at }: Place): Promise<SettingEditor | undefined> {
    if (!at || isInVendor(file, this.context.root)) return undefined;
    if (!this.#open.has(file)) this.#open.set(file, await this.#create(file));
    return this.#open.get(file);
  }

  async ofCode(place: Place): Promise<PhpEditor | undefined> {
    const editor = await this.of(place);
    return editor instanceof PhpEditor ? editor : undefined;
  }

  async save(): Promise<void> {
    for (const editor of this.#open.values()) await editor?.save();
    this.#open.clear();
  }

  async #create(file: string): Promise<SettingEditor | undefined> {
    const tree = await new Sources(this.context).tree(file);
    if (!tree) return undefined;
    if (syntaxOf(file) === 'php-program') return new PhpEditor(this.context, file);
    return new (syntaxOf(file) === 'xml' ? XmlEditor : YamlEditor)(this.context, file, tree);
  }
}
