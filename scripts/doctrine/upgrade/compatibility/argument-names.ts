// ORM 3 moved some parameters of its attributes. An argument with a name means the same in every release.
import { type Element, isAtLeast, offsetOf, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { parameterOrder } from '../../classes/argument-order.js';
import { ORM } from '../../classes/vocabulary.js';

const MAY_BE_POSITIONAL = /(Index|OneToMany|OneToOne|JoinColumn|JoinTable)\s*\(\s*(?!\w+\s*:(?!:))[^\s)]/;

export async function nameArguments(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  const isOnOrm3 = isAtLeast(upgrade.installed('doctrine/orm'), 3);
  const asItWas = context.with({ options: { ...context.options, doctrine: isOnOrm3 ? '3' : '2' } });
  for (const file of context.scannedFiles(['php'])) {
    let text = context.exists(file) ? context.readText(file) : '';
    if (!text.includes('#[') || !text.includes('Doctrine\\ORM') || !MAY_BE_POSITIONAL.test(text)) continue;
    const document = await context.read(file, { syntax: 'php', quiet: true });
    const names = (document ? attributesIn(document) : []).flatMap((mark) => namesFor(asItWas, mark, isOnOrm3));
    for (const { offset, name } of names.sort((a, b) => b.offset - a.offset))
      text = `${text.slice(0, offset)}${name}: ${text.slice(offset)}`;
    if (names.length > 0) context.write(file, text);
  }
}

const attributesIn = (node: Element): Element[] => [
  ...(node.name === 'mark' && node.attributes.notation === 'attribute' ? [node] : []),
  ...node.children.flatMap(attributesIn),
];

function namesFor(context: ScriptContext, mark: Element, isOnOrm3: boolean): { offset: number; name: string }[] {
  const [, short = ''] = /^Doctrine\\ORM\\Mapping\\(\w+)$/i.exec(mark.attributes.class ?? '') ?? [];
  const signature = ORM.signatures.get(short.toLowerCase());
  // The parameters of these moved within ORM 3, so an application that has it is right for its release.
  if (!signature || (isOnOrm3 && signature.name.includes('Join'))) return [];
  const meant = parameterOrder(signature, mark, { notation: 'attribute', context });
  const today = [...signature.parameters.keys()];
  const positional = mark.children.filter(({ attributes }) => attributes.key === undefined);
  if (positional.length > meant.length || positional.every((_, at) => meant[at] === today[at])) return [];
  return positional.map(({ attributes }, at) => ({ offset: offsetOf(attributes._at ?? ''), name: meant[at] ?? '' }));
}
