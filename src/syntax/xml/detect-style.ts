import { indentAt } from '../lines.js';
import type { XmlElement } from './document.js';
import { DEFAULT_STYLE, type XmlStyle } from './print-xml.js';

/** What most elements of a file do. */
export function detectStyle(text: string, roots: XmlElement[]): XmlStyle {
  const style = { ...DEFAULT_STYLE };
  const votes = {
    step: new Map<string, number>(),
    quote: new Map<string, number>(),
    selfClosing: new Map<string, number>(),
  };
  const vote = (habit: keyof XmlStyle, value: string) => {
    const count = (votes[habit].get(value) ?? 0) + 1;
    if (count > (votes[habit].get(style[habit]) ?? 0)) style[habit] = value;
    votes[habit].set(value, count);
  };
  const inspect = (node: XmlElement): void => {
    const inner = node.children[0] && indentAt(text, node.children[0].start);
    const outer = inner ? indentAt(text, node.start) : undefined;
    if (outer !== undefined && inner?.startsWith(outer) && inner !== outer) vote('step', inner.slice(outer.length));
    if (node.attributes[0]) vote('quote', text.charAt(node.attributes[0].end - 1));
    if (node.contentStart === node.end) vote('selfClosing', text[node.attributesEnd] === ' ' ? ' />' : '/>');
    node.children.forEach(inspect);
  };
  roots.forEach(inspect);
  return style;
}
