// Where one of Gedmo's drivers passes over a behavior, or throws on it, although its format can spell it.
// The facts are those of Gedmo 3.22, in src/*/Mapping/Driver.
import { entryOf, listOf, nameOf, partsOf, textOf } from 'ormshift/kit';
import { behaviorOf, type Conversion, type Driver, membersOf, propertyOf, type Use } from './conversion.js';

export interface Obstacle {
  reason: string;
  /** What to do where this driver is the target. */
  hint: string;
  /** Whether the driver throws, rather than passing over the behavior. */
  isRejected?: boolean;
  /** Whether the format has no place for it. */
  isUnwritable?: boolean;
  /** Whether the behavior still works for other classes that inherit it. */
  servesOthers?: boolean;
}

export type Rule = (use: Use, driver: Driver, conversion: Conversion) => Obstacle | undefined;

export const CAPTIONS = { classes: 'annotations and attributes', xml: 'XML', yaml: 'YAML' };

/** The column types that only the class drivers accept. */
const TYPES_OF_CLASSES: Record<string, string[]> = {
  blameable: ['ascii_string'],
  'ip-traceable': ['ascii_string'],
  slug: ['ascii_string', 'date', 'date_immutable', 'datetime_immutable', 'datetimetz', 'datetimetz_immutable'],
};

const PATH_ROLES = ['tree-path', 'tree-path-source', 'tree-path-hash', 'tree-lock-time'];
const UPLOAD_ROLES = ['mime-type', 'size', 'name', 'path'].map((role) => `uploadable-file-${role}`);

/** Of each list, a field has only the first role that it is given. */
const RIVAL_ROLES = {
  classes: [],
  xml: [['tree-left', 'tree-right', 'tree-root', 'tree-level', ...PATH_ROLES], UPLOAD_ROLES],
  yaml: [['tree-left', 'tree-right', 'tree-level', 'tree-root', ...PATH_ROLES], UPLOAD_ROLES],
};

function inEmbeddable({ entity, behavior }: Use, driver: Driver, conversion: Conversion): Obstacle | undefined {
  const name = nameOf(behavior);
  if (driver === 'classes' || (name !== 'slug' && name !== 'translatable')) return undefined;
  const users = [entity, ...conversion.heirsOf(entity)];
  const embeddable = users.find(({ attributes }) => attributes.kind === 'embeddable');
  if (!embeddable || (embeddable === entity && name === 'translatable' && driver === 'xml')) return undefined;
  const field = embeddable === entity ? 'the field of an embeddable' : `a field that ${nameOf(embeddable)} inherits`;
  return {
    reason: `In ${CAPTIONS[driver]}, Gedmo ignores this behavior on ${field}.`,
    hint: 'Move the field into the entity that embeds it, or keep these classes in attributes.',
    servesOthers: users.some(({ attributes }) => !attributes.kind),
  };
}

function columnType({ entity, holder, behavior }: Use, driver: Driver, conversion: Conversion): Obstacle | undefined {
  const name = nameOf(behavior);
  const { type = 'string' } = holder.attributes;
  if (driver === 'classes') {
    if (name !== 'tree-path-hash' || type === 'string') return undefined;
    const reason = `In ${CAPTIONS.classes}, Gedmo rejects a path hash of the type ${type}.`;
    return { reason, hint: 'Give the field the type string.', isRejected: true };
  }
  const sources = listOf(behavior, 'fields').map((path) => conversion.memberAt(entity, path));
  const field = [holder, ...sources].find((it) => TYPES_OF_CLASSES[name]?.includes(it?.attributes.type ?? ''));
  if (!field) return undefined;
  const accepted = field.attributes.type === 'ascii_string' ? 'string' : 'datetime';
  return {
    reason: `In ${CAPTIONS[driver]}, Gedmo rejects the type ${field.attributes.type} of $${nameOf(field)} for this behavior.`,
    hint: `Give $${nameOf(field)} the type ${accepted}, or keep this class in attributes.`,
    isRejected: true,
  };
}

function onAssociation({ holder, behavior }: Use, driver: Driver): Obstacle | undefined {
  const name = nameOf(behavior);
  if (driver === 'classes' && name === 'ip-traceable' && holder.name === 'association') {
    const reason = `In ${CAPTIONS.classes}, Gedmo rejects this behavior on an association.`;
    return { reason, hint: 'Keep the address in a field of the type string.', isRejected: true };
  }
  if (driver !== 'xml' || name !== 'versioned' || !holder.attributes['mapped-by']) return undefined;
  const reason = 'In XML, Gedmo rejects this behavior on the inverse side of an association.';
  return { reason, hint: 'Version the owning side instead.', isRejected: true };
}

function onOverride({ holder }: Use, driver: Driver): Obstacle | undefined {
  if (driver !== 'classes' || holder.name !== 'field-override') return undefined;
  return {
    reason: `In ${CAPTIONS.classes}, an override has no place for a behavior.`,
    hint: `Accept this, and then put the behavior on a declaration of $${nameOf(holder)} by hand.`,
    isUnwritable: true,
  };
}

