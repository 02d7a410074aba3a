// Puts annotations or attributes on the methods that callbacks and listeners name, wherever those are declared.
import { nameOf } from '../model/queries.js';
import { shortName } from '../words.js';
import { defineCallback, defineForwarder } from './define-members.js';
import type { Job } from './dialect.js';
import type { Export } from './export-classes.js';
import { hasMark } from './find-marks.js';
import { ancestorsOf, lineageOf } from './lineage.js';
import type { Rendered } from './render-classes.js';
import type { Viewer } from './viewers.js';

export async function placeMethods(job: Job, plan: Export, created: Rendered[]): Promise<void> {
  const viewers = [...plan.viewers.values()];
  for (const { entity, listeners } of [...created, ...viewers.flatMap(({ after }) => after ?? [])]) {
    for (const [name, methods] of listeners) {
      const declared = await job.index.near(entity.attributes._file).find(name);
      if (declared) plan.wanted.addEvents(await lineageOf(job.index, declared), methods);
    }
  }
  for (const viewer of viewers) {
    if (viewer.after) plan.wanted.addEvents(viewer.lineage, viewer.after.methods);
    if (!viewer.isOutsider) addMissing(job, plan, viewer);
  }
  for (const viewer of viewers) if (viewer.isOutsider) await checkOutsider(job, plan, viewer);
}

function addMissing({ context }: Job, plan: Export, { lineage, after }: Viewer): void {
  const { declared, methods, missing } = lineage;
  for (const [key, member] of after?.methods ?? []) {
    if (methods.has(key)) continue;
    const place = { at: member.facts._at, entity: declared.name };
    const unknown = `${member.name}() may come from ${missing[0]?.name}, which was not found`;
    if (missing.some(({ isAbove }) => !isAbove)) {
      const message = `${unknown}. A method in ${declared.name} would take its place.`;
      context.report({
        severity: 'loss',
        code: 'CANNOT_PLACE',
        message,
        hint: 'Call it from a method of the class.',
        classes: missing.map((it) => it.name),
        setting: `method ${member.name}`,
        ...place,
      });
      continue;
    }
    if (missing.length > 0) {
      plan.wanted.addMembers(declared, [defineForwarder(context.tree, member)]);
      const message = `${unknown}. ${declared.name} overrides it to hold the mapping, and calls it.`;
      const hint = 'If it has a return type other than void, give the override the same.';
      context.report({ severity: 'warning', code: 'ADDED_MEMBER', message, hint, ...place });
      continue;
    }
    plan.wanted.addMembers(declared, [defineCallback(context.tree, member)]);
    context.report({
      severity: 'notice',
      code: 'ADDED_MEMBER',
      message: `${declared.name} gets the empty method ${member.name}().`,
      ...place,
    });
  }
}

/** Checks a class that only shares a method with the written ones, since reading the result back does not cover it. */
async function checkOutsider(job: Job, plan: Export, { lineage, after }: Viewer): Promise<void> {
  const { declared } = lineage;
  const inherited = ancestorsOf(lineage).flatMap((it) => plan.viewers.get(it.declared)?.after?.methods ?? []);
  const watched = hasMark(job, declared, declared.node, [job.dialect.callbackSwitch]) ? [lineage] : [];
  for (const name of after?.listeners.keys() ?? []) {
    const listener = await job.index.near(declared.file).find(name);
    if (listener) watched.push(await lineageOf(job.index, listener));
  }
  for (const [key, { node }] of watched.flatMap(({ methods }) => [...methods])) {
    const known = [...plan.present.marksAt(node), ...inherited.flatMap((methods) => methods.get(key)?.marks ?? [])];
    const added = plan.wanted
      .marksAt(node)
      .find((mark) => !known.some((it) => it.attributes.class === mark.attributes.class));
    if (!added) continue;
    const message = `Marking ${nameOf(node)}() as ${shortName(added.attributes.class ?? '')} would also make it run for ${declared.name}.`;
    const hint = 'Give the class that needs the callback a method of its own.';
    job.context.report({
      severity: 'loss',
      code: 'CANNOT_PLACE',
      at: node.attributes._at,
      entity: declared.name,
      message,
      hint,
    });
  }
}
