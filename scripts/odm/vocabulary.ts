// The constructors of the ODM's annotations and attributes, in the order of ODM 2. What only ODM 1 has comes last.
import { defineVocabulary } from 'ormshift/kit';

const STORAGE = 'nullable:bool options:array strategy notSaved:bool';
const FIELD = `name type ${STORAGE}`;
const TARGET = 'targetDocument:class discriminatorField discriminatorMap:classes defaultDiscriminatorValue';
const REFERENCE = `name ${STORAGE} storeAs ${TARGET} cascade:list orphanRemoval:bool inversedBy mappedBy
  repositoryMethod sort:array criteria:array limit:int skip:int`;
const INDEX_START = 'keys:list name background:bool expireAfterSeconds:int order:any';
const INDEX_END = 'sparse:bool options:array partialFilterExpression:array dropDups:bool safe:bool';
const STORED = 'repositoryClass:class indexes:list readOnly:bool shardKey writeConcern:any';

/** ODM 1 has an annotation for each type. `File` is one of them, though ODM 2 also uses that name on classes. */
const SHORTHANDS = `Bin BinCustom BinFunc BinMD5 BinUUID BinUUIDRFC4122 Bool Boolean Collection Date Distance Float Hash
  Increment Int Integer Key NotSaved ObjectId Raw String Timestamp`.split(/\s+/);

const GRIDFS_FIELDS = ['File\\ChunkSize', 'File\\Filename', 'File\\Length', 'File\\UploadDate'];

const MEMBERS = {
  ...Object.fromEntries(SHORTHANDS.map((name) => [name, FIELD])),
  ...Object.fromEntries(GRIDFS_FIELDS.map((name) => [name, ''])),
  EmbedMany: `name ${STORAGE} ${TARGET} collectionClass:class storeEmptyArray:bool`,
  EmbedOne: `name ${STORAGE} ${TARGET}`,
  Field: `${FIELD} enumType:class`,
  'File\\Metadata': `${STORAGE} ${TARGET}`,
  Id: FIELD,
  ReferenceMany: `${REFERENCE} collectionClass:class prime:list storeEmptyArray:bool simple:bool`,
  ReferenceOne: `${REFERENCE} simple:bool`,
};

export const MEMBER_MARKS = Object.keys(MEMBERS);

/** The parameter names of each annotation or attribute on a property, for arguments that are given by position. */
export const CONSTRUCTORS = new Map(
  Object.entries(MEMBERS).map(([name, list]) => [name, list.match(/(?<![:\w])\w+/g) ?? []]),
);

/** These arguments say most about a member, so they are written first. */
const LEADING = ['name', 'type', 'targetDocument:class', 'mappedBy', 'inversedBy', 'strategy', 'storeAs'];

function inWrittenOrder(list: string): string {
  const parameters = list.split(/\s+/);
  return [...new Set([...LEADING.filter((it) => parameters.includes(it)), ...parameters])].join(' ');
}

export const ODM = defineVocabulary(
  { namespace: 'Doctrine\\ODM\\MongoDB\\Mapping\\Annotations', alias: 'ODM' },
  {
    ...Object.fromEntries(Object.entries(MEMBERS).map(([name, list]) => [name, inWrittenOrder(list)])),
    AlsoLoad: 'value:any name',
    ChangeTrackingPolicy: 'value',
    DefaultDiscriminatorValue: 'value',
    DiscriminatorField: 'value name fieldName',
    DiscriminatorMap: 'value:classes',
    DiscriminatorValue: 'value',
    Document: `db collection:any ${STORED} requireIndexes:bool slaveOkay:bool`,
    EmbeddedDocument: 'indexes:list',
    Encrypt: 'queryType min:any max:any sparsity:int precision:int trimFactor:int contention:int',
    File: `db bucketName ${STORED} chunkSizeBytes:int ${FIELD}`,
    HasLifecycleCallbacks: '',
    Index: `${INDEX_START} unique:bool ${INDEX_END}`,
    Indexes: 'value:list',
    Inheritance: 'type discriminatorMap:array discriminatorField defaultDiscriminatorValue',
    InheritanceType: 'value',
    Lock: '',
    MappedSuperclass: 'repositoryClass:class',
    PostLoad: '',
    PostPersist: '',
    PostRemove: '',
    PostUpdate: '',
    PreFlush: '',
    PreLoad: '',
    PrePersist: '',
    PreRemove: '',
    PreUpdate: '',
    QueryResultDocument: '',
    ReadPreference: 'value tags:array',
    SearchIndex: `name dynamic:bool fields:array analyzer searchAnalyzer analyzers:array storedSource:any
      synonyms:array`,
    ShardKey: 'keys:array unique:bool numInitialChunks:int',
    TimeSeries: `timeField metaField granularity expireAfterSeconds:int bucketMaxSpanSeconds:int
      bucketRoundingSeconds:int`,
    UniqueIndex: `${INDEX_START} ${INDEX_END} unique:bool`,
    Validation: 'validator action level',
    VectorSearchIndex: 'fields:array name',
    Version: '',
    View: 'db view rootClass:class repositoryClass:class',
  },
  {
    // If a property has several mappings, the last one counts. The stylesheet takes care of that.
    repeatable: ['Index', 'UniqueIndex', 'Indexes', 'SearchIndex', 'VectorSearchIndex', ...MEMBER_MARKS],
    annotationOnly: [...SHORTHANDS, 'Inheritance'],
  },
);

/** ODM 2.16 moved the attributes here. The old classes still work, and annotations need them. */
export const ODM_ATTRIBUTES = { ...ODM, namespace: 'Doctrine\\ODM\\MongoDB\\Mapping\\Attribute' };
