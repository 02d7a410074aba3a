/** A string as JavaScript. Nothing of a stylesheet gets into generated code in any other way. */
export function quote(text: string): string {
  // "$" marks a local: see `Unit.hoist`.
  return JSON.stringify(text).replaceAll('$', '\\u0024');
}

/** One generated function, with the helpers and the outside objects that it uses. */
export class Unit {
  private locals = 0;
  private readonly helpers: string[] = [];
  private readonly links: string[] = [];

  local(): string {
    return `$${this.locals++}`;
  }

  /** A name for a member of the `Program`, such as `host` or `mode("copy")`. */
  link(member: string): string {
    if (!this.links.includes(member)) this.links.push(member);
    return `link${this.links.indexOf(member)}`;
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

  /** The source of a `Piece`, which gives the function once it is linked with a program. */
  finish(parameters: readonly string[], body: string): string {
    const links = this.links.map((member, index) => `const link${index} = program.${member};`);
    return `(program) => {${[...links, ...this.helpers].join('\n')}\nreturn (function (${parameters.join()}) {${body}});}`;
  }
}
