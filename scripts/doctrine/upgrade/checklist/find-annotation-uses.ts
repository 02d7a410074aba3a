// Code that reads mapping annotations, and templates that write them. ORM 3 has none.
import { PhpTokens } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';

export const MAY_READ = /->\s*get(Class|Property|Method)Annotations?\s*\(/;

const MARK =
  /^(Doctrine\\ORM\\Mapping|Gedmo\\Mapping\\Annotation)\\(?!\w*(Metadata|Exception|Strategy|Mapping|Resolver))\w+$/;

export function* findReaders(code: PhpTokens): Generator<Spot> {
  const calls = (name: RegExp): boolean =>
    code.all.some(({ text }, index) => name.test(text) && code.word(index - 1) === '->');
  // Code that tries attributes too is ready for either.
  if (!MAY_READ.test(code.text) || !calls(/^get(Class|Property|Method)Annotations?$/) || calls(/^getAttributes$/))
    return;
  for (const [index, { start }] of code.all.entries()) {
    const isAsked =
      code.word(index - 1) === 'instanceof' || (code.word(index + 1) === '::' && code.word(index + 2) === 'class');
    const name = isAsked ? code.className(index) : code.quoted(index)?.replace(/\\+/g, '\\').replace(/^\\/, '');
    if (!name || !MARK.test(name)) continue;
    yield {
      offset: start,
      rule: 'reads-annotation',
      message: `This code looks for the annotation ${name}, and does not find it as an attribute.`,
      remedy: "Read the mapping from getClassMetadata(), or the attribute with getAttributes() of PHP's reflection.",
    };
  }
}

const WRITTEN = /(?<=\*\s*)@ORM\\{1,2}(Entity|MappedSuperclass|Table|Column|Id|(One|Many)To(One|Many))\b/;
const PLACEHOLDER_AS_NAME = /^[ \t]*(?:namespace|(?:abstract |final )?class)[ \t]+[\w\\]*(?:\{[{%]|<[?\w]|[%$][{\w])/m;

/** One line for a template, or for a PHP file whose strings hold the code of an entity. */
export function* findWriters(file: string, text: string): Generator<Spot> {
  let offset = text.includes('@ORM\\') ? WRITTEN.exec(text)?.index : undefined;
  if (offset === undefined) return;
  if (/\.php$/i.test(file)) {
    const strings = new PhpTokens(text).all.filter(({ kind }) => kind === 'string');
    const holder = strings.find((it) => WRITTEN.test(it.text));
    if (holder) offset = holder.start + holder.text.search(WRITTEN);
    else if (!PLACEHOLDER_AS_NAME.test(text)) return;
  }
  yield {
    offset,
    rule: 'writes-annotation',
    message: 'This template writes mapping annotations, which ORM 3 does not read.',
    remedy: 'Make it write attributes, such as #[ORM\\Column].',
  };
}
