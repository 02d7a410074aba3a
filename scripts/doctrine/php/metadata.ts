// What the methods of Doctrine's ClassMetadata store. They complete nothing: the stylesheet reads what was given.
import {
  arrayOf,
  EMPTY,
  entryOf,
  type Instance,
  isSet,
  literal,
  NULL,
  put,
  store,
  textOf,
  type Value,
  withAttributes,
} from './values.js';

export interface Call {
  self: Instance;
  /** The statement of the mapping that led here. */
  at: string | undefined;
  invoke: (receiver: Value, method: string, ...values: (Value | undefined)[]) => Promise<Value>;
}

/**
 * A method is keyed by its name and parameters, with `?` after an optional one and `[]` after an array.
 * One that gives nothing gives its object.
 */
export type Methods = Record<string, (call: Call, ...values: Value[]) => Value | void | Promise<Value | void>>;

export const METADATA = 'ClassMetadata';

/** The properties that code may set directly. The others hold what Doctrine has completed. */
export const OPEN_PROPERTIES = new Set(
  'table isMappedSuperclass isEmbeddedClass isReadOnly customRepositoryClassName changeTrackingPolicy'.split(' '),
);

const setter =
  (property: string): Methods[string] =>
  (call, value) =>
    store(call.self, [property], placed(call, value));

const placed = ({ at }: Call, value: Value): Value => withAttributes(value, { _at: at });

const member =
  (method: string): Methods[string] =>
  (call, mapping) =>
    store(call.self, ['members', undefined], withAttributes(placed(call, mapping), { method }));

const named =
  (property: string): Methods[string] =>
  (call, mapping) =>
    store(call.self, [property, textOf(entryOf(mapping, 'name'))], placed(call, mapping));

export const METADATA_METHODS: Methods = {
  getName: ({ self }) => self.properties.get('name'),
  'mapField mapping[]': member('mapField'),
  'mapEmbedded mapping[]': member('mapEmbedded'),
  'mapOneToOne mapping[]': member('mapOneToOne'),
  'mapManyToOne mapping[]': member('mapManyToOne'),
  'mapOneToMany mapping[]': member('mapOneToMany'),
  'mapManyToMany mapping[]': member('mapManyToMany'),
  'setAttributeOverride fieldName overrideMapping[]': (call, name, mapping) =>
    store(call.self, ['attributeOverrides', textOf(name)], placed(call, mapping)),
  'setAssociationOverride fieldName overrideMapping[]': (call, name, mapping) =>
    store(call.self, ['associationOverrides', textOf(name)], placed(call, mapping)),

  'setTableName tableName': ({ self }, name) => store(self, ['table', 'name'], name),
  'setPrimaryTable table[]'({ self }, table) {
    for (const entry of table.children.filter(isSet)) store(self, ['table', entry.attributes.key], entry);
  },

  'setIdentifier identifier[]'(call, names) {
    store(call.self, ['identifier'], placed(call, names));
    store(call.self, ['formerMembers'], call.self.properties.get('members') ?? EMPTY);
  },
  'setIdGeneratorType generatorType': setter('generatorType'),
  'setSequenceGeneratorDefinition definition[]': setter('sequenceGeneratorDefinition'),
  'setCustomGeneratorDefinition definition[]': setter('customGeneratorDefinition'),
  'setVersioned bool': setter('isVersioned'),
  'setVersionField versionField': setter('versionField'),
  'setVersionMapping mapping[]'({ self }, mapping) {
    store(self, ['isVersioned'], literal(true));
    store(self, ['versionField'], entryOf(mapping, 'fieldName') ?? NULL);
  },

  'setInheritanceType type': setter('inheritanceType'),
  'setDiscriminatorColumn columnDef': setter('discriminatorColumn'),
  'addDiscriminatorMapClass name className': ({ self }, name, value) =>
    store(self, ['discriminatorMap', textOf(name)], value),
  'setDiscriminatorMap map[]'({ self }, map) {
    for (const entry of map.children) store(self, ['discriminatorMap', entry.attributes.key], entry);
  },

  'setCustomRepositoryClass repositoryClassName': setter('customRepositoryClassName'),
  'setChangeTrackingPolicy policy': setter('changeTrackingPolicy'),
  markReadOnly: ({ self }) => store(self, ['isReadOnly'], literal(true)),
  'enableCache cache[]': setter('cache'),
  'enableAssociationCache fieldName cache[]': ({ self }, name, cache) =>
    store(self, ['associationCaches', textOf(name)], cache),

  'setLifecycleCallbacks callbacks[]': setter('lifecycleCallbacks'),
  'addLifecycleCallback callback event'({ self }, method, event) {
    const known = entryOf(self.properties.get('lifecycleCallbacks'), textOf(event))?.children ?? [];
    if (!known.some(({ text }) => text === method.text))
      store(self, ['lifecycleCallbacks', textOf(event), undefined], method);
  },
  'addEntityListener eventName class method': ({ self }, event, listener, method) =>
    store(self, ['entityListeners', textOf(listener), textOf(event), undefined], method),

  'addNamedQuery queryMapping[]': named('namedQueries'),
  'addNamedNativeQuery queryMapping[]': named('namedNativeQueries'),
  'addSqlResultSetMapping resultMapping[]': named('sqlResultSetMappings'),
};

