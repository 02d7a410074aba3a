// The user's own class is never changed, so this reports what the model now needs it to have.
import { type Element, type FinishStep, nameOf, partsOf, shortName } from 'ormshift/kit';

export async function checkOwnClasses({ classes, context }: FinishStep): Promise<void> {
  for (const { name, file, node: wanted } of classes.filter(({ once, file }) => once && context.exists(file))) {
    const document = await context.read(file, { syntax: 'php', quiet: true });
    if (!document) continue;
    const present = partsOf(document.children[0], 'class').find((it) => nameOf(it) === name);
    const lacks = present ? lacking(wanted, present) : ['the class itself'];
    if (lacks.length === 0) continue;
    context.report({
      severity: 'warning',
      code: 'OWN_CLASS_DIFFERS',
      at: (present ?? document).attributes._at,
      entity: name,
      message: `The file of ${name} is yours and stays as it is, but it lacks ${lacks.join(', ')}.`,
      hint: 'Generate into an empty folder to see the class as it would be written now.',
    });
  }
}

function lacking(wanted: Element, present: Element): string[] {
  const { extends: parent } = wanted.attributes;
  const marks = (from: Element, to: Element | undefined): string[] =>
    partsOf(from, 'mark')
      .filter((mark) => !partsOf(to, 'mark').some((other) => holds(other, mark)))
      .map((mark) => `#[${shortName(mark.attributes.class ?? '')}]`);
  const onMethods = partsOf(wanted, 'method').flatMap((method) => {
    const counterpart = partsOf(present, 'method').find((it) => nameOf(it) === nameOf(method));
    return marks(method, counterpart).map((mark) => `${mark} on ${nameOf(method)}()`);
  });
  return [
    ...(parent !== undefined && present.attributes.extends !== parent ? [`"extends \\${parent}"`] : []),
    ...marks(wanted, present).map((mark) => `the model's ${mark}`),
    ...onMethods,
  ];
}

/** Whether `present` says all that `wanted` does. It may say more. */
function holds(present: Element | undefined, wanted: Element): boolean {
  if (present?.name !== wanted.name || present.attributes.class !== wanted.attributes.class) return false;
  if (wanted.attributes.constant) return present.attributes.constant === wanted.attributes.constant;
  if (wanted.name === 'value') return (present.text ?? '') === (wanted.text ?? '');
  return wanted.children.every((entry, index) => {
    const { key } = entry.attributes;
    return holds(
      key === undefined ? present.children[index] : present.children.find((it) => it.attributes.key === key),
      entry,
    );
  });
}
