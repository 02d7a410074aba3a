// Works out what object an expression gives, from declared types, docblocks, assignments and Doctrine's own methods.
// What cannot be followed is unknown, so that no step mistakes a cache's `clear()` for the entity manager's.
import type { PhpTokens } from 'ormshift/kit';
import type { ApplicationCode } from './application-code.js';
import {
  type Role,
  roleOfClass,
  roleOfInheritedProperty,
  roleOfItem,
  roleOfMethodName,
  roleOfProperty,
  roleOfResult,
  roleOfService,
  roleOfVariableName,
} from './doctrine-objects.js';
import { classAt, type ClassOutline, docOf, isPromoted, outlineOf, resolveType, typeBefore } from './outline.js';

export interface Value {
  /** A class name, or a built-in type such as `array`. */
  type?: string;
  role?: Role | undefined;
  /** The application's own classes among the type and its parents, nearest first. */
  own?: ClassOutline[];
  parents?: string[];
}

const asRole = (role: Role | undefined): Value | undefined => role && { role };

/** Whether the application declares the method itself, so that a call does not reach Doctrine's. */
export const declares = (value: Value | undefined, method: string): boolean =>
  value?.own?.some(({ methods }) => methods.has(method.toLowerCase())) ?? false;

/** Far more than any real chain of calls, and far less than the stack holds. */
const MOST_STEPS = 300;

export class Receivers {
  readonly #application: ApplicationCode;
  readonly #known = new WeakMap<PhpTokens, Map<number, Value | undefined>>();
  readonly #inRepositories = new Map<string, boolean>();
  #steps = 0;

  constructor(application: ApplicationCode) {
    this.#application = application;
  }

  /** The object or class before the `->` or `::` that stands before the name at `member`. */
  ownerOf(code: PhpTokens, member: number): Value | undefined {
    const last = member - 2;
    const isClassName = code.word(member - 1) === '::' && code.all[last]?.kind === 'name';
    if (!isClassName) return this.valueOf(code, last);
    const parent = code.word(last) === 'parent' ? classAt(code, last)?.parents[0] : undefined;
    return this.ofType(parent ?? resolveType(code, last, code.all[last]?.text), code);
  }

  /** As `declares`, but also for a repository whose class is not known. */
  mayDeclare({ own, role }: Value, method: string): boolean {
    if (own?.length) return declares({ own }, method);
    if (role !== 'repository') return false;
    const isDeclared =
      this.#inRepositories.get(method) ??
      this.#application.classesWith(method).some(({ name, code }) => this.ofType(name, code)?.role === role);
    this.#inRepositories.set(method, isDeclared);
    return isDeclared;
  }

  ofType(type: string | undefined, near: PhpTokens): Value | undefined {
    if (!type) return undefined;
    const lineage = this.#application.lineage(type, near);
    const parents = [...lineage.keys()];
    const roles = parents.flatMap((name) => roleOfClass(name) ?? []);
    const own = [...lineage.values()].filter((it) => it !== undefined);
    return { type, role: roles.includes('documents') ? 'documents' : roles[0], own, parents };
  }

