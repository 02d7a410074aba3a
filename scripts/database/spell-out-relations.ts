// Relations as foreign keys and join tables. What a person leaves out in the project file gets the usual name.
import {
  assign,
  type Association,
  claim,
  type Element,
  type Entity,
  fieldFor,
  flag,
  keyColumnsOf,
  listOf,
  lowerFirst,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  remove,
  reportOn,
  type ScriptContext,
  shortName,
  snakeCase,
  takeExtra,
  textOf,
  upperFirst,
} from 'ormshift/kit';
import { TYPE_SETTINGS, typeDetailsOf } from './join-tables.js';
import { propertyName } from './names.js';

export interface Scope {
  context: ScriptContext;
  classes: Map<string, Element>;
  classNames: Set<string>;
}

/** Gives the join tables that the entity's relations need. */
export function spellOutRelations(scope: Scope, entity: Entity): Entity[] {
  const { context, classes } = scope;
  return partsOf(entity, 'association').flatMap((relation) => {
    const { kind, target: targetName = '', 'mapped-by': mappedBy, 'inversed-by': inversedBy } = relation.attributes;
    const target = classes.get(targetName);
    const isOwning = mappedBy === undefined && kind !== 'one-to-many';
    if (!target || (!isOwning && mappedBy === undefined)) {
      const message = `${target ? 'It names no mapped-by' : `No entity is known as ${targetName}`}, so the relation is left out.`;
      reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity, node: relation, message });
    }
    if (!target || !isOwning || kind === 'many-to-many') remove(entity, relation);
    if (!target || !isOwning) return [];
    if (kind === 'many-to-many') return makeJoinTable(scope, entity, relation, target);

    addColumns(context, entity, relation, target, snakeCase(nameOf(relation)));
    if (inversedBy) relation.children.push(context.tree.element('inverse', { name: inversedBy }));
    assign(relation, { 'inversed-by': undefined });
    return [];
  });
}

/** Completes a key's join columns, and adds a field for each that has none. */
function addColumns(
  { tree: { element, clone } }: ScriptContext,
  entity: Entity,
  key: Association,
  target: Entity,
  stem: string,
): void {
  const targetKey = keyColumnsOf(target);
  if (partsOf(key, 'join-column').length === 0) key.children.push(...targetKey.map(() => element('join-column')));
  partsOf(key, 'join-column').forEach((column, position) => {
    const {
      references = targetKey[position] ?? 'id',
      name = `${stem}_${references}`,
      nullable,
      unique,
    } = column.attributes;
    assign(column, { name, references, nullable: undefined, unique: undefined });
    if (fieldFor(entity, name)) return;
    const referenced = fieldFor(target, references);
    const attributes = {
      name: propertyName(name),
      column: name,
      ...Object.fromEntries(TYPE_SETTINGS.map((setting) => [setting, referenced?.attributes[setting]])),
      nullable: nullable ?? String(entity.attributes.kind !== 'join-table'),
      unique: flag(unique === 'true' || (key.attributes.kind === 'one-to-one' && targetKey.length === 1)),
      comment: takeExtra(column, 'comment')?.text,
      _at: key.attributes._at,
    };
    entity.children.push(element('field', attributes, typeDetailsOf(referenced).map(clone)));
  });
}

function makeJoinTable({ context, classNames }: Scope, owner: Entity, relation: Association, target: Entity): Entity {
  const { element } = context.tree;
  const stated = partsOf(relation, 'join-table')[0] ?? element('join-table');
  const {
    name: table = `${owner.attributes.table}_${target.attributes.table}`,
    schema,
    _at = relation.attributes._at,
  } = stated.attributes;
  const name = claim(classNames, qualify(namespaceOf(nameOf(owner)), upperFirst(propertyName(table))));
  const comment = takeExtra(stated, 'comment')?.text;
  const entity = element('entity', { name, kind: 'join-table', table, schema, comment, _at });

  const { name: ownSide, 'inversed-by': otherSide } = relation.attributes;
  const ends = [
    { end: owner, prefix: '', side: ownSide, role: 'Source' },
    { end: target, prefix: 'inverse-', side: otherSide, role: 'Target' },
  ];
  for (const { end, prefix, side, role } of ends) {
    const keyName = lowerFirst(shortName(nameOf(end))) + (owner === target ? role : '');
    const constraint = takeExtra(stated, `${prefix}constraint`)?.text;
    const key = element('association', { name: keyName, kind: 'many-to-one', target: nameOf(end), constraint, _at }, [
      ...partsOf(stated, `${prefix}join-column`).map((column) => ({ ...column, name: 'join-column' })),
      side === undefined ? undefined : element('collection', { name: side }),
    ]);
    addColumns(context, entity, key, end, snakeCase(keyName));
    entity.children.push(key);
  }
  if (takeExtra(stated, 'primary-key')?.text !== 'false')
    for (const field of partsOf(entity, 'field')) field.attributes.primary = 'true';
  for (const index of takeExtra(stated, 'indexes')?.children ?? []) {
    const columns = listOf(index, 'columns').map((column) => element('index-column', { name: column }));
    entity.children.push(
      element('index', { name: textOf(index, 'name'), unique: flag(textOf(index, 'unique') === 'true'), _at }, columns),
    );
  }
  entity.children.push(...partsOf(stated, 'orm-attributes'));
  return entity;
}
