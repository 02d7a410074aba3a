// Decides where the annotations or attributes of each property go. They go on its declaration, unless that would give
// some class the wrong mapping.
import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { is, nameOf, partsOf } from '../model/queries.js';
import { shortName } from '../words.js';
import type { Declared } from './class-index.js';
import { inOtherNotation, type Job } from './dialect.js';
import type { Export } from './export-classes.js';
import { identify, marksOn } from './find-marks.js';
import { ancestorsOf, type Site } from './lineage.js';
import { fingerprint } from './render-classes.js';
import { type Repeated, reportRepeated } from './report-repeated.js';
import type { Viewer } from './viewers.js';

/** The mapping that one class needs on a declaration. */
export interface Claim {
  viewer: Viewer;
  site: Site;
  marks: Element[];
  isChanged: boolean;
}

export type Plan = Export & { repeated: Repeated[] };

/** Returns the property declarations whose mapping matters to at least one class. */
export function placeProperties(job: Job, exported: Export): Set<Element> {
  const plan: Plan = { ...exported, repeated: [] };
  const claims = groupBy(
    [...plan.viewers.values()].flatMap((viewer) => claimsOf(job, plan, viewer)),
    ({ site }) => site.node,
  );
  for (const group of claims.values()) settle(job, plan, group);
  reportRepeated(job.context, plan.repeated);
  return new Set(claims.keys());
}

function claimsOf(job: Job, plan: Plan, viewer: Viewer): Claim[] {
  const { lineage, before, after } = viewer;
  const ancestors = ancestorsOf(lineage)
    .flatMap(({ declared }) => plan.viewers.get(declared) ?? [])
    .filter((it) => it.after);
  const claims: Claim[] = [];
  for (const [name, site] of lineage.properties) {
    let marks = after?.properties.get(name)?.marks ?? [];
    const isOwn = site.holder === lineage.declared;
    const isFresh =
      !isOwn && [job, inOtherNotation(job)].every((it) => marksOn(it, site.holder, site.node).length === 0);
    const mapper = ancestors.findLast((it) => it.after?.properties.has(name));
    if (ancestors[0]?.lineage.properties.get(name) === site) {
      if (marks.length > 0) redeclare(job, plan, viewer, site, marks, `${shortName(site.owner.name)} does not map it`);
      continue;
    }
    if (marks.length === 0 && mapper && !before?.properties.has(name)) {
      if (isOwn && !job.dialect.redeclaration) warnOfShadow(job, viewer, site, mapper);
      // A class that uses a trait of its parent again would map the property twice.
      if (!isFresh || !job.dialect.readsWhereDeclared(job)) continue;
    }
    if (marks.length > 0 && isFresh && site.owner !== lineage.declared && canRedeclare(viewer, site)) {
      redeclare(job, plan, viewer, site, marks, `${shortName(site.owner.name)} is not mapped`);
      marks = [];
    }
    claims.push({ viewer, site, marks, isChanged: !areAlike(marks, before?.properties.get(name)?.marks ?? []) });
  }
  return claims;
}

const areAlike = (one: Element[], other: Element[]): boolean =>
  one === other || (one.length === other.length && fingerprint(one) === fingerprint(other));

function settle(job: Job, plan: Plan, claims: Claim[]): void {
  const [first] = claims;
  if (!first) return;
  const { holder, node } = first.site;
  const present = plan.present.marksAt(node);
  const isFixed =
    holder.isVendor || claims.every((it) => !it.isChanged) || claims.some((it) => !it.isChanged && it.viewer.isSettled);
  // The most common mapping stays on the declaration, so that the fewest classes have to redeclare the property.
  const groups = claims.length === 1 ? [claims] : [...groupBy(claims, ({ marks }) => fingerprint(marks)).values()];
  const marks = isFixed ? present : (groups.sort((a, b) => b.length - a.length)[0]?.[0]?.marks ?? []);
  if (marks.length > 0) plan.wanted.setMarks(holder, node, marks);
  for (const { viewer, site, marks: own, isChanged } of claims) {
    if (own.length === 0 && isChanged && viewer.after) reportUnmapped(job, viewer, site);
    if (!viewer.after || (isFixed ? !isChanged : areAlike(own, marks))) continue;
    const reason = holder.isVendor
      ? `${holder.name} is in vendor/`
      : `the classes that share ${shortName(holder.name)} map it differently`;
    redeclare(job, plan, viewer, site, own, reason);
  }
}

