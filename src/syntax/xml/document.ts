export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Namespaces by prefix. The empty prefix is the default namespace, and the empty namespace is none. */
export type Scope = ReadonlyMap<string, string>;

export const EMPTY_SCOPE: Scope = new Map([
  ['', ''],
  ['xml', XML_NAMESPACE],
]);

export interface XmlName {
  prefix: string;
  local: string;
  namespace: string;
}

export interface XmlAttribute extends XmlName {
  value: string;
  /** Whether this is `xmlns` or `xmlns:…`. */
  declaration: boolean;
  start: number;
  /** Just inside the opening quote. */
  valueStart: number;
  end: number;
}

/** An element as the file spells it. */
export interface XmlElement extends XmlName {
  scope: Scope;
  attributes: XmlAttribute[];
  children: XmlElement[];
  text: string;
  start: number;
  /** Just after the last attribute, or else the name. */
  attributesEnd: number;
  /** Just after the start tag. Equal to `end` in a self-closing element, as is `contentEnd`. */
  contentStart: number;
  contentEnd: number;
  end: number;
}

export function qualifiedName({ prefix, local }: Pick<XmlName, 'prefix' | 'local'>): string {
  return prefix ? `${prefix}:${local}` : local;
}
