// Builds the tree of docs/internals/syntaxes.md, which the printer of the class formats prints.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { memberKey } from '../../syntax/php/vocabulary.js';
import { child, children, element, type Element } from '../../tree/element.js';
import { fillTemplate, type TemplateValues } from './fill-template.js';

interface MemberDefinition {
  name: string;
  visibility?: 'public' | 'protected' | 'private';
  static?: boolean;
  /** The text of its doc comment. */
  doc?: string;
  /** Its attributes, as `mark` elements. */
  marks?: readonly Element[];
}

/** A value that can stand in a declaration: a literal, or a `value` or `array` element. */
export type Literal = string | number | boolean | null | Element;

export interface PropertyDefinition extends MemberDefinition {
  type?: string;
  default?: Literal;
}

export interface MethodDefinition extends MemberDefinition {
  parameters?: readonly { name: string; type?: string; default?: Literal }[];
  returns?: string;
  abstract?: boolean;
  /** Its statements, which are not escaped. */
  code?: string;
}

const MEMBERS = new Set(['constant', 'property', 'method']);

export class ClassDefinition {
  /** The namespaces of attributes that are imported under an alias. */
  readonly aliases = new Map([
    ['Doctrine\\ORM\\Mapping', 'ORM'],
    ['Gedmo\\Mapping\\Annotation', 'Gedmo'],
  ]);
  readonly #node: Element;
  readonly #byKey = new Map<string, Element>();
  /** The JSON of all that the class holds, compressed, while `#node` has only the class's own attributes. */
  #packed: string | undefined;

  constructor(
    readonly name: string,
    /** Where it is written. */
    public file: string,
    /** Whether the file is for the user to edit, and so is written only if it does not exist. */
    readonly once: boolean,
  ) {
    this.#node = element('class', { name });
  }

  /** The `class` element. */
  get node(): Element {
    this.#unpack();
    return this.#node;
  }

  /** The name of the class that it extends. */
  get parent(): string | undefined {
    return this.#node.attributes.extends;
  }

  /** The full names of the class's own attributes. */
  get markNames(): string[] {
    return children(this.#node, 'mark').map(({ attributes }) => attributes.class ?? '');
  }

  get #members(): Map<string, Element> {
    this.#unpack();
    return this.#byKey;
  }

  /** Frees most of the memory until the class is next used. Elements that were taken from it no longer belong to it. */
  pack(): void {
    const { node } = this;
    this.#packed = deflateRawSync(JSON.stringify(node.children), { level: 1 }).toString('latin1');
    node.children = children(node, 'mark');
    this.#byKey.clear();
  }

  #unpack(): void {
    if (this.#packed === undefined) return;
    this.#node.children = JSON.parse(inflateRawSync(Buffer.from(this.#packed, 'latin1')).toString()) as Element[];
    this.#packed = undefined;
    for (const node of this.#node.children) if (MEMBERS.has(node.name)) this.#byKey.set(memberKey(node), node);
  }

  setParent(name: string): void {
    this.node.attributes.extends = name;
  }

  setModifier(modifier: 'abstract' | 'final'): void {
    this.node.attributes[modifier] = 'true';
  }

  setDoc(text: string): void {
    this.node.children = [element('doc', {}, text), ...this.node.children.filter(({ name }) => name !== 'doc')];
  }

  addInterface(name: string): void {
    const isThere = children(this.node, 'implements').some(({ attributes }) => attributes.name === name);
    if (!isThere) this.node.children.push(element('implements', { name }));
  }

  /** An attribute of the class. One without arguments is added only once. */
  addMark(mark: Element): void {
    const isThere = children(this.node, 'mark').some(({ attributes }) => attributes.class === mark.attributes.class);
    if (!isThere || mark.children.length > 0) this.node.children.push(mark);
  }

  addConstant(name: string, value: Literal, doc?: string): Element {
    return this.addMember(member('constant', { name, doc }, {}, [valueOf(value)]));
  }

  addProperty({ type, default: value, ...rest }: PropertyDefinition): Element {
    return this.addMember(member('property', { visibility: 'protected', ...rest }, { type }, [defaultOf(value)]));
  }

  addMethod({ parameters = [], returns, abstract, code, ...rest }: MethodDefinition): Element {
    const parts = [
      ...parameters.map(({ name, type, default: value }) => element('parameter', { name, type }, [defaultOf(value)])),
      code ? element('code', {}, code) : undefined,
    ];
    return this.addMember(member('method', rest, { returns, abstract: abstract ? 'true' : undefined }, parts));
  }

  /** A `constant`, `property` or `method` element. */
  addMember(node: Element): Element {
    if (this.#members.has(memberKey(node))) {
      const message = `${this.name} would get the ${node.name} ${node.attributes.name} twice.`;
      throw new Refusal({ code: 'NAME_CLASH', message, hint: 'Rename the column, relation or method that gives it.' });
    }
    this.#members.set(memberKey(node), node);
    this.node.children.push(node);
    return node;
  }

  /** Adds the attributes, interfaces and members of the class in a PHP file. `only` names the members to take. */
  addTemplate(template: string | URL, values: TemplateValues = {}, only?: readonly string[]): void {
    for (const node of fillTemplate(template, values, only)) {
      const { name } = node;
      if (name === 'doc') this.setDoc(node.text ?? '');
      else if (name === 'mark') this.addMark(node);
      else if (name === 'implements') this.addInterface(node.attributes.name ?? '');
      else this.addMember(node);
    }
  }

  /** Adds statements at the end of a method that is there, such as `__construct`. */
  appendCode(method: string, code: string): void {
    const node = this.method(method);
    if (!node) throw new Error(`${this.name} has no method ${method}`);
    const earlier = child(node, 'code');
    if (earlier) earlier.text += `\n${code}`;
    else node.children.push(element('code', {}, code));
  }

  property(name: string): Element | undefined {
    return this.#members.get(memberKey(element('property', { name })));
  }

  method(name: string): Element | undefined {
    return this.#members.get(memberKey(element('method', { name })));
  }

  removeMember(node: Element): void {
    this.#members.delete(memberKey(node));
    this.node.children = this.node.children.filter((inner) => inner !== node);
  }
}

function member(
  kind: string,
  { name, visibility, static: isStatic, doc, marks = [] }: MemberDefinition,
  settings: Record<string, string | undefined>,
  parts: readonly (Element | undefined)[],
): Element {
  const attributes = { name, visibility, static: isStatic ? 'true' : undefined, ...settings };
  return element(kind, attributes, [doc ? element('doc', {}, doc) : undefined, ...marks, ...parts]);
}

function defaultOf(value: Literal | undefined): Element | undefined {
  return value === undefined ? undefined : element('default', {}, [valueOf(value)]);
}

function valueOf(value: Literal): Element {
  if (value === null) return element('value', { type: 'null' }, '');
  if (typeof value === 'object') return value;
  const numberType = Number.isInteger(value) ? 'integer' : 'float';
  const type = typeof value === 'number' ? numberType : typeof value === 'boolean' ? 'boolean' : undefined;
  return element('value', { type }, String(value));
}
