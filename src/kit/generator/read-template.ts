// A PHP file with one class, as the parts of a class definition: with doc comments, parameters and code.
import { readFileSync } from 'node:fs';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { type ClassNode, type Holder, Malformed, type Span } from '../../syntax/php/layout.js';
import { readPhp } from '../../syntax/php/read-php.js';
import { Scanner } from '../../syntax/php/scanner.js';
import type { Scope } from '../../syntax/php/scope.js';
import { child, element, type Element } from '../../tree/element.js';

const NAME = String.raw`(?<![\w\\$\x80-\uffff]|->|::)[A-Za-z_][\w\\]*`;
const NAMES = new RegExp(NAME, 'g');
const NAMES_IN_CODE = new RegExp(String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|//.*|${NAME}`, 'g');

const templates = new Map<string, { text: string; parts: Element[] }>();

/** The parts are shared, so do not change them. */
export function readTemplate(path: string, text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n')): Element[] {
  const known = templates.get(path);
  if (known?.text === text) return known.parts;
  const node = classIn(path, text);
  const parts = [
    ...docOf(text, node, node.scope),
    ...node.children.map((part) => {
      const holder = part as Holder;
      const own = holder.name === 'method' ? withCode(path, text, holder, node.scope) : part;
      return { ...own, children: [...docOf(text, holder, node.scope), ...own.children] };
    }),
  ];
  templates.set(path, { text, parts });
  return parts;
}

function classIn(path: string, text: string): ClassNode {
  try {
    const [node] = readPhp({ id: -1, path, text }).children;
    if (node) return node;
    throw new Malformed('It has no class.', 0);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const line = text.slice(0, error.offset).split('\n').length;
    throw new Refusal({ code: 'SCRIPT_ERROR', file: path, line, message: `A template is at fault: ${error.message}` });
  }
}

/** Tags the classes that the template imports, so that the generated file imports them too. */
function withImports(text: string, names: RegExp, scope: Scope): string {
  return text.replace(names, (name) => {
    const [alias = ''] = name.split('\\');
    return scope.imports.get(alias.toLowerCase())?.alias === alias ? `{{${scope.resolveClass(name)}}}` : name;
  });
}

function docOf(text: string, { doc }: Holder, scope: Scope): Element[] {
  if (!doc) return [];
  const prose = text.slice(doc.start + '/**'.length, doc.end - '*/'.length).replace(/^[ \t]*\* ?/gm, '');
  const imported = prose.trim().replace(/^@.*/gm, (tag) => withImports(tag, NAMES, scope));
  return [element('doc', {}, imported)];
}

function withCode(path: string, text: string, method: Holder, scope: Scope): Element {
  const slice = ({ start, end }: Span): string => text.slice(start, end);
  const list = new Scanner(text).list(text.indexOf('(', method.head));
  const returns = /^\s*:\s*([^\s{;]+)/.exec(text.slice(list.close + 1, method.end))?.[1];
  const parameters = list.slots.map((slot) => parameterOf(path, slice(slot), scope));
  const lines = method.body ? slice(method.body).slice(1, -1).replace(/^ *\n/, '').trimEnd() : '';
  const margin = /^[ \t]*/.exec(lines)?.[0] ?? '';
  const code = withImports(lines.replace(new RegExp(`^${margin}`, 'gm'), ''), NAMES_IN_CODE, scope);
  return element('method', { ...method.attributes, returns: returns && scope.resolveType(returns) }, [
    ...method.children,
    ...parameters,
    code === '' ? undefined : element('code', {}, code),
  ]);
}

function parameterOf(path: string, text: string, scope: Scope): Element {
  const [, type, dots, name, value] = /^([\w\\?|]+\s+)?(\.\.\.)?\$(\w+)(?:\s*=\s*(.+))?$/s.exec(text.trim()) ?? [];
  if (name === undefined) {
    const message = `A template cannot have the parameter ${text.trim()}.`;
    throw new Refusal({
      code: 'SCRIPT_ERROR',
      file: path,
      message,
      hint: 'Give it a type, a name and a default at most.',
    });
  }
  // The reader skips parameters, but gives the default of a property.
  const initial = value
    ? child(child(classIn(path, `<?php class A { public $a = ${value}; }`), 'property'), 'default')
    : undefined;
  return element('parameter', { name, type: type && scope.resolveType(type.trim()), variadic: dots && 'true' }, [
    initial,
  ]);
}
