import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Severity } from '../../diagnostics/diagnostic.js';
import type { Behavior, Element, Entity } from '../../tree/element.js';
import { textOf } from '../neutral/settings.js';
import type { ScriptContext } from '../script-api.js';
import { nameOf } from './queries.js';

export interface EntityFinding {
  entity: Entity;
  node?: Element;
  setting?: string;
  message: string;
  hint?: string;
  classes?: string[];
}

/** Reports something about an entity, or about one `node` of it. */
export function reportOn(
  context: ScriptContext,
  severity: Severity,
  code: DiagnosticCode,
  { entity, node = entity, setting, message, hint, classes }: EntityFinding,
): void {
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

export const reportLoss = (context: ScriptContext, finding: EntityFinding): void =>
  reportOn(context, 'loss', 'LOST_SETTING', finding);

/**
 * @param behavior An `@SORTABLE`.
 * @param first The position that the target gives the first row.
 */
export function warnOfFirstPosition(context: ScriptContext, entity: Entity, behavior: Behavior, first: string): void {
  const before = textOf(behavior, 'first');
  if (before === first) return;
  reportOn(context, 'warning', 'DATA_MIGRATION', {
    entity,
    node: behavior,
    message: `Positions now start at ${first}, and no longer at ${before}.`,
    hint: `Shift ${textOf(behavior, 'position')} in the existing rows.`,
  });
}
