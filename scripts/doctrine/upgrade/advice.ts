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

/** Advice that a step carries out, or that it lists more exactly by itself. */
const TAKEN_OVER: [step: string, code: Finding['code'], text: RegExp][] = [
  ['mapping', 'REDECLARED_MEMBER', /A conversion leaves it out/],
  ['compatibility', 'ORM3_REJECTS', /takes the arguments of \w+ in another order/],
  ['compatibility', 'ORM3_DIFFERS', /with ORM 2's class drivers|the strategy AUTO/],
  ['annotations', 'HIDDEN_BY_PROPERTY', /no longer apply/],
  ['aliases', 'ORM3_REJECTS', /Bundle:Entity aliases/],
  ['aliases', 'UNKNOWN_TARGET', /^[\w\\]+:[\w\\]+ is the target/],
  ['checklist', 'MAPPING_READ_BY_CODE', /looks for annotations/],
];

export function todosFor(finding: Finding, steps: readonly string[]): Todo[] | undefined {
  const { code, message, hint, at, file, line, places = [] } = finding;
  // The releases that ORM 3 needs are later ones, and OLD_PACKAGE speaks of those.
  if (code === 'NEEDS_NEWER_ORM' && !/\b(orm 3|dbal 4)\./i.test(message)) return [];
  if (TAKEN_OVER.some((it) => steps.includes(it[0]) && it[1] === code && it[2].test(`${message} ${hint}`))) return [];
  const [rule, usual = ''] = FOR_THE_CHECKLIST.get(code) ?? [];
  if (!rule) return undefined;
  const remedy = hint ?? usual;
  // Each field of a removed type needs a decision of its own.
  const [, problem] = (code === 'ORM3_REJECTS' && /, and \d+ more: (.*)/s.exec(message)) || [];
  if (!problem || places.length === 0) return [{ rule, at, file, line, message, remedy }];
  return places.map(({ entity, setting, ...place }) => ({
    rule,
    at: place.at,
    file: place.file,
    line: place.line,
    message: `${entity}: ${setting}: ${problem}`,
    remedy,
  }));
}
