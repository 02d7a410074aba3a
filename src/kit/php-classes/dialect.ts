// What an ORM tells the rest of this folder about its annotations and attributes.
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Element, Model } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';
import type { ClassIndex, Declared } from './class-index.js';
import type { checkRedeclaration } from './redeclaration.js';

export type Notation = 'annotation' | 'attribute';

/** `list` and `classes` take a single value for a list of one. `mark` is a nested mark. */
export type ParameterType = 'string' | 'int' | 'bool' | 'class' | 'array' | 'list' | 'classes' | 'mark' | 'any';

export interface Signature {
  name: string;
  vocabulary: Vocabulary;
  /** In the order in which they are written. */
  parameters: Map<string, ParameterType>;
  isRepeatable: boolean;
  /** The one notation in which it can stand on a declaration. */
  onlyAs?: Notation;
}

export interface Vocabulary {
  namespace: string;
  alias: string;
  /** Set for an extension, whose marks count in either notation. */
  extension?: string;
  /** By name in lower case. */
  signatures: Map<string, Signature>;
}

export interface Dialect {
  formats: Record<Notation, string>;
  /** The ORM's own comes first. */
  vocabularies: Vocabulary[];
  /** Finds the ORM's name in the text of a file that imports its marks. */
  library: RegExp;
  /** Matches the classes that may be marks of the ORM, known or not. */
  mappingNamespaces?: RegExp;
  /** Finds the import of a related library's marks, which are not read. */
  otherStores?: RegExp;
  /** Whether a class that extends a mark counts as that mark. */
  readsSubclassesOfMarks?: boolean;
  /** Gives a file's rendered marks the class names that the file is to have. */
  respell?: (job: Job, path: string, tree: Element) => Promise<Element>;
  /** The marks that make a class mapped, by the model's `kind`. */
  kinds: Record<string, string>;
  /** The marks that make a property mapped. */
  memberMarks: string[];
  /** The mark without which a class's marked methods do not count. */
  callbackSwitch: string;
  /** The mark that lists other classes with marked methods. */
  listeners?: string;
  /** Marks whose content only one notation can hold. */
  unconvertible?: string[];
  /** The parameters that arguments without a name go to. */
  positional: (signature: Signature, mark: Element | undefined, job: Job) => string[];
  checkPositional: (signature: Signature, mark: Element, job: Job) => Finding | undefined;
  /** The text of a constant that lives in vendor/. */
  libraryConstant: (constant: string) => string | undefined;
  /** What the ORM takes from a property's type, as the attributes `type` and `enum-type`. */
  infer: (type: string, declared: Declared | undefined) => Record<string, string>;
  /** Reports the flaws of a model that was read. */
  check: (context: ScriptContext, model: Model, mappedElsewhere: string[]) => void;
  /** Whether a mapped superclass maps all its properties itself, and does not leave them to its subclasses. */
  readsWhereDeclared: (job: Job) => boolean;
  /** The marks of a method that are no events. */
  methodMarks?: string[];
  /** Whether an annotation without an import never counts on a class. */
  needsImports?: boolean;
  /** Whether the marks of inherited methods are passed over. */
  readsOwnMethodsOnly?: boolean;
  /** Whether a property's type never names a target or an embedded class. */
  infersNoClass?: boolean;
  /** Replaces Doctrine ORM's rules. */
  redeclaration?: typeof checkRedeclaration;
  /** Adjusts a placed model to what marks can say. */
  prepare?: (job: Job, model: Model) => Promise<void>;
}

/** One call of a script function. */
export interface Job {
  context: ScriptContext;
  dialect: Dialect;
  notation: Notation;
  index: ClassIndex;
}

/** @param parameters Such as `{ Column: 'name length:int' }`. The default type is `string`. */
export function defineVocabulary(
  names: Omit<Vocabulary, 'signatures'>,
  parameters: Record<string, string>,
  {
    repeatable = [],
    annotationOnly = [],
    attributeOnly = [],
  }: { repeatable?: string[]; annotationOnly?: string[]; attributeOnly?: string[] },
): Vocabulary {
  const vocabulary: Vocabulary = { ...names, signatures: new Map() };
  for (const [name, list] of Object.entries(parameters)) {
    const typed = (list.match(/\S+/g) ?? []).map((parameter) => parameter.split(':'));
    vocabulary.signatures.set(name.toLowerCase(), {
      name,
      vocabulary,
      parameters: new Map(typed.map(([key = '', type = 'string']) => [key, type as ParameterType])),
      isRepeatable: repeatable.includes(name),
      onlyAs: annotationOnly.includes(name) ? 'annotation' : attributeOnly.includes(name) ? 'attribute' : undefined,
    });
  }
  return vocabulary;
}

/** The name of a named mark. One in a namespace below the vocabulary's is such as `File_Length`. */
export const elementName = ({ name }: Signature): string => name.replaceAll('\\', '_');

export const isMethodMark = ({ methodMarks }: Dialect, name: string): boolean =>
  /^(Pre|Post)[A-Z]/.test(name) || Boolean(methodMarks?.includes(name));

export const inOtherNotation = (job: Job): Job => ({
  ...job,
  notation: job.notation === 'annotation' ? 'attribute' : 'annotation',
});

/** The job as the application around `file` sees class names. */
export const jobAt = (job: Job, file: string | undefined): Job => ({ ...job, index: job.index.near(file) });
