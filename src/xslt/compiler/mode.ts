import type { Element } from '../../tree/element.js';
import { addText } from './output.js';
import { contentOf, KIND, type SourceNode } from './source-node.js';
import type { Value } from './values.js';

type Parameters = Record<string, Value> | undefined;

export interface Template {
  run: (node: SourceNode, position: number, size: number, out: Element, parameters: Parameters) => void;
}

export interface CompiledRule {
  /** The node test that its pattern ends in. */
  test: string;
  matches: (node: SourceNode) => boolean;
  template: Template;
}

/** Picks each node's template among the rules of one mode. */
export class Mode {
  private readonly rulesByName = new Map<string, CompiledRule[]>();
  private rules: readonly CompiledRule[] | undefined;

  /** `loadRules` gives the strongest first. */
  constructor(private readonly loadRules: () => readonly CompiledRule[]) {}

  apply(nodes: readonly SourceNode[], out: Element, parameters: Parameters): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as SourceNode;
      const template = this.templateFor(node);
      if (template) template.run(node, index + 1, nodes.length, out, parameters);
      else if (node.kind === KIND.attribute || node.kind === KIND.text) addText(out, node.text);
      // libxslt hands parameters on through the built-in rule, as XSLT 2.0 does.
      else this.apply(contentOf(node), out, parameters);
    }
  }

  private templateFor(node: SourceNode): Template | undefined {
    const rules = this.rulesByName.get(node.name) ?? this.rulesNamed(node.name);
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index] as CompiledRule;
      if (rule.matches(node)) return rule.template;
    }
    return undefined;
  }

  private rulesNamed(name: string): CompiledRule[] {
    this.rules ??= this.loadRules();
    const rules = this.rules.filter(({ test }) => test === name || /[*)]$/.test(test));
    this.rulesByName.set(name, rules);
    return rules;
  }
}
