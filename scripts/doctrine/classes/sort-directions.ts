// ORM 3.7 deprecates 'ASC' and 'DESC' in #[OrderBy], so new attributes for that release use PHP's enum.
import { type Model, partsOf, type ScriptContext } from 'ormshift/kit';
import { canAddSettingOf } from '../configuration/release.js';

const CASES = new Map(Object.entries({ ASC: 'SortDirection::Ascending', DESC: 'SortDirection::Descending' }));

export function useSortDirections(context: ScriptContext, model: Model): void {
  if (!canAddSettingOf(context, 3, 7)) return;
  // Attributes that are there already stay as they are, and an export writes what the project file says.
  const converted = partsOf(model, 'module').filter(
    ({ attributes }) => ![undefined, context.format.name].includes(attributes['_source-format']),
  );
  const orders = converted
    .flatMap((module) => partsOf(module, 'entity'))
    .flatMap((entity) => partsOf(entity, 'association'))
    .flatMap((association) => partsOf(association, 'order-by'));
  for (const order of orders) {
    const direction = order.attributes.direction ?? 'ASC';
    const name = CASES.get(direction);
    if (!name || partsOf(order, 'constant').some(({ attributes }) => attributes.for === 'direction')) continue;
    order.attributes.direction = direction;
    order.children.push(context.tree.element('constant', { for: 'direction', name }));
  }
}
