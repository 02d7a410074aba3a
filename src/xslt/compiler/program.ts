import { type Element, element } from '../../tree/element.js';
import type { StylesheetFunctions } from '../engine.js';
import { type Evaluate, Host } from './host.js';
import { type CompiledRule, Mode, type Template } from './mode.js';
import * as output from './output.js';
import * as sourceNode from './source-node.js';
import * as values from './values.js';

/** What generated code may call by name. */
export const RUNTIME = { ...sourceNode, ...values, ...output };

/** A generated function that is yet to be linked with the templates, modes and variables that it uses. */
type Piece<Linked> = (program: Program) => Linked;
type Matches = CompiledRule['matches'];

/** What `translateStylesheet` writes the source of. */
export type Translation = (runtime: typeof RUNTIME) => {
  functionPrefixes: string[];
  keys: { name: string; elementNames: string[]; patterns: Piece<Matches>[]; use: Piece<Evaluate> }[];
  /** The strongest first. `template` is an index of `templates`. */
  rules: { mode: string; test: string; matches: Piece<Matches>; template: number }[];
  templates: Piece<Template['run']>[];
  globals: Piece<Evaluate>[];
};

/** Runs a translated stylesheet. A run needs few of its templates, so each is linked when it is first called. */
export class Program {
  readonly host: Host;
  private readonly pieces: ReturnType<Translation>;
  private readonly modes = new Map<string, Mode>();
  private readonly templates: Template[] = [];
  private readonly globals: Evaluate[] = [];

  constructor(translation: Translation) {
    this.pieces = translation(RUNTIME);
    const keys = this.pieces.keys.map(({ name, elementNames, patterns, use }) => {
      let tests: Matches[] | undefined;
      const matches: Matches = (node) => (tests ??= patterns.map((piece) => piece(this))).some((test) => test(node));
      let evaluate: Evaluate | undefined;
      return { name, elementNames, matches, use: () => (evaluate ??= use(this)) };
    });
    this.host = new Host(keys, new Set(this.pieces.functionPrefixes));
  }

  transform(input: Element, functions: StylesheetFunctions): Element {
    const out = element('');
    this.host.during(input, functions, (document) => this.mode('').apply([document], out, undefined));
    const [root, second] = out.children;
    if (!root || second) throw new Error('its output must have exactly one root element');
    return root;
  }

  mode(name: string): Mode {
    const mode = this.modes.get(name) ?? new Mode(() => this.rulesOf(name));
    this.modes.set(name, mode);
    return mode;
  }

  template(index: number): Template {
    const piece = this.pieces.templates[index] as Piece<Template['run']>;
    const template: Template = (this.templates[index] ??= { run: (...args) => (template.run = piece(this))(...args) });
    return template;
  }

  global(index: number): Evaluate {
    return (this.globals[index] ??= (this.pieces.globals[index] as Piece<Evaluate>)(this));
  }

  private rulesOf(name: string): CompiledRule[] {
    return this.pieces.rules
      .filter(({ mode }) => mode === name)
      .map(({ test, matches, template }) => {
        const rule: CompiledRule = {
          test,
          matches: (node) => (rule.matches = matches(this))(node),
          template: this.template(template),
        };
        return rule;
      });
  }
}
