// The class definition (docs/internals/syntaxes.md) of a new property, with its accessors.
import type { Element } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';
import { camelCase, upperFirst } from '../words.js';
import { type AccessorNames, itemName } from './accessor-names.js';
import type { Member } from './render-classes.js';

export type Tree = ScriptContext['tree'];

const COLLECTION = 'Doctrine\\Common\\Collections\\Collection';
const ARRAY_COLLECTION = 'Doctrine\\Common\\Collections\\ArrayCollection';

const SCALARS: [type: string, literal: RegExp, valueType?: string][] = [
  ['string', /^/],
  ['int', /^-?\d+$/, 'integer'],
  ['float', /^-?\d+(\.\d+)?$/, 'float'],
  ['bool', /^([01]|true|false)$/i, 'boolean'],
];

export const isCollection = ({ facts }: Member): boolean => facts['is-collection'] === 'true';

function typeOf(member: Member): string | undefined {
  const { type = '', 'php-type': declared, 'is-optional': isOptional } = member.facts;
  if (declared !== undefined) return declared;
  if (isCollection(member)) return COLLECTION;
  if (!/^[\w\\|\x80-\uffff]+$/.test(type)) return undefined;
  return isOptional ? (type.includes('|') ? `${type}|null` : `?${type}`) : type;
}

const itemOf = ({ facts: { type = '' } }: Member): string | undefined =>
  /^[\w\\\x80-\uffff]+$/.test(type) ? type : undefined;

function collectionTag({ element }: Tree, tag: string, member: Member): Element | undefined {
  const item = isCollection(member) && itemOf(member);
  return item ? element('doc', {}, `${tag} {{${COLLECTION}}}<int, {{${item}}}>`) : undefined;
}

export function defineProperty(tree: Tree, member: Member, visibility: string): Element {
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

/** Doctrine inserts every column, so the database's default applies only if the property starts with it. */
function initialValue({ element }: Tree, type: string, text: string | undefined): Element | undefined {
  const [, pattern, kind] = SCALARS.find(([name]) => name === type.replace('?', '')) ?? [];
  if (text !== undefined && pattern?.test(text)) {
    return element('value', { type: kind }, kind === 'boolean' ? String(/^(1|true)$/i.test(text)) : text);
  }
  return /^\?|\bnull\b/.test(type) ? element('value', { type: 'null' }, '') : undefined;
}

export function defineConstructor({ element }: Tree, collections: Member[], first?: string): Element {
  const statements = collections.map(({ name }) => `$this->${name} = new {{${ARRAY_COLLECTION}}}();`);
  return element('method', { name: '__construct' }, [
    element('code', {}, [...(first ? [first] : []), ...statements].join('\n')),
  ]);
}

/** An accessor that the class has already is left out. */
export function defineAccessors(tree: Tree, member: Member, names: AccessorNames): Element[] {
  const { element } = tree;
  const { name, facts } = member;
  const [type, property] = [typeOf(member), `$this->${name}`];
  const mutator = (
    method: string | undefined,
    parameter: string,
    type: string | undefined,
    ...lines: string[]
  ): Element =>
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

/** The statements that add and remove `item`, on the owning side too where its accessors are known. */
function collectionCode(
  { name, facts: { _owner: owner, 'mapped-by': mappedBy = '' } }: Member,
  item: string,
): { add: string[]; remove: string[] } {
  const when = (condition: string, ...body: string[]): string[] => [
    `if (${condition}) {`,
    ...body.map((line) => `    ${line};`),
    '}',
  ];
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

export const defineCallback = ({ element }: Tree, { name, marks }: Member): Element =>
  element('method', { name, returns: 'void' }, marks);

/** An override that passes all of its arguments on to the parent, so it fits whatever parameters that has. */
export const defineForwarder = ({ element }: Tree, { name, marks }: Member): Element =>
  element('method', { name, returns: 'void' }, [
    ...marks,
    element('parameter', { name: 'arguments', variadic: 'true' }),
    element('code', {}, `parent::${name}(...$arguments);`),
  ]);
