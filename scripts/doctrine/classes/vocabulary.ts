// The constructors of Doctrine ORM's annotations and attributes, in the order of ORM 3.0. What came later stands last.
import { defineVocabulary } from 'ormshift/kit';
import { doctrineSettings } from '../settings.js';

const JOIN_COLUMN = 'name referencedColumnName unique:bool nullable:bool onDelete columnDefinition options:array';

export const QUERY_MARKS = ['NamedQueries', 'NamedNativeQueries', 'SqlResultSetMappings'];

const PARAMETER_TYPES: Record<string, string> = { bool: 'bool', integer: 'int' };

/** Adds the parameters that config/doctrine.settings.xml lists. */
function withListedSettings(constructors: Record<string, string>): Record<string, string> {
  const completed = Object.entries(constructors).map(([className, own]): [string, string] => {
    const parameters = own.split(' ');
    for (const { attribute, type = '', after } of doctrineSettings(className)) {
      if (!attribute) continue;
      const previous = after ? parameters.findIndex((one) => one.split(':')[0] === after) : -1;
      const place = previous < 0 ? parameters.length : previous + 1;
      parameters.splice(place, 0, `${attribute}:${PARAMETER_TYPES[type] ?? 'string'}`);
    }
    return [className, parameters.join(' ')];
  });
  return Object.fromEntries(completed);
}

export const ORM = defineVocabulary(
  { namespace: 'Doctrine\\ORM\\Mapping', alias: 'ORM' },
  withListedSettings({
    AssociationOverride: 'name joinColumns:list inverseJoinColumns:list joinTable:mark inversedBy fetch',
    AssociationOverrides: 'overrides:list',
    AttributeOverride: 'name column:mark',
    AttributeOverrides: 'overrides:list',
    Cache: 'usage region',
    ChangeTrackingPolicy: 'value',
    Column:
      'name type length:int precision:int scale:int unique:bool nullable:bool enumType:class options:array columnDefinition',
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
    Id: '',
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
  }),
  {
    repeatable: ['Index', 'UniqueConstraint', 'JoinColumn', 'InverseJoinColumn'],
    annotationOnly: ['JoinColumns', ...QUERY_MARKS],
    attributeOnly: ['InverseJoinColumn'],
  },
);
