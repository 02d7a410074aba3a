import type { Element } from '../../tree/element.js';
import { printKey, printScalar, type Quoting } from './print-scalar.js';

export interface YamlStyle {
  /** How far a map, and a list, is indented below its key. */
  mapStep: number;
  listStep: number;
  /** The space inside braces. */
  padding: string;
  quote: Quoting['quote'];
}

export const DEFAULT_STYLE: YamlStyle = { mapStep: 4, listStep: 4, padding: ' ', quote: "'" };

export function printYaml(tree: Element, style = DEFAULT_STYLE): string {
  return isBlock(tree) ? printBlock(tree, 0, style) : `${printInline(tree, style, false)}\n`;
}

/** Whether a node takes lines of its own, outside brackets. */
export function isBlock(node: Element): boolean {
  return node.children.length > 0 && node.attributes._style !== 'flow';
}

/** The whole lines of a collection whose entries start at `column`. */
export function printBlock(node: Element, column: number, style: YamlStyle): string {
  return node.children.map((entry) => printBlockEntry(entry, node.name, column, style)).join('');
}

export function printBlockEntry(node: Element, parentKind: string, column: number, style: YamlStyle): string {
  const inList = parentKind === 'list';
  const head = ' '.repeat(column) + (inList ? '-' : `${printKey(node.attributes.key ?? '', style)}:`);
  if (!isBlock(node)) return `${head} ${printInline(node, style, false)}\n`;
  const lines = printBlock(node, innerColumn(node, parentKind, column, style), style);
  // Symfony misreads the lines that follow `- -`.
  return inList && !/^ *-/.test(lines) ? `${head} ${lines.trimStart()}` : `${head}\n${lines}`;
}

/** The column of the entries of `node`, whose own key or dash is at `column`. */
export function innerColumn(node: Element, parentKind: string, column: number, style: YamlStyle): number {
  return column + (parentKind === 'list' ? '- '.length : node.name === 'list' ? style.listStep : style.mapStep);
}

export function printInline(node: Element, style: YamlStyle, inFlow: boolean): string {
  if (node.name !== 'map' && node.name !== 'list') return printScalar(node, { quote: style.quote, inFlow });
  const entries = node.children.map((entry) => printFlowEntry(entry, node.name, style)).join(', ');
  if (node.name === 'list') return `[${entries}]`;
  return entries ? `{${style.padding}${entries}${style.padding}}` : '{}';
}

export function printFlowEntry(node: Element, parentKind: string, style: YamlStyle): string {
  const value = printInline(node, style, true);
  if (parentKind === 'list') return value;
  return `${printKey(node.attributes.key ?? '', { quote: style.quote, inFlow: true })}: ${value}`;
}
