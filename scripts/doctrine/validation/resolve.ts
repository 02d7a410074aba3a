// Adds to a model what its mappings leave to the classes and to the application's configuration.
import {
  assign,
  type Association,
  type Element,
  flag,
  type Model,
  nameOf,
  type Naming,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { DOCTRINE_ORM } from '../classes/dialect.js';
import { phpTypeOf } from '../translation/spell-out/members.js';
import { Catalog } from './catalog.js';
import { possibleNamings } from './namings.js';

export type AgreedName = (derive: (naming: Naming) => string) => string | undefined;

export async function resolve(context: ScriptContext, model: Model): Promise<Model> {
  const catalog = new Catalog(context, model);
  const { hierarchy, registrations } = catalog;
  const configured = new Set(context.orm.dataTypes.map(({ name }) => name));
  const namings = possibleNamings(context);
  /** A name is certain where every strategy that the application may have derives it. */
  const agreed: AgreedName = (derive) => {
    const [name, ...others] = new Set(namings.map(derive));
    return others.length === 0 ? name : undefined;
  };

  for (const mapped of hierarchy.all) {
    const parent = hierarchy.lineOf(mapped).at(-2);
    const root = catalog.rootOf(mapped);
    const sharesTable = root !== mapped && partsOf(root, 'inheritance')[0]?.attributes.type === 'SINGLE_TABLE';
    const hasTable = !mapped.attributes.kind && !sharesTable;
    assign(mapped, {
      _lineage: lineageOf(catalog, mapped),
      extends: parent ? nameOf(parent) : mapped.attributes.extends,
      abstract: mapped.attributes.abstract ?? flag(hierarchy.php(nameOf(mapped))?.isAbstract),
      table: mapped.attributes.table ?? (hasTable ? agreed((naming) => naming.table(nameOf(mapped))) : undefined),
    });
    for (const member of mapped.children) {
      if (member.name === 'field' && member.attributes.type === undefined) member.attributes._type = 'inferred';
      await inferFromProperty(catalog, mapped, member);
      if (member.name === 'association') {
        const target = catalog.targetOf(member);
        assign(member, { '_target-entity': target ? nameOf(target) : '' });
        nameJoinColumn(context, member, agreed);
        if (!mapped.attributes.kind) nameJoinTable(context, nameOf(mapped), member, agreed);
      } else if (member.name === 'field') {
        const { type = 'string', column = agreed((naming) => naming.column(nameOf(member))) } = member.attributes;
        assign(member, { type, column, '_custom-type': flag(!configured.has(type) && registrations.hasType(type)) });
      }
    }
  }
  return model;
}

/**
 * `known` where the class, its parents and its traits were all found, `partial` where some were not, and nothing
 * without the class.
 */
function lineageOf(catalog: Catalog, mapped: Element): string | undefined {
  const { hierarchy } = catalog;
  const stated = mapped.attributes.extends;
  if (stated !== undefined && !hierarchy.classes.has(stated) && !hierarchy.php(stated)) return 'partial';
  if (!hierarchy.php(nameOf(mapped))) return undefined;
  if (catalog.unseenPartsOf(mapped).length > 0) return 'partial';
  return stated === undefined || hierarchy.classes.has(stated) ? 'known' : 'partial';
}

async function inferFromProperty({ hierarchy, index }: Catalog, mapped: Element, member: Element): Promise<void> {
  const setting = { field: 'type', association: 'target', embedded: 'class' }[member.name];
  if (!setting || member.attributes[setting] !== undefined) return;
  const declared = phpTypeOf(member) || hierarchy.propertyType(nameOf(mapped), nameOf(member));
  if (!declared) return;
  if (member.name !== 'field') member.attributes[setting] = declared === 'self' ? nameOf(mapped) : declared;
  else
    Object.assign(member.attributes, {
      ...DOCTRINE_ORM.infer(declared, await index.find(declared)),
      ...member.attributes,
    });
}

export function nameJoinColumn({ tree }: ScriptContext, association: Association, agreed: AgreedName): void {
  const { kind = '', 'mapped-by': mappedBy } = association.attributes;
  const name = agreed((naming) => naming.joinColumn(nameOf(association)));
  if (!kind.endsWith('-to-one') || mappedBy || !name) return;
  if (partsOf(association, 'join-column').length === 0) association.children.push(tree.element('join-column'));
  for (const { attributes } of partsOf(association, 'join-column')) attributes.name ||= name;
}

export function nameJoinTable(
  { tree }: ScriptContext,
  source: string,
  association: Association,
  agreed: AgreedName,
): void {
  const { kind, 'mapped-by': mappedBy, '_target-entity': entity, target: written } = association.attributes;
  const target = entity || written;
  if (kind !== 'many-to-many' || mappedBy || !target) return;
  const [table = tree.element('join-table')] = partsOf(association, 'join-table');
  if (!association.children.includes(table)) association.children.push(table);
  assign(table, { name: table.attributes.name ?? agreed((naming) => naming.joinTable(source, target)) });
  const isUnstatedLoop = source === target && !table.children.some(({ name }) => name.endsWith('join-column'));
  const ends = [
    { tag: 'join-column', end: source, role: 'source' },
    { tag: 'inverse-join-column', end: target, role: 'target' },
  ];
  for (const { tag, end, role } of ends) {
    if (partsOf(table, tag).length === 0) table.children.push(tree.element(tag, { 'on-delete': 'CASCADE' }));
    for (const column of partsOf(table, tag)) {
      const suffix = isUnstatedLoop ? role : column.attributes.references || 'id';
      assign(column, { name: column.attributes.name || agreed((naming) => naming.joinKeyColumn(end, suffix)) });
    }
  }
}
