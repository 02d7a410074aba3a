export type Expression =
  | { is: 'literal'; value: string | number }
  | { is: 'variable'; name: string }
  | { is: 'call'; name: string; args: Expression[] }
  | { is: 'operation'; operator: string; left: Expression; right: Expression }
  | { is: 'union'; branches: Expression[] }
  | { is: 'filter'; source: Expression; predicates: Expression[] }
  | Path;

export interface Path {
  is: 'path';
  from: Expression | 'context' | 'root';
  steps: Step[];
}

export interface Step {
  /** `//` stands for the step that this abbreviation implies. */
  axis: string;
  /** A name, `*`, `node()` or `text()`. */
  test: string;
  predicates: Expression[];
}

const TOKEN = /\s*("[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\.\.|::|\/\/|[!<>]=|\$?[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?|\S)/gy;
const WEAKEST_FIRST = [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']];
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];
const ANY_DEPTH: Step = { axis: '//', test: 'node()', predicates: [] };

export function parseXPath(text: string): Expression {
  const parser = new Parser(Array.from(text.matchAll(TOKEN), (match) => match[1] ?? ''));
  const expression = parser.expression();
  parser.expect('');
  return expression;
}

class Parser {
  private at = 0;

  constructor(private readonly tokens: readonly string[]) {}

  expression(level = 0): Expression {
    const operators = WEAKEST_FIRST[level];
    if (!operators) return this.unary();
    let left = this.expression(level + 1);
    while (operators.includes(this.peek())) {
      left = { is: 'operation', operator: this.next(), left, right: this.expression(level + 1) };
    }
    return left;
  }

  expect(token: string): void {
    if (!this.take(token)) throw new Error(`"${this.peek()}" is out of place in "${this.tokens.join(' ')}"`);
  }

  private unary(): Expression {
    if (this.take('-'))
      return { is: 'operation', operator: '*', left: { is: 'literal', value: -1 }, right: this.unary() };
    const first = this.path();
    const branches = [first];
    while (this.take('|')) branches.push(this.path());
    return branches.length > 1 ? { is: 'union', branches } : first;
  }

  private path(): Expression {
    if (this.peek() === '/' && !/^[A-Za-z_@*.]/.test(this.peek(1))) {
      this.next();
      return { is: 'path', from: 'root', steps: [] };
    }
    if (this.peek().startsWith('/')) return { is: 'path', from: 'root', steps: this.furtherSteps() };
    const source = this.primary();
    if (!source) return { is: 'path', from: 'context', steps: [this.step(), ...this.furtherSteps()] };
    const predicates = this.predicates();
    const from: Expression = predicates.length > 0 ? { is: 'filter', source, predicates } : source;
    const steps = this.furtherSteps();
    return steps.length > 0 ? { is: 'path', from, steps } : from;
  }

  private primary(): Expression | undefined {
    const token = this.peek();
    if (/^["']./s.test(token)) return { is: 'literal', value: this.next().slice(1, -1) };
    if (/^\.?\d/.test(token)) return { is: 'literal', value: Number(this.next()) };
    if (token.startsWith('$')) return { is: 'variable', name: this.next().slice(1) };
    if (this.take('(')) return this.closedBy(')');
    if (this.peek(1) !== '(' || NODE_TYPES.includes(token)) return undefined;
    this.at += 2;
    const args: Expression[] = [];
    while (!this.take(')')) {
      if (args.length > 0) this.expect(',');
      args.push(this.expression());
    }
    return { is: 'call', name: token, args };
  }

  private furtherSteps(): Step[] {
    const steps: Step[] = [];
    while (this.peek().startsWith('/')) {
      if (this.next() === '//') steps.push(ANY_DEPTH);
      steps.push(this.step());
    }
    return steps;
  }

  private step(): Step {
    if (this.take('.')) return { axis: 'self', test: 'node()', predicates: [] };
    if (this.take('..')) return { axis: 'parent', test: 'node()', predicates: [] };
    let axis = this.take('@') ? 'attribute' : 'child';
    if (this.peek(1) === '::') {
      axis = this.next();
      this.next();
    }
    let test = this.next();
    if (!/^(\*|[A-Za-z_][\w.-]*)$/.test(test)) throw new Error(`"${test}" is no node test without a prefix`);
    if (this.take('(')) {
      this.expect(')');
      test += '()';
    }
    return { axis, test, predicates: this.predicates() };
  }

  private predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.take('[')) predicates.push(this.closedBy(']'));
    return predicates;
  }

  private closedBy(token: string): Expression {
    const expression = this.expression();
    this.expect(token);
    return expression;
  }

  private peek(ahead = 0): string {
    return this.tokens[this.at + ahead] ?? '';
  }

  private next(): string {
    return this.tokens[this.at++] ?? '';
  }

  private take(token: string): boolean {
    if (this.peek() !== token) return false;
    this.at++;
    return true;
  }
}
