// What an ORM tells the rest of this folder about its annotations and attributes. A "mark" is either of the two: the
// PHP tree holds both `@ORM\Column` and `#[ORM\Column]` as a `mark` element.
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Element, Model } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';
import type { ClassIndex, Declared } from './class-index.js';
import type { checkRedeclaration } from './redeclaration.js';

export type Notation = 'annotation' | 'attribute';

/** `list` and `classes` also accept a single value as a list of one. `mark` is a nested annotation or attribute. */
export type ParameterType = 'string' | 'int' | 'bool' | 'class' | 'array' | 'list' | 'classes' | 'mark' | 'any';

export interface Signature {
  name: string;
  vocabulary: Vocabulary;
  /** In the order in which they are written. */
  parameters: Map<string, ParameterType>;
  isRepeatable: boolean;
  /** Set if it can stand on a declaration only as an annotation, or only as an attribute. */
  onlyAs?: Notation;
}

export interface Vocabulary {
  namespace: string;
  alias: string;
  /** Set for an extension such as Gedmo, whose annotations and attributes both count. */
  extension?: string;
  /** By name in lower case. */
  signatures: Map<string, Signature>;
}

export interface Dialect {
  formats: Record<Notation, string>;
  /** The ORM's own vocabulary comes first, followed by those of extensions. */
  vocabularies: Vocabulary[];
  /** Finds the ORM's name in the text of a file that imports its annotations or attributes. */
  library: RegExp;
  /** Matches the classes that may be annotations or attributes of the ORM, known or not. */
  mappingNamespaces?: RegExp;
  /** Finds the import of a related library's annotations or attributes, which are not read. */
  otherStores?: RegExp;
  /** Whether a subclass of an annotation or attribute class counts as that class. */
  readsSubclassesOfMarks?: boolean;
  /** Changes the class names of the annotations or attributes rendered for a file to those that it should use. */
  respell?: (job: Job, path: string, tree: Element) => Promise<Element>;
  /** The annotations or attributes that make a class mapped, by the model's `kind`. */
  kinds: Record<string, string>;
  /** The annotations or attributes that make a property mapped. */
  memberMarks: string[];
  /** The annotation or attribute that a class needs for its callbacks to count, such as `HasLifecycleCallbacks`. */
  callbackSwitch: string;
  /** The annotation or attribute that lists a class's listeners, such as `EntityListeners`. */
  listeners?: string;
  /** The annotations or attributes whose content cannot be written in the other notation. */
  unconvertible?: string[];
  /** The parameters that arguments without a name go to. */
  positional: (signature: Signature, mark: Element | undefined, job: Job) => string[];
  checkPositional: (signature: Signature, mark: Element, job: Job) => Finding | undefined;
  /** The text of a constant that lives in vendor/. */
  libraryConstant: (constant: string) => string | undefined;
  /**
   * Lets an option be an object without arguments, which is held as the constant `new App\Now()`. Gives the text that
   * can stand for such an object, if there is one.
   */
  valueOfObject?: (expression: string) => string | undefined;
  /** What the ORM takes from a property's type, as the attributes `type` and `enum-type`. */
  infer: (type: string, declared: Declared | undefined) => Record<string, string>;
  /** Reports the flaws of a model that was read. */
  check: (context: ScriptContext, model: Model, mappedElsewhere: string[]) => void;
  /** Whether a mapped superclass maps all its properties itself, and does not leave them to its subclasses. */
  readsWhereDeclared: (job: Job) => boolean;
  /** The annotations or attributes that a method can have besides lifecycle events. */
  methodMarks?: string[];
  /** Whether an annotation without an import never counts on a class. */
  needsImports?: boolean;
  /** Whether the annotations and attributes of inherited methods are ignored. */
  readsOwnMethodsOnly?: boolean;
  /** Whether a property's type never names a target or an embedded class. */
  infersNoClass?: boolean;
  /** Replaces Doctrine ORM's rules for a property that a subclass declares again. */
  redeclaration?: typeof checkRedeclaration;
  /** Adjusts a model, once its entities have their files, to what annotations or attributes can express. */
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

/** The name of the element for an annotation or attribute. One in a sub-namespace, `File\Length`, is `File_Length`. */
export const elementName = ({ name }: Signature): string => name.replaceAll('\\', '_');

export const isMethodMark = ({ methodMarks }: Dialect, name: string): boolean =>
  /^(Pre|Post)[A-Z]/.test(name) || Boolean(methodMarks?.includes(name));

export const inOtherNotation = (job: Job): Job => ({
  ...job,
  notation: job.notation === 'annotation' ? 'attribute' : 'annotation',
});

/** A copy of the job that looks up class names in the application that `file` belongs to. */
export const jobAt = (job: Job, file: string | undefined): Job => ({ ...job, index: job.index.near(file) });
