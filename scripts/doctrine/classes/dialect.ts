// What Doctrine ORM's annotation and attribute drivers do beyond reading annotations and attributes.
import { type Dialect, GEDMO, gedmoConstant } from 'ormshift/kit';
import { orderKeys } from '../configuration/newer-settings.js';
import { keywordOf, resolveDefaultObjects } from '../default-expressions.js';
import { pinKeyOrders } from '../key-positions.js';
import { checkMappings, warnOfUnknownTargets } from '../validation/check-mappings.js';
import { checkParameterOrder, parameterOrder } from './argument-order.js';
import { declaredKeyOrder } from './declared-key-order.js';
import { warnOfNestedJoinColumns } from './nested-join-columns.js';
import { useSortDirections } from './sort-directions.js';
import { ORM, QUERY_MARKS } from './vocabulary.js';

const INFERRED_TYPES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['float', 'float'],
  ['string', 'string'],
  ['array', 'json'],
  ['DateTime', 'datetime'],
  ['DateTimeImmutable', 'datetime_immutable'],
  ['DateInterval', 'dateinterval'],
  ['BcMath\\Number', 'number'],
]);

const MYSQL_LENGTHS = new Map([
  ['LENGTH_LIMIT_TINY', '255'],
  ['LENGTH_LIMIT_', '65535'],
  ['LENGTH_LIMIT_MEDIUM', '16777215'],
]);

export const DOCTRINE_ORM: Dialect = {
  formats: { annotation: 'doctrine-annotations', attribute: 'doctrine-attributes' },
  vocabularies: [ORM, GEDMO],
  library: /Doctrine\\(ORM|\{)/i,
  mappingNamespaces: /^Doctrine\\ORM\\/i,
  kinds: { entity: 'Entity', 'mapped-superclass': 'MappedSuperclass', embeddable: 'Embeddable' },
  memberMarks: ['Column', 'OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany', 'Embedded'],
  callbackSwitch: 'HasLifecycleCallbacks',
  listeners: 'EntityListeners',
  unconvertible: QUERY_MARKS,
  valueOfObject: keywordOf,

  positional(signature, mark, job) {
    if (signature.vocabulary.extension) return signature.name === 'ReferenceIntegrity' ? ['value'] : [];
    return parameterOrder(signature, mark, job);
  },

  checkPositional: checkParameterOrder,

  libraryConstant(constant) {
    const [, owner, name = ''] = /^(.+)::([A-Z_]+)$/.exec(constant) ?? [];
    if (/^Doctrine\\DBAL\\Types\\Types?$/.test(owner ?? ''))
      return name.replace(/_MUTABLE$|^T(?=ARRAY)/, '').toLowerCase();
    if (owner === 'Doctrine\\Common\\Collections\\Criteria' && /^(ASC|DESC)$/.test(name)) return name;
    if (/^Doctrine\\DBAL\\Platforms\\\w*MySQLPlatform$/i.test(owner ?? ''))
      return MYSQL_LENGTHS.get(name.replace(/TEXT$|BLOB$/, ''));
    const order =
      /^Doctrine\\Common\\Collections\\Order::(Asc|Desc)ending->value$/.exec(constant)?.[1] ??
      /^SortDirection::(Asc|Desc)ending$/.exec(constant)?.[1];
    const uid = /^Symfony\\Bridge\\Doctrine\\Types\\(Uuid|Ulid)Type::NAME$/.exec(constant)?.[1];
    return order?.toUpperCase() ?? uid?.toLowerCase() ?? gedmoConstant(constant);
  },

  infer(type, declared) {
    const backing = declared?.node.attributes.kind === 'enum' ? declared.node.attributes.backing : undefined;
    const inferred = INFERRED_TYPES.get(backing ?? type);
    return { ...(inferred && { type: inferred }), ...(inferred && backing && { 'enum-type': type }) };
  },

  check(context, model, mappedElsewhere) {
    orderKeys(model);
    resolveDefaultObjects(model);
    // Doctrine loads a class only when it is used, so a working application can hold a broken one.
    checkMappings({ ...context, report: (finding) => context.report({ ...finding, severity: 'warning' }) }, model);
    warnOfUnknownTargets(context, model, mappedElsewhere);
    warnOfNestedJoinColumns(context, model);
  },

  async prepare(job, model) {
    // A mapping file may have left the type of a field to its class, so some are known only now.
    resolveDefaultObjects(model);
    useSortDirections(job.context, model);
    await pinKeyOrders(job.context, model, (entity, key) => declaredKeyOrder(job, entity, key));
  },

  readsWhereDeclared: ({ notation, context }) => notation === 'attribute' && context.options.doctrine !== '2',
};
