// The neutral form of a Doctrine 1 model with the counters and the names that its export gives it.
import {
  assign,
  byName,
  entitiesOf,
  type Entity,
  indexColumnsOf,
  keyColumnsOf,
  localColumnsOf,
  type Model,
  nameOf,
  partsOf,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { INDEX_SUFFIX } from '../naming.js';

const LONGEST_NAME = 64;

/** The types that Doctrine 1 declares differently from other ORMs. */
const OWN_TYPES: Record<string, Record<string, string | undefined> | undefined> = {
  postgresql: { timestamp: 'TIMESTAMP', time: 'TIME' },
};

export function forDialect(context: ScriptContext, model: Model, dialect: string): Model {
  const tables = entitiesOf(model);
  const classes = byName(tables);
  const taken = new Set<string>();
  for (const table of tables) {
    for (const field of partsOf(table, 'field')) {
      const { generator, '_written-type': type = '' } = field.attributes;
      if (generator === 'IDENTITY') field.attributes._counter = 'serial';
      assign(field, { '_configured-type': OWN_TYPES[dialect]?.[type] });
    }
    for (const key of partsOf(table, 'association')) {
      const [column] = partsOf(key, 'join-column');
      const target = classes.get(key.attributes.target ?? '');
      if (!column || !target || key.attributes.enforced === 'false') continue;
      const { name, references } = column.attributes;
      key.attributes.constraint ??= uniqueName(
        [table.attributes.table, name, target.attributes.table, references],
        taken,
      );
      if (dialect === 'mysql') for (const local of localColumnsOf(key)) indexColumn(context, table, local);
    }
  }
  return model;
}

/** On MySQL the column of a foreign key gets an index, unless it has one to itself or is in the primary key. */
function indexColumn({ tree: { element } }: ScriptContext, table: Entity, column: string): void {
  const name = column + INDEX_SUFFIX;
  const isIndexed = partsOf(table, 'index').some(
    (index) => sameList(indexColumnsOf(index), [column]) || nameOf(index).toLowerCase() === name,
  );
  if (!isIndexed && !keyColumnsOf(table).includes(column))
    table.children.push(element('index', { name }, [element('index-column', { name: column })]));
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
