import { alternativesOf, loadStylesheet, type Rule, type Stylesheet } from '../load-stylesheet.js';
import { asValue, type Code, type Linker, nodeIn, type Scope, storedIn } from './code.js';
import { compileExpression } from './compile-expression.js';
import { compileBinding, compileContent } from './compile-instructions.js';
import { compilePattern, parsePattern } from './compile-pattern.js';
import { declarationsIn, type StyleNode } from './parse-stylesheet.js';
import { parseXPath, type Path } from './parse-xpath.js';
import { RUNTIME, type Translation } from './program.js';
import { quote, Unit } from './unit.js';

/**
 * The source of a stylesheet's `Translation`, and the files that it was made from.
 * Throws if any part of the stylesheet is beyond this compiler.
 */
export function translateStylesheet(path: string): { source: string; files: string[] } {
  const files = new Set<string>();
  const stylesheet = loadStylesheet(path, (file) => (files.add(file), declarationsIn(file)));
  return { source: new Translator(stylesheet).translate(), files: [...files] };
}

export function compileStylesheet(path: string): Translation {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this folder's job
  return (new Function(`'use strict'; return ${translateStylesheet(path).source};`) as () => Translation)();
}

const list = (items: readonly string[]): string => `[${items.join(',\n')}]`;
const lastTestOf = ({ steps }: Path): string => steps.at(-1)?.test ?? '';

class Translator implements Linker {
  readonly host = 'host';
  private readonly templates: StyleNode[];
  private readonly globals = new Map<string, { index: number; type: Code['type']; source: string }>();

  constructor(private readonly stylesheet: Stylesheet<StyleNode>) {
    const { rules, namedTemplates } = stylesheet;
    this.templates = [...new Set([...rules.map(({ template }) => template), ...namedTemplates.values()])];
  }

  translate(): string {
    const { keys, rules, declarations, functionPrefixes } = this.stylesheet;
    const unknown = declarations.find(({ name }) => name !== 'xsl:output');
    if (unknown) throw new Error(`${unknown.name} is not supported`);
    // The variables come last, because the other parts tell which of them are used.
    return `({${Object.keys(RUNTIME).join()}}) => ({
      functionPrefixes: ${list([...functionPrefixes].map(quote))},
      keys: ${list(keys.map((key) => this.keyOf(key)))},
      rules: ${list(rules.map((rule) => this.ruleOf(rule)))},
      templates: ${list(this.templates.map((node) => this.bodyOf(node)))},
      globals: ${list([...this.globals.values()].map(({ source }) => source))}})`;
  }

  mode(name: string): string {
    return `mode(${quote(name)})`;
  }

  template(name: string): string {
    const node = this.stylesheet.namedTemplates.get(name);
    if (!node) throw new Error(`there is no template called "${name}"`);
    return `template(${this.templates.indexOf(node)})`;
  }

  global(name: string, unit: Unit): Code {
    const node = this.stylesheet.variables.get(name);
    if (!node) throw new Error(`there is no variable called "${name}"`);
    const select = parseXPath(node.attributes.select ?? '.');
    if (select.is === 'literal') return compileExpression(select, this.scopeOf(unit, ''));
    const known = this.globals.get(name) ?? {
      ...this.evaluator((scope) => compileBinding(node, scope)),
      index: this.globals.size,
    };
    this.globals.set(name, known);
    return storedIn(unit, `${unit.link(this.host)}.global(${unit.link(`global(${known.index})`)})`, known.type);
  }

  private keyOf(key: StyleNode): string {
    const patterns = alternativesOf(key.required('match')).map(parsePattern);
    const picksElements = (path: Path) => path.steps.at(-1)?.axis === 'child' && !lastTestOf(path).endsWith(')');
    if (!patterns.every(picksElements)) throw new Error('only keys of elements are supported');
    const use = this.evaluator((scope) => compileExpression(parseXPath(key.required('use')), scope));
    return `{name: ${quote(key.required('name'))}, elementNames: ${list(patterns.map(lastTestOf).map(quote))},
      patterns: ${list(patterns.map((pattern) => this.matcherOf(pattern)))}, use: ${use.source}}`;
  }

  private ruleOf({ mode, pattern, template }: Rule<StyleNode>): string {
    const path = parsePattern(pattern);
    return `{mode: ${quote(mode)}, test: ${quote(lastTestOf(path))}, matches: ${this.matcherOf(path)},
      template: ${this.templates.indexOf(template)}}`;
  }

  private bodyOf(template: StyleNode): string {
    const unit = new Unit();
    const names = [unit.local(), unit.local(), unit.local(), unit.local(), unit.local()] as const;
    const [context, position, size, out, parameters] = names;
    return unit.finish(
      names,
      compileContent(template.content(), { ...this.scopeOf(unit, context), position, size }, out, parameters),
    );
  }

  private matcherOf(pattern: Path): string {
    const unit = new Unit();
    const context = unit.local();
    return unit.finish([context], `return ${compilePattern(pattern, this.scopeOf(unit, context))};`);
  }

  private evaluator(compile: (scope: Scope) => Code): { type: Code['type']; source: string } {
    const unit = new Unit();
    const context = unit.local();
    const code = compile(this.scopeOf(unit, context));
    return { type: code.type, source: unit.finish([context], `return ${asValue(unit, code)};`) };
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
