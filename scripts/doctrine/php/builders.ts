// Doctrine's builders of members. Their state has Doctrine's names, as a subclass may reach into it.
import { doctrineSettings } from '../settings.js';
import { CLASS, own, tell, TRUE } from './class-builder.js';
import { type Call, METADATA, METADATA_METHODS, metadataConstant, type Methods } from './metadata.js';
import { arrayOf, isTrue, literal, NULL, store, textOf, type Value } from './values.js';

const sets =
  (key: string, fixed?: Value): Methods[string] =>
  ({ self }, value) =>
    store(self, ['mapping', key], fixed ?? value);

const flags =
  (key: string): Methods[string] =>
  ({ self }, flag = TRUE) =>
    store(self, ['mapping', key], literal(isTrue(flag)));

const denies =
  (key: string): Methods[string] =>
  ({ self }, flag = TRUE) =>
    isTrue(flag) ? undefined : store(self, ['mapping', key], TRUE);

async function build(call: Call, method: string, more: Record<string, Value | undefined> = {}): Promise<Value> {
  await tell(call, method, arrayOf(more, own(call.self, 'mapping')));
  return own(call.self, 'builder');
}

const PART: Methods = {
  '__construct builder mapping[] type?'({ self }, builder, mapping, type = NULL) {
    self.properties.set('builder', builder).set('mapping', mapping).set('type', type);
  },
};

const LISTED_SETTERS: Methods = Object.fromEntries(
  doctrineSettings('field').flatMap(({ builder, php = '', type, 'php-negated': negated }) => {
    if (!builder) return [];
    return [
      type === 'bool' ? [`${builder} flag?`, negated ? denies(php) : flags(php)] : [`${builder} value`, sets(php)],
    ];
  }),
);

const FIELD: Methods = {
  ...PART,
  'length length': sets('length'),
  'columnName name': sets('columnName'),
  'precision p': sets('precision'),
  'scale s': sets('scale'),
  'columnDefinition def': sets('columnDefinition'),
  'nullable flag?': flags('nullable'),
  'unique flag?': flags('unique'),
  ...LISTED_SETTERS,
  makePrimaryKey: sets('id', TRUE),
  isPrimaryKey: sets('id', TRUE),
  'option name value': ({ self }, name, value) => store(self, ['mapping', 'options', textOf(name)], value),
  'generatedValue strategy?': ({ self }, strategy = literal('AUTO')) => store(self, ['generatedValue'], strategy),
  isVersionField: ({ self }) => store(self, ['version'], TRUE),
  'setSequenceGenerator sequenceName allocationSize? initialValue?': (
    { self },
    sequenceName,
    allocationSize,
    initialValue,
  ) => store(self, ['sequenceDef'], arrayOf({ sequenceName, allocationSize, initialValue })),
  'setCustomIdGenerator customIdGenerator': ({ self }, name) =>
    store(self, ['customIdGenerator'], arrayOf({ class: name })),
  async build(call) {
    const { generatedValue, version, sequenceDef, customIdGenerator } = Object.fromEntries(call.self.properties);
    if (isTrue(generatedValue))
      await tell(call, 'setIdGeneratorType', metadataConstant(`GENERATOR_TYPE_${textOf(generatedValue)}`));
    if (version) await tell(call, 'setVersionMapping', own(call.self, 'mapping'));
    if (sequenceDef) await tell(call, 'setSequenceGeneratorDefinition', sequenceDef);
    if (customIdGenerator) await tell(call, 'setCustomGeneratorDefinition', customIdGenerator);
    return build(call, 'mapField');
  },
};

const JOIN_COLUMN = 'columnName referencedColumnName nullable? unique? onDelete? columnDef?';

const joins =
  (list: string): Methods[string] =>
  ({ self }, name, referencedColumnName, nullable, unique, onDelete, columnDefinition) =>
    store(
      self,
      [list, undefined],
      arrayOf({ name, referencedColumnName, nullable, unique, onDelete, columnDefinition }),
    );

const cascades =
  (operation: string): Methods[string] =>
  ({ self }) =>
    store(self, ['mapping', 'cascade', undefined], literal(operation));

const TO_ONE: Methods = {
  ...PART,
  'mappedBy fieldName': sets('mappedBy'),
  'inversedBy fieldName': sets('inversedBy'),
  cascadeAll: sets('cascade', arrayOf({ 0: literal('all') })),
  cascadePersist: cascades('persist'),
  cascadeRemove: cascades('remove'),
  cascadeMerge: cascades('merge'),
  cascadeDetach: cascades('detach'),
  cascadeRefresh: cascades('refresh'),
  fetchLazy: sets('fetch', metadataConstant('FETCH_LAZY')),
  fetchEager: sets('fetch', metadataConstant('FETCH_EAGER')),
  fetchExtraLazy: sets('fetch', metadataConstant('FETCH_EXTRA_LAZY')),
  [`addJoinColumn ${JOIN_COLUMN}`]: joins('joinColumns'),
  makePrimaryKey: sets('id', TRUE),
  orphanRemoval: sets('orphanRemoval', TRUE),
  build(call) {
    const isMany = own(call.self, 'type').text === metadataConstant('MANY_TO_ONE').text;
    return build(call, isMany ? 'mapManyToOne' : 'mapOneToOne', {
      joinColumns: call.self.properties.get('joinColumns'),
    });
  },
};

const TO_MANY: Methods = {
  ...TO_ONE,
  'setOrderBy fieldNames[]': sets('orderBy'),
  'setIndexBy fieldName': sets('indexBy'),
  build: (call) => build(call, 'mapOneToMany', { joinColumns: call.self.properties.get('joinColumns') }),
};

const MANY_TO_MANY: Methods = {
  ...TO_MANY,
  'setJoinTable name': ({ self }, name) => store(self, ['joinTableName'], name),
  [`addInverseJoinColumn ${JOIN_COLUMN}`]: joins('inverseJoinColumns'),
  build(call) {
    const { joinTableName: name, joinColumns, inverseJoinColumns } = Object.fromEntries(call.self.properties);
    return build(call, 'mapManyToMany', { joinTable: arrayOf({ name, joinColumns, inverseJoinColumns }) });
  },
};

export const BUILDERS = 'Doctrine\\ORM\\Mapping\\Builder\\';

/** The methods of each of Doctrine's classes, by its short name. */
export const NATIVES = new Map([
  [METADATA, METADATA_METHODS],
  ['ClassMetadataBuilder', CLASS],
  ['FieldBuilder', FIELD],
  [
    'EmbeddedBuilder',
    {
      ...PART,
      'setColumnPrefix columnPrefix': sets('columnPrefix'),
      build: (call: Call) => build(call, 'mapEmbedded'),
    },
  ],
  ['AssociationBuilder', TO_ONE],
  ['OneToManyAssociationBuilder', TO_MANY],
  ['ManyToManyAssociationBuilder', MANY_TO_MANY],
]);
