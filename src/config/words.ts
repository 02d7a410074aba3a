import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from 'change-case';
import pluralize from 'pluralize';

const CASES = new Map<string, (text: string) => string>([
  ['camel', camelCase],
  ['pascal', pascalCase],
  ['snake', snakeCase],
  ['kebab', kebabCase],
  ['constant', constantCase],
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
]);

/** Word functions that scripts, stylesheets and templates share. */
export const words = {
  /** `style` is camel, pascal, snake, kebab, constant, upper or lower. */
  case(text: string, style: string): string {
    const convert = CASES.get(style);
    if (!convert) throw new Error(`there is no case called "${style}"; use ${[...CASES.keys()].join(', ')}`);
    return convert(text);
  },
  plural: (word: string): string => pluralize.plural(word),
  singular: (word: string): string => pluralize.singular(word),
};
