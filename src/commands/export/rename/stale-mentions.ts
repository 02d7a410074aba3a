// Places that name a property, and that a rename cannot be sure enough of to change.
import type { Span, ValueNode } from '../../../syntax/php/layout.js';
import { walk } from '../../../tree/element.js';
import type { Declaration } from './code-base.js';
import type { Token } from './tokens.js';

/** The export itself updates these annotations and attributes after a rename. */
const MAPPING_MARK = /^(Doctrine|Gedmo)\\/;

/** Where other libraries' annotations or attributes name the property, as `UniqueEntity('email')` does. */
export function mentionsInMarks({ node }: Declaration, property: string): number[] {
  const offsets: number[] = [];
  for (const holder of [node, ...node.members]) {
    for (const mark of [...holder.annotations, ...holder.groups.flatMap(({ marks }) => marks)]) {
      if (mark.attributes.imported || MAPPING_MARK.test(mark.attributes.class ?? '')) continue;
      walk(mark, (value) => {
        const namesMember = holder === node || /path|field|propert/i.test(value.attributes.key ?? '');
        if (namesMember && value.text === property) offsets.push((value as ValueNode).start);
      });
    }
  }
  return offsets;
}

/** The bodies of anonymous classes, in which `$this` is another object. */
export function anonymousClassesIn(tokens: readonly Token[]): Span[] {
  const bodies: Span[] = [];
  const open: { start: number; isClass: boolean }[] = [];
  const pending: number[] = [];
  tokens.forEach((token, index) => {
    if (token.kind === 'T_CLASS' && tokens[index - 1]?.text !== '::') pending.push(open.length);
    if (/^(\(|\$?\{)$/.test(token.text)) {
      const isClass = token.text === '{' && pending.at(-1) === open.length;
      if (isClass) pending.pop();
      open.push({ start: token.start, isClass });
    } else if (token.kind === ')' || token.kind === '}') {
      const bracket = open.pop();
      if (bracket?.isClass) bodies.push({ start: bracket.start, end: token.end });
    }
  });
  return bodies;
}
