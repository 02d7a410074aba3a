// Checks a tree against one of ormshift's own XSDs, with messages that point at the slip. libxml2's
// validator is not in the WebAssembly build, so this reads the part of XSD that those files use:
// named types, choices, groups, extensions, enumerations and patterns. It does not count occurrences.
import type { Finding } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import { child, children, type Element, isMarker } from './element.js';

interface ComplexType {
  elements: Map<string, string>;
  attributes: Map<string, string>;
  required: string[];
  allowsText: boolean;
  allowsAnyElement: boolean;
}

type Problem = Pick<Finding, 'at' | 'message' | 'hint'>;

const BUILT_IN_VALUES = new Map([['xs:integer', /^[+-]?\d+$/]]);

export class Schema {
  private readonly declarations = new Map<string, Element>();
  private readonly acceptedValues = new Map<string, Set<string>>();
  private readonly complexTypes = new Map<string, ComplexType>();

  /** `documents` are the trees of an XSD and of those that it includes. */
  constructor(documents: readonly Element[]) {
    for (const node of documents.flatMap((document) => document.children)) {
      this.declarations.set(`${node.name} ${node.attributes.name}`, node);
    }
  }

  problemsIn(root: Element): Problem[] {
    const type = this.declarations.get(`element ${root.name}`)?.attributes.type;
    if (!type) return [{ at: root.attributes._at, message: `<${root.name}> cannot be the root element.` }];
    const problems: Problem[] = [];
    this.check(root, type, problems);
    return problems;
  }

  private check(node: Element, typeName: string, problems: Problem[]): void {
    const type = this.complexType(typeName);
    const complain = (message: string, hint?: string, { attributes } = node): void =>
      void problems.push({ at: attributes._at, message, hint });
    for (const name in node.attributes) {
      if (isMarker(name)) continue;
      const valueType = type.attributes.get(name);
      const value = node.attributes[name] ?? '';
      const hint = valueType && this.complaintAbout(value, valueType);
      if (!valueType)
        complain(`<${node.name}> has no attribute "${name}".`, suggestionFor(name, type.attributes.keys()));
      else if (hint) complain(`"${value}" is not a valid ${name} of <${node.name}>.`, hint);
    }
    for (const name of type.required)
      if (!(name in node.attributes)) complain(`<${node.name}> needs the attribute "${name}".`);
    if (!type.allowsText && node.text?.trim()) complain(`<${node.name}> cannot hold text.`);
    for (const inner of node.children) {
      const innerType = type.elements.get(inner.name);
      const name = inner.attributes._name ?? inner.name;
      if (innerType) this.check(inner, innerType, problems);
      else if (type.allowsAnyElement || inner.attributes._namespace?.endsWith('/XMLSchema-instance')) continue;
      else complain(`<${node.name}> cannot hold <${name}>.`, suggestionFor(name, type.elements.keys()), inner);
    }
  }

  private complaintAbout(value: string, typeName: string): string | undefined {
    if (BUILT_IN_VALUES.get(typeName)?.test(value) === false) return 'It must be a whole number.';
    if (typeName.startsWith('xs:')) return undefined;
    const accepted = this.acceptedValues.get(typeName) ?? new Set();
    if (accepted.has(value)) return undefined;
    const complaint = this.breachOf(value, typeName);
    if (!complaint) this.acceptedValues.set(typeName, accepted.add(value));
    return complaint;
  }

  private breachOf(value: string, typeName: string): string | undefined {
    const restriction = child(this.declarations.get(`simpleType ${typeName}`), 'restriction');
    const allowed = children(restriction, 'enumeration').map((node) => node.attributes.value ?? '');
    if (allowed.length > 0 && !allowed.includes(value)) return `Use one of: ${allowed.join(', ')}.`;
    const pattern = child(restriction, 'pattern')?.attributes.value;
    return pattern && !new RegExp(`^(?:${pattern})$`).test(value) ? `It must match ${pattern}.` : undefined;
  }

  private complexType(name: string): ComplexType {
    let type = this.complexTypes.get(name);
    if (!type) {
      const allowsText = name.startsWith('xs:');
      type = { elements: new Map(), attributes: new Map(), required: [], allowsText, allowsAnyElement: false };
      this.collect(this.declarations.get(`complexType ${name}`), type);
      this.complexTypes.set(name, type);
    }
    return type;
  }

  private collect(node: Element | undefined, into: ComplexType): void {
    if (!node) return;
    const { name = '', type = 'xs:string', ref, base, use, mixed } = node.attributes;
    if (mixed === 'true') into.allowsText = true;
    if (node.name === 'any') into.allowsAnyElement = true;
    if (node.name === 'element') into.elements.set(name, type);
    if (node.name === 'attribute') into.attributes.set(name, type);
    if (use === 'required') into.required.push(name);
    if (ref) this.collect(this.declarations.get(`${node.name} ${ref}`), into);
    if (base) this.collect(this.declarations.get(`complexType ${base}`), into);
    for (const inner of node.children) this.collect(inner, into);
  }
}
