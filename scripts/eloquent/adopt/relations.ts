// Each foreign key becomes a belongsTo, and its other sides a hasOne, a hasMany or a belongsToMany.
import { createHash } from 'node:crypto';
import {
  addExtras,
  assign,
  type Association,
  byName,
  camelCase,
  claim,
  columnOf,
  type Element,
  type Entity,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  reportLoss,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { indexNameOf, keyNameFor } from '../conventions.js';
import { MODEL_METHODS } from '../model-methods.js';

/** PostgreSQL cuts a longer name, and MySQL refuses one of more than 64 characters. */
const LONGEST_NAME = 63;

export function fittedName(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const mark = createHash('sha256').update(name).digest('hex').slice(0, 8);
  return `${name.slice(0, LONGEST_NAME - mark.length - 1)}_${mark}`;
}

/** A table that only joins two others needs no model, since their belongsToMany reaches all that it holds. */
export function isPivotTable(table: Entity): boolean {
  const keys = partsOf(table, 'association');
  const linking = keys.flatMap(localColumnsOf);
  const holdsMore = partsOf(table, 'field').some((field) => !linking.includes(columnOf(field)));
  return table.attributes.kind === 'join-table' && keys.length <= 2 && !holdsMore;
}

export function adoptRelations(context: ScriptContext, tables: Entity[]): Map<Entity, Association[]> {
  const relations = new Relations(context, tables);
  const keys = tables.flatMap((table) => partsOf(table, 'association').map((key) => ({ table, key })));
  const owners = new Map(keys.map(({ table, key }) => [key, relations.addOwner(table, key)]));
  for (const { table, key } of keys) relations.addOtherSides(table, key, owners.get(firstTwinOf(table, key)));
  return relations.byTable;
}

/** Subclasses that share a table may each have a relation on one column. An import gives the foreign key to this one. */
function firstTwinOf(table: Entity, key: Association): Association {
  const linkOf = (it: Association): string =>
    JSON.stringify([it.attributes.target, localColumnsOf(it), referencedColumnsOf(it)]);
  const twins = partsOf(table, 'association').filter((it) => linkOf(it) === linkOf(key));
  return twins.find((it) => camelCase(nameOf(it)) === keyNameFor(localColumnsOf(it))) ?? twins[0] ?? key;
}

class Relations {
  readonly byTable: Map<Entity, Association[]>;
  readonly #classes: Map<string, Entity>;
  readonly #constraints = new Set<string>();

  constructor(
    private readonly context: ScriptContext,
    tables: Entity[],
  ) {
    this.byTable = new Map(tables.map((table) => [table, []]));
    this.#classes = byName(tables);
  }

  /** Gives the relation if it has a method. */
  addOwner(table: Entity, key: Association): Association | undefined {
    const { context } = this;
    const { target = '', constraint, enforced, 'target-table': outside, _at } = key.attributes;
    const [columns, related] = [localColumnsOf(key), this.#classes.get(target)];
    if (columns.length > 1 || !related) {
      const message = related
        ? 'A relation of Eloquent has one column, so only the foreign key is kept.'
        : `${target} is not converted, so the relation gets no method.`;
      const setting = related ? 'composite relation' : 'target';
      reportLoss(context, {
        entity: table,
        node: key,
        setting,
        message,
        hint: 'Its columns are kept. Load the rows with a query.',
      });
    }
    const hasMethod = columns.length === 1 && related !== undefined && !isPivotTable(table) && !isPivotTable(related);
    const isConstrained = enforced !== 'false' && (related ?? outside) !== undefined && firstTwinOf(table, key) === key;
    if (!hasMethod && !isConstrained) return undefined;
    const parts = partsOf(key, 'join-column').map(({ attributes: { name, references } }) => {
      const actions = isConstrained ? key.children[0]?.attributes : undefined;
      return context.tree.element('join-column', {
        name,
        references,
        'on-delete': actions?.['on-delete'],
        'on-update': actions?.['on-update'],
      });
    });
    const wish = constraint ?? indexNameOf(table.attributes.table ?? '', columns, 'foreign');
    const attributes = {
      kind: 'many-to-one',
      target: related && target,
      constraint: isConstrained ? claim(this.#constraints, fittedName(wish)) : undefined,
      _at,
    };
    const owner = this.#add(table, key, attributes, parts, hasMethod);
    addExtras(context, owner, {
      method: hasMethod ? undefined : false,
      constrained: isConstrained ? undefined : false,
      foreignTable: related ? undefined : outside,
    });
    return hasMethod ? owner : undefined;
  }

  addOtherSides(table: Entity, key: Association, owner: Association | undefined): void {
    const { element } = this.context.tree;
    const related = this.#classes.get(key.attributes.target ?? '');
    if (!related) return;
    const [inverse] = partsOf(key, 'inverse');
    if (owner && inverse) {
      const isSingle = key.attributes.kind === 'one-to-one';
      const attributes = {
        kind: isSingle ? 'one-to-one' : 'one-to-many',
        target: nameOf(table),
        'mapped-by': nameOf(owner),
      };
      const side = this.#add(related, inverse, attributes, orderOf(inverse, table));
      if (!owner.attributes['inversed-by'])
        assign(owner, { kind: isSingle ? 'one-to-one' : 'many-to-one', 'inversed-by': nameOf(side) });
    }
    const far = partsOf(table, 'association').find((other) => other !== key);
    const end = this.#classes.get(far?.attributes.target ?? '');
    // What has a composite key or leads outside has been reported with its foreign key.
    if (!far || !end || [key, far].some((it) => localColumnsOf(it).length > 1)) return;
    for (const collection of partsOf(key, 'collection')) {
      const columnOf = (tag: string, it: Association): Element =>
        element(tag, { name: localColumnsOf(it)[0], references: referencedColumnsOf(it)[0] });
      const pivot = element('join-table', { name: table.attributes.table }, [
        columnOf('join-column', key),
        columnOf('inverse-join-column', far),
      ]);
      this.#add(related, collection, { kind: 'many-to-many', target: nameOf(end) }, [
        pivot,
        ...orderOf(collection, end),
      ]);
    }
  }

  #add(
    entity: Entity,
    side: Element,
    attributes: Record<string, string | undefined>,
    content: Element[],
    hasMethod = true,
  ): Association {
    const siblings = this.byTable.get(entity) ?? [];
    const wish = camelCase(nameOf(side));
    // Eloquent would give the column of that name in place of the related model.
    const isTaken =
      MODEL_METHODS.has(wish.toLowerCase()) || partsOf(entity, 'field').some((field) => columnOf(field) === wish);
    const name = claim(new Set(siblings.map((it) => nameOf(it).toLowerCase())), isTaken ? `${wish}Relation` : wish);
    if (hasMethod && isTaken) {
      const message = `A column or a method of Eloquent has this name, so the relation becomes ${name}().`;
      reportOn(this.context, 'warning', 'NAME_CLASH', { entity, node: side, message });
    }
    const relation = this.context.tree.element(
      'association',
      { name, _at: side.attributes._at, ...attributes },
      content,
    );
    siblings.push(relation);
    return relation;
  }
}

/** The neutral form sorts by properties, and Eloquent by columns. */
function orderOf(side: Element, related: Entity): Element[] {
  const members = [...partsOf(related, 'field'), ...partsOf(related, 'association')];
  return partsOf(side, 'order-by').map((order) => {
    const { field: name, direction = 'ASC' } = order.attributes;
    const member: Element | undefined = members.find((it) => nameOf(it) === name);
    const column = member && (member.attributes.column ?? localColumnsOf(member)[0]);
    return assign(order, { field: column ?? name, direction: direction.toUpperCase() });
  });
}
