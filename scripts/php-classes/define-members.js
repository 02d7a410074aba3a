// The class definition (docs/php-tree.md) of a new property, with its accessors.
import { camelCase, upperFirst } from '../translation/words.js';
import { itemName } from './accessor-names.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */
/** @import { AccessorNames } from './accessor-names.js' */
/** @import { Member } from './render-classes.js' */

/** @typedef {ScriptContext['tree']} Tree */

const COLLECTION = 'Doctrine\\Common\\Collections\\Collection';
const ARRAY_COLLECTION = 'Doctrine\\Common\\Collections\\ArrayCollection';

/** @type {[type: string, literal: RegExp, valueType?: string][]} */
const SCALARS = [
  ['string', /^/],
  ['int', /^-?\d+$/, 'integer'],
  ['float', /^-?\d+(\.\d+)?$/, 'float'],
  ['bool', /^([01]|true|false)$/i, 'boolean'],
];

/** @type {(member: Member) => boolean} */
export const isCollection = ({ facts }) => facts['is-collection'] === 'true';

/** @type {(member: Member) => string | undefined} */
function typeOf(member) {
  const { type = '', 'php-type': declared, 'is-optional': isOptional } = member.facts;
  if (declared !== undefined) return declared;
  if (isCollection(member)) return COLLECTION;
  if (!/^[\w\\|\x80-\uffff]+$/.test(type)) return undefined;
  return isOptional ? (type.includes('|') ? `${type}|null` : `?${type}`) : type;
}

/** @type {(member: Member) => string | undefined} */
const itemOf = ({ facts: { type = '' } }) => (/^[\w\\\x80-\uffff]+$/.test(type) ? type : undefined);

/** @type {(tree: Tree, tag: string, member: Member) => Element | undefined} */
function collectionTag({ element }, tag, member) {
  const item = isCollection(member) && itemOf(member);
  return item ? element('doc', {}, `${tag} {{${COLLECTION}}}<int, {{${item}}}>`) : undefined;
}

/** @type {(tree: Tree, member: Member, visibility: string) => Element} */
export function defineProperty(tree, member, visibility) {
  const { element } = tree;
  const type = typeOf(member);
  const value = initialValue(tree, type ?? '', member.facts.default);
  const initial = value && element('default', {}, [value]);
  return element('property', { name: member.name, type, visibility, _new: 'true' }, [
    collectionTag(tree, '@var', member),
    ...member.marks,
    initial,
  ]);
}

/**
 * Doctrine inserts every column, so the database's default applies only if the property starts with it.
 * @type {(tree: Tree, type: string, text: string | undefined) => Element | undefined}
 */
function initialValue({ element }, type, text) {
  const [, pattern, kind] = SCALARS.find(([name]) => name === type.replace('?', '')) ?? [];
  if (text !== undefined && pattern?.test(text)) {
    return element('value', { type: kind }, kind === 'boolean' ? String(/^(1|true)$/i.test(text)) : text);
  }
  return /^\?|\bnull\b/.test(type) ? element('value', { type: 'null' }, '') : undefined;
}

/** @type {(tree: Tree, collections: Member[], first?: string) => Element} */
export function defineConstructor({ element }, collections, first) {
  const statements = collections.map(({ name }) => `$this->${name} = new {{${ARRAY_COLLECTION}}}();`);
  return element('method', { name: '__construct' }, [
    element('code', {}, [...(first ? [first] : []), ...statements].join('\n')),
  ]);
}

/**
 * An accessor that the class has already is left out.
 * @type {(tree: Tree, member: Member, names: AccessorNames) => Element[]}
 */
export function defineAccessors(tree, member, names) {
  const { element } = tree;
  const { name, facts } = member;
  const [type, property] = [typeOf(member), `$this->${name}`];
  /** @type {(method: string | undefined, parameter: string, type: string | undefined, ...lines: string[]) => Element} */
  const mutator = (method, parameter, type, ...lines) =>
    element('method', { name: method, returns: 'self' }, [
      element('parameter', { name: parameter, type }),
      element('code', {}, [...lines, '', 'return $this;'].join('\n')),
    ]);
  const getter = names.claim(/^\??bool$/.test(type ?? '') ? 'is' : 'get', name);
  const accessors = [
    element('method', { name: getter, returns: type }, [
      collectionTag(tree, '@return', member),
      element('code', {}, `return ${property};`),
    ]),
  ];
  if (isCollection(member)) {
    const item = itemName(name);
    const { add, remove } = collectionCode(member, `$${item}`);
    accessors.push(mutator(names.claim('add', name), item, itemOf(member), ...add));
    accessors.push(mutator(names.claim('remove', name), item, itemOf(member), ...remove));
  } else if (!facts['is-managed']) {
    const parameter = name === 'this' ? 'value' : name;
    accessors.push(mutator(names.claim('set', name), parameter, type, `${property} = $${parameter};`));
  }
  return accessors.filter(({ attributes }) => attributes.name !== undefined);
}

/**
 * The statements that add and remove `item`, on the owning side too where its accessors are known.
 * @type {(member: Member, item: string) => { add: string[], remove: string[] }}
 */
function collectionCode({ name, facts: { _owner: owner, 'mapped-by': mappedBy = '' } }, item) {
  /** @type {(condition: string, ...body: string[]) => string[]} */
  const when = (condition, ...body) => [`if (${condition}) {`, ...body.map((line) => `    ${line};`), '}'];
  const [isNew, add, remove] = [
    `!$this->${name}->contains(${item})`,
    `$this->${name}->add(${item})`,
    `$this->${name}->removeElement(${item})`,
  ];
  if (!owner || !/^[\w\x80-\uffff]+$/.test(mappedBy)) return { add: when(isNew, add), remove: [`${remove};`] };
  if (owner === 'many') {
    const other = upperFirst(itemName(mappedBy));
    return {
      add: when(isNew, add, `${item}->add${other}($this)`),
      remove: when(remove, `${item}->remove${other}($this)`),
    };
  }
  const other = upperFirst(camelCase(mappedBy));
  return {
    add: when(isNew, add, `${item}->set${other}($this)`),
    remove:
      owner === 'optional'
        ? when(`${remove} && ${item}->get${other}() === $this`, `${item}->set${other}(null)`)
        : [`${remove};`],
  };
}

/** @type {(tree: Tree, member: Member) => Element} */
export const defineCallback = ({ element }, { name, marks }) => element('method', { name, returns: 'void' }, marks);

/**
 * An override that fits any parameters.
 * @type {(tree: Tree, member: Member) => Element}
 */
export const defineForwarder = ({ element }, { name, marks }) =>
  element('method', { name, returns: 'void' }, [
    ...marks,
    element('parameter', { name: 'arguments', variadic: 'true' }),
    element('code', {}, `parent::${name}(...$arguments);`),
  ]);
