// The `validation` lists, which are written as in Symfony's YAML, as attributes of Symfony's validator.
import { type DefineStep, type Element, type Extension, identifier, nameOf } from 'ormshift/kit';
import { phpValue } from '../values.js';

const NAMESPACE = 'Symfony\\Component\\Validator\\Constraints';

const CONSTRAINTS = `All AtLeastOneOf Bic Blank Callback CardScheme Cascade Charset Choice Cidr Collection Count Country
  CssColor Currency Date DateTime DisableAutoMapping DivisibleBy Email EnableAutoMapping EqualTo Expression
  ExpressionSyntax File GreaterThan GreaterThanOrEqual GroupSequence Hostname Iban IdenticalTo Image Ip IsFalse IsNull
  IsTrue Isbn Isin Issn Json Language Length LessThan LessThanOrEqual Locale Luhn MacAddress Negative NegativeOrZero
  NoSuspiciousCharacters NotBlank NotCompromisedPassword NotEqualTo NotIdenticalTo NotNull Optional PasswordStrength
  Positive PositiveOrZero Range Regex Required Sequentially Time Timezone Traverse Type Ulid Unique Url Uuid Valid Week
  When WordCount Yaml`.split(/\s+/);

/** The constraints of Symfony 2.0 that no longer exist, each with the constraint and option that replace it. */
const BOUNDS = new Map([
  ['MaxLength', ['Length', 'max']],
  ['MinLength', ['Length', 'min']],
  ['Max', ['Range', 'max']],
  ['Min', ['Range', 'min']],
]);

const RENAMED = new Map([
  ['True', `${NAMESPACE}\\IsTrue`],
  ['False', `${NAMESPACE}\\IsFalse`],
  ['Null', `${NAMESPACE}\\IsNull`],
  ['UniqueEntity', 'Symfony\\Bridge\\Doctrine\\Validator\\Constraints\\UniqueEntity'],
]);

export default {
  define(step) {
    const { entity, definitions } = step;
    const { base } = definitions;
    base.aliases.set(NAMESPACE, 'Assert');
    for (const mark of marksOn(step, entity.node)) base.addMark(mark);
    for (const member of entity.members) base.property(nameOf(member))?.children.push(...marksOn(step, member));
  },
} satisfies Extension;

function marksOn(step: DefineStep, node: Element): Element[] {
  const list = step.entity.setting('validation', node);
  if (list?.text)
    step.refuse({ code: 'BAD_DEFINITION', node: list, message: '"validation" has to be a list of constraints.' });
  return (list?.children ?? []).flatMap((item) => {
    if (item.attributes.name !== undefined) return markOf(step, nameOf(item), item);
    if (item.children.length === 0)
      return markOf(step, item.text ?? '', { ...item, attributes: { ...item.attributes, type: 'null' } });
    return item.children.map((entry) => markOf(step, nameOf(entry), entry));
  });
}

function markOf(step: DefineStep, name: string, settings: Element): Element {
  for (const word of [
    ...name.replace(/^\\/, '').split('\\'),
    ...settings.children.flatMap(({ attributes }) => attributes.name ?? []),
  ]) {
    const message = `"${word}" cannot be the name of a constraint, or of its option.`;
    if (identifier(word) !== word) step.refuse({ code: 'BAD_DEFINITION', node: settings, message });
  }
  const [replacement, bound] = BOUNDS.get(name) ?? [];
  const isMap = settings.children.some(({ attributes }) => attributes.name !== undefined);
  const names: Record<string, string> = bound ? { limit: bound, message: `${bound}Message` } : {};
  const values = isMap
    ? settings.children.map((entry) =>
        argumentOf(step, entry, Object.hasOwn(names, nameOf(entry)) ? names[nameOf(entry)] : nameOf(entry)),
      )
    : settings.attributes.type === 'null' || settings.attributes.type === 'array'
      ? []
      : [argumentOf(step, settings, bound)];
  return step.context.tree.element(
    'mark',
    { class: classOf(step, replacement ?? name, settings), notation: 'attribute' },
    values,
  );
}

/** Inside a list, a map with a single capitalized key is a nested constraint. */
function argumentOf(step: DefineStep, value: Element, key: string | undefined): Element {
  return phpValue(value, key, (entry) => {
    const [only, second] = entry.children;
    const isConstraint = entry.attributes.name === undefined && only && !second && /^\\?[A-Z]/.test(nameOf(only));
    return isConstraint ? markOf(step, nameOf(only), only) : argumentOf(step, entry, entry.attributes.name);
  });
}

function classOf(step: DefineStep, name: string, node: Element): string {
  if (CONSTRAINTS.includes(name)) return `${NAMESPACE}\\${name}`;
  const known = RENAMED.get(name) ?? (name.includes('\\') ? name.replace(/^\\/, '') : undefined);
  if (known) return known;
  const fault = { code: 'UNKNOWN_CONSTRAINT', node, message: `Symfony has no constraint "${name}".` } as const;
  const hint = step.context.suggest(name, [...CONSTRAINTS, ...BOUNDS.keys()]);
  if (hint?.startsWith('Did you mean')) step.refuse({ ...fault, hint });
  step.warn({ ...fault, hint: `It is taken for your own class \\${name}. Write it so, or with its namespace.` });
  return name;
}
