import type { CodeReplacement } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';

/** An alias is replaced, or else listed. */
export type AliasFinding = CodeReplacement | Spot;

export const unsure = (offset: number, alias: string, entity: string): Spot => ({
  offset,
  rule: 'alias',
  message: `"${alias}" is an alias of ${entity}, and ORM 3 has no aliases.`,
  remedy: 'Write the class name, unless the text never reaches Doctrine.',
});

export const unknown = (offset: number, alias: string): Spot => ({
  offset,
  rule: 'alias',
  message: `"${alias}" is an alias of no entity that ormshift has read, and ORM 3 has no aliases.`,
  remedy: 'Write the name of the class that it means.',
});

export const computed = (offset: number): Spot => ({
  offset,
  rule: 'computed-alias',
  message: 'This code puts an alias together, and ORM 3 has no aliases.',
  remedy: "Put the class name together, as in 'App\\\\Entity\\\\' . $name.",
});
