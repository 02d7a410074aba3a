// The constructors of Doctrine ORM's annotations and attributes, in the order of ORM 3.0. What came later stands last.
import { defineVocabulary } from 'ormshift/kit';

const JOIN_COLUMN =
  'name referencedColumnName unique:bool nullable:bool onDelete columnDefinition fieldName options:array deferrable:bool';

export const QUERY_MARKS = ['NamedQueries', 'NamedNativeQueries', 'SqlResultSetMappings'];

export const ORM = defineVocabulary(
  { namespace: 'Doctrine\\ORM\\Mapping', alias: 'ORM' },
  {
    AssociationOverride: 'name joinColumns:list inverseJoinColumns:list joinTable:mark inversedBy fetch',
    AssociationOverrides: 'overrides:list',
    AttributeOverride: 'name column:mark',
    AttributeOverrides: 'overrides:list',
    Cache: 'usage region',
    ChangeTrackingPolicy: 'value',
    Column: `name type length:int precision:int scale:int unique:bool nullable:bool insertable:bool updatable:bool
      enumType:class options:array columnDefinition generated index:bool`,
    ColumnResult: 'name',
    CustomIdGenerator: 'class:class',
    DiscriminatorColumn: 'name type length:int columnDefinition enumType:class options:array',
    DiscriminatorMap: 'value:classes',
    Embeddable: '',
    Embedded: 'class:class columnPrefix:any',
    Entity: 'repositoryClass:class readOnly:bool',
    EntityListeners: 'value:classes',
    EntityResult: 'entityClass:class fields:list discriminatorColumn',
    FieldResult: 'name column',
    GeneratedValue: 'strategy',
    HasLifecycleCallbacks: '',
    Id: 'position:int',
    Index: 'name columns:list fields:list flags:list options:array',
    InheritanceType: 'value',
    InverseJoinColumn: JOIN_COLUMN,
    JoinColumn: JOIN_COLUMN,
    JoinColumns: 'value:list',
    JoinTable: 'name schema joinColumns:list inverseJoinColumns:list options:array',
    ManyToMany: 'targetEntity:class mappedBy inversedBy cascade:list fetch orphanRemoval:bool indexBy',
    ManyToOne: 'targetEntity:class cascade:list fetch inversedBy',
    MappedSuperclass: 'repositoryClass:class',
    NamedNativeQueries: 'value:list',
    NamedNativeQuery: 'name query resultClass:class resultSetMapping',
    NamedQueries: 'value:list',
    NamedQuery: 'name query',
    OneToMany: 'targetEntity:class mappedBy cascade:list fetch orphanRemoval:bool indexBy',
    OneToOne: 'targetEntity:class mappedBy inversedBy cascade:list fetch orphanRemoval:bool',
    OrderBy: 'value:list',
    PostLoad: '',
    PostPersist: '',
    PostRemove: '',
    PostUpdate: '',
    PreFlush: '',
    PrePersist: '',
    PreRemove: '',
    PreUpdate: '',
    SequenceGenerator: 'sequenceName allocationSize:int initialValue:int',
    SqlResultSetMapping: 'name entities:list columns:list',
    SqlResultSetMappings: 'value:list',
    Table: 'name schema indexes:list uniqueConstraints:list options:array',
    UniqueConstraint: 'name columns:list fields:list options:array',
    Version: '',
  },
  {
    repeatable: ['Index', 'UniqueConstraint', 'JoinColumn', 'InverseJoinColumn'],
    annotationOnly: ['JoinColumns', ...QUERY_MARKS],
    attributeOnly: ['InverseJoinColumn'],
  },
);
