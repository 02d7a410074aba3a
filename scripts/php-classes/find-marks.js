// Tells the marks of a dialect from those of other libraries, and mapped classes from the rest.
import { partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Declared } from './class-index.js' */
/** @import { Job, Signature, Vocabulary } from './dialect.js' */

/**
 * A mark in one of the dialect's namespaces. Without a signature it is not a known one.
 * @typedef {{ mark: Element, vocabulary: Vocabulary, signature?: Signature }} Found
 */

/** @type {WeakMap<Element, boolean>} */
const bareClasses = new WeakMap();

/** @type {(job: Job, holder: Declared, mark: Element) => Found | undefined} */
export function identify(job, holder, mark) {
  const { class: name = '', imported } = mark.attributes;
  const lower = name.toLowerCase();
  // `@Annotation` declares an annotation, even in a file that imports the ORM's interface of that name.
  if (lower.endsWith('\\annotation')) return undefined;
  for (const vocabulary of job.dialect.vocabularies) {
    const { namespace, signatures } = vocabulary;
    if (name[namespace.length] === '\\' && (name.startsWith(namespace) || lower.startsWith(namespace.toLowerCase()))) {
      return { mark, vocabulary, signature: signatures.get(lower.slice(namespace.length + 1)) };
    }
    const prefix = imported ? unimportedPrefix(job, holder, vocabulary) : undefined;
    const signature =
      prefix !== undefined && name.startsWith(prefix) ? signatures.get(lower.slice(prefix.length)) : undefined;
    if (signature) return { mark, vocabulary, signature };
  }
  return undefined;
}

/**
 * The dialect's marks on a class or member, in the job's notation.
 * @type {(job: Job, holder: Declared, node: Element) => Found[]}
 */
export function marksOn(job, holder, node) {
  const found = [];
  for (const mark of node.children) {
    const it = mark.name === 'mark' && mark.attributes.notation === job.notation && identify(job, holder, mark);
    if (it) found.push(it);
  }
  return found;
}

/** @type {(job: Job, holder: Declared, node: Element, names: (string | undefined)[]) => boolean} */
export const hasMark = (job, holder, node, names) =>
  marksOn(job, holder, node).some(({ signature }) => signature && names.includes(signature.name));

/** @type {(job: Job, declared: Declared) => boolean} */
export const isMapped = (job, declared) =>
  declared.node.attributes.kind === 'class' && hasMark(job, declared, declared.node, Object.values(job.dialect.kinds));

/** @type {(declared: Declared) => Element[]} */
export const declarationsIn = ({ node }) => [
  node,
  ...node.children.filter(({ name }) => name === 'property' || name === 'method'),
];

/**
 * What an annotation that is not imported starts with, where it counts all the same. The simple annotation
 * reader takes `@Entity` without any import, and a trait can rely on the imports of the class that uses it.
 * @type {(job: Job, holder: Declared, vocabulary: Vocabulary) => string | undefined}
 */
export function unimportedPrefix(job, holder, vocabulary) {
  if (!vocabulary.extension && !job.dialect.needsImports && usesBareNames(job, holder, vocabulary)) return '';
  return holder.node.attributes.kind === 'trait' ? `${vocabulary.alias}\\` : undefined;
}

/** @type {(job: Job, holder: Declared, vocabulary: Vocabulary) => boolean} */
function usesBareNames({ dialect }, holder, { namespace }) {
  let isBare = bareClasses.get(holder.node);
  if (isBare === undefined) {
    const names = declarationsIn(holder)
      .flatMap((node) => partsOf(node, 'mark'))
      .flatMap(({ attributes }) => (attributes.notation === 'annotation' ? [attributes.class ?? ''] : []));
    const telling = [...Object.values(dialect.kinds), ...dialect.memberMarks];
    isBare = names.some((name) => telling.includes(name) || /^P(re|ost)(Persist|Update|Remove|Load|Flush)$/.test(name));
    isBare &&= !names.some((name) => name.startsWith(`${namespace}\\`));
    bareClasses.set(holder.node, isBare);
  }
  return isBare;
}

/**
 * A test on the text alone, which spares parsing most of an application.
 * @type {(job: Job) => (text: string) => boolean}
 */
export function mayBeMapped({ dialect, notation }) {
  const kinds = `(?:${Object.values(dialect.kinds).join('|')})`;
  const renamed = new RegExp(String.raw`\b${kinds}\s+as\s`, 'i');
  const qualified = new RegExp(
    String.raw`${notation === 'annotation' ? '@' : String.raw`(?:#\[|,)\s*`}[\w\\]*\b${kinds}\b(?![\\:])`,
    'i',
  );
  const bare = new RegExp(String.raw`[\s*]@${kinds}\b`);
  return (text) =>
    notation === 'annotation'
      ? (dialect.library.test(text) && (qualified.test(text) || renamed.test(text))) ||
        (!dialect.needsImports && bare.test(text))
      : text.includes('#[') && dialect.library.test(text) && (qualified.test(text) || renamed.test(text));
}

/**
 * Every class of the application that is mapped in the job's notation.
 * @type {(job: Job) => Promise<Declared[]>}
 */
export async function allMappedClasses(job) {
  const isCandidate = mayBeMapped(job);
  const found = [];
  for (const file of job.context.applicationFiles(['php'])) {
    if (job.context.isInOtherBatch(file)) continue;
    if (isCandidate(job.context.readText(file))) found.push(...(await job.index.load(file, { quiet: true })));
  }
  return found.filter((declared) => isMapped(job, declared));
}
