// Turns the sides of relations into foreign keys.
import {
  assign,
  type Association,
  camelCase,
  type Element,
  type Entity,
  fieldFor,
  groupBy,
  indexColumnsOf,
  is,
  keyColumnsOf,
  nameOf,
  partsOf,
  plural,
  reportLoss,
  reportOn,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { INDEX_SUFFIX, tableize } from '../naming.js';
import { columnNamed } from './columns.js';
import type { Hierarchy } from './inheritance.js';
import { takeOrder } from './order-by.js';
import type { Side } from './sides.js';

/** A side between two tables, by their columns. `to` is missing where the target is outside the model. */
export type Link = Side & { from: Element; to?: Element; isInherited?: boolean };

export class ForeignKeys {
  readonly translations: Map<string | undefined, Element[]>;
  /** The associations, by `wayOf`. */
  keys = new Map<string, Element>();

  /** @param tables By class, with those that behaviors add. */
  constructor(
    readonly context: ScriptContext,
    readonly hierarchy: Hierarchy,
    readonly tables: Map<string, Element>,
  ) {
    this.translations = groupBy(tables.values(), ({ attributes }) => attributes._translates);
  }

  add(sides: Side[]): void {
    const links = this.linksOf(sides);
    const plain = groupBy(
      links.filter(({ refClass }) => !refClass),
      holdsKey,
    );
    for (const link of plain.get(true) ?? []) this.addKey(link, link.from.attributes._unconstrained === undefined);
    for (const link of plain.get(false) ?? []) if (!link.isInherited) this.addOtherSide(link);
    for (const link of links) if (link.refClass && !link.isInherited) this.addCollection(link);
  }

  tableOf(className: string): Element | undefined {
    const entity = this.hierarchy.classes.get(className);
    return this.tables.get(entity ? nameOf(this.hierarchy.holderOf(entity)) : className);
  }

  /** A class has its own sides, and those of its ancestors. */
  linksOf(sides: Side[]): Link[] {
    const byOwner = groupBy(sides, ({ owner }) => owner);
    return [...this.hierarchy.classes.values()].flatMap((entity) => {
      const table = this.tableOf(nameOf(entity));
      const line = table === entity ? this.hierarchy.lineage(entity) : [entity];
      const all = line.flatMap((one) => byOwner.get(nameOf(one)) ?? []);
      return [...groupBy(all, ({ alias }) => alias).values()].flatMap(([side]) => {
        if (!side || !table) return [];
        const to = this.tableOf(side.target);
        if (!to && this.hierarchy.classes.has(side.target)) {
          if (side.node) this.lose(entity, side, `${side.target} is abstract, and has no table to point to.`);
          return [];
        }
        const isInherited = side.owner !== nameOf(entity);
        if (side.refClass) return { ...side, from: table, to, isInherited };
        const from = this.holding(table, side.local);
        if (isInherited && !fieldFor(from, columnNamed(from, side.local))) return [];
        const other = to && this.holding(to, side.foreign);
        return {
          ...side,
          from,
          to: other,
          isInherited,
          local: columnNamed(from, side.local),
          foreign: columnNamed(other, side.foreign),
        };
      });
    });
  }

  /** The table, or that of its translations if the column has moved there. */
  holding = (table: Entity, name: string): Element =>
    [table, ...(this.translations.get(nameOf(table)) ?? [])].find((one) => fieldFor(one, columnNamed(one, name))) ??
    table;

  lose = (entity: Entity, { node, alias }: Side, message: string): void =>
    reportLoss(this.context, { entity, message, ...(node ? { node } : { setting: `association ${alias}` }) });

  addKey(link: Link, isEnforced: boolean): Element {
    const { element, clone } = this.context.tree;
    const { from, to, local, foreign, node, at: _at } = link;
    const stated = partsOf(node, 'join-column')[0]?.attributes;
    const actions = { 'on-delete': stated?.['on-delete'], 'on-update': stated?.['on-update'] };
    const column = element('join-column', { name: local, references: foreign, ...actions, _at });
    const twin = this.keys.get(wayOf(link));
    if (twin) {
      Object.assign(twin.children[0]?.attributes ?? {}, column.attributes);
      if (node) this.lose(from, link, `It is a second name for the relation ${nameOf(twin)}.`);
      return twin;
    }
    const attributes = {
      name: camelCase(link.alias),
      kind: sameList(keyColumnsOf(from), [local]) ? 'one-to-one' : 'many-to-one',
      target: to ? nameOf(to) : link.target,
      'target-table': to ? undefined : tableize(link.target),
      constraint: link.isInherited ? undefined : node?.attributes.constraint,
      enforced: isEnforced ? undefined : 'false',
      cascade: node?.attributes.cascade,
      _at,
    };
    const key = element('association', attributes, [column, ...partsOf(node, 'orm-attributes').map(clone)]);
    from.children.push(key);
    this.keys.set(wayOf(link), key);
    if (to && isEnforced && fieldFor(to, foreign) && !keyColumnsOf(to).includes(foreign))
      this.indexReferenced(to, foreign);
    return key;
  }

  indexReferenced(table: Entity, column: string): void {
    const { element } = this.context.tree;
    const name = column + INDEX_SUFFIX;
    if (partsOf(table, 'index').some((index) => nameOf(index) === name)) return;
    table.children.push(element('index', { name }, [element('index-column', { name: column })]));
  }

  /** A side without a foreign key is either the inverse of one, or a relation without a constraint. */
  addOtherSide(link: Link): void {
    const { from, to, local, foreign, node, isMany } = link;
    const back = to && {
      ...link,
      from: to,
      to: from,
      local: foreign,
      foreign: local,
      alias: nameOf(from),
      node: undefined,
    };
    let key = back && this.keys.get(wayOf(back));
    if (!key && !node) return;
    if (!key && to && !isMany && sameList(keyColumnsOf(to), [foreign])) return void this.addKey(link, false);
    if (!back) return this.lose(from, link, `Its foreign key is in ${link.target}, which no schema defines.`);
    key ??= this.addKey(back, false);
    if (!isMany && isUnique(back.from, foreign)) key.attributes.kind = 'one-to-one';
    const isOne = key.attributes.kind === 'one-to-one';
    if (!isMany && !isOne) {
      const message = `Nothing makes ${nameOf(back.from)}.${foreign} unique, so this side becomes a collection.`;
      const setting = node ? 'kind' : `association ${link.alias} / kind`;
      reportLoss(this.context, { entity: from, node, setting, message });
    }
    const order = node && isMany && !isOne ? takeOrder(this.context, node, back.from) : [];
    this.attach(key, 'inverse', link, !isOne);
    partsOf(key, 'inverse')[0]?.children.push(...order);
  }

  /** Doctrine gives a `refClass` the foreign keys that it lacks. */
  addCollection(link: Link): void {
    const table = this.tableOf(link.refClass ?? '');
    if (!table) return this.lose(link.from, link, `No schema defines its refClass ${link.refClass}.`);
    const keyTo = (to: Element | undefined, target: string, name: string): Element => {
      const local = columnNamed(table, name);
      const foreign = (to && keyColumnsOf(to).at(-1)) ?? 'id';
      return this.addKey({ ...link, from: table, to, target, alias: target, local, foreign, node: undefined }, true);
    };
    const stated = this.keys.size;
    const key = keyTo(link.from, link.owner, link.local);
    keyTo(link.to, link.target, link.foreign);
    if (this.keys.size > stated) {
      const message =
        'It lacks a relation to a class that it joins. Doctrine 1 made that foreign key only in some orders of loading.';
      reportOn(this.context, 'warning', 'DATA_MIGRATION', {
        entity: table,
        message,
        hint: 'Add it, if your table has none.',
      });
    }
    table.attributes.kind = 'join-table';
    this.attach(key, 'collection', link, true);
  }

  attach(key: Association, kind: string, link: Link, isMany: boolean): void {
    const { node, alias, at: _at } = link;
    const [first] = partsOf(key, kind);
    if (first) return node && this.lose(link.from, link, `It is a second name for the relation ${nameOf(first)}.`);
    const name = camelCase(isMany && (link.isUnnamed || !link.isMany) ? plural(alias) : alias);
    const side = this.context.tree.element(kind, { name, _at }, partsOf(node, 'orm-attributes'));
    key.children.push(assign(side, { cascade: node?.attributes.cascade }));
  }
}

const wayOf = ({ from, to, target, local, foreign }: Link): string =>
  [nameOf(from), local, to ? nameOf(to) : target, foreign].join(' ');

function holdsKey({ from, to, local, isMany, isOwning }: Link): boolean {
  const key = keyColumnsOf(from);
  if (from === to && key.includes(local)) return false;
  return sameList(key, [local]) ? !!isOwning : !isMany;
}

const isUnique = (table: Entity, column: string): boolean =>
  partsOf(table, 'index').some((index) => is(index, 'unique') && sameList(indexColumnsOf(index), [column]));
