// The extensions and behaviors that configuration registers, and their scripts.
import type { ConfigurationEntry, OrmConfiguration } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { guarded, isBuiltInScript, moduleOf } from '../scripts/load-scripts.js';
import { shortName } from '../../syntax/php/scope.js';
import { type Element, element } from '../../tree/element.js';
import type { Extension } from '../../kit/generator/extension-api.js';

export interface Registered {
  name: string;
  file: string;
  script: Extension;
  /** The options that configuration gives it, as `attribute` elements. */
  configured: Element;
}

export class Registry {
  constructor(
    private readonly orm: OrmConfiguration,
    private readonly builtInOnly: boolean,
  ) {}

  /** Those that are enabled or `asked` for, in the order of the configuration. */
  async extensions(asked: readonly string[]): Promise<Registered[]> {
    const entries = this.entriesIn('generator-extensions');
    const names = asked.map((name) => {
      const found = entries.find((entry) => entry.name === name || entry.name === name.replaceAll('_', '-'));
      if (found) return found.name;
      const hint = suggestionFor(name, namesOf(entries));
      throw new Refusal({ code: 'UNKNOWN_EXTENSION', message: `There is no extension called "${name}".`, hint });
    });
    const wanted = entries.filter(({ name, values }) => values.enabled === 'true' || names.includes(name));
    return Promise.all(wanted.map((entry) => this.load(entry)));
  }

  async behavior({ attributes: { name = '', _at: at } }: Element): Promise<Registered> {
    const entries = this.entriesIn('generator-behaviors');
    const entry = entries.find((entry) => entry.name === name);
    if (entry) return this.load(entry);
    const hint = suggestionFor(shortName(name), namesOf(entries));
    throw new Refusal({ code: 'UNKNOWN_BEHAVIOR', at, message: `There is no behavior called "${name}".`, hint });
  }

  private entriesIn(wanted: string): ConfigurationEntry[] {
    return this.orm.entries.filter(({ section }) => section === wanted);
  }

  private async load({ name, node, values: { script: file } }: ConfigurationEntry): Promise<Registered> {
    const { _at: at } = node.attributes;
    if (!file) throw new Refusal({ code: 'BAD_CONFIGURATION', at, message: `The ${node.name} ${name} has no script.` });
    if (this.builtInOnly && !isBuiltInScript(file)) {
      const message = `The ${node.name} ${name} is a script, and --no-scripts has turned it off.`;
      throw new Refusal({ code: 'UNSUPPORTED', at, message });
    }
    const { default: script } = await guarded(file, () => moduleOf(file));
    if (typeof script !== 'object' || !script) {
      const message = 'The default export must be an object with functions such as configure and define.';
      throw new Refusal({ code: 'SCRIPT_ERROR', file, message });
    }
    const options = node.children.map(({ attributes: { name, value = '', _at } }) =>
      element('attribute', { name, _at }, value),
    );
    return { name, file, script, configured: element(node.name, { _at: at }, options) };
  }
}

const namesOf = (entries: readonly ConfigurationEntry[]): string[] => entries.map(({ name }) => name);
