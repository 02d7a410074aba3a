// The present time is not known, but code that asks for it can be told from other code.
import { type Element, nameOf, php } from 'ormshift/kit';

/** Stands for the present time where a column takes it as its default. */
export const NOW: php.Value = { ...php.UNREAD };

const CLOCKS = /^(Carbon|Date|Carbon\\Carbon(Immutable)?|Illuminate\\Support\\(Carbon|Facades\\Date))$/;

export function asksForNow(node: Element | undefined): boolean {
  if (!node?.name.endsWith('-call')) return false;
  const name = nameOf(node).toLowerCase();
  if (node.name === 'static-call') return name === 'now' && CLOCKS.test(node.attributes.class ?? '');
  const [format, time] = node.children;
  return name === 'now' || (name === 'date' && !time && /^Y-m-d( H:i:s)?$/.test(format?.text ?? ''));
}
