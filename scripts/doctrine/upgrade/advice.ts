// What becomes of the advice that `convert` and `validate` give, once the steps of an upgrade have run.
import type { Finding, Todo } from 'ormshift/kit';

/** By code: the rule on the checklist, and the remedy where the finding has no hint. */
const FOR_THE_CHECKLIST = new Map<Finding['code'], [rule: string, remedy: string]>([
  ['ORM3_REJECTS', ['rejected-mapping', 'Change the mapping before you install ORM 3.']],
  ['ORM3_DIFFERS', ['changed-schema', 'Compare the schema on ORM 3 with your database.']],
  ['INVALID_UNDER_XSD', ['invalid-xml', 'Correct the XML, or turn off the validation of the XML driver.']],
  ['REDECLARED_MEMBER', ['redeclared-property', 'Map the property in one class only.']],
  ['NEXT_STEP', ['next-step', 'Do this before you run the application again.']],
]);

/** Advice that a step carries out, or that it lists more exactly by itself. Without a topic, it is all of a code. */
const TAKEN_OVER: [step: string, code: Finding['code'], topic?: string][] = [
  ['mapping', 'REDECLARED_MEMBER', 'ignored'],
  ['compatibility', 'ORM3_REJECTS', 'argument-order'],
  ['compatibility', 'ORM3_DIFFERS', 'superclass'],
  ['compatibility', 'ORM3_DIFFERS', 'auto-strategy'],
  // This is a loss in a conversion, but the step repeats the trait's attributes that a second declaration would hide.
  ['annotations', 'HIDDEN_BY_PROPERTY'],
  ['aliases', 'ORM3_REJECTS', 'alias'],
  ['checklist', 'MAPPING_READ_BY_CODE'],
];

function isTakenOver({ code, topic, classes }: Finding, steps: readonly string[]): boolean {
  // The releases that ORM 3 needs are later ones, and OLD_PACKAGE speaks of those.
  if (code === 'NEEDS_NEWER_ORM') return true;
  if (code === 'UNKNOWN_TARGET') return steps.includes('aliases') && Boolean(classes?.every((it) => it.includes(':')));
  return TAKEN_OVER.some((it) => steps.includes(it[0]) && it[1] === code && (it[2] ?? topic) === topic);
}

export function todosFor(finding: Finding, steps: readonly string[]): Todo[] | undefined {
  if (isTakenOver(finding, steps)) return [];
  const { severity, code, hint, places = [] } = finding;
  const [rule, usual = ''] = FOR_THE_CHECKLIST.get(code) ?? [];
  if (!rule || severity === 'loss') return undefined;
  // Each field of a removed type needs a decision of its own.
  const spots = code === 'ORM3_REJECTS' && places.length > 0 ? places : [finding];
  return spots.map(({ at, file, line, message = finding.message }) => ({
    rule,
    at,
    file,
    line,
    message,
    remedy: hint ?? usual,
  }));
}
