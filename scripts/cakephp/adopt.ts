// Turns the neutral form into the CakePHP model that importing the written schema and models would give.
import {
  addExtras,
  assign,
  type Association,
  byName,
  camelCase,
  claim,
  columnOf,
  dropNamespaces,
  type Element,
  entitiesOf,
  type Entity,
  type Field,
  flag,
  is,
  keep,
  keyColumnsOf,
  keyFieldsOf,
  LENGTHS,
  localColumnsOf,
  type Model,
  nameOf,
  originOf,
  partsOf,
  referencedColumnsOf,
  reportLoss,
  sameList,
  type ScriptContext,
  singular,
  upperFirst,
} from 'ormshift/kit';
import { dropFilledTimestamps } from './timestamps.js';

/** The global classes of CakePHP that an entity is likely to be called. */
const CAKE_CLASSES =
  'App AppModel Cache Component Configure Controller File Folder Hash Helper Model Router Security Set Shell Validation View Xml'.split(
    ' ',
  );

export async function adopt(context: ScriptContext, neutral: Model): Promise<Element> {
  entitiesOf(neutral).forEach(dropFilledTimestamps);
  const model = await keep(context, 'ormshift:/cakephp/keep.xsl', neutral);
  dropNamespaces(context, model, CAKE_CLASSES);
  const tables = entitiesOf(model);
  const relations = adoptRelations(context, tables);
  for (const module of model.children)
    module.children = partsOf(module, 'entity').map((table) => adoptTable(context, table, relations.get(table) ?? []));
  model.children = model.children.filter((module) => module.children.length > 0);
  return model;
}

function adoptTable(context: ScriptContext, table: Entity, relations: Association[]): Entity {
  const { name, table: tableName, comment, engine, charset, collation } = table.attributes;
  const entity = context.tree.element('entity', { name, table: tableName, comment, ...originOf(table) }, [
    ...partsOf(table, 'field').map((field) => adoptColumn(context, table, field)),
    ...relations,
    ...partsOf(table, 'index'),
  ]);
  for (const index of partsOf(entity, 'index')) {
    addExtras(context, index, { type: index.attributes.type?.toLowerCase() });
    assign(index, { type: undefined });
  }
  addExtras(context, entity, { charset, collate: collation, engine });
  return entity;
}

function adoptColumn(context: ScriptContext, table: Entity, field: Field): Field {
  const {
    type = '',
    length,
    precision,
    scale,
    unsigned,
    primary,
    generator,
    comment,
    charset,
    collation,
  } = field.attributes;
  const canCount = /^(big)?integer$/.test(type) && keyFieldsOf(table).length === 1 && is(field, 'primary');
  if (generator && !canCount) {
    const message = 'CakePHP numbers only a key that is one integer or biginteger.';
    reportLoss(context, { entity: table, node: field, setting: 'generator', message });
  }
  const isLarge = type === 'text' || type === 'binary';
  const largeLength = length === String(LENGTHS.regular) ? undefined : (length ?? String(2 ** 32 - 1));
  const adopted = context.tree.element('field', {
    name: columnOf(field),
    type,
    length: isLarge ? largeLength : type === 'string' && length !== '255' ? length : undefined,
    precision,
    scale: precision && (scale ?? '0'),
    unsigned,
    nullable: String(is(field, 'nullable')),
    primary,
    generator: generator && canCount ? 'IDENTITY' : undefined,
    default: field.attributes.default ?? field.attributes['default-expression']?.toUpperCase(),
    comment,
    ...originOf(field),
  });
  addExtras(context, adopted, { charset, collate: collation });
  return adopted;
}

/** Each foreign key becomes a belongsTo, and its other sides a hasOne, a hasMany or a hasAndBelongsToMany. */
function adoptRelations(context: ScriptContext, tables: Entity[]): Map<Element | undefined, Element[]> {
  const { element } = context.tree;
  const classes = byName(tables);
  const relations: Map<Element | undefined, Element[]> = new Map(tables.map((table) => [table, []]));
  const add = (
    owner: Entity | undefined,
    side: Element,
    attributes: Record<string, string | undefined>,
    content: Element,
  ): Association => {
    const siblings = relations.get(owner) ?? [];
    // An alias is singular even for a collection, and must differ from the name of the model itself.
    const taken = new Set([owner ?? side, ...siblings].map((it) => nameOf(it).toLowerCase()));
    const stem = attributes.kind?.endsWith('many') ? singular(nameOf(side)) : nameOf(side);
    const relation = element(
      'association',
      { name: claim(taken, upperFirst(camelCase(stem))), ...attributes, _at: side.attributes._at },
      [content],
    );
    siblings.push(relation);
    return relation;
  };
  for (const table of tables) {
    const keys = partsOf(table, 'association').filter((key) => isExpressible(context, table, key, classes));
    for (const key of keys) {
      const { target, kind } = key.attributes;
      const column = () => element('join-column', { name: localColumnsOf(key)[0] });
      const owner = add(table, key, { kind: 'many-to-one', target }, column());
      const [inverse] = partsOf(key, 'inverse');
      const isDependent =
        /remove|all/.test(inverse?.attributes.cascade ?? '') || key.children[0]?.attributes['on-delete'] === 'CASCADE';
      if (inverse) {
        const attributes = {
          kind: kind === 'one-to-one' ? kind : 'one-to-many',
          target: nameOf(table),
          cascade: flag(isDependent) && 'remove',
        };
        const side = add(classes.get(target ?? ''), inverse, { ...attributes, 'mapped-by': nameOf(owner) }, column());
        assign(owner, { kind, 'inversed-by': nameOf(side) });
      }
      const far = keys.find((other) => other !== key);
      for (const collection of partsOf(key, 'collection')) {
        if (!far) continue;
        const joinTable = element('join-table', { name: table.attributes.table }, [
          column(),
          element('inverse-join-column', { name: localColumnsOf(far)[0] }),
        ]);
        add(classes.get(target ?? ''), collection, { kind: 'many-to-many', target: far.attributes.target }, joinTable);
      }
    }
  }
  return relations;
}

function isExpressible(
  context: ScriptContext,
  table: Entity,
  key: Association,
  classes: Map<string, Element>,
): boolean {
  const target = classes.get(key.attributes.target ?? '');
  if (target && !sameList(keyColumnsOf(target), referencedColumnsOf(key))) {
    reportLoss(context, {
      entity: table,
      node: key,
      message: 'A relation of CakePHP leads to a primary key of one column.',
    });
    return false;
  }
  if (key.attributes.enforced !== 'false') {
    const action = key.children[0]?.attributes['on-delete'];
    const message = `A schema of CakePHP has no foreign keys, so the constraint${action ? ` and its ON DELETE ${action} are` : ' is'} lost.`;
    reportLoss(context, {
      entity: table,
      node: key,
      setting: 'constraint',
      message,
      hint: 'The relation goes into the model.',
    });
  }
  return true;
}