/** The static methods of EntityListenerBuilder. */
export const LISTENER_METHODS: Methods = {
  'bindEntityListener metadata className'(call, { instance }, listener) {
    if (instance) store(instance, ['entityListeners', textOf(listener)], placed(call, EMPTY));
  },
};

const CONSTANTS = new Map(
  Object.entries({
    INHERITANCE_TYPE_: 'NONE JOINED SINGLE_TABLE TABLE_PER_CLASS',
    GENERATOR_TYPE_: 'AUTO SEQUENCE TABLE IDENTITY NONE UUID CUSTOM',
    CHANGETRACKING_: 'DEFERRED_IMPLICIT DEFERRED_EXPLICIT NOTIFY',
    CACHE_USAGE_: 'READ_ONLY NONSTRICT_READ_WRITE READ_WRITE',
    FETCH_: '- LAZY EAGER EXTRA_LAZY',
    GENERATED_: 'INSERT ALWAYS',
    '': 'ONE_TO_ONE MANY_TO_ONE - ONE_TO_MANY - - - MANY_TO_MANY',
  }).flatMap(([prefix, names]) => names.split(' ').map((name, index) => [prefix + name, index + 1])),
).set('GENERATED_NEVER', 0);

/** One of ClassMetadata's constants. A name that it lacks stays text. */
export const metadataConstant = (name: string): Value => literal(CONSTANTS.get(name) ?? name);

export function doctrineConstant(constant: string): Value | undefined {
  const [, owner, name = ''] = /^Doctrine\\ORM\\(Mapping\\ClassMetadata(?:Info)?|Events)::(\w+)$/.exec(constant) ?? [];
  return owner === 'Events' ? literal(name) : owner && CONSTANTS.has(name) ? metadataConstant(name) : undefined;
}

export const newMetadata = (name: string): Instance => ({
  native: METADATA,
  properties: new Map([['name', withAttributes(literal(name), { type: 'class' })]]),
});

/** The metadata as one array, with each member under its name, and the key as `setIdentifier` orders it. */
export function settingsOf({ properties }: Instance): Value {
  const key = properties.get('identifier')?.children.map(textOf);
  let members = (properties.get('members')?.children ?? []).map((mapping) => {
    const name = textOf(entryOf(mapping, 'fieldName'));
    const { method, _at } = mapping.attributes;
    // setIdentifier replaces the key that was mapped before it, but members mapped later may still add to the key.
    const isSettled = key && (key.includes(name) || properties.get('formerMembers')?.children.includes(mapping));
    const marked = isSettled ? put(mapping, ['id'], literal(key.includes(name))) : mapping;
    return withAttributes(marked, { key: name, method, _at });
  });
  const ordered = key?.flatMap((name) => members.find(({ attributes }) => attributes.key === name) ?? []) ?? [];
  members = [...ordered, ...members.filter((it) => !ordered.includes(it))];
  return arrayOf({
    ...Object.fromEntries(properties),
    formerMembers: undefined,
    members: { ...EMPTY, children: members },
  });
}
