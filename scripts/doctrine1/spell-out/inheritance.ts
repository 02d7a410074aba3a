// Doctrine's kinds of inheritance, as the tables that they make.
import {
  assign,
  columnOf,
  type Element,
  type Entity,
  flag,
  is,
  keyFieldsOf,
  nameOf,
  partsOf,
  reportLoss,
  reportOn,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { Options } from '../options.js';
import { overlay } from './join-files.js';

export interface Descent {
  parent: Element;
  type: string;
  keyField: string;
  keyValue: string;
}

export class Hierarchy {
  descents = new Map<Element, Descent>();
  flattened = new Set<Element>();

  constructor(
    readonly context: ScriptContext,
    readonly classes: Map<string, Element>,
  ) {
    for (const entity of classes.values()) this.read(entity);
  }

  read(entity: Entity): void {
    const options = new Options(takeExtra(entity, 'inheritance'));
    const name = entity.attributes.extends;
    const parent = this.classes.get(name ?? '');
    assign(entity, { extends: undefined });
    if (name === undefined) return;
    if (!parent) {
      const message = `No schema defines its parent ${name}, so any column of that class is missing.`;
      return reportOn(this.context, 'warning', 'UNKNOWN_PARENT', { entity, message });
    }
    if (this.lineage(parent).includes(entity)) {
      return reportOn(this.context, 'error', 'BAD_DEFINITION', { entity, message: 'It is its own ancestor.' });
    }
    const isKeyed = options.entry('keyField') ?? options.entry('keyValue');
    this.descents.set(entity, {
      parent,
      type: isKeyed ? 'column_aggregation' : (options.text('type') ?? 'concrete'),
      keyField: options.text('keyField') ?? 'type',
      keyValue: options.entry('keyValue')?.text ?? nameOf(entity),
    });
  }

  /** The class, then its ancestors. */
  lineage(entity: Entity): Entity[] {
    const line = [entity];
    for (let step = this.descents.get(entity); step; step = this.descents.get(step.parent)) line.push(step.parent);
    return line;
  }

  /** The class whose table holds the rows of this one. */
  holderOf = (entity: Entity): Entity =>
    this.lineage(entity).find((one) => !/^(simple|column_aggregation)$/.test(this.descents.get(one)?.type ?? '')) ??
    entity;

  /** Moves and copies the members, and gives the classes that have a table. */
  flatten(): Set<Element> {
    const all = [...this.classes.values()];
    const parents = new Set([...this.descents.values()].map(({ parent }) => parent));
    const inUse = new Set(all.filter((entity) => !is(entity, 'abstract')).map(this.holderOf));
    for (const [entity, descent] of this.descents) {
      if (this.holderOf(entity) !== entity) this.moveToHolder(entity, descent);
    }
    for (const entity of all.filter((one) => this.holderOf(one) === one)) this.copyFromParent(entity);
    for (const entity of all.filter((one) => is(one, 'abstract') && !parents.has(one))) {
      const message = 'It is abstract and no class extends it, so it has no table and is left out.';
      reportOn(this.context, 'loss', 'UNUSED_SUPERCLASS', { entity, message });
    }
    for (const entity of all) assign(entity, { abstract: flag(is(entity, 'abstract')) });
    return inUse;
  }

  moveToHolder(entity: Entity, { parent, type, keyField, keyValue }: Descent): void {
    const { element } = this.context.tree;
    const { name, _at } = entity.attributes;
    const holder = this.holderOf(entity);
    if (partsOf(entity, 'field').length > 0) {
      const message = `Its columns are in the table of ${nameOf(holder)}, which now has them as members.`;
      reportOn(this.context, 'notice', 'MOVED_MEMBERS', { entity, message });
    }
    overlay(holder, element('entity', {}, entity.children));
    const column = type === 'simple' ? undefined : this.discriminatorFor(holder, keyField, _at);
    const [inheritance] = partsOf(holder, 'inheritance');
    if (column !== undefined && partsOf(inheritance, 'discriminator')[0]?.attributes.column === column) {
      const above = parent === holder ? undefined : nameOf(parent);
      inheritance?.children.push(element('subclass', { value: keyValue, class: name, extends: above, _at }));
      return;
    }
    const reason = column
      ? `It is told apart by ${column}, and its siblings by another column`
      : 'No column tells its rows apart';
    reportLoss(this.context, {
      entity,
      setting: 'inheritance',
      message: `${reason}, so it becomes ${nameOf(holder)}.`,
    });
  }

  discriminatorFor(holder: Element, keyField: string, _at: string | undefined): string {
    const { element } = this.context.tree;
    let field = partsOf(holder, 'field').find((one) => [nameOf(one), columnOf(one)].includes(keyField));
    if (!field)
      holder.children.push((field = element('field', { name: keyField, type: 'string', length: '255', _at })));
    const column = columnOf(field).toLowerCase();
    if (partsOf(holder, 'inheritance').length === 0) {
      holder.children.push(
        element('inheritance', { type: 'SINGLE_TABLE', _at }, [element('discriminator', { column })]),
      );
    }
    return column;
  }

  copyFromParent(entity: Entity): void {
    const descent = this.descents.get(entity);
    if (!descent || this.flattened.has(entity)) return;
    this.flattened.add(entity);
    const { clone, element } = this.context.tree;
    const parent = this.holderOf(descent.parent);
    this.copyFromParent(parent);
    if (descent.type !== 'concrete') {
      // Any other type leaves the parent's columns in its table, and joins the two by the key.
      const key = keyFieldsOf(parent).map((field) => assign(clone(field), { generator: undefined }));
      entity.children.unshift(
        ...(key.length > 0 ? key : [element('field', { name: 'id', type: 'integer', primary: 'true' })]),
      );
      entity.attributes.extends = nameOf(parent);
      return;
    }
    // A column, an index or a behavior that is declared again replaces the parent's.
    const own = new Set(entity.children.map((node) => `${node.name} ${nameOf(node)}`));
    const isInherited = (node: Element) =>
      node.name === 'orm-attributes' || !(node.name === 'inheritance' || own.has(`${node.name} ${nameOf(node)}`));
    const inherited = element(
      'entity',
      { comment: parent.attributes.comment },
      parent.children.filter(isInherited).map(clone),
    );
    Object.assign(entity, overlay(inherited, entity));
    const message = `It gets the columns and relations of ${nameOf(descent.parent)}, but no longer extends it.`;
    reportLoss(this.context, { entity, setting: 'extends', message });
  }
}