  /** The value of the expression that ends with the token at `last`. */
  valueOf(code: PhpTokens, last: number): Value | undefined {
    const known = this.#known.get(code) ?? new Map<number, Value | undefined>();
    this.#known.set(code, known);
    if (known.has(last) || this.#steps > MOST_STEPS) return known.get(last);
    // An expression that depends on itself is unknown.
    known.set(last, undefined);
    this.#steps++;
    known.set(last, this.#evaluate(code, last));
    this.#steps--;
    return known.get(last);
  }

  #evaluate(code: PhpTokens, last: number): Value | undefined {
    const { kind, text = '', partner = 0 } = code.all[last] ?? {};
    const before = code.word(last - 1);
    if (text === ')') return this.#ofCall(code, partner);
    if (text === ']') {
      const isAccess =
        code.all[partner - 1]?.kind === 'variable' ||
        /^[)\]]$/.test(code.word(partner - 1)) ||
        code.word(partner - 2) === '->';
      if (!isAccess) return { type: 'array' };
      return asRole(roleOfService(code.quoted(last - 1) ?? '') ?? roleOfItem(this.valueOf(code, partner - 1)?.role));
    }
    if (kind === 'name' && before === '->') return this.#ofProperty(this.ownerOf(code, last), text);
    if (kind !== 'variable' || before === '->') return undefined;
    if (before === '::') return this.#ofProperty(this.ownerOf(code, last), text.slice(1));
    if (text === '$this') return this.ofType(classAt(code, last)?.name, code);
    return this.#ofVariable(code, last, text) ?? asRole(roleOfVariableName(text.slice(1)));
  }

  #ofCall(code: PhpTokens, open: number): Value | undefined {
    const [name, before] = [code.word(open - 1), code.word(open - 2)];
    if (code.all[open - 1]?.kind !== 'name' || name === 'return')
      return code.all[open - 1]?.kind === 'variable'
        ? undefined
        : this.valueOf(code, (code.all[open]?.partner ?? 0) - 1);
    if (before === 'new') return this.ofType(resolveType(code, open, code.all[open - 1]?.text), code);
    if (before !== '->' && before !== '::')
      return /^\\?(array|array_merge|array_replace|compact)$/.test(name) ? { type: 'array' } : undefined;
    const owner = this.ownerOf(code, open - 1);
    const service = name === 'get' ? this.#ofService(code, open + 1) : undefined;
    if (service) return service;
    if (owner?.role === 'manager' && before === '::' && name === 'create') return { role: 'manager' };
    if (/^Doctrine\\ORM\\(Tools\\|ORM)Setup$/.test(owner?.type ?? '')) return { role: 'configuration' };
    const result = this.#ofOwnMethod(owner, name) ?? asRole(owner?.role && roleOfResult(owner.role, name));
    // Only the ORM's repositories take an alias for a query builder.
    const takesAlias = name === 'createquerybuilder' && /^\w+$/.test(code.quoted(open + 1) ?? '');
    return result ?? asRole(takesAlias ? 'builder' : roleOfMethodName(name));
  }

  #ofService(code: PhpTokens, first: number): Value | undefined {
    const id = code.quoted(first);
    if (id === undefined)
      return code.word(first + 2) === 'class' ? this.ofType(code.className(first), code) : undefined;
    return id.includes('\\')
      ? this.ofType(id.replace(/\\+/g, '\\').replace(/^\\/, ''), code)
      : asRole(roleOfService(id));
  }

  #ofOwnMethod(owner: Value | undefined, name: string): Value | undefined {
    for (const { code, methods } of owner?.own ?? []) {
      const method = methods.get(name);
      if (!method) continue;
      const stated = this.#ofStated(code, method.at, method.returns, /@return\s+(\S+)/.exec(method.doc)?.[1]);
      if (stated) return stated;
      for (let index = method.last; index > method.open; index--)
        if (code.word(index) === 'return' && code.all[index]?.parent === code.all[method.last]?.partner)
          return this.valueOf(code, code.expressionEnd(index));
    }
    return undefined;
  }

  /** A docblock often names a class that the file does not import, and then says nothing. */
  #ofStated(code: PhpTokens, at: number, declared?: string, documented?: string): Value | undefined {
    const value = this.ofType(resolveType(code, at, declared), code);
    if (value || !documented) return value;
    const told = this.ofType(resolveType(code, at, documented), code);
    const isReal = told?.role ?? (told?.own?.length || told?.type === 'array' || code.scopeAt(at).imported(documented));
    return isReal ? told : undefined;
  }

  #ofProperty(owner: Value | undefined, name: string): Value | undefined {
    for (const outline of owner?.own ?? []) {
      const value = this.#ofOwnProperty(outline, name);
      if (value) return value;
    }
    const inherited = owner?.parents?.map((parent) => roleOfInheritedProperty(parent, name)).find(Boolean);
    return asRole(inherited ?? roleOfProperty(owner?.role, name) ?? roleOfVariableName(name));
  }

  #ofOwnProperty({ code, open, close, methods }: ClassOutline, name: string): Value | undefined {
    const parameters = code.items(methods.get('__construct')?.open ?? -1);
    let assigned: Value | undefined;
    for (let index = open; index < close; index++) {
      const { text, parent } = code.all[index] ?? {};
      if (text === name && code.word(index - 2) === '$this' && code.word(index + 1) === '=')
        assigned ??= this.valueOf(code, code.expressionEnd(index));
      if (text !== `$${name}`) continue;
      if (
        parent !== open &&
        !parameters.some(([first, last]) => first < index && index <= last && isPromoted(code, first, index))
      )
        continue;
      const stated = this.#ofStated(
        code,
        index,
        typeBefore(code, index),
        /@var\s+([^\s*]+)/.exec(docOf(code, index))?.[1],
      );
      if (stated) return stated;
    }
    return assigned;
  }

  #ofLoopVariable(code: PhpTokens, variable: number, open: number): Value | undefined {
    if (code.word(variable + 1) !== ')') return undefined;
    let as = variable;
    while (as > open && code.word(as) !== 'as') as--;
    return asRole(roleOfItem(this.valueOf(code, as - 1)?.role));
  }

  /** The nearest assignment or declaration above the use decides. */
  #ofVariable(code: PhpTokens, use: number, name: string): Value | undefined {
    const { functions } = outlineOf(code);
    const around = functions.findLast(({ at, last }) => at < use && use <= last);
    const escaped = `\\${name}\\b`;
    const inDoc = new RegExp(String.raw`@(?:var|param)\s+(?:([^\s$]+)\s+${escaped}|${escaped}\s+([^\s*]+))`);
    const documented = (doc: string): string | undefined => inDoc.exec(doc)?.slice(1).find(Boolean);
    for (let index = use; index >= (around?.open ?? 0); index--) {
      const { text, doc, parent = -1 } = code.all[index] ?? {};
      const told = doc && this.#ofStated(code, index, undefined, documented(code.text.slice(doc.start, doc.end)));
      if (told) return told;
      if (text === '}') index = functions.find(({ last }) => last === index)?.at ?? index;
      if (text !== name || index === use || code.word(index - 1) === '::') continue;
      if (parent === around?.open) return this.#ofStated(code, index, typeBefore(code, index), documented(around.doc));
      if (code.word(parent - 1) === 'fn') return this.#ofStated(code, index, typeBefore(code, index));
      if (around && code.word(parent - 1) === 'use') return this.#ofVariable(code, around.at, name);
      if (code.word(parent - 1) === 'foreach' && /^(as|=>|&)$/.test(code.word(index - 1)))
        return this.#ofLoopVariable(code, index, parent);
      if (code.word(index + 1) === '=' && code.expressionEnd(index) < use)
        return this.valueOf(code, code.expressionEnd(index));
    }
    return undefined;
  }
}
