// Doctrine's SimpleAnnotationReader takes `@Entity` without any import. Other tools and plain prose have such tags too.
import { partsOf } from '../translation/model.js';
import { lineageSoFar } from './lineage.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Declared } from './class-index.js' */
/** @import { Job } from './dialect.js' */

const EVENT = /^p(re|ost)(persist|update|remove|load|flush)$/;
// The last argument of ORM 2's two factories turns that reader off, and it is on by default.
const SIMPLE_READER =
  /\bnew\s+[\w\\]*SimpleAnnotationReader\b|use_simple_annotation_reader['"]\s*=>\s*true|\b(?:createAnnotationMetadataConfiguration|newDefaultAnnotationDriver)\s*\((?![^;]*,\s*(?:\w+:\s*)?false\s*,?\s*\))/i;

/** @type {WeakMap<Element, boolean>} */
const bareClasses = new WeakMap();
/** @type {WeakMap<object, boolean>} */
const simpleReaders = new WeakMap();

/**
 * An annotation's name as the simple reader sees it, which heeds no import.
 * @type {(mark: Element) => string | undefined}
 */
export function bareName({ attributes: { notation, class: name = '', _written: written = name } }) {
  return notation === 'annotation' && !written.includes('\\') ? written.toLowerCase() : undefined;
}

/**
 * Whether the annotations of a class, trait or listener are written for the simple reader. A class that has only a kind
 * such as `@Entity` is judged by its parents and traits, so its lineage must have been read.
 * @type {(job: Job, holder: Declared) => boolean}
 */
export function usesBareNames(job, holder) {
  const known = bareClasses.get(holder.node);
  if (known !== undefined) return known;
  const kinds = bareKinds(job, holder);
  const isPlain = hasBareMembers(job, holder) || kinds.some((mark) => isTelling(job, holder, mark));
  const isBare = (kinds.length > 0 || !hasQualifiedMarks(job, holder)) && (isPlain || inheritsMapping(job, holder));
  if (isPlain || kinds.length === 0 || lineageSoFar(holder)) bareClasses.set(holder.node, isBare);
  return isBare;
}

/**
 * Such as `@Entity`, unless the class also has the ORM's own under an alias.
 * @type {(job: Job, holder: Declared) => Element[]}
 */
export function bareKinds(job, { node }) {
  const kinds = Object.values(job.dialect.kinds).map((name) => name.toLowerCase());
  const marks = partsOf(node, 'mark');
  const isKind = (/** @type {Element} */ { attributes }) =>
    kinds.some((kind) => attributes.class?.toLowerCase().endsWith(`\\${kind}`));
  if (marks.some((mark) => isQualified(job, mark) && isKind(mark))) return [];
  return marks.filter((mark) => kinds.includes(bareName(mark) ?? ''));
}

/** @type {(job: Job, mark: Element) => boolean} */
const isQualified = ({ dialect }, mark) =>
  mark.attributes.notation === 'annotation' &&
  bareName(mark) === undefined &&
  Boolean(mark.attributes.class?.startsWith(`${dialect.vocabularies[0]?.namespace}\\`));

/** @type {(job: Job, holder: Declared) => boolean} */
const hasQualifiedMarks = (job, { node }) =>
  [node, ...node.children].some(({ children }) => children.some((it) => it.name === 'mark' && isQualified(job, it)));

/**
 * The usual reader would stop at a `@Column` or `@PrePersist` that is not imported.
 * @type {(job: Job, holder: Declared) => boolean}
 */
function hasBareMembers({ dialect }, { node }) {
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

/**
 * A kind that no other tool or prose would write so.
 * @type {(job: Job, holder: Declared, mark: Element) => boolean}
 */
function isTelling(job, holder, mark) {
  const { attributes, children } = mark;
  if (!attributes.imported || attributes['_in-text'] || isTestCase(holder)) return false;
  const hasSettings = partsOf(holder.node, 'mark').some(
    (it) => it.attributes.imported && it.children.length > 0 && /^(table|inheritancetype)$/.test(bareName(it) ?? ''),
  );
  const hasRepository = children.some((it) => it.attributes.key === 'repositoryClass');
  return bareName(mark) !== 'entity' || hasSettings || hasRepository || isSimpleReaderUsed(job, holder);
}

/** @type {(job: Job, holder: Declared) => boolean} */
function inheritsMapping(job, holder) {
  const kinds = bareKinds(job, holder);
  if (!kinds.some(({ attributes }) => attributes.imported) || isTestCase(holder)) return false;
  const others = [...(lineageSoFar(holder)?.holders ?? [])].filter((it) => it !== holder);
  return others.some((it) => hasBareMembers(job, it) || bareKinds(job, it).some((mark) => isTelling(job, it, mark)));
}

/** @type {(holder: Declared) => boolean} */
export const isTestCase = ({ node }) => /Test_?Case$/.test(node.attributes.extends ?? '');

/** @type {(job: Job, holder: Declared) => boolean} */
function isSimpleReaderUsed({ context, index }, { file }) {
  const { application } = index.near(file);
  const isUsed =
    simpleReaders.get(application) ??
    context
      .applicationFiles(['php'])
      .some((it) => SIMPLE_READER.test(context.readText(it)) && index.near(it).application === application);
  simpleReaders.set(application, isUsed);
  return isUsed;
}
