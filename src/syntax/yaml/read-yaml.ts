import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { clone, element, type Element } from '../../tree/element.js';
import { checkCharacters, limitError, MAX_DEPTH, nestingError, syntaxError, withinStack } from '../syntax-error.js';
import { positionIn, type SourceText } from '../syntax.js';
import { asSymfony1, MERGE_KEY, type YamlAlias, type YamlCollection, type YamlEntry } from './document.js';
import type { YamlNode, YamlScalar } from './document.js';
import { evaluatePlain, float, type TypedText } from './evaluate-plain.js';
import { parseFull } from './parse-full.js';
import { parseSimple } from './parse-simple.js';

const MAX_ALIASED_NODES = 500_000;

/** What an entry of the file stands for. The key `<<` stands for the maps that it merges in. */
export type Meanings = Map<YamlEntry, Element>;

/** A file's root as it is spelled, and its generic tree. Throws a `Refusal` at the first fault. */
export function readYaml(source: SourceText, report: Report, meanings?: Meanings): { root?: YamlNode; tree: Element } {
  checkCharacters(source);
  const reader = new Reader(source, report, meanings);
  const root = withinStack(source, () => parseSimple(source.text) ?? parseFull(source, reader.warn));
  return { root, tree: root ? reader.tree(root, root.start, 0) : element('map', { _at: positionIn(source, 0) }) };
}

/** The entries that the value of a `<<` key brings in. Of two with one key, the first counts. */
export function inheritedEntries(merged: Element): Element[] {
  return merged.name === 'list' ? merged.children.flatMap((map) => map.children) : merged.children;
}

class Reader {
  private readonly anchors = new Map<string, Element>();
  private aliasedNodes = 0;

  constructor(
    private readonly source: SourceText,
    private readonly report: Report,
    private readonly meanings?: Meanings,
  ) {}

  readonly warn = (offset: number, message: string, hint: string, code: DiagnosticCode = 'NONSTANDARD_YAML'): void => {
    this.report({ severity: 'warning', code, message, hint, at: positionIn(this.source, offset) });
  };

  tree(node: YamlNode, offset: number, depth: number, key?: string): Element {
    const attributes: Record<string, string> = key === undefined ? {} : { key };
    const tree: Element = { name: node.kind, attributes, children: [], text: undefined };
    if (node.kind === 'alias') {
      const copy = this.expand(node, depth);
      delete copy.attributes.key;
      Object.assign(tree, copy, { attributes: Object.assign(attributes, copy.attributes) });
    } else if (node.kind === 'value') {
      const { type, text } = this.scalar(node);
      if (type) attributes.type = type;
      if (node.quote) attributes._style = 'quoted';
      if (text) tree.text = text;
      const older = this.olderReading(node, type);
      if (older !== undefined && older !== text) attributes._symfony1 = older;
    } else {
      if (node.flow) attributes._style = 'flow';
      tree.children =
        node.kind === 'map' ? this.map(node, depth) : node.entries.map((entry) => this.entry(entry, depth));
    }
    attributes._at = positionIn(this.source, offset);
    if (node.anchor) this.anchors.set(node.anchor, tree);
    return tree;
  }

  private entry(entry: YamlEntry, depth: number, key?: string): Element {
    const tree = this.tree(entry.value, entry.start, depth + 1, key);
    this.meanings?.set(entry, tree);
    return tree;
  }

  private map(node: YamlCollection, depth: number): Element[] {
    // As in a PHP array, a key that is set again keeps its first place.
    const values = new Map<string | undefined, Element>();
    let inherited: Set<Element | undefined> | undefined;
    for (const entry of node.entries) {
      const key = entry.key && this.key(entry.key, node.flow);
      const value = this.entry(entry, depth, key);
      if (key !== MERGE_KEY) {
        if (values.has(key) && !inherited?.has(values.get(key))) {
          this.warn(entry.start, `The key "${key}" is repeated. The last one counts.`, 'Keep one.', 'REPEATED_KEY');
        }
        values.set(key, value);
        continue;
      }
      if ((value.name === 'list' ? value.children : [value]).some(({ name }) => name !== 'map')) {
        throw syntaxError(this.source, entry.start, 'Only a map, or a list of maps, can be merged with "<<".');
      }
      for (const other of inheritedEntries(value)) {
        (inherited ??= new Set()).add(other);
        if (!values.has(other.attributes.key)) values.set(other.attributes.key, other);
      }
    }
    return [...values.values()];
  }

  private key(node: YamlScalar, inFlow: boolean): string {
    if (node.quote) return this.scalar(node).text;
    if (inFlow) {
      const [word = ''] = node.text.split(' ', 1);
      if (word !== node.text) this.warn(node.start, `Symfony Yaml reads this key as "${word}".`, 'Put it in quotes.');
      return word;
    }
    const { type, text } = this.scalar(node);
    if (!type || type === 'integer') return text;
    const message = `Symfony Yaml takes no ${type} as a key. "${node.text}" is read as a string.`;
    this.warn(node.start, message, 'Put it in quotes.');
    return node.text;
  }

  private scalar(node: YamlScalar): TypedText {
    const { quote, tag, text, start } = node;
    if (quote === '"') checkCharacters(this.source, text, start);
    if (tag) return this.tagged(tag, text, start);
    if (quote) return { text };
    const value = evaluatePlain(text);
    if (value.wasDate) {
      const message = `Symfony Yaml reads the unquoted date ${text} as the number ${value.text}.`;
      this.warn(start, message, 'Put it in quotes to keep it as text.', 'UNQUOTED_DATE');
    }
    return value;
  }

  /** The string that symfony 1 reads, for the spellings that later versions gave a meaning. */
  private olderReading({ quote, tag, text, start, end }: YamlScalar, type: TypedText['type']): string | undefined {
    if (tag) return undefined;
    if (quote !== '"') return type && /^[-+]?\d.*[_o]/.test(text) ? text : undefined;
    const written = this.source.text.slice(start, end);
    return written.includes('\\') && !written.includes('\n') ? asSymfony1(written) : undefined;
  }

  private tagged(tag: string, text: string, start: number): TypedText {
    if (tag === '!!str' || tag === '!str' || tag === '!') return { text };
    if (tag === '!!float') return float(parseFloat(text) || 0);
    const constant = tag === '!php/const' ? text : !text && /^!!?php\/const:(.+)/.exec(tag)?.[1];
    if (constant) return { type: 'constant', text: constant };
    const hint = 'The supported tags are !php/const, !!str and !!float. Put other text in quotes.';
    throw syntaxError(this.source, start, `The tag ${tag} is not supported, or lacks its value.`, hint);
  }

  private expand({ name, start }: YamlAlias, depth: number): Element {
    const target = this.anchors.get(name);
    if (!target) {
      const hint = `Define &${name} before it and not around it, or put the text in quotes.`;
      throw syntaxError(this.source, start, `The alias *${name} has no anchor.`, hint);
    }
    const count = (node: Element, level: number): void => {
      if (level > MAX_DEPTH) throw nestingError(this.source, start);
      // Towards the limit on aliases, a long text counts as many nodes.
      this.aliasedNodes += 1 + Math.floor(((node.text?.length ?? 0) + (node.attributes.key?.length ?? 0)) / 100);
      if (this.aliasedNodes > MAX_ALIASED_NODES) {
        throw limitError(this.source, start, `The file's aliases expand to more than ${MAX_ALIASED_NODES} values.`);
      }
      for (const inner of node.children) count(inner, level + 1);
    };
    count(target, depth);
    return clone(target);
  }
}
