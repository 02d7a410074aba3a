// The neutral form of a Doctrine 1 model with the counters and the names that its export gives it.
import { byName, entitiesOf, type Model, partsOf, type ScriptContext } from 'ormshift/kit';

const LONGEST_NAME = 64;

export function forDialect(_context: ScriptContext, model: Model): Model {
  const tables = entitiesOf(model);
  const classes = byName(tables);
  const taken = new Set<string>();
  for (const table of tables) {
    for (const { attributes } of partsOf(table, 'field'))
      if (attributes.generator === 'IDENTITY') attributes._counter = 'serial';
    for (const key of partsOf(table, 'association')) {
      const [column] = partsOf(key, 'join-column');
      const target = classes.get(key.attributes.target ?? '');
      if (!column || !target || key.attributes.enforced === 'false') continue;
      const { name, references } = column.attributes;
      key.attributes.constraint ??= uniqueName(
        [table.attributes.table, name, target.attributes.table, references],
        taken,
      );
    }
  }
  return model;
}

/** A name that is too long becomes the initials of its parts, and one that is taken gets a number. */
function uniqueName(parts: (string | undefined)[], taken: Set<string>): string {
  const whole = parts.join('_');
  const base = whole.length > LONGEST_NAME ? parts.map((part) => part?.[0]).join('') : whole;
  let name = base;
  for (let count = 1; taken.has(name); count++) name = `${base}_${count}`;
  taken.add(name);
  return name;
}
