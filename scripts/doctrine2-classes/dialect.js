// What Doctrine ORM's annotation and attribute drivers do beyond reading marks.
import { checkMappings, warnOfUnknownTargets } from '../doctrine2/check-mappings.js';
import { GEDMO, gedmoConstant } from '../php-classes/gedmo.js';
import { warnOfNestedJoinColumns } from './nested-join-columns.js';
import { ORM, QUERY_MARKS } from './vocabulary.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Dialect, Job } from '../php-classes/dialect.js' */

/** ORM 3 moved these parameters. */
const ORDER_IN_ORM_2 = new Map([
  ['Index', 'columns fields name flags options'],
  ['OneToMany', 'mappedBy targetEntity cascade fetch orphanRemoval indexBy'],
  ['OneToOne', 'mappedBy inversedBy targetEntity cascade fetch orphanRemoval'],
]);

const INFERRED_TYPES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['float', 'float'],
  ['string', 'string'],
  ['array', 'json'],
  ['DateTime', 'datetime'],
  ['DateTimeImmutable', 'datetime_immutable'],
  ['DateInterval', 'dateinterval'],
]);

const MYSQL_LENGTHS = new Map([
  ['LENGTH_LIMIT_TINY', '255'],
  ['LENGTH_LIMIT_', '65535'],
  ['LENGTH_LIMIT_MEDIUM', '16777215'],
]);

/** @type {Dialect} */
export const DOCTRINE_ORM = {
  formats: { annotation: 'doctrine-annotations', attribute: 'doctrine-attributes' },
  vocabularies: [ORM, GEDMO],
  library: /Doctrine\\(ORM|\{)/i,
  kinds: { entity: 'Entity', 'mapped-superclass': 'MappedSuperclass', embeddable: 'Embeddable' },
  memberMarks: ['Column', 'OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany', 'Embedded'],
  callbackSwitch: 'HasLifecycleCallbacks',
  listeners: 'EntityListeners',
  unconvertible: QUERY_MARKS,

  positional({ name, parameters, vocabulary }, mark, job) {
    if (vocabulary.extension) return name === 'ReferenceIntegrity' ? ['value'] : [];
    const older = ORDER_IN_ORM_2.get(name);
    return older && isWrittenForOrm2(name, mark, job) ? older.split(' ') : [...parameters.keys()];
  },

  checkPositional({ name }, mark, job) {
    const isForOrm3 = job.notation === 'attribute' && job.context.options.doctrine === '3';
    if (!isForOrm3 || !ORDER_IN_ORM_2.has(name) || !isWrittenForOrm2(name, mark, job)) return undefined;
    const message = `ORM 3 takes the arguments of ${name} in another order.`;
    return { severity: 'warning', code: 'ORM3_REJECTS', message, hint: 'Give the arguments their names.' };
  },

  libraryConstant(constant) {
    const [, owner, name = ''] = /^(.+)::([A-Z_]+)$/.exec(constant) ?? [];
    if (/^Doctrine\\DBAL\\Types\\Types?$/.test(owner ?? ''))
      return name.replace(/_MUTABLE$|^T(?=ARRAY)/, '').toLowerCase();
    if (owner === 'Doctrine\\Common\\Collections\\Criteria' && /^(ASC|DESC)$/.test(name)) return name;
    if (/^Doctrine\\DBAL\\Platforms\\\w*MySQLPlatform$/i.test(owner ?? ''))
      return MYSQL_LENGTHS.get(name.replace(/TEXT$|BLOB$/, ''));
    const order = /^Doctrine\\Common\\Collections\\Order::(Asc|Desc)ending->value$/.exec(constant)?.[1];
    const uid = /^Symfony\\Bridge\\Doctrine\\Types\\(Uuid|Ulid)Type::NAME$/.exec(constant)?.[1];
    return order?.toUpperCase() ?? uid?.toLowerCase() ?? gedmoConstant(constant);
  },

  infer(type, declared) {
    const backing = declared?.node.attributes.kind === 'enum' ? declared.node.attributes.backing : undefined;
    const inferred = INFERRED_TYPES.get(backing ?? type);
    return { ...(inferred && { type: inferred }), ...(inferred && backing && { 'enum-type': type }) };
  },

  check(context, model, mappedElsewhere) {
    // Doctrine loads a class only when it is used, so a working application can hold a broken one.
    checkMappings({ ...context, report: (finding) => context.report({ ...finding, severity: 'warning' }) }, model);
    warnOfUnknownTargets(context, model, mappedElsewhere);
    warnOfNestedJoinColumns(context, model);
  },

  readsWhereDeclared: ({ notation, context }) => notation === 'attribute' && context.options.doctrine !== '2',
};

/**
 * The first argument usually shows which order was meant, whatever version the application has come to.
 * @type {(name: string, mark: Element | undefined, job: Job) => boolean}
 */
function isWrittenForOrm2(name, mark, { notation, context }) {
  const [first] = mark?.children ?? [];
  if (notation === 'annotation') return true;
  if (first && first.attributes.key === undefined && !/null|unknown/.test(first.attributes.type ?? '')) {
    return name === 'Index'
      ? first.name === 'array'
      : first.attributes.type !== 'class' && /^[a-z_]\w*$/.test(first.text ?? '');
  }
  return context.options.doctrine === '2';
}
