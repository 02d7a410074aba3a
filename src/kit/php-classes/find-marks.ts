// Tells an ORM's annotations and attributes from those of other libraries, and mapped classes from the rest.
import type { Element } from '../../tree/element.js';
import { partsOf } from '../model/queries.js';
import { bareKinds, bareName, isTestCase, usesBareNames } from './bare-names.js';
import type { Declared } from './class-index.js';
import { inOtherNotation, type Job, type Signature, type Vocabulary } from './dialect.js';
import { GAP } from './gap.js';
import { lineageOf, lineageSoFar } from './lineage.js';

/** An annotation or attribute in one of the ORM's namespaces. It has no signature if it is unknown. */
export interface Found {
  mark: Element;
  vocabulary: Vocabulary;
  signature?: Signature;
}

export function identify(job: Job, holder: Declared, mark: Element): Found | undefined {
  const { class: name = '', imported, _written: written } = mark.attributes;
  const lower = name.toLowerCase();
  // `@Annotation` declares an annotation, even in a file that imports the ORM's interface of that name.
  if (lower.endsWith('\\annotation')) return undefined;
  for (const vocabulary of job.dialect.vocabularies) {
    const { namespace, signatures } = vocabulary;
    if (written !== undefined && !written.startsWith('\\') && unimportedPrefix(job, holder, vocabulary) === '') {
      // The simple reader heeds no import: `@Table` is the ORM's whatever the file imports, and `@ORM\Table` is nothing.
      const signature = signatures.get(bareName(mark) ?? '');
      if (signature) return { mark, vocabulary, signature };
      if (bareName(mark) === undefined) continue;
    }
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

/** The ORM's annotations or attributes on a class or member, in the job's notation. */
export function marksOn(job: Job, holder: Declared, node: Element): Found[] {
  const found: Found[] = [];
  for (const mark of node.children) {
    const it = mark.name === 'mark' && mark.attributes.notation === job.notation && identify(job, holder, mark);
    if (it) found.push(it);
  }
  return found;
}

export const hasMark = (job: Job, holder: Declared, node: Element, names: (string | undefined)[]): boolean =>
  marksOn(job, holder, node).some(({ signature }) => signature && names.includes(signature.name));

const kindsOn = (job: Job, declared: Declared): Found[] =>
  marksOn(job, declared, declared.node).filter(({ signature }) =>
    Object.values(job.dialect.kinds).includes(signature?.name ?? ''),
  );

/** The class's parents and traits must have been read before this is called. `isMappedClass` reads them. */
export function isMapped(job: Job, declared: Declared): boolean {
  const kinds = declared.node.attributes.kind === 'class' ? kindsOn(job, declared) : [];
  const isPlain = ({ mark, signature }: Found) =>
    !mark.attributes['_in-text'] || signature?.name !== job.dialect.kinds.entity;
  return (kinds.some(isPlain) && !isTestCase(declared)) || (kinds.length > 0 && mayMapMembers(job, declared));
}

/** Like `isMapped`, but first reads the parents and traits of a class whose tag may be mere prose. */
export async function isMappedClass(job: Job, declared: Declared): Promise<boolean> {
  if (isMapped(job, declared)) return true;
  if (job.notation !== 'annotation' || kindsOn(job, declared).length + bareKinds(job, declared).length === 0)
    return false;
  await lineageOf(job.index, declared);
  return isMapped(job, declared);
}

/**
 * Doctrine reads the `@Entity` of `@covers
 * @Entity ` too, but could load no such class: it has no id.
 */
function mayMapMembers(job: Job, declared: Declared): boolean {
  const { holders = [declared], missing = [] } = lineageSoFar(declared) ?? {};
  const mayInherit = declared.node.attributes.extends !== undefined || missing.length > 0;
  if (mayInherit && lineageSoFar(declared) && ![...holders].some(isTestCase)) return true;
  return [...holders].some((holder) =>
    partsOf(holder.node, 'property').some((node) => hasMark(job, holder, node, job.dialect.memberMarks)),
  );
}

export const declarationsIn = ({ node }: Declared): Element[] => [
  node,
  ...node.children.filter(({ name }) => name === 'property' || name === 'method'),
];

/**
 * What an annotation that is not imported starts with, where it counts all the same. The simple annotation
 * reader takes `@Entity` without any import, and a trait can rely on the imports of the class that uses it.
 */
export function unimportedPrefix(job: Job, holder: Declared, vocabulary: Vocabulary): string | undefined {
  if (!vocabulary.extension && !job.dialect.needsImports && usesBareNames(job, holder)) return '';
  return holder.node.attributes.kind === 'trait' ? `${vocabulary.alias}\\` : undefined;
}

/** A quick test of a file's text, so that most files need no parsing. It looks for the annotation in `part`. */
export function mayBeMapped({ dialect, notation }: Job): (text: string, part?: string) => boolean {
  const kinds = `(?:${Object.values(dialect.kinds).join('|')})`;
  const renamed = new RegExp(String.raw`\b${kinds}${GAP}+as\b`, 'im');
  const qualified = new RegExp(
    String.raw`${notation === 'annotation' ? '@' : String.raw`(?:#\[|,)${GAP}*`}[\w\\]*\b${kinds}\b(?![\\:])`,
    'im',
  );
  const bare = new RegExp(String.raw`[\s*]@${kinds}\b`, 'i');
  return (text, part = text) =>
    notation === 'annotation'
      ? (dialect.library.test(text) && (qualified.test(part) || (renamed.test(text) && /@|#\[/.test(part)))) ||
        (!dialect.needsImports && bare.test(part))
      : text.includes('#[') &&
        dialect.library.test(text) &&
        (qualified.test(part) || (renamed.test(text) && /@|#\[/.test(part)));
}

/** Every class of the application that is mapped in the job's notation. */
export async function allMappedClasses(job: Job): Promise<Declared[]> {
  const isCandidate = mayBeMapped(job);
  const found: Declared[] = [];
  for (const file of job.context.applicationFiles(['php'])) {
    if (job.context.isInOtherBatch(file) || !isCandidate(job.context.readText(file))) continue;
    if (!job.index.isInRenamedVendor(file)) found.push(...(await mappedIn(job, file, { quiet: true })));
  }
  return found;
}

export async function mappedIn(job: Job, file: string, options?: { quiet?: boolean }): Promise<Declared[]> {
  const mapped: Declared[] = [];
  for (const declared of await job.index.load(file, options))
    if (await isMappedClass(job, declared)) mapped.push(declared);
  return mapped;
}

/** Of a file's declarations of a class, the one that the model holds: the first that is mapped. */
export async function declarationIn(job: Job, file: string | undefined, name: string): Promise<Declared | undefined> {
  const found = await job.index.inFile(file, name);
  if (!found || (await job.index.namesakesOf(found)).length === 0) return found;
  for (const it of [job, inOtherNotation(job)]) {
    const first = (await mappedIn(it, found.file)).find((declared) => declared.name === found.name);
    if (first) return first;
  }
  return found;
}
