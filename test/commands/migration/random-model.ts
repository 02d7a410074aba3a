// A random Doctrine model and random edits to it. Classes and properties keep their names, so the test knows what must survive.

/** Mulberry32, so that a seed gives the same run everywhere. */
export function randomFrom(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  let count = 0;
  return {
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(next() * items.length)],
    between: (low, high) => low + Math.floor(next() * (high - low + 1)),
    serial: () => ++count,
  };
}

/** A small number is a value of each of these, so a column can change from any to any other. */
export const NUMBER_LIKE = ['string', 'text', 'smallint', 'integer', 'bigint', 'decimal'];
const MOMENTS = ['date', 'datetime', 'datetime_immutable'];
const TEXTS = [`it's "so"`, 'back\\slash $x {$y}', '?> -- ; ? :name', 'crème'];

// There are few names, so that a name which one edit frees is soon taken by another.
const TABLES = ['alpha', 'beta', 'gamma', 'delta', 'order', 'user', 'Mixed', 'omega', 'kappa', 'sigma'];
const COLUMNS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'group', 'Camel', 'two words'];
const INDEXES = ['first', 'second', 'third', 'fourth'].map((name) => `index_${name}`);

export const columnsOf = (entity) => [entity.id, ...entity.fields, ...entity.relations];
export const tablesOf = (model) => model.flatMap((entity) => [entity, ...entity.collections]);

const unused = (random, names, used) =>
  random.pick(names.filter((name) => !used.includes(name))) ?? `name_${random.serial()}`;
const freeTable = (random, model) =>
  unused(
    random,
    TABLES,
    tablesOf(model).map(({ table }) => table),
  );
const freeColumn = (random, entity) =>
  unused(
    random,
    COLUMNS,
    columnsOf(entity).map(({ column }) => column),
  );

/** A unique column has no default, since the rows that get it would all be equal. */
const canBeUnique = (field) => NUMBER_LIKE.includes(field.type) && field.type !== 'text';

function defaultFor(random, { type, unique }) {
  if (unique || type === 'text' || MOMENTS.includes(type) || random.chance(0.5)) return undefined;
  return type === 'string' ? random.pick(TEXTS) : String(random.between(0, 1));
}

function addField(random, entity) {
  const serial = random.serial();
  const type = random.pick([...NUMBER_LIKE, 'string', 'boolean', ...MOMENTS]);
  const field = {
    serial,
    property: `field${serial}`,
    column: freeColumn(random, entity),
    type,
    length: random.between(30, 90),
  };
  field.nullable = random.chance(0.5);
  field.unique = canBeUnique(field) && random.chance(0.2);
  field.default = defaultFor(random, field);
  field.hadDefault = field.default !== undefined;
  field.comment = random.chance(0.15) ? random.pick(TEXTS) : undefined;
  entity.fields.push(field);
}

function addRelation(random, entity, model) {
  const serial = random.serial();
  entity.relations.push({
    serial,
    property: `relation${serial}`,
    column: freeColumn(random, entity),
    target: random.pick(model).name,
    kind: random.chance(0.2) ? 'one-to-one' : 'many-to-one',
    nullable: random.chance(0.6),
    onDelete: random.pick([undefined, 'CASCADE']),
  });
}

function addCollection(random, entity, model) {
  const serial = random.serial();
  entity.collections.push({
    serial,
    property: `collection${serial}`,
    table: freeTable(random, model),
    target: random.pick(model).name,
  });
}

function addIndex(random, entity, model) {
  const candidates = [...entity.fields.filter(({ type }) => type !== 'text'), ...entity.relations];
  const serials = [...new Set([random.pick(candidates)?.serial, random.pick(candidates)?.serial])].filter(Boolean);
  const name = unused(
    random,
    INDEXES,
    model.flatMap(({ indexes }) => indexes.map((index) => index.name)),
  );
  if (serials.length > 0) entity.indexes.push({ name, serials });
}

