// Settles where the marks of each property go: on its declaration, unless that would give a class the wrong mapping.
import { groupBy, is, nameOf, partsOf } from '../translation/model.js';
import { shortName } from '../translation/words.js';
import { inOtherNotation } from './dialect.js';
import { marksOn } from './find-marks.js';
import { ancestorsOf } from './lineage.js';
import { fingerprint } from './render-classes.js';
import { reportRepeated } from './report-repeated.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Declared } from './class-index.js' */
/** @import { Job } from './dialect.js' */
/** @import { Export } from './export-classes.js' */
/** @import { Site } from './lineage.js' */
/** @import { Repeated } from './report-repeated.js' */
/** @import { Viewer } from './viewers.js' */

/**
 * What one class needs to see on a declaration. `key` is equal for equal marks.
 * @typedef {{ viewer: Viewer, site: Site, marks: Element[], key: string, isChanged: boolean }} Claim
 */

/** @typedef {Export & { repeated: Repeated[] }} Plan */

/**
 * Gives the declarations that some class has a say in.
 * @type {(job: Job, plan: Export) => Set<Element>}
 */
export function placeProperties(job, exported) {
  /** @type {Plan} */
  const plan = { ...exported, repeated: [] };
  const claims = groupBy(
    [...plan.viewers.values()].flatMap((viewer) => claimsOf(job, plan, viewer)),
    ({ site }) => site.node,
  );
  for (const group of claims.values()) settle(job, plan, group);
  reportRepeated(job.context, plan.repeated);
  return new Set(claims.keys());
}

/** @type {(job: Job, plan: Plan, viewer: Viewer) => Claim[]} */
function claimsOf(job, plan, viewer) {
  const { lineage, before, after } = viewer;
  const ancestors = ancestorsOf(lineage)
    .flatMap(({ declared }) => plan.viewers.get(declared) ?? [])
    .filter((it) => it.after);
  /** @type {Claim[]} */
  const claims = [];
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
    const key = fingerprint(marks);
    claims.push({ viewer, site, marks, key, isChanged: key !== fingerprint(before?.properties.get(name)?.marks) });
  }
  return claims;
}

/** @type {(job: Job, plan: Plan, claims: Claim[]) => void} */
function settle(job, plan, claims) {
  const [first] = claims;
  if (!first) return;
  const { holder, node } = first.site;
  const present = plan.present.marksAt(node);
  const isFixed =
    holder.isVendor || claims.every((it) => !it.isChanged) || claims.some((it) => !it.isChanged && it.viewer.isSettled);
  // The commonest mapping stays on the declaration, which leaves the fewest to repeat it.
  const [commonest] = [...groupBy(claims, ({ key }) => key).values()].sort((a, b) => b.length - a.length)[0] ?? [];
  const marks = isFixed ? present : (commonest?.marks ?? []);
  if (marks.length > 0) plan.wanted.setMarks(holder, node, marks);
  for (const { viewer, site, marks: own, key, isChanged } of claims) {
    if (own.length === 0 && isChanged && viewer.after) reportUnmapped(job, viewer, site);
    if (!viewer.after || (isFixed ? !isChanged : key === commonest?.key)) continue;
    const reason = holder.isVendor
      ? `${holder.name} is in vendor/`
      : `the classes that share ${shortName(holder.name)} map it differently`;
    redeclare(job, plan, viewer, site, own, reason);
  }
}

/**
 * Hooks cannot be repeated, and only the class that declares a readonly property could set it.
 * @type {(viewer: Viewer, site: Site) => boolean}
 */
const canRedeclare = ({ lineage }, { node, owner }) =>
  !is(node, 'hooks') && (!is(node, 'readonly') || owner === lineage.declared);

/**
 * PHP accepts a second declaration only if it is like the first.
 * @type {(job: Job, site: Site, declared: Declared, marks: Element[]) => Element}
 */
export function copyDeclaration({ context }, { node, owner }, declared, marks) {
  const { name, visibility, readonly, static: isStatic, 'set-visibility': setter } = node.attributes;
  const type =
    owner === declared ? node.attributes.type : node.attributes.type?.replace(/(?<![\w\\])self\b/, () => owner.name);
  const attributes = { name, type, visibility, readonly, static: isStatic, 'set-visibility': setter };
  return context.tree.element('property', attributes, [...marks, ...partsOf(node, 'default')]);
}

/** @type {(job: Job, plan: Plan, viewer: Viewer, site: Site, marks: Element[], reason: string) => void} */
function redeclare(job, plan, viewer, site, marks, reason) {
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
}

/** @type {(job: Job, viewer: Viewer, site: Site) => void} */
function reportUnmapped({ context }, { lineage: { declared } }, site) {
  const message = `$${site.name} is no longer mapped for ${declared.name}. The property and its methods stay.`;
  context.report({
    severity: 'notice',
    code: 'UNMAPPED_MEMBER',
    at: site.node.attributes._at,
    entity: declared.name,
    message,
  });
}

/** @type {(job: Job, viewer: Viewer, site: Site, mapper: Viewer) => void} */
function warnOfShadow(job, { lineage, isSettled }, site, mapper) {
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
