// A model's relations, with the names that CakePHP supplies where a model leaves them out.
import type { Element } from 'ormshift/kit';
import { singularize, underscore } from './inflector.js';
import { type Model, type Registry, RELATION_TYPES, stringOf } from './models.js';

/** The entries of a relation property, also where it is one text with commas. */
export function entriesOf(value: Element | undefined): Element[] {
  const names = stringOf(value)
    ?.split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const attributes = { _at: value?.attributes._at ?? '' };
  return (
    names?.map((text) => ({ name: 'value', attributes, children: [], text })) ??
    (value?.name === 'array' ? value.children : [])
  );
}

/** The class of an entry that is only its name. */
const shortFormOf = (entry: Element): string | undefined =>
  /^\d*$/.test(entry.attributes.key ?? '') ? stringOf(entry) : undefined;

export const aliasOf = (entry: Element): string | undefined =>
  shortFormOf(entry)?.replace(/.*\./, '') ?? entry.attributes.key;

/** `relation` elements around the options, or `unread` ones. */
export function relationsOf(registry: Registry, model: Model): Element[] {
  return RELATION_TYPES.flatMap((type) => {
    const value = model.valueOf(type);
    const entries = value?.attributes.type === 'unknown' ? [value] : entriesOf(value);
    // A later entry of the same name takes the place of an earlier one.
    return [...new Map(entries.map((entry) => [aliasOf(entry) ?? entry, entry])).values()].map((entry) =>
      relationFrom(registry, model, type, entry),
    );
  });
}

function relationFrom(registry: Registry, { table = '' }: Model, type: string, entry: Element): Element {
  const alias = aliasOf(entry);
  const { _at = '' } = entry.attributes;
  const options = new Map(entry.children.map((option) => [option.attributes.key, option]));
  const names = ['className', 'foreignKey', 'associationForeignKey', 'joinTable', 'with'].map((key) =>
    options.get(key),
  );
  if (
    alias === undefined ||
    entry.attributes['key-constant'] ||
    [entry, ...names].some((it) => it?.attributes.type === 'unknown')
  )
    return { name: 'unread', attributes: { type, _at }, children: [] };
  const [written, foreignKey, otherKey, joinTable, through] = names.map((name) => stringOf(name) || undefined);
  const className = written ?? shortFormOf(entry) ?? alias;
  const other = registry.tableOf(className);
  const attributes: Record<string, string> = { type, alias, className, target: registry.targetOf(className), _at };
  if (names[1]?.attributes.type !== 'boolean')
    attributes.foreignKey = foreignKey ?? `${type === 'belongsTo' ? underscore(alias) : singularize(table)}_id`;
  if (type === 'hasAndBelongsToMany') {
    attributes.associationForeignKey = otherKey ?? `${singularize(other)}_id`;
    const joining = through === undefined ? undefined : registry.named(through)?.table;
    attributes.joinTable =
      joining ?? joinTable ?? (through ? registry.tableOf(through) : [table, other].sort().join('_'));
  }
  const isFiltered = ['conditions', 'finderQuery'].some(
    (key) => options.get(key)?.text || options.get(key)?.children.length,
  );
  if (isFiltered) attributes.filtered = 'true';
  return { name: 'relation', attributes, children: entry.name === 'array' ? entry.children : [] };
}

/** Like `relationsOf`, with the name of each relation's other side. Two relations pair up if they share columns. */
export function pairedRelationsOf(registry: Registry, model: Model): Element[] {
  const own = relationsOf(registry, model);
  for (const relation of own) {
    const { target = '', type, alias = '' } = relation.attributes;
    const other = registry.named(target);
    const theirs = other?.table === undefined ? [] : relationsOf(registry, other);
    const side = theirs.find((it) => areSides(relation, it, model.name, target));
    if (!side || own.find((it) => areSides(it, side, model.name, target)) !== relation) continue;
    const isOwner =
      type === 'belongsTo' ||
      (type === side.attributes.type && `${model.name} ${alias}` < `${target} ${side.attributes.alias}`);
    relation.attributes[isOwner ? 'inversed-by' : 'mapped-by'] = side.attributes.alias ?? '';
    relation.attributes['other-type'] = side.attributes.type ?? '';
  }
  return own;
}

function areSides(
  { attributes: one }: Element,
  { attributes: other }: Element,
  oneModel: string,
  otherModel: string,
): boolean {
  if (one.target !== otherModel || other.target !== oneModel || one.filtered || other.filtered || !one.foreignKey)
    return false;
  if (one.joinTable || other.joinTable)
    return (
      one.joinTable === other.joinTable &&
      one.foreignKey === other.associationForeignKey &&
      one.associationForeignKey === other.foreignKey
    );
  return one.foreignKey === other.foreignKey && (one.type === 'belongsTo') !== (other.type === 'belongsTo');
}
