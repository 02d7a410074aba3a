import { isBlank } from '../../syntax/siblings/likeness.js';
import { qualifiedName, type XmlElement } from '../../syntax/xml/document.js';
import { Entities } from '../../syntax/xml/entities.js';
import { parseXml } from '../../syntax/xml/parse-xml.js';
import type { SourceText } from '../../syntax/syntax.js';
import type { Declaration } from '../load-stylesheet.js';
import { readStylesheet } from '../read-stylesheet.js';

const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

/** An element of a stylesheet. Instructions are named `xsl:…`, whatever their prefix. */
export class StyleNode {
  readonly name: string;
  readonly attributes: Record<string, string | undefined> = {};

  constructor(
    private readonly xml: XmlElement,
    private readonly source: SourceText,
  ) {
    if (xml.namespace && xml.namespace !== XSLT_NAMESPACE) throw new Error('namespaces are not supported');
    this.name = xml.namespace ? `xsl:${xml.local}` : xml.local;
    for (const attribute of xml.attributes) {
      if (attribute.prefix && !attribute.declaration) throw new Error(`${qualifiedName(attribute)} is not supported`);
      if (!attribute.declaration) this.attributes[attribute.local] = attribute.value;
    }
  }

  required(name: string): string {
    const value = this.attributes[name];
    if (value === undefined) throw new Error(`${this.name} lacks its ${name}`);
    return value;
  }

  /** Elements, and the texts between them that are not blank. */
  content(): (StyleNode | string)[] {
    const { xml, source } = this;
    if (xml.children.length === 0) return isBlank(xml.text) && this.name !== 'xsl:text' ? [] : [xml.text];
    const children = xml.children.map((child) => new StyleNode(child, source));
    if (isBlank(xml.text)) return children;
    const starts = [xml.contentStart, ...xml.children.map(({ end }) => end)];
    return starts.flatMap((start, index) => {
      const raw = source.text.slice(start, xml.children[index]?.start ?? xml.contentEnd);
      if (raw.includes('<')) throw new Error('a comment or a CDATA section within text is not supported');
      return [
        ...(isBlank(raw) ? [] : [new Entities(source).decode(raw, start, false)]),
        ...children.slice(index, index + 1),
      ];
    });
  }
}

const parsed = new Map<string, { text: string; declarations: Declaration<StyleNode>[] }>();

/** Many stylesheets import the same files, so each is parsed once. */
export function declarationsIn(path: string): Declaration<StyleNode>[] {
  const text = readStylesheet(path);
  const known = parsed.get(path);
  if (known?.text === text) return known.declarations;
  const source = { id: 0, path, text };
  const [root] = parseXml(source);
  const functionPrefixes = [...root.scope]
    .filter(([, namespace]) => namespace === 'urn:ormshift')
    .map(([prefix]) => prefix);
  const declarations = root.children.map((child) => {
    const node = new StyleNode(child, source);
    return { node, kind: child.local, attribute: (name: string) => node.attributes[name], functionPrefixes };
  });
  parsed.set(path, { text, declarations });
  return declarations;
}
