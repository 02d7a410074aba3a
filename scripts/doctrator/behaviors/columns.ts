// The columns that behaviors add.
import { type EntityConfig, nameOf, type Step } from 'ormshift/kit';
import { columnsFor, keyColumnsOf } from '../keys.js';

export const TEXT_TYPES = /^(string|ascii_string|text)$/;

/**
 * Adds the column that an option names. The model may declare it too, to set its length or its name in the database.
 */
export function ensureColumn(
  step: Step,
  option: string,
  types: RegExp,
  settings: Record<string, string | undefined>,
): void {
  const name = String(step.options[option]);
  const field = step.entity.field(name) ?? step.entity.addField(name, settings);
  const { type = 'string' } = field.attributes;
  if (types.test(type)) return;
  const message = `The behavior needs ${nameOf(field)} to be of the type ${settings.type}, and it is of the type ${type}.`;
  step.refuse({ code: 'BAD_OPTION', option, message, hint: `Change its type, or name another column as ${option}.` });
}

export function addEntityWithId({ model, entity }: Step, name: string): EntityConfig {
  const added = model.addEntity(name, entity);
  added.addField('id', { type: 'integer', primary: 'true', generator: 'AUTO' });
  return added;
}

/** Gives `owner` a many-to-one without which its row cannot exist, and returns the join columns. */
export function addRequiredRelation(
  { context }: Step,
  owner: EntityConfig,
  name: string,
  target: EntityConfig,
  settings: Record<string, string> = {},
): string[] {
  const columns = columnsFor(`${name}_id`, keyColumnsOf(context, target));
  const parts = columns.map((column) =>
    context.tree.element('join-column', { ...column, nullable: 'false', 'on-delete': 'CASCADE' }),
  );
  owner.addAssociation(name, { kind: 'many-to-one', target: target.name, ...settings }, parts);
  return columns.map((column) => column.name);
}
