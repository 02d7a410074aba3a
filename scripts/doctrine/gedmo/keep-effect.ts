// Gedmo has a driver of its own for each format, and they make different things of the same behavior. Reading the
// result back cannot show that, so a converted model is changed here until it has the effect that its source had.
import { type Behavior, entries, entryOf, type Model, nameOf, remove, type ScriptContext } from 'ormshift/kit';
import { Conversion, type Driver, driverOf, type Use } from './conversion.js';
import { OBSTACLES } from './driver-limits.js';
import { reportHiddenMarks, reportSlugOrder } from './inherited-marks.js';
import { settleMarksInClasses } from './marks-in-classes.js';
import { keepVersionedEmbeddables } from './versioned-embeddables.js';

export async function keepEffect(context: ScriptContext, model: Model): Promise<void> {
  const conversion = new Conversion(context, model);
  await settleMarksInClasses(conversion);
  const target = driverOf(context.format.name);
  if (!target || conversion.uses().length === 0) return;
  await conversion.findRelatives();

  keepVersionedEmbeddables(conversion, target);
  // All are judged before any is removed, as one behavior can be the obstacle of another.
  const leftOut = conversion.uses().filter((use) => !crosses(conversion, use, target));
  for (const { holder, behavior } of leftOut) remove(holder, behavior);
  for (const use of conversion.uses()) stateRequired(context, use.behavior, target);
  reportHiddenMarks(conversion, target);
  reportSlugOrder(conversion, target);
}

/** Reports a behavior that only one of the two drivers follows, and says whether it is to be written. */
function crosses(conversion: Conversion, use: Use, target: Driver): boolean {
  const source = driverOf(conversion.sourceOf(use.entity));
  if (source === target) return true;
  const [before, after] = [source, target].map(
    (driver) => driver && OBSTACLES.map((find) => find(use, driver, conversion)).find(Boolean),
  );
  if (after && !before) {
    conversion.reportLoss(use, after.reason, after.hint);
    return after.servesOthers ?? false;
  }
  // What the source ignores is harmless where the target ignores it too.
  if (!before || before.isRejected || (after && !after.isRejected && !after.isUnwritable)) return true;
  if (!before.servesOthers) {
    conversion.reportIgnored(use, before.reason);
    return false;
  }
  const hint = 'If that is not what you want, move the property into the classes that need the behavior.';
  conversion.reportLoss(use, `${before.reason} In ${conversion.context.format.name} it would take effect there.`, hint);
  return true;
}

function stateRequired(context: ScriptContext, behavior: Behavior, target: Driver): void {
  const name = nameOf(behavior);
  // The attribute has this default, but its constructor fails without the argument.
  if (name === 'tree' && target === 'classes' && !entryOf(behavior, 'type'))
    behavior.children.unshift(...entries(context, { type: 'nested' }));
  // The XML driver demands it, although no listener reads it.
  if (name === 'reference-many' && target === 'xml' && !entryOf(behavior, 'identifier'))
    behavior.children.push(...entries(context, { identifier: '' }));
}