/**
 * The file drivers check a slug against the superclass. The class drivers check it against each entity below,
 * unless the property is private: then ORM 2 shows them only the superclass's other private members.
 */
function slugOfSuperclass(
  { entity, holder, behavior }: Use,
  driver: Driver,
  conversion: Conversion,
): Obstacle | undefined {
  if (nameOf(behavior) !== 'slug' || entity.attributes.kind !== 'mapped-superclass') return undefined;
  const relations = partsOf(entryOf(behavior, 'handlers'), 'attribute').flatMap((handler) =>
    ['parentRelationField', 'relationField'].map((option) => textOf(handler, option)),
  );
  const needed = [...listOf(behavior, 'fields'), textOf(behavior, 'unique_base'), ...relations].flatMap(
    (path) => path?.split('.')[0] || [],
  );
  if (driver !== 'classes') {
    const missing = needed.find((name) => !conversion.memberAt(entity, name));
    if (missing === undefined) return undefined;
    return {
      reason: `In ${CAPTIONS[driver]}, Gedmo rejects a slug in a mapped superclass that does not map $${missing} itself.`,
      hint: `Move $${missing} into the superclass, or $${nameOf(holder)} into each entity.`,
      isRejected: true,
    };
  }
  if (conversion.context.options.doctrine !== '2' || !conversion.isPrivate(entity, nameOf(holder))) return undefined;
  const unseen = needed.find((name) => !conversion.isPrivate(entity, name));
  if (unseen === undefined) return undefined;
  return {
    reason: `In ${CAPTIONS.classes}, Gedmo does not find $${unseen} for a slug that is private to a mapped superclass.`,
    hint: `Make $${nameOf(holder)} protected.`,
    isRejected: true,
  };
}

function lockOfSuperclass({ entity, behavior }: Use, driver: Driver, conversion: Conversion): Obstacle | undefined {
  if (driver !== 'classes' || entity.attributes.kind !== 'mapped-superclass') return undefined;
  const lock = membersOf(entity).find((member) => behaviorOf(member, 'tree-lock-time'));
  if (!lock || textOf(behavior, 'activateLocking') !== 'true' || conversion.isPrivate(entity, nameOf(lock)))
    return undefined;
  return {
    reason: `In ${CAPTIONS.classes}, Gedmo rejects a locking tree on a mapped superclass unless $${nameOf(lock)} is private.`,
    hint: 'Declare the tree on each entity instead.',
    isRejected: true,
  };
}

function secondRole({ holder, behavior }: Use, driver: Driver): Obstacle | undefined {
  const roles = RIVAL_ROLES[driver].find((list) => list.includes(nameOf(behavior)));
  const first = holder.name === 'field' ? roles?.find((role) => behaviorOf(holder, role)) : undefined;
  if (first === undefined || first === nameOf(behavior)) return undefined;
  return {
    reason: `In ${CAPTIONS[driver]}, Gedmo ignores this behavior on a field that is also the ${first}.`,
    hint: 'Give each of the two its own field.',
    isUnwritable: driver === 'yaml' && roles === UPLOAD_ROLES,
  };
}

function inheritedUploadField(
  { entity, holder, behavior }: Use,
  driver: Driver,
  conversion: Conversion,
): Obstacle | undefined {
  if (!UPLOAD_ROLES.includes(nameOf(behavior)) || behaviorOf(entity, 'uploadable')) return undefined;
  const heir = conversion.heirsOf(entity).find((it) => behaviorOf(it, 'uploadable'));
  if (driver === 'classes' && heir && !conversion.isPrivate(entity, nameOf(holder))) return undefined;
  return {
    reason: `In ${CAPTIONS[driver]}, Gedmo ignores this behavior unless the class that maps the field is uploadable itself.`,
    hint: `Move $${nameOf(holder)} into ${heir ? nameOf(heir) : 'the uploadable class'}.`,
  };
}

function reference(use: Use, driver: Driver, conversion: Conversion): Obstacle | undefined {
  const { entity, behavior } = use;
  const name = nameOf(behavior);
  if (!/^reference-(one|many)/.test(name)) return undefined;
  if (driver === 'xml' && name !== 'reference-many' && !entryOf(behavior, 'identifier')) {
    const reason = 'In XML, Gedmo rejects a reference without an identifier.';
    return { reason, hint: 'Name the field that holds the key as its identifier.', isRejected: true };
  }
  const isInherited = entity.attributes.kind === 'mapped-superclass' || conversion.heirsOf(entity).length > 0;
  if (driver !== 'classes' || !isInherited || !conversion.isPrivate(entity, propertyOf(use))) return undefined;
  return {
    reason: `In ${CAPTIONS.classes}, Gedmo ignores a reference that is private to a parent class.`,
    hint: `Make $${propertyOf(use)} protected.`,
    servesOthers: !entity.attributes.kind,
  };
}

export const OBSTACLES: Rule[] = [
  inEmbeddable,
  columnType,
  onAssociation,
  onOverride,
  slugOfSuperclass,
  lockOfSuperclass,
  secondRole,
  inheritedUploadField,
  reference,
];
