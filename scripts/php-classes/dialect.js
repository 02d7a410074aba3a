// What an ORM tells the rest of this folder about its annotations and attributes.

/** @import { Element, Finding, ScriptContext } from '../../src/index.js' */
/** @import { ClassIndex, Declared } from './class-index.js' */

/** @typedef {'annotation' | 'attribute'} Notation */

/**
 * `list` and `classes` take a single value for a list of one. `mark` is a nested mark.
 * @typedef {'string' | 'int' | 'bool' | 'class' | 'array' | 'list' | 'classes' | 'mark' | 'any'} ParameterType
 */

/**
 * @typedef {object} Signature
 * @property {string} name
 * @property {Vocabulary} vocabulary
 * @property {Map<string, ParameterType>} parameters In the order in which they are written.
 * @property {boolean} isRepeatable
 * @property {Notation} [onlyAs] The one notation in which it can stand on a declaration.
 */

/**
 * @typedef {object} Vocabulary
 * @property {string} namespace
 * @property {string} alias
 * @property {string} [extension] Set for an extension, whose marks count in either notation.
 * @property {Map<string, Signature>} signatures By name in lower case.
 */

/**
 * @typedef {object} Dialect
 * @property {Record<Notation, string>} formats
 * @property {Vocabulary[]} vocabularies The ORM's own comes first.
 * @property {RegExp} library Finds the ORM's name in the text of a file that imports its marks.
 * @property {RegExp} [mappingNamespaces] Matches the classes that may be marks of the ORM, known or not.
 * @property {RegExp} [otherStores] Finds the import of a related library's marks, which are not read.
 * @property {boolean} [readsSubclassesOfMarks] Whether a class that extends a mark counts as that mark.
 * @property {(job: Job, path: string, tree: Element) => Promise<Element>} [respell]
 *   Gives a file's rendered marks the class names that the file is to have.
 * @property {Record<string, string>} kinds The marks that make a class mapped, by the model's `kind`.
 * @property {string[]} memberMarks The marks that make a property mapped.
 * @property {string} callbackSwitch The mark without which a class's marked methods do not count.
 * @property {string} [listeners] The mark that lists other classes with marked methods.
 * @property {string[]} [unconvertible] Marks whose content only one notation can hold.
 * @property {(signature: Signature, mark: Element | undefined, job: Job) => string[]} positional
 *   The parameters that arguments without a name go to.
 * @property {(signature: Signature, mark: Element, job: Job) => Finding | undefined} checkPositional
 * @property {(constant: string) => string | undefined} libraryConstant The text of a constant that lives in vendor/.
 * @property {(type: string, declared: Declared | undefined) => Record<string, string>} infer
 *   What the ORM takes from a property's type, as the attributes `type` and `enum-type`.
 * @property {(context: ScriptContext, model: Element, mappedElsewhere: string[]) => void} check
 *   Reports the flaws of a model that was read.
 * @property {(job: Job) => boolean} readsWhereDeclared
 *   Whether a mapped superclass maps all its properties itself, and does not leave them to its subclasses.
 * @property {string[]} [methodMarks] The marks of a method that are no events.
 * @property {boolean} [needsImports] Whether an annotation without an import never counts on a class.
 * @property {boolean} [readsOwnMethodsOnly] Whether the marks of inherited methods are passed over.
 * @property {boolean} [infersNoClass] Whether a property's type never names a target or an embedded class.
 * @property {typeof import('./redeclaration.js').checkRedeclaration} [redeclaration] Replaces Doctrine ORM's rules.
 * @property {(job: Job, model: Element) => Promise<void>} [prepare] Adjusts a placed model to what marks can say.
 */

/**
 * One call of a script function.
 * @typedef {object} Job
 * @property {ScriptContext} context
 * @property {Dialect} dialect
 * @property {Notation} notation
 * @property {ClassIndex} index
 */

/**
 * @param {Omit<Vocabulary, 'signatures'>} names
 * @param {Record<string, string>} parameters Such as `{ Column: 'name length:int' }`. The default type is `string`.
 * @param {{ repeatable?: string[], annotationOnly?: string[], attributeOnly?: string[] }} traits
 * @returns {Vocabulary}
 */
export function defineVocabulary(names, parameters, { repeatable = [], annotationOnly = [], attributeOnly = [] }) {
  /** @type {Vocabulary} */
  const vocabulary = { ...names, signatures: new Map() };
  for (const [name, list] of Object.entries(parameters)) {
    const typed = (list.match(/\S+/g) ?? []).map((parameter) => parameter.split(':'));
    vocabulary.signatures.set(name.toLowerCase(), {
      name,
      vocabulary,
      parameters: new Map(typed.map(([key = '', type = 'string']) => [key, /** @type {ParameterType} */ (type)])),
      isRepeatable: repeatable.includes(name),
      onlyAs: annotationOnly.includes(name) ? 'annotation' : attributeOnly.includes(name) ? 'attribute' : undefined,
    });
  }
  return vocabulary;
}

/**
 * The name of a named mark. One in a namespace below the vocabulary's is such as `File_Length`.
 * @type {(signature: Signature) => string}
 */
export const elementName = ({ name }) => name.replaceAll('\\', '_');

/** @type {(dialect: Dialect, name: string) => boolean} */
export const isMethodMark = ({ methodMarks }, name) =>
  /^(Pre|Post)[A-Z]/.test(name) || Boolean(methodMarks?.includes(name));

/** @type {(job: Job) => Job} */
export const inOtherNotation = (job) => ({
  ...job,
  notation: job.notation === 'annotation' ? 'attribute' : 'annotation',
});

/**
 * The job as the application around `file` sees class names.
 * @type {(job: Job, file: string | undefined) => Job}
 */
export const jobAt = (job, file) => ({ ...job, index: job.index.near(file) });