/** Hooks cannot be repeated, and only the class that declares a readonly property could set it. */
const canRedeclare = ({ lineage }: Viewer, { node, owner }: Site): boolean =>
  !is(node, 'hooks') && (!is(node, 'readonly') || owner === lineage.declared);

/** PHP accepts a second declaration only if it is like the first. */
export function copyDeclaration(
  { context }: Job,
  { node, owner }: Site,
  declared: Declared,
  marks: Element[],
): Element {
  const { name, visibility, readonly, static: isStatic, 'set-visibility': setter } = node.attributes;
  const type =
    owner === declared ? node.attributes.type : node.attributes.type?.replace(/(?<![\w\\])self\b/, () => owner.name);
  const attributes = { name, type, visibility, readonly, static: isStatic, 'set-visibility': setter };
  return context.tree.element('property', attributes, [...marks, ...partsOf(node, 'default')]);
}

function redeclare(job: Job, plan: Plan, viewer: Viewer, site: Site, marks: Element[], reason: string): void {
  const { declared } = viewer.lineage;
  const place = { at: declared.node.attributes._at, entity: declared.name };
  if (!canRedeclare(viewer, site)) {
    const message = `$${site.name} cannot be mapped for ${declared.name}: ${reason}, and it cannot be declared again.`;
    job.context.report({
      severity: 'loss',
      code: 'CANNOT_PLACE',
      message,
      hint: 'Move the property into the class.',
      setting: `property ${site.name}`,
      ...place,
    });
    return;
  }
  plan.wanted.addMembers(declared, [copyDeclaration(job, site, declared, marks)]);
  plan.repeated.push({ declared, property: site.name, reason });
  if (site.owner === declared) reportHidden(job, declared, site);
}

/** Validators and serializers read a parent's property too, but a class's own declaration replaces that of its trait. */
function reportHidden(job: Job, declared: Declared, { holder, node, name }: Site): void {
  const hidden = partsOf(node, 'mark')
    .filter((mark) => mark.attributes.imported !== 'false' && !identify(job, holder, mark))
    .map((mark) => shortName(mark.attributes.class ?? ''));
  if (hidden.length === 0) return;
  job.context.report({
    severity: 'loss',
    code: 'HIDDEN_BY_PROPERTY',
    at: declared.node.attributes._at,
    entity: declared.name,
    setting: `property ${name}`,
    message: `${declared.name} has to declare $${name} again to map it, and then these of the trait ${holder.name} no longer apply: ${hidden.join(', ')}.`,
    hint: `Copy the declaration of $${name} into the class, with its annotations and attributes, and run this again.`,
  });
}

function reportUnmapped({ context }: Job, { lineage: { declared } }: Viewer, site: Site): void {
  const message = `$${site.name} is no longer mapped for ${declared.name}. The property and its methods stay.`;
  context.report({
    severity: 'notice',
    code: 'UNMAPPED_MEMBER',
    at: site.node.attributes._at,
    entity: declared.name,
    message,
  });
}

function warnOfShadow(job: Job, { lineage, isSettled }: Viewer, site: Site, mapper: Viewer): void {
  const entity = mapper.after?.entity;
  if (isSettled || entity?.attributes.kind !== 'mapped-superclass' || job.dialect.readsWhereDeclared(job)) return;
  job.context.report({
    severity: 'warning',
    code: 'REDECLARED_MEMBER',
    at: site.node.attributes._at,
    entity: lineage.declared.name,
    message: `$${site.name} is declared again here, which hides the mapping in ${nameOf(entity)} from ORM 2.`,
    hint: 'Remove this declaration, or turn on reportFieldsWhereDeclared (ORM 2.16 and later).',
  });
}
