// DBAL's objects for a default, such as `new CurrentTimestamp()`. The model holds one as it holds a constant.
import { entitiesOf, type Element, type Model, nameOf, partsOf } from 'ormshift/kit';

const KEYWORDS = new Map(
  Object.entries({ Timestamp: 'CURRENT_TIMESTAMP', Date: 'CURRENT_DATE', Time: 'CURRENT_TIME' }).map(
    ([name, keyword]) => [`new Doctrine\\DBAL\\Schema\\DefaultExpression\\Current${name}()`, keyword],
  ),
);

/** On these types Doctrine takes the keyword for the same as the object. On others it puts the keyword in quotes. */
const TYPES = new Map([
  ['CURRENT_TIMESTAMP', /^datetime(tz)?(_immutable)?$/],
  ['CURRENT_DATE', /^date(_immutable)?$/],
  ['CURRENT_TIME', /^time(_immutable)?$/],
]);

/** The SQL that one of DBAL's own objects stands for. */
export const keywordOf = (expression: string): string | undefined => KEYWORDS.get(expression);

/** The `constant` element of a field's default, if that is one of DBAL's own objects. */
export const defaultObjectOf = (field: Element): Element | undefined =>
  partsOf(field, 'constant').find((it) => it.attributes.for === 'default' && KEYWORDS.has(nameOf(it)));

/** Gives such a default its keyword as a value, which formats and releases without objects can then write. */
export function resolveDefaultObjects(model: Model): void {
  for (const field of entitiesOf(model).flatMap(({ children }) => children)) {
    const object = defaultObjectOf(field);
    const keyword = object && keywordOf(nameOf(object));
    if (keyword && TYPES.get(keyword)?.test(field.attributes.type ?? '')) field.attributes.default = keyword;
  }
}
