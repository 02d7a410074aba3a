// Doctrine's ClassMetadataBuilder.
import { type Call, metadataConstant, type Methods } from './metadata.js';
import { arrayOf, type Instance, isTrue, literal, NULL, objectOf, store, textOf, type Value } from './values.js';

export const TRUE: Value = literal(true);

export const own = ({ properties }: Instance, name: string): Value => properties.get(name) ?? NULL;

/** Calls a method of the builder's metadata. */
export async function tell({ self, invoke }: Call, method: string, ...values: Value[]): Promise<void> {
  const isPart = self.native !== 'ClassMetadataBuilder';
  await invoke(isPart ? await invoke(own(self, 'builder'), 'getClassMetadata') : own(self, 'cm'), method, ...values);
}

const forward =
  (method: string, ...constants: string[]): Methods[string] =>
  (call, ...values) =>
    tell(call, method, ...constants.map(metadataConstant), ...values);

function storeInMetadata({ self }: Call, path: Parameters<typeof store>[1], value: Value): void {
  const metadata = own(self, 'cm').instance;
  if (metadata) store(metadata, path, value);
}

const becomes =
  (kind: string, other: string): Methods[string] =>
  (call) => {
    storeInMetadata(call, [kind], TRUE);
    storeInMetadata(call, [other], literal(false));
  };

const creates =
  (native: string, key: string, type?: string): Methods[string] =>
  ({ self }, fieldName, value) => {
    const properties = new Map([
      ['builder', objectOf(self)],
      ['mapping', arrayOf({ fieldName, [key]: value })],
    ]);
    return objectOf({ native, properties: type ? properties.set('type', metadataConstant(type)) : properties });
  };

const adds =
  (create: string, side: string): Methods[string] =>
  async ({ self, invoke }, name, target, other) => {
    const builder = await invoke(objectOf(self), create, name, target);
    if (isTrue(other)) await invoke(builder, side, other);
    return invoke(builder, 'build');
  };

export const CLASS: Methods = {
  '__construct cm': ({ self }, metadata) => store(self, ['cm'], metadata),
  getClassMetadata: ({ self }) => own(self, 'cm'),
  setMappedSuperClass: becomes('isMappedSuperclass', 'isEmbeddedClass'),
  setEmbeddable: becomes('isEmbeddedClass', 'isMappedSuperclass'),
  setReadOnly: forward('markReadOnly'),
  'setCustomRepositoryClass repositoryClassName': forward('setCustomRepositoryClass'),
  'setTable name': (call, name) => tell(call, 'setPrimaryTable', arrayOf({ name })),
  'addIndex columns[] name': (call, columns, name) =>
    storeInMetadata(call, ['table', 'indexes', textOf(name)], arrayOf({ columns })),
  'addUniqueConstraint columns[] name': (call, columns, name) =>
    storeInMetadata(call, ['table', 'uniqueConstraints', textOf(name)], arrayOf({ columns })),
  'addNamedQuery name dqlQuery': (call, name, query) => tell(call, 'addNamedQuery', arrayOf({ name, query })),
  setJoinedTableInheritance: forward('setInheritanceType', 'INHERITANCE_TYPE_JOINED'),
  setSingleTableInheritance: forward('setInheritanceType', 'INHERITANCE_TYPE_SINGLE_TABLE'),
  'setDiscriminatorColumn name type? length? columnDefinition? enumType? options?': (call, ...values) => {
    const [name, type, length, columnDefinition, enumType, options] = values;
    return tell(call, 'setDiscriminatorColumn', arrayOf({ name, type, length, columnDefinition, enumType, options }));
  },
  'addDiscriminatorMapClass name class': forward('addDiscriminatorMapClass'),
  setChangeTrackingPolicyDeferredExplicit: forward('setChangeTrackingPolicy', 'CHANGETRACKING_DEFERRED_EXPLICIT'),
  setChangeTrackingPolicyNotify: forward('setChangeTrackingPolicy', 'CHANGETRACKING_NOTIFY'),
  'addLifecycleEvent methodName event': forward('addLifecycleCallback'),
  'addField name type mapping[]?': (call, fieldName, type, mapping) =>
    tell(call, 'mapField', arrayOf({ fieldName, type }, mapping)),
  'addEmbedded fieldName class columnPrefix?': (call, fieldName, name, columnPrefix) =>
    tell(call, 'mapEmbedded', arrayOf({ fieldName, class: name, columnPrefix })),
  'createField name type': creates('FieldBuilder', 'type'),
  'createEmbedded fieldName class': creates('EmbeddedBuilder', 'class'),
  'createManyToOne name targetEntity': creates('AssociationBuilder', 'targetEntity', 'MANY_TO_ONE'),
  'createOneToOne name targetEntity': creates('AssociationBuilder', 'targetEntity', 'ONE_TO_ONE'),
  'createOneToMany name targetEntity': creates('OneToManyAssociationBuilder', 'targetEntity'),
  'createManyToMany name targetEntity': creates('ManyToManyAssociationBuilder', 'targetEntity'),
  'addManyToOne name targetEntity inversedBy?': adds('createManyToOne', 'inversedBy'),
  'addOwningOneToOne name targetEntity inversedBy?': adds('createOneToOne', 'inversedBy'),
  'addInverseOneToOne name targetEntity mappedBy': adds('createOneToOne', 'mappedBy'),
  'addOwningManyToMany name targetEntity inversedBy?': adds('createManyToMany', 'inversedBy'),
  'addInverseManyToMany name targetEntity mappedBy': adds('createManyToMany', 'mappedBy'),
  'addOneToMany name targetEntity mappedBy': adds('createOneToMany', 'mappedBy'),
};
