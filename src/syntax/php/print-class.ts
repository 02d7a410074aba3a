// Prints class definitions after PSR-12: whole files, and single members for the merger.
import { child, children, type Element } from '../../tree/element.js';
import { compareImports, importStatement, Namer } from './namer.js';
import { badName, checkedIdentifier, commentText, isClassName, isReserved } from './php-literals.js';
import { printMark, type Style, ValuePrinter } from './print-mark.js';
import { namespaceOf, Scope, shortName } from './scope.js';
import { vocabulariesOf } from './vocabulary.js';

const WIDTH = 120;

export function printFile(file: Element): string {
  const classes = children(file, 'class');
  const names = classes.map((it) => it.attributes.name ?? '');
  const sections = [
    ['<?php'],
    ...children(file, 'doc').map((doc) => docblock(textLines(doc))),
    file.attributes._strict === 'false' ? [] : ['declare(strict_types=1);'],
  ];
  const namespaces = new Set(names.map(namespaceOf));
  // Only braces can set the global namespace apart from another.
  const isBraced = namespaces.size > 1 && namespaces.has('');
  for (const namespace of namespaces) {
    const namer = new Namer(new Scope(namespace, 0), '', vocabulariesOf(file), names);
    const printed = classes
      .filter((it) => namespaceOf(it.attributes.name ?? '') === namespace)
      .map((it) => printClass(it, { namer, indent: '    ', doubleQuotes: false, self: it.attributes.name }));
    const content = [namer.added.toSorted(compareImports).map(importStatement), ...printed];
    const head = `namespace ${namespace}`.trimEnd();
    if (isBraced) sections.push([`${head} {`, ...indented(separated(content), '    '), '}']);
    else sections.push(namespace === '' ? [] : [`${head};`], ...content);
  }
  return `${separated(sections).join('\n')}\n`;
}

function printClass(node: Element, style: Style): string[] {
  const { name = '', kind = 'class', extends: parent } = node.attributes;
  if (!isClassName(name) || isReserved(shortName(name))) throw badName(name, 'class');
  const named = (role: string): string[] =>
    children(node, role).map((it) => style.namer.type(it.attributes.name ?? ''));
  const interfaces = named('implements');
  const head = [...flags(node, 'abstract', 'final', 'readonly'), checkedIdentifier(kind, 'keyword'), shortName(name)];
  if (parent !== undefined) head.push('extends', style.namer.type(parent));
  if (interfaces.length > 0) head.push(kind === 'interface' ? 'extends' : 'implements', interfaces.join(', '));
  const members = (role: string): string[][] => children(node, role).map((member) => printMember(member, style));
  const body = separated([
    named('uses').map((trait) => `use ${trait};`),
    members('constant').flat(),
    ...members('property'),
    ...members('method'),
  ]);
  return [...preamble(node, style, 0), head.join(' '), '{', ...indented(body, style.indent), '}'];
}

/** The lines of a constant, property or method, without their indentation. */
export function printMember(node: Element, style: Style): string[] {
  const {
    name,
    visibility = node.name === 'property' ? 'private' : 'public',
    'set-visibility': setter,
  } = node.attributes;
  const access = [checkedIdentifier(visibility, 'keyword')];
  if (setter !== undefined) access.push(`${checkedIdentifier(setter, 'keyword')}(set)`);
  const head = [...flags(node, 'abstract', 'final'), ...access, ...flags(node, 'static', 'readonly')].join(' ');
  const lines = preamble(node, style, style.indent.length);
  if (node.name === 'method') return [...lines, ...printMethod(node, head, style)];
  if (node.name === 'property') return [...lines, ...variable(node, `${head} `, ';', style)];
  const value = node.children.find((it) => it.name === 'value' || it.name === 'array');
  const before = `${head} const ${checkedIdentifier(name, 'constant')} = `;
  return value ? [...lines, ...new ValuePrinter(style).lines(value, before, ';', style.indent.length)] : [];
}

function printMethod(node: Element, head: string, style: Style): string[] {
  const { name, returns, abstract } = node.attributes;
  const parameters = children(node, 'parameter');
  const open = `${head} function ${checkedIdentifier(name, 'method')}(`;
  const close = `)${returns === undefined ? '' : `: ${style.namer.types(returns)}`}${abstract === 'true' ? ';' : ''}`;
  const line = open + parameters.flatMap((it) => variable(it, '', '', style)).join(', ') + close;
  const body = [...indented(printCode(node, style), style.indent), '}'];
  if (style.indent.length + line.length <= WIDTH || parameters.length < 2)
    return abstract === 'true' ? [line] : [line, '{', ...body];
  const wrapped = [
    open,
    ...indented(
      parameters.flatMap((it) => variable(it, '', ',', style)),
      style.indent,
    ),
  ];
  return abstract === 'true' ? [...wrapped, close] : [...wrapped, `${close} {`, ...body];
}

/** The statements of a method. They are written with four spaces a level. */
export function printCode(method: Element, style: Style): string[] {
  return children(method, 'code')
    .flatMap((code) => textLines(code, style))
    .map((line) => line.replace(/^( {4})+/, (spaces) => style.indent.repeat(spaces.length / 4)));
}

function variable(node: Element, before: string, after: string, style: Style): string[] {
  const { type, name, variadic } = node.attributes;
  const typed = type === undefined ? before : `${before}${style.namer.types(type)} `;
  const declared = `${typed}${variadic === 'true' ? '...' : ''}$${checkedIdentifier(name, node.name)}`;
  const value = child(node, 'default')?.children[0];
  return value
    ? new ValuePrinter(style).lines(value, `${declared} = `, after, style.indent.length)
    : [declared + after];
}

function preamble(node: Element, style: Style, column: number): string[] {
  const marks = (notation: string, start: number): string[] =>
    children(node, 'mark')
      .filter((mark) => mark.attributes.notation === notation)
      .flatMap((mark) => printMark(mark, style, start));
  const prose = children(node, 'doc').flatMap((doc) => textLines(doc, style));
  const annotations = marks('annotation', column + ' * '.length);
  const isOneTag = annotations.length === 0 && prose.length === 1 && prose[0]?.startsWith('@');
  const doc = isOneTag ? [`/** ${commentText(prose.join(''))} */`] : docblock(separated([prose, annotations]));
  return [...doc, ...marks('attribute', column)];
}

export function docblock(lines: string[]): string[] {
  if (lines.length === 0) return [];
  return ['/**', ...lines.map((line) => (line === '' ? ' *' : ` * ${commentText(line)}`)), ' */'];
}

/** In code and documentation, `{{Full\Name}}` is a class to import. */
function textLines({ text = '' }: Element, style?: Style): string[] {
  const named = text.replace(/{{([\w\\\x80-\uffff]+)}}/g, (found, name: string) => style?.namer.types(name) ?? found);
  return named.split(/\r\n|[\r\n]/);
}

function flags({ attributes }: Element, ...names: string[]): string[] {
  return names.filter((name) => attributes[name] === 'true');
}

export function indented(lines: string[], indent: string): string[] {
  return lines.map((line) => (line === '' ? line : indent + line));
}

/** The sections that hold anything, with a blank line between them. */
function separated(sections: string[][]): string[] {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
