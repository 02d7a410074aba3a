import * as output from './output.js';
import * as sourceNode from './source-node.js';
import * as values from './values.js';

/** What generated code may call by name. */
const RUNTIME = { ...sourceNode, ...values, ...output };

/** A string as JavaScript. Nothing of a stylesheet gets into generated code in any other way. */
export function quote(text: string): string {
  // "$" marks a local: see `Unit.hoist`.
  return JSON.stringify(text).replaceAll('$', '\\u0024');
}

/** One generated function, with the helpers and the outside objects that it uses. */
export class Unit {
  private locals = 0;
  private readonly helpers: string[] = [];
  private readonly links: unknown[] = [];

  local(): string {
    return `$${this.locals++}`;
  }

  /** A name for an object of the program. */
  link(object: unknown): string {
    if (!this.links.includes(object)) this.links.push(object);
    return `link${this.links.indexOf(object)}`;
  }

  /** Turns statements that return a value into an expression. Outer locals are passed in, as closures are slower. */
  hoist(statements: () => string): string {
    const older = this.locals;
    const body = statements();
    const used = [...new Set(body.match(/\$\d+/g))].filter((name) => Number(name.slice(1)) < older);
    const call = `helper${this.helpers.length}(${used.join()})`;
    this.helpers.push(`function ${call} {${body}}`);
    return call;
  }

  finish<Compiled>(parameters: readonly string[], body: string): Compiled {
    const source = `${this.helpers.join('\n')}\nreturn (function (${parameters.join()}) {${body}});`;
    const names = [...Object.keys(RUNTIME), ...this.links.map((_, index) => `link${index}`)];
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this folder's job
    const build = new Function(...names, `'use strict';${source}`) as (...objects: unknown[]) => Compiled;
    return build(...Object.values(RUNTIME), ...this.links);
  }
}
