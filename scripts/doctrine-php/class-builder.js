// Doctrine's ClassMetadataBuilder.
import { metadataConstant } from './metadata.js';
import { arrayOf, isTrue, literal, NULL, objectOf, store, textOf } from './values.js';

/** @import { Call, Methods } from './metadata.js' */
/** @import { Instance, Value } from './values.js' */

export const TRUE = literal(true);

/** @type {(instance: Instance, name: string) => Value} */
export const own = ({ properties }, name) => properties.get(name) ?? NULL;

/** @type {(call: Call, method: string, ...values: Value[]) => Promise<void>} Calls a method of the builder's metadata. */
export async function tell({ self, invoke }, method, ...values) {
  const isPart = self.native !== 'ClassMetadataBuilder';
  await invoke(isPart ? await invoke(own(self, 'builder'), 'getClassMetadata') : own(self, 'cm'), method, ...values);
}

/** @type {(method: string, ...constants: string[]) => Methods[string]} */
const forward =
  (method, ...constants) =>
  (call, ...values) =>
    tell(call, method, ...constants.map(metadataConstant), ...values);

/** @type {(call: Call, path: Parameters<typeof store>[1], value: Value) => void} */
function storeInMetadata({ self }, path, value) {
  const metadata = own(self, 'cm').instance;
  if (metadata) store(metadata, path, value);
}

/** @type {(kind: string, other: string) => Methods[string]} */
const becomes = (kind, other) => (call) => {
  storeInMetadata(call, [kind], TRUE);
  storeInMetadata(call, [other], literal(false));
};

/** @type {(native: string, key: string, type?: string) => Methods[string]} */
const creates =
  (native, key, type) =>
  ({ self }, fieldName, value) => {
    const properties = new Map([
      ['builder', objectOf(self)],
      ['mapping', arrayOf({ fieldName, [key]: value })],
    ]);
    return objectOf({ native, properties: type ? properties.set('type', metadataConstant(type)) : properties });
  };

/** @type {(create: string, side: string) => Methods[string]} */
const adds =
  (create, side) =>
  async ({ self, invoke }, name, target, other) => {
    const builder = await invoke(objectOf(self), create, name, target);
    if (isTrue(other)) await invoke(builder, side, other);
    return invoke(builder, 'build');
  };

/** @type {Methods} */
export const CLASS = {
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
