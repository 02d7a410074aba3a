import type { Input, SettingValue } from '../protocol.js';

/** What a control holds. A number is text until it is sent. */
export type Draft = string | boolean | readonly string[];

export const isChecklist = ({ type, choices, isClosed }: Input): boolean =>
  type === 'list' && choices !== undefined && isClosed === true;

export function draftOf(input: Input): Draft {
  const { type, value } = input;
  if (type === 'flag') return String(value ?? input.default) === 'true';
  if (isChecklist(input)) return typeof value === 'object' ? value : [];
  return typeof value === 'object' ? value.join(', ') : String(value ?? '');
}

/** `null` for an empty one. Whether the value is allowed is for the server to say. */
export function valueOf(input: Input, draft: Draft): SettingValue {
  if (typeof draft === 'boolean') return String(draft) === input.default ? null : draft;
  if (typeof draft === 'object') return draft.length > 0 ? draft : null;
  if (draft.trim() === '') return null;
  if (input.type === 'list') return draft.split(',').flatMap((item) => item.trim() || []);
  const isNumber = (input.type === 'integer' || input.type === 'number') && String(Number(draft)) === draft.trim();
  return isNumber ? Number(draft) : draft;
}
