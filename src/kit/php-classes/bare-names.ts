// Doctrine's SimpleAnnotationReader takes `@Entity` without any import. Other tools and plain prose have such tags too.
import type { Element } from '../../tree/element.js';
import { partsOf } from '../model/queries.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';
import { lineageSoFar } from './lineage.js';

const EVENT = /^p(re|ost)(persist|update|remove|load|flush)$/;
// The last argument of ORM 2's two factories turns that reader off, and it is on by default.
const SIMPLE_READER =
  /\bnew\s+[\w\\]*SimpleAnnotationReader\b|use_simple_annotation_reader['"]\s*=>\s*true|\b(?:createAnnotationMetadataConfiguration|newDefaultAnnotationDriver)\s*\((?![^;]*,\s*(?:\w+:\s*)?false\s*,?\s*\))/i;

const bareClasses = new WeakMap<Element, boolean>();
const simpleReaders = new WeakMap<object, boolean>();

/** An annotation's name as the simple reader sees it, which heeds no import. */
export function bareName({
  attributes: { notation, class: name = '', _written: written = name },
}: Element): string | undefined {
  return notation === 'annotation' && !written.includes('\\') ? written.toLowerCase() : undefined;
}

/**
 * Whether the annotations of a class, trait or listener are written for the simple reader. A class that has only a kind
 * such as `@Entity` is judged by its parents and traits, so its lineage must have been read.
 */
export function usesBareNames(job: Job, holder: Declared): boolean {
  const known = bareClasses.get(holder.node);
  if (known !== undefined) return known;
  const kinds = bareKinds(job, holder);
  const isPlain = hasBareMembers(job, holder) || kinds.some((mark) => isTelling(job, holder, mark));
  const isBare = (kinds.length > 0 || !hasQualifiedMarks(job, holder)) && (isPlain || inheritsMapping(job, holder));
  if (isPlain || kinds.length === 0 || lineageSoFar(holder)) bareClasses.set(holder.node, isBare);
  return isBare;
}

/** Finds class annotations such as a bare `@Entity`, unless the class also has one like `@ORM\Entity`. */
export function bareKinds(job: Job, { node }: Declared): Element[] {
  const kinds = Object.values(job.dialect.kinds).map((name) => name.toLowerCase());
  const marks = partsOf(node, 'mark');
  const isKind = ({ attributes }: Element) =>
    kinds.some((kind) => attributes.class?.toLowerCase().endsWith(`\\${kind}`));
  if (marks.some((mark) => isQualified(job, mark) && isKind(mark))) return [];
  return marks.filter((mark) => kinds.includes(bareName(mark) ?? ''));
}

const isQualified = ({ dialect }: Job, mark: Element): boolean =>
  mark.attributes.notation === 'annotation' &&
  bareName(mark) === undefined &&
  Boolean(mark.attributes.class?.startsWith(`${dialect.vocabularies[0]?.namespace}\\`));

const hasQualifiedMarks = (job: Job, { node }: Declared): boolean =>
  [node, ...node.children].some(({ children }) => children.some((it) => it.name === 'mark' && isQualified(job, it)));

/** The usual reader would stop at a `@Column` or `@PrePersist` that is not imported. */
function hasBareMembers({ dialect }: Job, { node }: Declared): boolean {
  const names = dialect.memberMarks.map((name) => name.toLowerCase());
  return node.children.some((member) =>
    member.children.some((mark) => {
      if (!mark.attributes.imported) return false;
      const name = bareName(mark) ?? '';
      if (member.name === 'property') return names.includes(name);
      return member.name === 'method' && EVENT.test(name) && !mark.attributes['_in-text'];
    }),
  );
}

/** Whether a tag such as `@Entity` is written in a way that neither prose nor another tool would use. */
function isTelling(job: Job, holder: Declared, mark: Element): boolean {
  const { attributes, children } = mark;
  if (!attributes.imported || attributes['_in-text'] || isTestCase(holder)) return false;
  const hasSettings = partsOf(holder.node, 'mark').some(
    (it) => it.attributes.imported && it.children.length > 0 && /^(table|inheritancetype)$/.test(bareName(it) ?? ''),
  );
  const hasRepository = children.some((it) => it.attributes.key === 'repositoryClass');
  return bareName(mark) !== 'entity' || hasSettings || hasRepository || isSimpleReaderUsed(job, holder);
}

function inheritsMapping(job: Job, holder: Declared): boolean {
  const kinds = bareKinds(job, holder);
  if (!kinds.some(({ attributes }) => attributes.imported) || isTestCase(holder)) return false;
  const others = [...(lineageSoFar(holder)?.holders ?? [])].filter((it) => it !== holder);
  return others.some((it) => hasBareMembers(job, it) || bareKinds(job, it).some((mark) => isTelling(job, it, mark)));
}

export const isTestCase = ({ node }: Declared): boolean => /Test_?Case$/.test(node.attributes.extends ?? '');

function isSimpleReaderUsed({ context, index }: Job, { file }: Declared): boolean {
  const { application } = index.near(file);
  const isUsed =
    simpleReaders.get(application) ??
    context
      .applicationFiles(['php'])
      .some((it) => SIMPLE_READER.test(context.readText(it)) && index.near(it).application === application);
  simpleReaders.set(application, isUsed);
  return isUsed;
}
