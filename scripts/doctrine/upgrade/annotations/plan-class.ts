// Decides for each annotation of a class whether it becomes an attribute or stays.
import type { Declared, Element } from 'ormshift/kit';
import type { Library } from './libraries.js';
import { classOf, type Knowledge, translateAnnotation, type Translation } from './translate-annotation.js';
import { Untranslatable } from './untranslatable.js';

export interface Decision {
  holder: Declared;
  /** The class, property or method that has the annotation. */
  member: Element;
  annotation: Element;
  className: string;
  library: Library | undefined;
  outcome: Translation | Untranslatable;
  /** Whether the same attribute is there already, so that the annotation only goes. */
  isWritten?: boolean;
}

/** The mapping is another step's, and Doctrine's own annotations only steer its reader. */
export const isOfMapping = (className: string): boolean => /^(Doctrine|Gedmo)\\/i.test(className);

export const marksOf = (member: Element, notation: string): Element[] =>
  member.children.filter(({ name, attributes }) => name === 'mark' && attributes.notation === notation);

export const membersOf = ({ node }: Declared): Element[] => [
  node,
  ...node.children.filter(({ name }) => name === 'property' || name === 'method'),
];

export async function planClass(knowledge: Knowledge, holder: Declared): Promise<Decision[]> {
  const decisions: Decision[] = [];
  for (const member of membersOf(holder)) {
    const ofMember: Decision[] = [];
    for (const annotation of marksOf(member, 'annotation')) {
      const className = await classOf(knowledge, holder, annotation);
      if (className === undefined) continue;
      const library = knowledge.libraries.around(className);
      if (!library && isOfMapping(className)) continue;
      const outcome = await translateAnnotation(knowledge, holder, annotation, member.name).catch((error: unknown) => {
        if (error instanceof Untranslatable) return error;
        throw error;
      });
      ofMember.push({ holder, member, annotation, className, library, outcome });
    }
    decisions.push(...ofMember.map((decision) => withoutRepeating(decision, ofMember)));
  }
  return decisions;
}

/** PHP refuses an attribute that stands twice, unless its class allows that. */
function withoutRepeating(decision: Decision, all: Decision[]): Decision {
  const { outcome, member, className } = decision;
  if (outcome instanceof Untranslatable) return decision;
  const isSame = (it: Element | undefined): boolean =>
    it !== undefined && meaningOf(it) === meaningOf(outcome.attribute);
  const written = marksOf(member, 'attribute').filter(
    ({ attributes }) => attributes.class?.toLowerCase() === outcome.signature.name.toLowerCase(),
  );
  if (written.some(isSame)) return { ...decision, isWritten: true };
  if (outcome.signature.isRepeatable) return decision;
  const namesakes = all.filter((it) => it.className.toLowerCase() === className.toLowerCase());
  const attributes = namesakes.map((it) => (it.outcome instanceof Untranslatable ? undefined : it.outcome.attribute));
  if (written.length === 0 && attributes.every(isSame)) return { ...decision, isWritten: namesakes[0] !== decision };
  const reason = `the ${member.name} has it more than once, which its attribute does not allow`;
  return { ...decision, outcome: new Untranslatable(reason, 'Merge them into one attribute.') };
}

function meaningOf({ name, attributes: { key, type, constant, class: className }, text, children }: Element): string {
  return JSON.stringify([name, key, type, constant, className, text ?? '', children.map(meaningOf)]);
}
