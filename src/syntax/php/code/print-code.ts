// A new file of statements, or of classes that hold data.
import { child, children, type Element } from '../../../tree/element.js';
import { compareImports, importStatement, Namer } from '../namer.js';
import { badName, isClassName, isReserved } from '../php-literals.js';
import { docblock, indented } from '../print-class.js';
import { namespaceOf, Scope, shortName } from '../scope.js';
import { CodePrinter } from './code-printer.js';

export function printCode(file: Element): string {
  const classes = children(file, 'class');
  const names = classes.map(({ attributes }) => attributes.name ?? '');
  const isOld = file.attributes._style === 'long';
  const sections = [['<?php']];
  for (const namespace of new Set(names.length > 0 ? names.map(namespaceOf) : [''])) {
    const namer = new Namer(new Scope(namespace, 0), '', [], names);
    const printer = new CodePrinter({ namer, indent: isOld ? '\t' : '    ', doubleQuotes: false }, isOld);
    const printed = [
      ...classes
        .filter(({ attributes }) => namespaceOf(attributes.name ?? '') === namespace)
        .map((node) => printClass(node, printer, namer)),
      printBody(file, printer),
    ];
    if (namespace !== '') sections.push([`namespace ${namespace};`]);
    const docs = children(file, 'doc').map(({ text = '' }) => docblock(text.split('\n')));
    sections.push(namer.added.toSorted(compareImports).map(importStatement), ...docs, ...printed);
  }
  return `${paragraphs(sections).join('\n')}\n`;
}

function printClass(node: Element, printer: CodePrinter, namer: Namer): string[] {
  const { name = '', extends: parent } = node.attributes;
  if (!isClassName(name) || isReserved(shortName(name))) throw badName(name, 'class');
  const nameOfClass = (it: string): string => (namespaceOf(name + it) === '' && isClassName(it) ? it : namer.type(it));
  const members = children(node, 'property').map((property) => printer.property(property, 'public'));
  const head = `class ${shortName(name)}${parent === undefined ? '' : ` extends ${nameOfClass(parent)}`}`;
  return [head, '{', ...indented(paragraphs(members), printer.indent), '}'];
}

function printBody(owner: Element, printer: CodePrinter): string[] {
  return child(owner, 'body')?.children.flatMap((statement) => printer.statement(statement)) ?? [];
}

function paragraphs(sections: string[][]): string[] {
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}