const STRATEGIES = ['IDENTITY', 'AUTO', 'NONE'];

function addEntity(random, model) {
  const serial = random.serial();
  const id = {
    serial: random.serial(),
    property: 'id',
    column: 'id',
    type: 'integer',
    strategy: random.pick(STRATEGIES),
  };
  const entity = {
    serial,
    name: `Entity${serial}`,
    table: freeTable(random, model),
    id,
    fields: [],
    relations: [],
    collections: [],
    indexes: [],
  };
  model.push(entity);
  for (let count = random.between(1, 4); count > 0; count--) addField(random, entity);
  return entity;
}

export function randomModel(random) {
  const model = [];
  for (let count = random.between(2, 4); count > 0; count--) addEntity(random, model);
  for (const entity of model) {
    for (let count = random.between(0, 2); count > 0; count--) addRelation(random, entity, model);
    if (random.chance(0.4)) addCollection(random, entity, model);
    if (random.chance(0.6)) addIndex(random, entity, model);
  }
  return model;
}

function drop(list, item) {
  if (item) list.splice(list.indexOf(item), 1);
}

function swap(key, one, other) {
  if (one && other) [one[key], other[key]] = [other[key], one[key]];
}

const onField = (edit) => (random, entity) =>
  entity.fields.length > 0 && edit(random, random.pick(entity.fields), entity);
const onRelation = (edit) => (random, entity) =>
  entity.relations.length > 0 && edit(random, random.pick(entity.relations));

const EDITS = {
  addField,
  addRelation,
  addCollection,
  addIndex,
  addEntity: (random, _, model) => addRelation(random, addEntity(random, model), model),
  dropField: (random, { fields }) => drop(fields, random.pick(fields)),
  dropRelation: (random, { relations }) => drop(relations, random.pick(relations)),
  dropCollection: (random, { collections }) => drop(collections, random.pick(collections)),
  dropIndex: (random, { indexes }) => drop(indexes, random.pick(indexes)),
  dropEntity(_, entity, model) {
    if (model.length === 1) return;
    drop(model, entity);
    for (const other of model)
      for (const list of ['relations', 'collections'])
        other[list] = other[list].filter(({ target }) => target !== entity.name);
  },
  renameTable: (random, _, model) => (random.pick(tablesOf(model)).table = freeTable(random, model)),
  swapTables: (random, _, model) => swap('table', random.pick(tablesOf(model)), random.pick(tablesOf(model))),
  renameColumn: (random, entity) => (random.pick(columnsOf(entity)).column = freeColumn(random, entity)),
  swapColumns: (random, entity) => swap('column', random.pick(columnsOf(entity)), random.pick(columnsOf(entity))),
  swapIndexes: (random, { indexes }, model) =>
    swap('name', random.pick(indexes), random.pick(model.flatMap((it) => it.indexes))),
  renameFieldAndColumn: onField((random, field, entity) =>
    Object.assign(field, { property: `renamed${random.serial()}`, column: freeColumn(random, entity) }),
  ),
  retype: onField((random, field, { indexes }) => {
    if (MOMENTS.includes(field.type)) field.type = random.pick(MOMENTS);
    else if (field.type === 'boolean')
      Object.assign(field, { type: random.pick(['integer', 'smallint', 'boolean']), hadDefault: true });
    else {
      const isIndexed = field.unique || indexes.some(({ serials }) => serials.includes(field.serial));
      field.type = random.pick(NUMBER_LIKE.filter((type) => type !== 'text' || !isIndexed));
    }
    field.default = defaultFor(random, field);
  }),
  resize: onField((random, field) => (field.length = random.between(30, 90))),
  toggleNullable: onField((_, field) => (field.nullable = !field.nullable)),
  changeDefault: onField((random, field) => (field.default = defaultFor(random, field))),
  changeComment: onField((random, field) => (field.comment = random.pick([undefined, ...TEXTS]))),
  toggleUnique: onField((_, field) => {
    field.unique = !field.unique && canBeUnique(field) && !field.hadDefault && field.default === undefined;
  }),
  changeRule: onRelation((_, relation) => (relation.onDelete = relation.onDelete ? undefined : 'CASCADE')),
  toggleRequired: onRelation((_, relation) => (relation.nullable = !relation.nullable)),
  changeKind: onRelation(
    (_, relation) => (relation.kind = relation.kind === 'one-to-one' ? 'many-to-one' : 'one-to-one'),
  ),
  widenKey: (_, { id }) => (id.type = 'bigint'),
  changeStrategy: (random, { id }) => (id.strategy = random.pick(STRATEGIES)),
};

