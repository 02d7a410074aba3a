// Relations as the foreign keys of the neutral form, each with at most one side in either class.
import {
  assign,
  type Association,
  camelCase,
  type Element,
  type Entity,
  extraOf,
  extrasOf,
  fieldFor,
  indexColumnsOf,
  is,
  keyColumnsOf,
  listOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  remove,
  sameList,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { classFor, keyNameFor } from '../conventions.js';
import { hasColumns, hasMethod, hasModel, isConstrained, methodOf, narrows, type Tables } from '../queries.js';
import { type Kind, leaveOut } from './remainders.js';

/** A line that only a diagram shows. */
export interface Drawn {
  holder: Entity;
  line: Association;
}

interface Declared {
  entity: Entity;
  relation: Association;
  /** For a `hasMany` or a `hasOne`, the association that has its column. */
  behind?: Association;
}

export function spellOutRelations(context: ScriptContext, entities: Entity[], tables: Tables): Drawn[] {
  const declared = entities.flatMap((entity) =>
    partsOf(entity, 'association').map((relation) => ({ entity, relation, behind: tables.keyBehind(relation) })),
  );
  // A model that shares a table mostly repeats the relations of the one that it extends.
  const isRepeated = ({ entity, relation }: Declared): boolean =>
    !hasColumns(entity) && partsOf(tables.of(entity), 'association').some((it) => nameOf(it) === nameOf(relation));
  const distinct = declared.filter((one) => !isRepeated(one));
  for (const { entity, relation } of declared) remove(entity, relation);
  // A foreign key comes first, then a belongsTo, as these name the key. What reads all rows wins over what does not.
  const rank = ({ relation }: Declared): number =>
    (methodOf(relation) !== 'belongsTo' ? 4 : isConstrained(relation) ? 0 : 2) + Number(narrows(relation));
  const keys = new Keys(context, tables);
  for (const one of distinct.toSorted((a, b) => rank(a) - rank(b))) {
    const lost = keys.add(one);
    if (lost && hasMethod(one.relation)) leaveOut(context, lost, one.entity, one.relation);
  }
  const isNew = ({ holder, line }: Drawn): boolean =>
    !partsOf(holder, 'association').some(
      (key) => key.attributes.target === line.attributes.target && sameList(localColumnsOf(key), localColumnsOf(line)),
    );
  return [...keys.drawn.values()].filter(isNew);
}

class Keys {
  readonly drawn = new Map<string, Drawn>();

  constructor(
    private readonly context: ScriptContext,
    private readonly tables: Tables,
  ) {}

  /** Gives the reason if the relation has no place in the neutral form. */
  add(declared: Declared): Kind | undefined {
    const method = methodOf(declared.relation);
    if (method.endsWith('Through')) return 'through relations';
    const isKey = method === 'belongsTo' && isConstrained(declared.relation);
    const lost = method.startsWith('morph')
      ? 'polymorphic relations'
      : !hasColumns(declared.entity)
        ? 'models'
        : narrows(declared.relation) && !isKey && 'narrowed relations';
    if (lost) {
      this.#draw(declared);
      return lost;
    }
    if (method === 'belongsTo') return this.#addOwner(declared);
    return method === 'belongsToMany' ? this.#addCollection(declared) : this.#addInverse(declared);
  }

  #addOwner({ entity, relation }: Declared): Kind | undefined {
    const { target: className, constraint, _at } = relation.attributes;
    const target = this.tables.ofClass(className);
    const [columns, references] = [localColumnsOf(relation), referencedColumnsOf(relation)];
    if (isConstrained(relation)) {
      const outside = target ? undefined : (extraOf(relation, 'foreignTable') ?? className);
      const key = this.#make(entity, target, columns, references, _at);
      assign(key, { constraint, enforced: undefined, 'target-table': outside, _quoted: 'true' });
      if (!target) key.attributes.target = className ?? classFor(outside ?? '');
      key.children = partsOf(relation, 'join-column');
      entity.children.push(key);
      return this.#name(entity, relation, key);
    }
    // The hasMany that it lends its column to decides what becomes of it.
    if (!hasMethod(relation)) return undefined;
    const key = this.#find(entity, target, columns, references, _at);
    if (!key) return 'broken relations';
    return is(key, '_named') ? 'narrowed relations' : this.#name(entity, relation, key);
  }

  #name(entity: Entity, relation: Association, key: Association): Kind | undefined {
    if (!hasMethod(relation)) return undefined;
    assign(key, { name: nameOf(relation), _named: 'true' });
    if (listOf(extrasOf(relation), 'calls').length > 0) leaveOut(this.context, 'relation calls', entity, relation);
    return undefined;
  }

  #addInverse({ entity, relation, behind }: Declared): Kind | undefined {
    const holder = this.tables.ofClass(relation.attributes.target);
    const key =
      behind && this.#find(holder, entity, localColumnsOf(behind), referencedColumnsOf(behind), behind.attributes._at);
    if (!key || !holder) return 'broken relations';
    if (partsOf(key, 'inverse').length > 0) return 'narrowed relations';
    const isSingle = key.attributes.kind === 'one-to-one';
    if (relation.attributes.kind === 'one-to-one' && !isSingle) return 'has-one relations';
    const order = partsOf(relation, 'order-by');
    // The columns of a relation are no fields in every ORM.
    const isPlain = ({ attributes: { field = '' } }: Element): boolean =>
      fieldFor(holder, field) !== undefined && !partsOf(holder, 'association').flatMap(localColumnsOf).includes(field);
    const keepsOrder = order.every(isPlain) && !(isSingle && order.length > 0);
    for (const { attributes } of order) attributes.field = camelCase(attributes.field ?? '');
    key.children.push(this.#side('inverse', relation, keepsOrder ? order : []));
    if (!keepsOrder || listOf(extrasOf(relation), 'calls').length > 0)
      leaveOut(this.context, 'relation calls', entity, relation);
    return undefined;
  }

  #addCollection({ entity, relation }: Declared): Kind | undefined {
    const [stated = relation] = partsOf(relation, 'join-table');
    const pivot = this.tables.named(nameOf(stated), extraOf(entity, 'connection'));
    const ends = { 'join-column': entity, 'inverse-join-column': this.tables.ofClass(relation.attributes.target) };
    const [near, far] = Object.entries(ends).map(([tag, end]) => {
      const { name = '', references = '' } = partsOf(stated, tag)[0]?.attributes ?? {};
      return this.#find(pivot, end, [name], [references], relation.attributes._at);
    });
    if (!pivot || !near || !far) return 'broken relations';
    if (partsOf(near, 'collection').length > 0) return 'narrowed relations';
    const columns = [near, far].flatMap(localColumnsOf);
    if (hasModel(pivot) || !sameList(partsOf(pivot, 'field').map(nameOf).sort(), columns.sort()))
      return 'pivot relations';
    pivot.attributes.kind = 'join-table';
    near.children.push(this.#side('collection', relation));
    if (partsOf(relation, 'order-by').length + listOf(extrasOf(relation), 'calls').length > 0)
      leaveOut(this.context, 'relation calls', entity, relation);
    return undefined;
  }

  #side(tag: string, relation: Association, content: Element[] = []): Element {
    return this.context.tree.element(tag, { name: nameOf(relation), _at: relation.attributes._at }, content);
  }

  /** The key between these columns, which is made if it is new. There is none if a table or a column is missing. */
  #find(
    holder: Entity | undefined,
    target: Entity | undefined,
    columns: string[],
    references: string[],
    at: string | undefined,
  ): Association | undefined {
    const exist = columns.every((it) => fieldFor(holder, it)) && references.every((it) => fieldFor(target, it));
    if (!holder || !target || !exist) return undefined;
    const known = partsOf(holder, 'association').find(
      (key) =>
        key.attributes.target === nameOf(target) &&
        sameList(localColumnsOf(key), columns) &&
        sameList(referencedColumnsOf(key), references),
    );
    if (known) return known;
    const key = this.#make(holder, target, columns, references, at);
    holder.children.push(key);
    return key;
  }

  #make(
    holder: Entity,
    target: Entity | undefined,
    columns: string[],
    references: string[],
    at: string | undefined,
  ): Association {
    const { element } = this.context.tree;
    const unique = partsOf(holder, 'index').filter((index) => is(index, 'unique') && !extraOf(index, 'where'));
    const isUnique = [keyColumnsOf(holder), ...unique.map(indexColumnsOf)].some((list) => sameList(list, columns));
    const wish = keyNameFor(columns);
    const isTaken = holder.children.some((member) => member.name !== 'index' && nameOf(member) === wish);
    const attributes = {
      name: isTaken && target ? wish + shortName(nameOf(target)) : wish,
      kind: isUnique ? 'one-to-one' : 'many-to-one',
      target: target && nameOf(target),
      enforced: 'false',
      _at: at,
    };
    const parts = columns.map((name, position) => element('join-column', { name, references: references[position] }));
    return element('association', attributes, parts);
  }

  /** Keeps a line for a relation that is left out, and notes the columns that point at more than one table. */
  #draw({ entity, relation, behind }: Declared): void {
    const [own, target] = [this.tables.of(entity), this.tables.ofClass(relation.attributes.target)];
    const [stated] = partsOf(relation, 'join-table');
    const method = methodOf(relation);
    const draw = (holder: Entity | undefined, end: Entity | undefined, name = '', references = ''): void => {
      if (!holder || !end || !fieldFor(holder, name) || !fieldFor(end, references)) return;
      const line = assign(this.#make(holder, end, [name], [references], relation.attributes._at), { _drawn: 'true' });
      this.drawn.set([nameOf(holder), name, nameOf(end)].join(' '), { holder, line });
    };
    const pointer =
      method === 'morphTo'
        ? fieldFor(own, localColumnsOf(relation)[1])
        : fieldFor(target, extraOf(relation, 'foreignKey'));
    if (pointer) assign(pointer, { _polymorphic: 'true' });
    if (behind) return draw(target, own, localColumnsOf(behind)[0], referencedColumnsOf(behind)[0]);
    if (method === 'belongsTo') return draw(own, target, localColumnsOf(relation)[0], referencedColumnsOf(relation)[0]);
    if (!stated) return draw(target, own, extraOf(relation, 'foreignKey'), extraOf(relation, 'localKey'));
    const pivot = this.tables.named(nameOf(stated), extraOf(entity, 'connection'));
    for (const { name: tag, attributes } of stated.children)
      draw(pivot, tag === 'join-column' ? own : target, attributes.name, attributes.references);
  }
}
