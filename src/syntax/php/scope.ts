import type { List, Span } from './layout.js';

export interface Import {
  name: string;
  alias: string;
}

/** A `use` statement that imports classes, with its `;`. The imports stand in the slots of its list. */
export interface ImportStatement extends Span {
  imports: (Import | undefined)[];
  list: List;
}

const BUILT_IN_TYPES =
  /^(array|bool|callable|false|float|int|iterable|mixed|never|null|object|parent|self|static|string|true|void)$/i;

/** A namespace with its imports: what a name means at one place in a file. */
export class Scope {
  readonly namespace: string;
  /** Where the first import would go: after the `namespace` statement, or else before the first code. */
  readonly importsAt: number;
  readonly statements: ImportStatement[] = [];
  /** By alias in lower case. */
  readonly imports = new Map<string, Import>();
  readonly constants = new Map<string, string>();

  constructor(namespace: string, importsAt: number) {
    this.namespace = namespace;
    this.importsAt = importsAt;
  }

  /** The full name, where a name is written in full or starts with an import. */
  imported(written: string): string | undefined {
    if (written.startsWith('\\')) return written.slice(1);
    const cut = written.indexOf('\\');
    const found = this.imports.get((cut < 0 ? written : written.slice(0, cut)).toLowerCase());
    return found && (cut < 0 ? found.name : found.name + written.slice(cut));
  }

  qualify(name: string): string {
    return this.namespace === '' ? name : `${this.namespace}\\${name}`;
  }

  resolveClass(written: string): string {
    return this.imported(written) ?? this.qualify(written.replace(/^namespace\\/i, ''));
  }

  /** PHP falls back on the global constant, and that is nearly always the one meant. */
  resolveConstant(written: string): string {
    return written.includes('\\') ? this.resolveClass(written) : (this.constants.get(written) ?? written);
  }

  resolveType(type: string): string {
    return mapClassNames(type, (name) => this.resolveClass(name));
  }
}

export function mapClassNames(type: string, change: (name: string) => string): string {
  return type.replace(/[\w\\\x80-\uffff]+/g, (name) => (BUILT_IN_TYPES.test(name) ? name.toLowerCase() : change(name)));
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

/** The top-level namespace, which is empty for a class without one. */
export function vendorOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf('\\')));
}
