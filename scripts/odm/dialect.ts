// What the ODM's drivers do beyond reading annotations and attributes.
import { camelCase, type Dialect, GEDMO, gedmoConstant, lazy } from 'ormshift/kit';
import { checkDocuments } from './check-documents.js';
import { chooseNamespace } from './choose-namespace.js';
import { pairSides } from './pair-sides.js';
import { checkRedeclaration } from './redeclaration.js';
import { CONSTRUCTORS, MEMBER_MARKS, ODM, ODM_ATTRIBUTES } from './vocabulary.js';

const INFERRED_TYPES = new Map([
  ['int', 'int'],
  ['bool', 'bool'],
  ['float', 'float'],
  ['string', 'string'],
  ['array', 'hash'],
  ['DateTime', 'date'],
  ['DateTimeImmutable', 'date_immutable'],
]);

/** The constants of `Type` that are not their value in upper case. */
const TYPE_CONSTANTS = new Map([
  ['CUSTOMID', 'custom_id'],
  ['INTID', 'int_id'],
  ['OBJECTID', 'object_id'],
  ['BINDATA', 'bin'],
  ['BINDATAUUIDRFC4122', 'bin_uuid_rfc4122'],
]);

/** EncryptQuery has moved between namespaces. */
const ENUM_CASE =
  /^Doctrine\\ODM\\MongoDB\\Mapping\\(?:TimeSeries\\Granularity|(?:\w+\\)?EncryptQuery)::(Seconds|Minutes|Hours|Equality|Range)$/;

export const MONGODB_ODM: Dialect = {
  formats: { annotation: 'odm-annotations', attribute: 'odm-attributes' },
  vocabularies: [ODM, ODM_ATTRIBUTES, GEDMO],
  library: /Doctrine\\(ODM\\(MongoDB|\{)|\{)/i,
  mappingNamespaces: /^Doctrine\\ODM\\MongoDB\\/i,
  otherStores: /^use\s+\\?Doctrine\\ODM\\(PHPCR|CouchDB)\\Mapping\\(Annotations|Attributes)\b/m,
  readsSubclassesOfMarks: true,
  kinds: {
    entity: 'Document',
    'mapped-superclass': 'MappedSuperclass',
    embeddable: 'EmbeddedDocument',
    'query-result': 'QueryResultDocument',
    view: 'View',
    'gridfs-file': 'File',
  },
  memberMarks: [...MEMBER_MARKS, 'File'],
  methodMarks: ['AlsoLoad'],
  callbackSwitch: 'HasLifecycleCallbacks',
  needsImports: true,
  readsOwnMethodsOnly: true,
  infersNoClass: true,
  redeclaration: checkRedeclaration,
  respell: chooseNamespace,
  prepare: lazy(async () => (await import('./fit-classes.js')).fitClasses),

  positional({ name, parameters, vocabulary }) {
    if (vocabulary.extension) return name === 'ReferenceIntegrity' ? ['value'] : [];
    return CONSTRUCTORS.get(name) ?? [...parameters.keys()];
  },

  checkPositional: () => undefined,

  libraryConstant(constant) {
    const enumCase = ENUM_CASE.exec(constant)?.[1];
    if (enumCase) return enumCase.toLowerCase();
    const [, owner, name = ''] = /^Doctrine\\ODM\\MongoDB\\(.+)::([A-Z_\d]+)$/.exec(constant) ?? [];
    if (owner === 'Types\\Type') return TYPE_CONSTANTS.get(name) ?? name.replace(/^BINDATA/, 'BIN_').toLowerCase();
    if (owner === 'Utility\\CollectionHelper' && name === 'DEFAULT_STRATEGY') return 'pushAll';
    const word =
      /^(?:REFERENCE_STORE_AS|STORAGE_STRATEGY|VECTOR_(?:SIMILARITY|QUANTIZATION)|SCHEMA_VALIDATION_(?:ACTION|LEVEL))_(.+)$/.exec(
        name,
      )?.[1];
    return word && owner?.startsWith('Mapping\\ClassMetadata')
      ? camelCase(word.toLowerCase())
      : gedmoConstant(constant);
  },

  infer(type, declared) {
    const backing = declared?.node.attributes.kind === 'enum' ? declared.node.attributes.backing : undefined;
    const inferred = INFERRED_TYPES.get(backing ?? type);
    return { ...(inferred && { type: inferred }), ...(inferred && backing && { 'enum-type': type }) };
  },

  check(context, model) {
    pairSides(model);
    checkDocuments(context, model, 'warning');
  },

  readsWhereDeclared: () => false,
};
