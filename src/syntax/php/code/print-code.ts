// A new file of statements, or of classes that hold data.
import { child, children, type Element } from '../../../tree/element.js';
import { compareImports, importStatement, Namer } from '../namer.js';
import { badName, checkedIdentifier, commentText, isClassName, isReserved } from '../php-literals.js';
import { docblock, indented, printMember } from '../print-class.js';
import type { Style } from '../print-mark.js';
import { namespaceOf, Scope, shortName } from '../scope.js';
import { CodePrinter } from './code-printer.js';

export function printCode(file: Element): string {
  const classes = children(file, 'class');
  const names = classes.map(({ attributes }) => attributes.name ?? '');
  const isOld = file.attributes._style === 'long';
  const sections = [['<?php']];
  for (const namespace of new Set(names.length > 0 ? names.map(namespaceOf) : [''])) {
    const namer = new Namer(new Scope(namespace, 0), '', [], names);
    const style = { namer, indent: file.attributes._indent === 'tab' ? '\t' : '    ', doubleQuotes: false };
    const printer = new CodePrinter(style, isOld);
    const printed = [
      printBody(file, printer),
      ...classes
        .filter(({ attributes }) => namespaceOf(attributes.name ?? '') === namespace)
        .map((node) => printClass(node, printer, style)),
    ];
    if (namespace !== '') sections.push([`namespace ${namespace};`]);
    sections.push(namer.added.toSorted(compareImports).map(importStatement), docsOf(file), ...printed);
  }
  return `${paragraphs(sections).join('\n')}\n`;
}

function printClass(node: Element, printer: CodePrinter, style: Style): string[] {
  const { name = '', extends: parent } = node.attributes;
  if (!isClassName(name) || isReserved(shortName(name))) throw badName(name, 'class');
  const head = `class ${shortName(name)}${parent === undefined ? '' : ` extends ${style.namer.type(parent)}`}`;
  const members = [
    ...children(node, 'property').map((property) => [
      ...docsOf(property),
      ...printer.property(property, checkedIdentifier(property.attributes.visibility ?? 'public', 'keyword')),
    ]),
    ...children(node, 'method').map((method) => printMember(method, style)),
  ];
  return [...docsOf(node), head, '{', ...indented(paragraphs(members), style.indent), '}'];
}

function docsOf(node: Element): string[] {
  const lines = children(node, 'doc').flatMap(({ text = '' }) => text.split(/\r\n?|\n/));
  return lines.length === 1 && lines[0]?.startsWith('@') ? [`/** ${commentText(lines[0])} */`] : docblock(lines);
}

function printBody(owner: Element, printer: CodePrinter): string[] {
  return child(owner, 'body')?.children.flatMap((statement) => printer.statement(statement)) ?? [];
}

function paragraphs(sections: string[][]): string[] {
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}
