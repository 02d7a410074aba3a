// Takes the translated annotations out of a file, and puts their attributes after those that are there.
import { type Declared, type Element, groupBy, type ScriptContext } from 'ormshift/kit';
import type { Library } from './libraries.js';
import { type Decision, marksOf, membersOf } from './plan-class.js';
import type { Translation } from './translate-annotation.js';

export type Conversion = Decision & { outcome: Translation };

/** Without an outcome, the annotation only goes. */
export type Rewrite = Pick<Decision, 'holder' | 'member' | 'annotation'> & Partial<Conversion>;

export async function rewriteFile(context: ScriptContext, file: string, conversions: Rewrite[]): Promise<void> {
  const byMember = groupBy(conversions, ({ member }) => member);
  const holders = [...new Set(conversions.map(({ holder }) => holder))];
  const tree = (marksFor: (member: Element, own: Rewrite[]) => Element[], head: Element[] = []): Element => {
    const render = (member: Element): Element => {
      const own = byMember.get(member);
      return { name: member.name, attributes: member.attributes, children: own ? marksFor(member, own) : [] };
    };
    const renderClass = (holder: Declared): Element => {
      const node = render(holder.node);
      return { ...node, children: [...node.children, ...membersOf(holder).slice(1).map(render)] };
    };
    return { name: 'php', attributes: {}, children: [...head, ...holders.map(renderClass)] };
  };
  const present = tree((member) => [...marksOf(member, 'annotation'), ...marksOf(member, 'attribute')]);
  const wanted = tree(
    (member, own) => [
      ...marksOf(member, 'annotation').filter((mark) => !own.some(({ annotation }) => annotation === mark)),
      ...marksOf(member, 'attribute'),
      ...own.filter(({ isWritten }) => !isWritten).flatMap(({ outcome }) => outcome?.attribute ?? []),
    ],
    [...new Set(conversions.flatMap(({ library }) => library ?? []))].map(vocabularyOf),
  );
  await context.merge(file, present, wanted, { syntax: 'php' });
}

export const vocabularyOf = ({ namespace, alias }: Library): Element => ({
  name: 'vocabulary',
  attributes: { namespace, alias },
  children: [],
});
