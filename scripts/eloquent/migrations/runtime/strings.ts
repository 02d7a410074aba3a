// The methods of Laravel's Str that names are built with.
import { lowerFirst, php } from 'ormshift/kit';
import { plural, pluralStudly, singular, snake, studly } from '../../inflector.js';
import type { Invocation } from './objects.js';

const upTo = (text: string, index: number): string => (index < 0 ? text : text.slice(0, index));
const from = (text: string, index: number, part: string): string =>
  index < 0 ? text : text.slice(index + part.length);

const METHODS = new Map<string, (...texts: string[]) => string | boolean>(
  Object.entries({
    plural: (text: string) => plural(text),
    pluralstudly: (text: string) => pluralStudly(text),
    singular: (text: string) => singular(text),
    snake: (text: string) => snake(text.replace(/\s+(.)/g, (_all, next: string) => next.toUpperCase())),
    studly: (text: string) => studly(text),
    camel: (text: string) => lowerFirst(studly(text)),
    lower: (text: string) => text.toLowerCase(),
    upper: (text: string) => text.toUpperCase(),
    contains: (text: string, part: string) => text.includes(part),
    startswith: (text: string, part: string) => text.startsWith(part),
    endswith: (text: string, part: string) => text.endsWith(part),
    before: (text: string, part: string) => upTo(text, text.indexOf(part)),
    beforelast: (text: string, part: string) => upTo(text, text.lastIndexOf(part)),
    after: (text: string, part: string) => from(text, text.indexOf(part), part),
    afterlast: (text: string, part: string) => from(text, text.lastIndexOf(part), part),
    replace: (part: string, other: string, text: string) => text.split(part).join(other),
  }),
);

export function callStr({ given }: Invocation, method: string): php.Value | undefined {
  const implementation = METHODS.get(method);
  const texts = given.map(({ key, value }) => (key === undefined ? php.stringOf(value) : undefined));
  const isKnown = implementation?.length === texts.length && texts.every((text) => text !== undefined);
  return isKnown ? php.literal(implementation(...texts)) : undefined;
}
