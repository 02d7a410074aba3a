// What an application has and the neutral form does not. Only a conversion loses it, and then each kind is one loss,
// because a large application has hundreds of each.
import {
  type Element,
  entitiesOf,
  type Entity,
  groupBy,
  type Model,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';

/** The start of the message, and the hint. */
const KINDS = {
  'polymorphic relations': [
    'Polymorphic relations are left out',
    'Their columns and tables are kept. Load the rows with a query of your own.',
  ],
  'through relations': ['Relations through another model are left out', 'Follow the two relations, or write a query.'],
  'narrowed relations': [
    'Relations with conditions, and those that repeat another, are left out',
    'Their columns are kept. Filter the whole relation, or write a query.',
  ],
  'has-one relations': [
    'A hasOne is left out where no unique index keeps its column from repeating',
    'Add a unique index first, or reach the row from the other side.',
  ],
  'loose relations': [
    'Relations are left out where a foreign key could not hold their column',
    'It leads to several tables, to a column other than the primary key, or to one of another type. The columns are kept.',
  ],
  'keys to other columns': [
    'Foreign keys are left out where they lead to a column other than the primary key',
    'Their columns are kept. Keep the foreign keys in your migrations.',
  ],
  'broken relations': [
    'Relations are left out where no migration creates their table or column',
    '"ormshift validate" finds those that are mistakes. Others lead to the models of packages.',
  ],
  'pivot relations': [
    'A belongsToMany is left out where its pivot table is more than a link between the two',
    'The table is kept as an entity. Reach the other side through it.',
  ],
  'relation calls': [
    'The calls on these relations are left out',
    'The relations are kept. Apply the calls in your queries.',
  ],
  'key types': [
    'Columns get the integer type of the key that their relation leads to',
    'A foreign key needs the same type on both sides. Change the existing columns to match.',
  ],
  models: ['Models without a table of their own are left out', 'A table that several models share becomes one entity.'],
  casts: [
    'Casts are left out',
    'The columns keep their types. Convert the values in your classes, or with custom types.',
  ],
  'attribute lists': [
    '$fillable, $guarded, $hidden and $visible are left out',
    'Limit what is assigned and shown in your forms and serializers.',
  ],
  'model keys': [
    "A model's own idea of its key is left out, such as $primaryKey or HasUuids",
    "The entity gets the table's primary key. Generate its values in the constructor if the database does not.",
  ],
  connections: [
    'Tables of other connections join those of the default one',
    'Give them an entity manager of their own.',
  ],
  'column types': [
    'Columns get the nearest type that other ORMs have',
    'The existing columns keep working. A new database, or a generated migration, gets the new types.',
  ],
  'text defaults': [
    'On MySQL, other ORMs create a text, JSON or binary column without its default',
    'Give the property that value in its class.',
  ],
  'generated columns': [
    'Generated columns become ordinary ones',
    'Declare their SQL by hand, and do not write to them.',
  ],
  'index settings': [
    'The methods of indexes, and indexes on expressions, are left out',
    'Keep them in your migrations.',
  ],
} as const;

export type Kind = keyof typeof KINDS;

/** @param what It follows the name of the class, as in `Post::comments()`. */
export function leaveOut(
  context: ScriptContext,
  kind: Kind,
  entity: Entity,
  node: Element,
  what = `::${nameOf(node)}()`,
): Element {
  const attributes = {
    kind,
    name: shortName(nameOf(entity)) + what,
    _at: node.attributes._at ?? entity.attributes._at,
  };
  const remainder = context.tree.element('remainder', attributes);
  entity.children.push(remainder);
  return remainder;
}

export function reportRemainders(context: ScriptContext, model: Model): void {
  const all = entitiesOf(model).flatMap((entity) => {
    const nodes = partsOf(entity, 'remainder');
    remove(entity, ...nodes);
    return nodes.map((node) => ({ node, place: { at: node.attributes._at, entity: nameOf(entity) } }));
  });
  for (const [kind, group] of groupBy(all, ({ node }) => node.attributes.kind as Kind)) {
    const [start, hint] = KINDS[kind];
    const names = new Set(group.map(({ node }) => nameOf(node)));
    const places = group.map(({ place }) => place);
    const message = `${start}: ${[...names].join(', ')}.`;
    context.report({ severity: 'loss', code: 'LOST_SETTING', at: places[0]?.at, setting: kind, message, hint, places });
  }
}
