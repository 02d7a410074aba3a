import { type Element, element } from '../../tree/element.js';
import type { StylesheetFunctions } from '../engine.js';
import { alternativesOf, loadStylesheet, type Rule, type Stylesheet } from '../load-stylesheet.js';
import { asValue, type Code, type Linker, nodeIn, type Scope, storedIn } from './code.js';
import { compileExpression } from './compile-expression.js';
import { compileBinding, compileContent } from './compile-instructions.js';
import { compilePattern, parsePattern } from './compile-pattern.js';
import { Host } from './host.js';
import { type CompiledRule, Mode, type Template } from './mode.js';
import { declarationsIn, type StyleNode } from './parse-stylesheet.js';
import { parseXPath, type Path } from './parse-xpath.js';
import type { SourceNode } from './source-node.js';
import { Unit } from './unit.js';
import type { Value } from './values.js';

interface Evaluator {
  type: Code['type'];
  evaluate: (node: SourceNode) => Value;
}

/** A stylesheet as JavaScript. A run needs few of its templates, so each is compiled when it is first called. */
export class Program implements Linker {
  readonly host: Host;
  private readonly stylesheet: Stylesheet<StyleNode>;
  private readonly modes = new Map<string, Mode>();
  private readonly templates = new Map<StyleNode, Template>();
  private readonly globals = new Map<string, Evaluator>();

  constructor(path: string) {
    this.stylesheet = loadStylesheet(path, declarationsIn);
    const { keys, declarations, functionPrefixes } = this.stylesheet;
    const unknown = declarations.find(({ name }) => name !== 'xsl:output');
    if (unknown) throw new Error(`${unknown.name} is not supported`);
    const compiledKeys = keys.map((key) => {
      const patterns = alternativesOf(key.required('match')).map(parsePattern);
      const picksElements = ({ steps }: Path) => steps.at(-1)?.axis === 'child' && !steps.at(-1)?.test.endsWith(')');
      if (!patterns.every(picksElements)) throw new Error('only keys of elements are supported');
      const tests = patterns.map((pattern) => this.matcher(pattern));
      const use = () => this.evaluator((scope) => compileExpression(parseXPath(key.required('use')), scope)).evaluate;
      return {
        name: key.required('name'),
        elementNames: patterns.map(({ steps }) => steps.at(-1)?.test ?? ''),
        matches: (node: SourceNode) => tests.some((rule) => rule.matches(node)),
        use,
      };
    });
    this.host = new Host(compiledKeys, functionPrefixes);
  }

  transform(input: Element, functions: StylesheetFunctions): Element {
    const out = element('');
    this.host.during(input, functions, (document) => this.mode('').apply([document], out, undefined));
    const [root, second] = out.children;
    if (!root || second) throw new Error('its output must have exactly one root element');
    return root;
  }

  /** Throws if any part of the stylesheet is beyond this compiler. */
  compileAll(): void {
    const { rules, namedTemplates } = this.stylesheet;
    for (const { pattern } of rules) this.compileMatcher(parsePattern(pattern));
    for (const node of new Set([...rules.map(({ template }) => template), ...namedTemplates.values()]))
      this.compileTemplate(node);
  }

  mode(name: string): Mode {
    const toRule = ({ pattern, template }: Rule<StyleNode>): CompiledRule =>
      Object.assign(this.matcher(parsePattern(pattern)), { template: this.templateOf(template) });
    return remembered(
      this.modes,
      name,
      () => new Mode(() => this.stylesheet.rules.filter(({ mode }) => mode === name).map(toRule)),
    );
  }

  template(name: string): Template {
    const node = this.stylesheet.namedTemplates.get(name);
    if (!node) throw new Error(`there is no template called "${name}"`);
    return this.templateOf(node);
  }

  global(name: string, unit: Unit): Code {
    const node = this.stylesheet.variables.get(name);
    if (!node) throw new Error(`there is no variable called "${name}"`);
    const select = parseXPath(node.attributes.select ?? '.');
    if (select.is === 'literal') return compileExpression(select, this.scopeOf(unit, ''));
    const { type, evaluate } = remembered(this.globals, name, () =>
      this.evaluator((scope) => compileBinding(node, scope)),
    );
    return storedIn(unit, `${unit.link(this.host)}.global(${unit.link(evaluate)})`, type);
  }

  private templateOf(node: StyleNode): Template {
    return remembered(this.templates, node, () => {
      const template: Template = { run: (...args) => (template.run = this.compileTemplate(node))(...args) };
      return template;
    });
  }

  private compileTemplate(node: StyleNode): Template['run'] {
    const unit = new Unit();
    const names = [unit.local(), unit.local(), unit.local(), unit.local(), unit.local()] as const;
    const [context, position, size, out, parameters] = names;
    return unit.finish(
      names,
      compileContent(node.content(), { ...this.scopeOf(unit, context), position, size }, out, parameters),
    );
  }

  private matcher(pattern: Path): Omit<CompiledRule, 'template'> {
    const rule = {
      pattern,
      matches: (node: SourceNode): boolean => (rule.matches = this.compileMatcher(pattern))(node),
    };
    return rule;
  }

  private compileMatcher(pattern: Path): CompiledRule['matches'] {
    const unit = new Unit();
    const context = unit.local();
    return unit.finish([context], `return ${compilePattern(pattern, this.scopeOf(unit, context))};`);
  }

  private evaluator(compile: (scope: Scope) => Code): Evaluator {
    const unit = new Unit();
    const context = unit.local();
    const code = compile(this.scopeOf(unit, context));
    return { type: code.type, evaluate: unit.finish([context], `return ${asValue(unit, code)};`) };
  }

  private scopeOf(unit: Unit, node: string): Scope {
    const context = nodeIn(node);
    return {
      unit,
      linker: this,
      compile: compileExpression,
      context,
      current: context,
      position: '1',
      size: '1',
      variables: new Map(),
    };
  }
}

function remembered<Key, Made>(known: Map<Key, Made>, key: Key, make: () => Made): Made {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Made;
}
