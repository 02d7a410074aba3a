// The settings that the model has for every ORM, with their types and help texts. config/model.xsd has their names too.

export type ValueType = 'text' | 'multiline' | 'integer' | 'number' | 'flag' | 'choice' | 'list' | 'color';

export interface ModelSetting {
  type: ValueType;
  help: string;
  /** For a `choice`, all that it can be. Otherwise suggestions. */
  choices?: string[];
  isAdvanced?: boolean;
}

const setting =
  (type: ValueType) =>
  (help: string, choices?: string[]): ModelSetting => ({ type, help, choices });
const [text, integer, flag, choice, list] = [
  setting('text'),
  setting('integer'),
  setting('flag'),
  setting('choice'),
  setting('list'),
];
const rare = (one: ModelSetting): ModelSetting => ({ ...one, isAdvanced: true });

export const KEY_ACTIONS = ['CASCADE', 'SET NULL', 'RESTRICT', 'NO ACTION', 'SET DEFAULT'];

const note = setting('multiline')('Your own text. It stays in the project file, and shows in diagrams.');
const color = setting('color')('Its colour in diagrams, such as #ffcc00 or gold.');
const phpType = rare(text('The declared type of the PHP property.'));
const columnDefinition = rare(text('SQL that declares the column, in place of what the ORM would write.'));
const enumType = rare(text('The PHP enum that the values become.'));

const JOIN_COLUMN = {
  name: text('The column that holds the foreign key.'),
  references: text('The column that it refers to.'),
  nullable: flag('Whether the column may be null.'),
  'on-delete': choice('What the database does when the row that is referred to is deleted.', KEY_ACTIONS),
  'on-update': rare(choice('What the database does when the key that is referred to changes.', KEY_ACTIONS)),
  unique: rare(flag('Whether each value is allowed only once.')),
  'column-definition': columnDefinition,
};

const SIDE = {
  fetch: choice('When the related objects are loaded.', ['LAZY', 'EAGER', 'EXTRA_LAZY']),
  cascade: list('The operations that the ORM passes on to the related objects.', [
    'persist',
    'remove',
    'refresh',
    'detach',
    'all',
  ]),
  'orphan-removal': flag('Delete a related object once it is taken out of the relation.'),
  'index-by': rare(text('The field whose values are the keys of the collection.')),
  'php-type': phpType,
  note,
};

export const MODEL_SETTINGS: Readonly<Record<string, Readonly<Record<string, ModelSetting>>>> = {
  module: {
    format: choice('The format of its definitions. The next export writes them anew, and leaves the old ones.'),
    path: text('The file or folder of its definitions, relative to the project file.'),
    namespace: text('The namespace that its definitions declare.'),
    'entity-namespace': text('The namespace that a new entity gets.'),
    schema: rare(text('The database schema of its tables.')),
    color,
  },
  region: { color },
  note: { title: text('A heading above the text.'), text: setting('multiline')('The text of the note.'), color },
  entity: {
    table: text('The name of its table. Without one, the ORM derives it from the class.'),
    kind: choice('A mapped superclass only hands down its members, and an embeddable is stored in its owner.', [
      'mapped-superclass',
      'embeddable',
    ]),
    comment: text('The comment that the database keeps for the table.'),
    schema: rare(text('The database schema that the table is in.')),
    abstract: rare(flag('Whether the class has no objects of its own.')),
    'read-only': rare(flag('Whether changes to its objects are never saved.')),
    note,
    color,
  },
  field: {
    type: choice('How the value is stored.'),
    column: text('The name of its column. Without one, the ORM derives it from the name of the field.'),
    length: integer('The most characters or bytes that it holds.'),
    precision: integer('The number of digits of a decimal.'),
    scale: integer('How many of those digits follow the point.'),
    nullable: flag('Whether it may be null.'),
    unique: flag('Whether each value is allowed only once.'),
    primary: flag('Whether it is a part of the primary key.'),
    generator: text('How a new row gets its key.', ['AUTO', 'IDENTITY', 'SEQUENCE', 'NONE']),
    default: text('The value that the database gives it if none is set.'),
    values: list('The values that an enumeration allows.'),
    comment: text('The comment that the database keeps for the column.'),
    unsigned: rare(flag('Whether a number cannot be negative.')),
    version: rare(flag('Whether it counts the changes of the row, for optimistic locking.')),
    'enum-type': enumType,
    'default-type': rare(
      choice('The PHP type of the default, if that is no string.', ['integer', 'float', 'boolean', 'null']),
    ),
    'default-expression': rare(text('SQL that gives the default, such as CURRENT_TIMESTAMP.')),
    'column-definition': columnDefinition,
    'php-type': phpType,
    note,
  },
  sequence: {
    name: rare(text('The sequence that gives the keys.')),
    'allocation-size': rare(integer('How many keys are fetched at a time.')),
    'initial-value': rare(integer('The first key.')),
  },
  embedded: {
    class: text('The embeddable class.'),
    prefix: text('What the names of its columns start with.'),
    'use-prefix': flag('Whether the names of its columns have a prefix at all.'),
    'php-type': phpType,
  },
  association: {
    kind: choice('How many objects there are on each side.', [
      'many-to-one',
      'one-to-one',
      'one-to-many',
      'many-to-many',
    ]),
    target: text('The entity at the other end.'),
    'mapped-by': rare(text('The property of the target that owns the relation.')),
    'inversed-by': rare(text('The property of the target that points back.')),
    primary: rare(flag('Whether it is a part of the primary key.')),
    constraint: rare(text('The name of the foreign key in the database.')),
    ...SIDE,
  },
  inverse: SIDE,
  'join-column': JOIN_COLUMN,
  'inverse-join-column': JOIN_COLUMN,
  'join-table': {
    name: text('The table that joins the two sides.'),
    schema: rare(text('The database schema that the table is in.')),
  },
  'order-by': {
    field: text('The field by which the collection is sorted.'),
    direction: choice('Ascending or descending.', ['ASC', 'DESC']),
  },
  cache: {
    usage: rare(choice('How the second-level cache holds it.', ['READ_ONLY', 'NONSTRICT_READ_WRITE', 'READ_WRITE'])),
    region: rare(text('The region of the second-level cache.')),
  },
  index: {
    columns: { type: 'list', help: 'Its fields or columns in their order, with commas between them.' },
    unique: flag('Whether each combination of values is allowed only once.'),
  },
  'index-column': { length: rare(integer('How many characters of the column are indexed.')) },
  inheritance: { type: choice('How the classes of the hierarchy are spread over tables.') },
  discriminator: {
    column: text('The column that tells the classes apart.'),
    type: text('The type of that column.'),
    length: integer('The length of that column.'),
    'enum-type': enumType,
    'column-definition': columnDefinition,
  },
  subclass: { value: text('What the discriminator holds for this class.') },
};

/** The inner elements that have settings. */
export const PARTS: Readonly<Record<string, readonly string[]>> = {
  entity: ['inheritance', 'cache'],
  field: ['sequence'],
  association: ['join-column', 'join-table', 'order-by', 'cache'],
  inverse: ['order-by', 'cache'],
  'join-table': ['join-column', 'inverse-join-column'],
  index: ['index-column'],
  inheritance: ['discriminator', 'subclass'],
};
