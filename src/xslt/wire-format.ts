// The XML text that crosses into WebAssembly and back. Both ends are machines, so this is no general
// XML parser: it reads only what libxml2 prints, several times faster than one that checks its input.
import type { Element } from '../tree/element.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const NEEDS_ESCAPE = /[&<>"\t\n\r]/;

function escape(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character] ?? '') : text;
}

function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(name.replace(/^x/, '0x'))) : (ENTITIES[name] ?? ''),
  );
}

/** With `indent`, the text is for people to read: each element is on a line of its own. */
export function toWire(node: Element, indent?: string): string {
  let xml = `<${node.name}`;
  for (const name in node.attributes) xml += ` ${name}="${escape(node.attributes[name] ?? '')}"`;
  if (node.children.length === 0 && !node.text) return `${xml}/>`;
  xml += node.text ? `>${escape(node.text)}` : '>';
  if (indent === undefined) {
    for (const child of node.children) xml += toWire(child);
  } else if (node.children.length > 0) {
    for (const child of node.children) xml += `\n${indent}  ${toWire(child, `${indent}  `)}`;
    xml += `\n${indent}`;
  }
  return `${xml}</${node.name}>`;
}

/** The top-level elements of what libxml2 printed. */
export function fromWire(xml: string): Element[] {
  const top: Element = { name: '', attributes: {}, children: [] };
  const ancestors: Element[] = [];
  let parent = top;
  let at = 0;
  for (let open = xml.indexOf('<'); open >= 0; open = xml.indexOf('<', at)) {
    if (open > at) parent.text = (parent.text ?? '') + unescape(xml.slice(at, open));
    const marker = xml[open + 1];
    if (marker === '/') {
      if (parent.text !== undefined && parent.children.length > 0 && parent.text.trim() === '') delete parent.text;
      parent = ancestors.pop() ?? top;
      at = xml.indexOf('>', open) + 1;
    } else if (xml.startsWith('![CDATA[', open + 1)) {
      at = xml.indexOf(']]>', open) + 3;
      parent.text = (parent.text ?? '') + xml.slice(open + 9, at - 3);
    } else if (marker === '!' || marker === '?') {
      at = xml.startsWith('--', open + 2) ? xml.indexOf('-->', open) + 3 : xml.indexOf('>', open) + 1;
    } else {
      // libxml2 escapes ">" in attribute values, so the first one ends the tag.
      at = xml.indexOf('>', open) + 1;
      const isEmpty = xml[at - 2] === '/';
      const node = readTag(xml, open + 1, isEmpty ? at - 2 : at - 1);
      parent.children.push(node);
      if (!isEmpty) {
        ancestors.push(parent);
        parent = node;
      }
    }
    if (at <= open) throw new Error('its output is not XML');
  }
  return top.children;
}

function readTag(xml: string, start: number, end: number): Element {
  let at = start;
  while (at < end && xml[at] !== ' ') at++;
  const node: Element = { name: xml.slice(start, at), attributes: {}, children: [] };
  while (at < end) {
    const equals = xml.indexOf('=', at);
    const close = xml.indexOf('"', equals + 2);
    if (equals < 0 || close < 0) throw new Error('its output is not XML');
    const name = xml.slice(at + 1, equals);
    if (!name.startsWith('xmlns')) node.attributes[name] = unescape(xml.slice(equals + 2, close));
    at = close + 1;
  }
  return node;
}
