// What an extension puts into code. The printer trusts code, so all text from a model goes through here.
import { badName, checkedIdentifier, isClassName, phpString } from '../../syntax/php/php-literals.js';

export const php = {
  /** A string literal. Two braces in code would be taken for a class to import, so they are escaped too. */
  string: (text: string): string =>
    text.includes('{{') ? phpString(text, true).replaceAll('{', '\\x7b') : phpString(text),

  /** The name of a property, a method or a variable. */
  identifier: (name: string): string => checkedIdentifier(name, 'member'),

  /** A class, which the printer imports. */
  class(name: string): string {
    if (!isClassName(name)) throw badName(name, 'class');
    return `{{${name}}}`;
  },
};
