// Reports inherited properties that are declared again, with one notice for each parent or trait.
import { groupBy } from '../../tree/group-by.js';
import type { ScriptContext } from '../script-api.js';
import type { Declared } from './class-index.js';

export interface Repeated {
  declared: Declared;
  property: string;
  reason: string;
}

const NAMED_CLASSES = 3;

export function reportRepeated(context: ScriptContext, repeated: Repeated[]): void {
  const byProperty = groupBy(repeated, ({ declared, property }) => `${declared.name} ${property}`);
  const withFirstReason = [...byProperty.values()].flatMap((reasons) => reasons.slice(0, 1));
  for (const [reason, group] of groupBy(withFirstReason, (it) => it.reason)) {
    const classes = [...new Set(group.map(({ declared }) => declared.name))];
    const properties = [...new Set(group.map(({ property }) => `$${property}`))];
    const others = classes.length - NAMED_CLASSES;
    const who = classes.slice(0, NAMED_CLASSES).join(', ') + (others > 0 ? ` and ${others} more` : '');
    const isAlike = group.length === classes.length * properties.length;
    const what = `${isAlike ? '' : 'some of '}${properties.join(', ')}`;
    context.report({
      severity: 'notice',
      code: 'ADDED_MEMBER',
      at: group[0]?.declared.node.attributes._at,
      entity: classes.length === 1 ? classes[0] : undefined,
      places: group.map(({ declared, property }) => ({
        at: declared.node.attributes._at,
        entity: declared.name,
        setting: `property ${property}`,
      })),
      message: `${who} ${classes.length === 1 ? 'declares' : 'declare'} ${what} again, because ${reason}.`,
    });
  }
}
