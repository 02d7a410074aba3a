import type { Element } from '../../tree/element.js';
import { lineStart } from '../lines.js';
import { isCollection, walkNodes, type YamlNode } from './document.js';
import { DEFAULT_STYLE, type YamlStyle } from './print-yaml.js';

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

/** The habits of a file, each from the first value that shows it. */
export function detectStyle(text: string, root: YamlNode): YamlStyle {
  const style: Partial<YamlStyle> = {};
  walkNodes(root, (node) => {
    if (node.kind === 'value' && (node.quote === '"' || node.quote === "'")) style.quote ??= node.quote;
    if (node.kind !== 'map' || !node.entries.length) return;
    if (node.flow) style.padding ??= text[node.start + 1] === ' ' ? ' ' : '';
    for (const { start, value } of node.entries) {
      if (!isCollection(value) || value.flow) continue;
      style[value.kind === 'map' ? 'mapStep' : 'listStep'] ??= columnOf(text, value.start) - columnOf(text, start);
    }
  });
  return { ...DEFAULT_STYLE, listStep: style.mapStep ?? DEFAULT_STYLE.listStep, ...style };
}

/** Gives a function that restyles a new entry after the `siblings` that it joins, where those agree. */
export function styleLike(siblings: Element[], inList: boolean): (node: Element) => Element {
  const habits = new Map<string, { style?: string; height: number }>();
  for (const node of siblings) {
    if (node.name === 'value' ? !inList || node.attributes.type : !node.children.length) continue;
    const own = node.attributes._style ?? '';
    const { style, height } = habits.get(node.name) ?? { style: own, height: 0 };
    habits.set(node.name, { style: style === own ? own : undefined, height: Math.max(height, heightOf(node)) });
  }
  return (node) => {
    const { style, height = 0 } = habits.get(node.name) ?? {};
    if (style === undefined || (style === 'flow' && heightOf(node) > height)) return node;
    // Quotes that were asked for are kept, even if the neighbours have none.
    return node.name === 'value' && !style ? node : { ...node, attributes: { ...node.attributes, _style: style } };
  };
}

function heightOf(node: Element): number {
  return node.children.reduce((height, inner) => Math.max(height, heightOf(inner) + 1), 0);
}
