import { nameOf } from './model.js';
import { textOf } from './settings.js';

/** @import { Element, ScriptContext, Severity } from '../../src/index.js' */

/**
 * Reports something about an entity, or about one `node` of it.
 * @param {ScriptContext} context
 * @param {Severity} severity
 * @param {string} code
 * @param {{ entity: Element, node?: Element, setting?: string, message: string, hint?: string, classes?: string[] }} finding
 */
export function reportOn(context, severity, code, { entity, node = entity, setting, message, hint, classes }) {
  // A unified behavior goes by the name that its source has for it.
  const name = node.attributes['_written-name'] ?? nameOf(node);
  const path = [node === entity ? '' : `${node.name} ${name}`.trim(), setting].filter(Boolean).join(' / ');
  const at = node.attributes._at ?? entity.attributes._at;
  const text = [nameOf(entity), path, message].filter(Boolean).join(': ');
  context.report({
    severity,
    code,
    at,
    entity: nameOf(entity),
    setting: path || undefined,
    message: text,
    hint,
    ...(classes && { classes }),
  });
}

/** @type {(context: ScriptContext, finding: Parameters<typeof reportOn>[3]) => void} */
export const reportLoss = (context, finding) => reportOn(context, 'loss', 'LOST_SETTING', finding);

/**
 * @param {ScriptContext} context
 * @param {Element} entity
 * @param {Element} behavior An `@SORTABLE`.
 * @param {string} first The position that the target gives the first row.
 */
export function warnOfFirstPosition(context, entity, behavior, first) {
  const before = textOf(behavior, 'first');
  if (before === first) return;
  reportOn(context, 'warning', 'DATA_MIGRATION', {
    entity,
    node: behavior,
    message: `Positions now start at ${first}, and no longer at ${before}.`,
    hint: `Shift ${textOf(behavior, 'position')} in the existing rows.`,
  });
}
