import { indentAt } from '../lines.js';
import type { XmlElement } from './document.js';
import { DEFAULT_STYLE, type XmlStyle } from './print-xml.js';

/** The habits of a file, each from the first element that shows it. */
export function detectStyle(text: string, roots: XmlElement[]): XmlStyle {
  const style: Partial<XmlStyle> = {};
  const inspect = (node: XmlElement): boolean => {
    const outer = indentAt(text, node.start);
    const inner = node.children[0] && indentAt(text, node.children[0].start);
    if (outer !== undefined && inner?.startsWith(outer) && inner !== outer) style.step ??= inner.slice(outer.length);
    if (node.attributes[0]) style.quote ??= text.charAt(node.attributes[0].end - 1);
    if (node.contentStart === node.end) style.selfClosing ??= text[node.attributesEnd] === ' ' ? ' />' : '/>';
    return Object.keys(style).length === Object.keys(DEFAULT_STYLE).length || node.children.some(inspect);
  };
  roots.some(inspect);
  return { ...DEFAULT_STYLE, ...style };
}
