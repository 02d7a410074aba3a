// The libraries of the configuration's <annotation-libraries>. docs/reference/configuration.md describes the section.
import { type Element, nameOf, type OrmConfiguration } from 'ormshift/kit';

export interface Library {
  name: string;
  namespace: string;
  alias: string;
  package?: string;
  /** The first release that has none of these classes. */
  until?: string;
  node: Element;
}

/** How the annotations of one class are written as attributes. */
export interface Signature {
  /** The attribute's class. */
  name: string;
  /** A class of the application has none. */
  library?: Library;
  since?: string;
  targets: string[];
  isRepeatable: boolean;
  /** The types that each parameter accepts. */
  parameters: Map<string, string[]>;
  required: string[];
  /** The parameters that an annotation's unnamed values go to, in order. */
  unnamed: string[];
  /** Whether several unnamed values are one list, as in `@UniqueEntity("a", "b")`. */
  joinsValues: boolean;
  /** When the first of `unnamed` is written without its name: `never`, `as-written` or `always`. */
  byPosition: string;
  /** The attribute's names for arguments that the annotation calls otherwise. */
  renames: Map<string, string>;
  /** Arguments that the attribute lacks, each with the value that says what the attribute does anyway. */
  drops: Map<string, string>;
  /** Arguments that the attribute lacks, each with the others beside which alone it has an effect. */
  idleWithout?: Map<string, string[]>;
  /** By `name:value`: the name and the string of the argument that says the same in the attribute. */
  replaces?: Map<string, [name: string, text: string] | undefined>;
}

const wordsIn = (text = ''): string[] => text.match(/\S+/g) ?? [];

const pairsIn = (text: string | undefined): [string, string][] =>
  wordsIn(text).map((word) => {
    const [name = '', value = 'string'] = word.split(':');
    return [name, value];
  });

export const partsNamed = ({ node }: Library, name: string): Element[] =>
  node.children.filter((it) => it.name === name);

export const releaseIn = (text: string): number[] => text.split('.').map(Number);

export class Libraries {
  readonly all: Library[];
  /** By class name in lower case. */
  readonly #signatures = new Map<string, Signature>();

  constructor(orm: OrmConfiguration) {
    this.all = orm.entries
      .filter(({ section }) => section === 'annotation-libraries')
      .flatMap(({ name, node }) =>
        wordsIn(node.attributes.namespace).map((written) => {
          const namespace = written.replace(/^\\|\\$/g, '');
          const { alias = namespace.split('\\')[0] ?? '', package: packageName, until } = node.attributes;
          return { name, namespace, alias, package: packageName, until, node };
        }),
      );
    for (const library of this.all)
      for (const row of partsNamed(library, 'annotation'))
        this.#signatures.set(`${library.namespace}\\${nameOf(row)}`.toLowerCase(), signatureOf(library, row));
  }

  signatureOf(className: string): Signature | undefined {
    return this.#signatures.get(className.toLowerCase());
  }

  /** The library in whose namespace a class is, whether or not it lists the class. */
  around(className: string): Library | undefined {
    return (
      this.signatureOf(className)?.library ??
      this.all.find(({ namespace }) => className.toLowerCase().startsWith(`${namespace.toLowerCase()}\\`))
    );
  }
}

function signatureOf(library: Library, row: Element): Signature {
  const cells = { ...library.node.attributes, ...row.attributes };
  return {
    name: `${library.namespace}\\${cells.becomes ?? nameOf(row)}`,
    library,
    since: cells.since,
    targets: wordsIn(cells.on ?? 'class property method'),
    isRepeatable: cells.repeatable === 'true',
    parameters: new Map(pairsIn(cells.parameters).map(([name, types]) => [name, types.split('|')])),
    required: [],
    unnamed: wordsIn(cells.default),
    joinsValues: cells['joins-values'] === 'true',
    byPosition: cells['by-position'] ?? 'never',
    renames: new Map(pairsIn(cells.renames)),
    drops: new Map(pairsIn(cells.drops)),
    replaces: new Map(
      wordsIn(cells.replaces).map((word) => {
        const [old = '', replacement] = word.split('=');
        return [old, pairsIn(replacement)[0]];
      }),
    ),
    idleWithout: new Map(pairsIn(cells['idle-without']).map(([name, others]) => [name, others.split('|')])),
  };
}