export function edited(random, original, except = []) {
  const model = structuredClone(original);
  const names = Object.keys(EDITS).filter((name) => !except.includes(name));
  for (let count = random.between(3, 12); count > 0; count--)
    EDITS[random.pick(names)](random, random.pick(model), model);
  return model;
}

const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const quoted = (name) => (/^[a-z_\d]+$/.test(name) && !/^(order|user|group)$/.test(name) ? name : `\`${name}\``);

function fieldXml({ property, column, type, length, nullable, unique, default: value, comment }) {
  const options = Object.entries({ default: value, comment }).flatMap(([name, text]) =>
    text === undefined ? [] : `<option name="${name}">${escaped(text)}</option>`,
  );
  const size = { string: `length="${length}"`, decimal: `precision="${Math.floor(length / 5)}" scale="2"` }[type] ?? '';
  return `<field name="${property}" column="${quoted(column)}" type="${type}" ${size} nullable="${nullable}" unique="${unique}">${options.length > 0 ? `<options>${options.join('')}</options>` : ''}</field>`;
}

function entityXml(entity, model) {
  const { name, table, id, fields, relations, collections, indexes } = entity;
  const keyOf = (target) => quoted(model.find((other) => other.name === target).id.column);
  const indexXml = indexes.flatMap(({ name, serials }) => {
    const columns = serials.map((serial) => columnsOf(entity).find((it) => it.serial === serial));
    return columns.every(Boolean)
      ? `<index name="${name}" columns="${columns.map(({ column }) => quoted(column)).join()}"/>`
      : [];
  });
  return `<entity name="App\\${name}" table="${quoted(table)}">
    ${indexXml.length > 0 ? `<indexes>${indexXml.join('')}</indexes>` : ''}
    <id name="id" column="${quoted(id.column)}" type="${id.type}"><generator strategy="${id.strategy}"/></id>
    ${fields.map(fieldXml).join('\n')}
    ${relations.map(({ kind, property, target, column, nullable, onDelete }) => `<${kind} field="${property}" target-entity="${target}"><join-column name="${quoted(column)}" referenced-column-name="${keyOf(target)}" nullable="${nullable}" ${onDelete ? `on-delete="${onDelete}"` : ''}/></${kind}>`).join('\n')}
    ${collections
      .map(
        ({
          property,
          target,
          table,
        }) => `<many-to-many field="${property}" target-entity="${target}"><join-table name="${quoted(table)}">
      <join-columns><join-column name="owner_id" referenced-column-name="${keyOf(name)}" on-delete="CASCADE"/></join-columns>
      <inverse-join-columns><join-column name="item_id" referenced-column-name="${keyOf(target)}" on-delete="CASCADE"/></inverse-join-columns>
    </join-table></many-to-many>`,
      )
      .join('\n')}
  </entity>`;
}

/** The mapping files of a model in `folder`, by path. */
export function filesOf(model, folder) {
  const file = (entity) =>
    `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">${entityXml(entity, model)}</doctrine-mapping>\n`;
  return Object.fromEntries(model.map((entity) => [`${folder}/App.${entity.name}.dcm.xml`, file(entity)]));
}
