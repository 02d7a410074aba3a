// Random Doctrine entities, as project file elements, from all that both XML and YAML can hold.
import fc from 'fast-check';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const oneOf = (words) => fc.constantFrom(...words.split('|'));
const some = (arbitrary, maxLength = 3, minLength = 0) => fc.array(arbitrary, { minLength, maxLength });

/** An element with random `attributes`, of which `optional` may be missing, around random content. */
const node = (name, attributes = {}, optional = {}, ...content) =>
  fc
    .tuple(
      fc.record({
        ...attributes,
        ...Object.fromEntries(Object.entries(optional).map(([key, value]) => [key, maybe(value)])),
      }),
      ...content,
    )
    .map(([values, ...parts]) => ({
      name,
      attributes: { ...values },
      content: parts.flat(2).filter((part) => part !== undefined),
    }));

const distinct = (arbitrary, key = 'name', minLength = 0) =>
  fc.uniqueArray(arbitrary, { minLength, maxLength: 3, selector: ({ attributes }) => attributes[key] });

const fixed = fc.constant;
const flag = oneOf('true|false');
const count = fc.nat(70000).map(String);
const word = oneOf('a|b|title|constructor|__proto__|null|yes|type|name|id|Größe|x_1');
const sqlName = fc.oneof(
  word,
  word.map((name) => `\`${name}\``),
);
const className = oneOf('App\\One|App\\Two|Other\\Three|Globe');
const text = fc.oneof(
  oneOf('true|~|0|007|1e3|2001-02-03|a: b|# c|- d|*e|]]>|<?x?>|"\'|%f%|@g| h |{i}|a\nb|\t|😀|\\n'),
  fc.string({ minLength: 1, maxLength: 8 }),
);

const own = (name, value, type) =>
  node('attribute', { name: fixed(name), ...(type && { type: fixed(type) }) }, {}, value);
const ownAttributes = (...entries) =>
  node('orm-attributes', {}, {}, ...entries.map(maybe)).map((element) =>
    element.content.length ? element : undefined,
  );
const options = own(
  'options',
  distinct(
    fc.oneof(
      own('collation', text),
      own('fixed', flag, 'boolean'),
      own('jsonb', flag, 'boolean'),
      own('srid', count, 'integer'),
      own('lengths', some(node('attribute', { type: fixed('integer') }, {}, count), 2, 1)),
    ),
    'name',
    1,
  ),
);

const DEFAULTS = fc.oneof(
  fixed({}),
  fc.record({ default: text }),
  fc.record({ default: count, 'default-type': fixed('integer') }),
  fc.record({ default: flag, 'default-type': fixed('boolean') }),
  fc.record({ default: oneOf('0.5|-2.25'), 'default-type': fixed('float') }),
);
const withDefault = (field) =>
  fc
    .tuple(field, DEFAULTS)
    .map(([element, value]) => ({ ...element, attributes: { ...element.attributes, ...value } }));

const BASICS = {
  type: oneOf('string|integer|my_type'),
  column: sqlName,
  length: count,
  unsigned: flag,
  comment: text,
  'column-definition': text,
};
const DETAILS = { ...BASICS, precision: count, scale: count, nullable: flag, unique: flag, 'enum-type': className };
const columnExtras = ownAttributes(
  options,
  own('insertable', flag, 'boolean'),
  own('generated', oneOf('NEVER|INSERT|ALWAYS')),
);

const behavior = (name, ...settings) =>
  node('behavior', { name: fixed(name), extension: fixed('Gedmo') }, {}, ...settings.map(maybe));
const fieldBehaviors = distinct(
  fc.oneof(
    behavior('versioned'),
    behavior('uploadable-file-name'),
    behavior('translatable', own('fallback', flag, 'boolean')),
    behavior('timestampable', own('on', oneOf('create|update|change')), own('field', word), own('value', text)),
    behavior('tree-path', own('separator', oneOf(',|/')), own('appendId', flag, 'boolean')),
  ),
);

const key = node(
  'field',
  { name: word, primary: fixed('true') },
  { ...BASICS, generator: oneOf('AUTO|SEQUENCE|NONE') },
  maybe(node('sequence', { name: word }, { 'allocation-size': count, 'initial-value': count })),
);
const field = withDefault(node('field', { name: word }, { ...DETAILS, version: flag }, columnExtras, fieldBehaviors));
const embedded = node('embedded', { name: word, class: className }, { prefix: word, 'use-prefix': flag });

