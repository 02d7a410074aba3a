// A foreign key becomes a relation, whose other side Doctrine adds. A join table also gives one with a refClass.
import {
  addExtras,
  type Association,
  type Element,
  type Entity,
  keyColumnsOf,
  localColumnsOf,
  nameOf,
  originOf,
  partsOf,
  referencedColumnsOf,
  reportLoss,
  sameList,
  type ScriptContext,
  upperFirst,
} from 'ormshift/kit';

/**
 * The associations of each table.
 * @param tables By class.
 */
export function adoptRelations(
  context: ScriptContext,
  tables: Map<string, Element>,
): Map<Element | undefined, Element[]> {
  const relations: Map<Element | undefined, Element[]> = new Map([...tables.values()].map((table) => [table, []]));
  for (const table of tables.values()) {
    const keys = partsOf(table, 'association');
    for (const key of keys) {
      relations.get(table)?.push(adoptKey(context, table, key, tables.get(key.attributes.target ?? '')));
    }
    const [first, second, ...others] = keys.toSorted((a, b) => collectionsOf(b) - collectionsOf(a));
    const isJoined = first && second && collectionsOf(first) > 0;
    if (isJoined)
      relations.get(tables.get(first.attributes.target ?? ''))?.push(manyToMany(context, table, first, second));
    for (const key of (isJoined ? others : keys).filter(collectionsOf)) {
      reportLoss(context, {
        entity: table,
        node: key,
        setting: 'collection',
        message: 'A refClass joins exactly two classes.',
      });
    }
  }
  return relations;
}

const collectionsOf = (key: Association): number => partsOf(key, 'collection').length;

const aliasOf = (key: Association, side: string): string | undefined =>
  partsOf(key, side).map((node) => upperFirst(nameOf(node)))[0];

function adoptKey(context: ScriptContext, table: Entity, key: Association, target: Entity | undefined): Association {
  const { constraint, enforced, kind } = key.attributes;
  const inverse = aliasOf(key, 'inverse');
  if (enforced) {
    const message = 'Doctrine 1 makes a foreign key for this relation, which has none now.';
    reportLoss(context, { entity: table, node: key, setting: 'enforced', message });
  }
  // Unless the key refers to the primary key, Doctrine would give a one-to-one's other side its own foreign key.
  const isOne = kind === 'one-to-one' && (!target || sameList(keyColumnsOf(target), referencedColumnsOf(key)));
  const attributes = {
    name: upperFirst(nameOf(key)),
    kind: isOne ? 'one-to-one' : 'many-to-one',
    target: key.attributes.target,
    'inversed-by': inverse,
    constraint,
    cascade: key.attributes.cascade?.includes('remove') ? 'remove' : undefined,
  };
  const relation = context.tree.element(
    'association',
    { ...attributes, ...originOf(key) },
    partsOf(key, 'join-column'),
  );
  addExtras(context, relation, {
    owningSide: sameList(keyColumnsOf(table), localColumnsOf(key)) || undefined,
    autoComplete: inverse ? undefined : false,
  });
  return relation;
}

function manyToMany(context: ScriptContext, table: Entity, near: Association, far: Association): Association {
  const { element } = context.tree;
  const inverse = aliasOf(far, 'collection');
  const attributes = { name: aliasOf(near, 'collection'), kind: 'many-to-many', target: far.attributes.target };
  const relation = element('association', { ...attributes, 'inversed-by': inverse, _at: near.attributes._at }, [
    element('join-column', { name: localColumnsOf(near)[0], references: localColumnsOf(far)[0] }),
  ]);
  addExtras(context, relation, { refClass: nameOf(table), autoComplete: inverse ? undefined : false });
  return relation;
}
