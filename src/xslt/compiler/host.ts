import type { Element } from '../../tree/element.js';
import type { StylesheetFunctions } from '../engine.js';
import { descendantsOf, documentOf, inOrder, NONE, type SourceNode, valueOf } from './source-node.js';
import { isNodes, stringOf, type Value } from './values.js';

export type Evaluate = (node: SourceNode) => Value;

export interface Key {
  name: string;
  /** The node tests that its patterns end in. */
  elementNames: string[];
  matches: (node: SourceNode) => boolean;
  use: () => Evaluate;
}

/** What generated code knows of the transformation that is under way. */
export class Host {
  document: SourceNode | undefined;
  private elements: SourceNode[] | undefined;
  private functions: StylesheetFunctions = {};
  private readonly globals = new Map<Evaluate, Value>();
  private readonly indexes = new Map<string, Map<string, SourceNode[]>>();

  constructor(
    private readonly keys: readonly Key[],
    private readonly functionPrefixes: ReadonlySet<string>,
  ) {}

  during(input: Element, functions: StylesheetFunctions, transform: (document: SourceNode) => void): void {
    this.document = documentOf(input);
    this.functions = functions;
    try {
      transform(this.document);
    } finally {
      this.document = this.elements = undefined;
      this.globals.clear();
      this.indexes.clear();
    }
  }

  global(evaluate: Evaluate): Value {
    let value = this.globals.get(evaluate);
    if (value === undefined) this.globals.set(evaluate, (value = evaluate(this.document as SourceNode)));
    return value;
  }

  key(name: string, sought: Value): readonly SourceNode[] {
    const index = this.indexes.get(name) ?? this.buildIndex(name);
    const values = stringsOf(sought);
    if (values.length === 1) return index.get(values[0] as string) ?? NONE;
    return inOrder(values.flatMap((value) => index.get(value) ?? []));
  }

  call(prefix: string, local: string, args: string[]): string {
    const found = this.functionPrefixes.has(prefix) && Object.hasOwn(this.functions, local) && this.functions[local];
    if (!found) throw new Error(`${prefix}:${local}() is not supported`);
    return found(...args);
  }

  private buildIndex(name: string): Map<string, SourceNode[]> {
    const keys = this.keys.filter((key) => key.name === name).map((key) => ({ ...key, evaluate: key.use() }));
    if (keys.length === 0) throw new Error(`there is no key called "${name}"`);
    const index = new Map<string, SourceNode[]>();
    const names = keys.flatMap((key) => key.elementNames);
    this.elements ??= descendantsOf(this.document as SourceNode, []);
    for (const node of names.includes('*') ? this.elements : this.elements.filter(({ name }) => names.includes(name))) {
      for (const { matches, evaluate } of keys) {
        for (const value of matches(node) ? stringsOf(evaluate(node)) : []) {
          const nodes = index.get(value);
          if (!nodes) index.set(value, [node]);
          else if (nodes.at(-1) !== node) nodes.push(node);
        }
      }
    }
    this.indexes.set(name, index);
    return index;
  }
}

function stringsOf(value: Value): string[] {
  return isNodes(value) ? value.map(valueOf) : [stringOf(value)];
}
