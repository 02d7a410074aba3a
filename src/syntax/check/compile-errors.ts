// Finds code that parses but that PHP refuses to compile, as far as writing a mapping could cause it.
import { type Ast, nameOf } from '../php/parse-code.js';
import { isReserved } from '../php/php-literals.js';
import { shortName } from '../php/scope.js';
import type { Fault } from './fault.js';

const CLASS_LIKE = /^(class|trait|interface|enum)$/;

/** The offsets are those of the code that was parsed. */
export function compileErrorsOf(program: Ast): Fault[] {
  const compiler = new Compiler();
  compiler.file((program.children ?? []).filter(({ kind }) => kind !== 'noop'));
  return compiler.errors;
}

class Compiler {
  readonly errors: Fault[] = [];
  /** Full names in lower case. */
  readonly #classes = new Set<string>();

  file(statements: Ast[]): void {
    const code = statements.filter((node) => node.kind !== 'inline' || !/^(#!.*\s*)?$/.test(String(node.value)));
    const all = code.flatMap((node) => (node.kind === 'namespace' ? [node, ...(node.children ?? [])] : node));
    all.forEach((node, index) => {
      const isStrict = node.directives?.some(({ key }) => nameOf(key).toLowerCase() === 'strict_types');
      if (isStrict && all.slice(0, index).some(({ kind }) => kind !== 'declare'))
        this.#error(node, 'declare(strict_types) has to be the first statement.');
    });
    const [namespaces, outside] = [
      code.filter(({ kind }) => kind === 'namespace'),
      code.filter(({ kind }) => !/^(namespace|declare|halt)$/.test(kind)),
    ];
    if (namespaces.length > 0 && outside[0]) this.#error(outside[0], 'This code stands outside the namespaces.');
    this.#namespace('', outside);
    for (const node of namespaces)
      this.#namespace([node.name ?? []].flat().map(nameOf).join('\\'), node.children ?? []);
  }

  #namespace(namespace: string, statements: Ast[]): void {
    const qualified = (name: string): string => (namespace === '' ? name : `${namespace}\\${name}`).toLowerCase();
    const imports = new Map<string, string>();
    const visit = (node: Ast, isConditional: boolean): void => {
      if (node.kind === 'usegroup') {
        for (const item of (node.items ?? []).filter(({ type }) => !(node.type ?? type))) {
          const name = [nameOf(node.name), nameOf(item.name)].join('\\').replace(/^\\+/, '');
          const alias = nameOf(item.alias) || shortName(name);
          const isOwnClass = this.#classes.has(qualified(alias)) && qualified(alias) !== name.toLowerCase();
          if (imports.has(alias.toLowerCase()) || isOwnClass || isReserved(alias))
            this.#error(item, `${name} cannot be imported as ${alias}, since that name is in use.`);
          imports.set(alias.toLowerCase(), name.toLowerCase());
        }
      } else if (CLASS_LIKE.test(node.kind)) {
        const name = nameOf(node.name);
        const isImported = (imports.get(name.toLowerCase()) ?? qualified(name)) !== qualified(name);
        if (isImported || (!isConditional && this.#classes.has(qualified(name))))
          this.#error(node, `The class ${name} cannot be declared, since that name is in use.`);
        this.#classes.add(qualified(name));
        this.#class(node);
      } else if (node.kind === 'if' || node.kind === 'block' || node.kind === 'declare') {
        for (const inner of [node.children ?? [], node.body ?? [], node.alternate ?? []].flat()) visit(inner, true);
      }
    };
    for (const node of statements) visit(node, false);
  }

  #class(node: Ast): void {
    const declared = new Set<string>();
    const declare = (member: Ast, what: string, key = what): void => {
      if (declared.has(key)) this.#error(member, `The ${what} is declared twice.`);
      declared.add(key);
    };
    this.#attributes(node);
    for (const member of [node.body ?? []].flat()) {
      const name = nameOf(member.name);
      this.#attributes(member.properties?.[0] ?? member);
      for (const constant of member.constants ?? []) declare(constant, `constant ${nameOf(constant.name)}`);
      for (const property of member.properties ?? []) {
        declare(property, `property $${nameOf(property.name)}`);
        this.#property(node, property);
      }
      if (member.kind !== 'method') continue;
      declare(member, `method ${name}()`, `method ${name.toLowerCase()}`);
      for (const parameter of member.arguments ?? []) {
        const variable = `$${nameOf(parameter.name)}`;
        declare(parameter, `parameter ${variable} of ${name}()`);
        if (variable === '$this') this.#error(parameter, 'A parameter cannot be called $this.');
        if (parameter.flags || parameter.readonly) declare(parameter, `property ${variable}`);
        this.#attributes(parameter);
      }
    }
  }

  #property(owner: Ast, property: Ast): void {
    const subject = `The property $${nameOf(property.name)}`;
    const [type, value] = [property.type as Ast | null, property.value as Ast | null];
    const typeName = nameOf(type).toLowerCase();
    if (owner.kind === 'enum') this.#error(property, `${subject} cannot be declared in an enum.`);
    if ((owner.isReadonly || property.readonly) && (!type || value))
      this.#error(property, `${subject} is readonly, so it needs a type and cannot have a default.`);
    if (/^(callable|void|never)$/.test(typeName) || (typeName === 'mixed' && property.nullable))
      this.#error(property, `${subject} cannot have this type.`);
    if (value && !fits(value, typeName, Boolean(property.nullable)))
      this.#error(property, `${subject} has a default that is not of its type.`);
  }

  #attributes({ attrGroups }: Ast): void {
    for (const attribute of (attrGroups ?? []).flatMap(({ attrs }) => attrs ?? [])) {
      const names = new Set<string>();
      for (const argument of attribute.args ?? []) {
        const name = argument.kind === 'namedargument' ? nameOf(argument.name) : undefined;
        if (name === undefined && names.size > 0)
          this.#error(argument, 'An argument without a name follows a named one.');
        if (name !== undefined && names.has(name)) this.#error(argument, `The argument ${name} is given twice.`);
        if (name !== undefined) names.add(name);
      }
    }
  }

  #error({ loc }: Ast, message: string): void {
    this.errors.push({ offset: loc.start.offset, message });
  }
}

/** Judges only a literal against a single type. A union has no name, and takes anything here. */
function fits(value: Ast, type: string, isNullable: boolean): boolean {
  if (type === '' || type === 'mixed') return true;
  if (value.kind === 'nullkeyword') return isNullable || type === 'null';
  if (value.kind === 'string') return type === 'string';
  if (value.kind === 'boolean') return /^(bool|true|false)$/.test(type);
  if (value.kind === 'array') return type === 'array' || type === 'iterable';
  return value.kind !== 'number' || type === 'float' || (type === 'int' && !String(value.value).includes('.'));
}