const joinColumns = (name) =>
  distinct(
    node(
      name,
      {},
      { name: sqlName, references: sqlName, nullable: flag, unique: flag, 'on-delete': oneOf('CASCADE|SET NULL') },
    ),
  );
const joinTable = node(
  'join-table',
  { name: sqlName },
  { schema: word },
  joinColumns('join-column'),
  joinColumns('inverse-join-column'),
);
const orderBy = distinct(node('order-by', { field: word }, { direction: oneOf('ASC|DESC') }), 'field');
const cache = maybe(node('cache', {}, { usage: oneOf('READ_ONLY|READ_WRITE'), region: text }));
const fetch = oneOf('LAZY|EAGER|EXTRA_LAZY');
const side = (kind, attributes, optional, ...content) =>
  node(
    'association',
    { name: word, kind: fixed(kind), target: className, ...attributes },
    { fetch, cascade: oneOf('all|persist|remove persist|detach refresh'), ...optional },
    cache,
    ...content,
  );
const COLLECTION = { 'orphan-removal': flag, 'index-by': word };
const association = fc.oneof(
  side('many-to-one', {}, { 'inversed-by': word }, joinColumns('join-column')),
  side('one-to-one', {}, { 'inversed-by': word, 'orphan-removal': flag }, joinColumns('join-column')),
  side('one-to-one', { 'mapped-by': word }, {}),
  side('one-to-many', { 'mapped-by': word }, COLLECTION, orderBy),
  side('many-to-many', {}, { ...COLLECTION, 'inversed-by': word }, joinTable, orderBy),
  side('many-to-many', { 'mapped-by': word }, COLLECTION),
);

const index = (part) =>
  node('index', {}, { name: word, unique: flag }, some(node(part, { name: word }), 3, 1), ownAttributes(options));
const callbacks = some(node('callback', { event: oneOf('prePersist|postLoad'), method: word }));
const inheritance = node(
  'inheritance',
  { type: oneOf('JOINED|SINGLE_TABLE') },
  {},
  maybe(node('discriminator', {}, { column: word, type: oneOf('string|integer'), length: count })),
  distinct(node('subclass', { value: fc.oneof(text, count), class: className }), 'value'),
);

const entity = node(
  'entity',
  { name: className },
  { kind: oneOf('mapped-superclass|embeddable'), table: sqlName, schema: word, comment: text },
  fc.uniqueArray(fc.oneof(key, field, field, embedded, association, association), {
    maxLength: 8,
    selector: ({ attributes }) => attributes.name,
  }),
  distinct(withDefault(node('field-override', { name: word }, DETAILS, columnExtras))),
  distinct(
    node(
      'association-override',
      { name: word },
      { fetch, 'inversed-by': word },
      fc.oneof(joinColumns('join-column'), joinTable),
    ),
  ),
  distinct(fc.oneof(index('index-column'), index('index-field'))),
  maybe(inheritance),
  callbacks,
  distinct(node('listener', { class: className }, {}, callbacks), 'class'),
  cache,
  maybe(behavior('soft-deleteable', own('fieldName', word), own('hardDelete', flag, 'boolean'))),
  ownAttributes(options, own('named-queries', own('all', text))),
);

const escaped = (value) => value.replace(/[<>&"\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);

function toXml(element) {
  if (typeof element === 'string') return escaped(element);
  const attributes = Object.entries(element.attributes).filter(([, value]) => value !== undefined);
  const start = [element.name, ...attributes.map(([name, value]) => `${name}="${escaped(value)}"`)].join(' ');
  return `<${start}>${element.content.map(toXml).join('')}</${element.name}>`;
}

/** Gedmo's drivers differ on the fields of an embeddable, which gedmo/ covers. */
function withoutEmbeddedBehaviors(entity) {
  if (entity.attributes.kind !== 'embeddable') return entity;
  const plain = (member) => ({ ...member, content: member.content.filter(({ name }) => name !== 'behavior') });
  return { ...entity, content: entity.content.map(plain) };
}

/** The XML of all four classes that associations can point at. */
export const randomEntities = fc
  .uniqueArray(entity, { minLength: 4, maxLength: 4, selector: ({ attributes }) => attributes.name })
  .map((entities) => entities.map(withoutEmbeddedBehaviors).map(toXml).join('\n'));
