// Propel makes methods for both sides of every foreign key, so each side needs a name that is free in its class.
import {
  addExtras,
  type Association,
  byName,
  claim,
  entitiesOf,
  type Entity,
  type Model,
  nameOf,
  originOf,
  partsOf,
  plural,
  type ScriptContext,
  shortName,
  singular,
  snakeCase,
  upperFirst,
} from 'ormshift/kit';
import { isAmbiguous } from '../naming.js';
import { kindOf } from '../resolve-names.js';

export function adoptForeignKeys(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  const names = new Map(entities.map((entity) => [nameOf(entity), takenIn(entity)]));
  const takenBy = (className: string | undefined): Set<string> => names.get(className ?? '') ?? new Set();

  for (const entity of entities) {
    const keys = partsOf(entity, 'association');
    // A cross-reference table names each side's collection after the foreign key to the other side.
    for (const key of keys) {
      const other = keys.find((one) => one !== key);
      if (entity.attributes.kind !== 'join-table' || keys.length !== 2 || !other) continue;
      const wanted = partsOf(other, 'collection')[0]?.attributes.name;
      const name = claimSide(takenBy(other.attributes.target), upperFirst(wanted ? singular(wanted) : nameOf(key)));
      const own = takenBy(nameOf(entity));
      own.delete(nameOf(key).toLowerCase());
      key.attributes.name = claim(own, name);
    }
  }
  for (const entity of entities) {
    const inverseNames = new Map(
      partsOf(entity, 'association').map((key) => [
        key,
        inverseName(entity, key, classes.get(key.attributes.target ?? ''), takenBy(key.attributes.target)),
      ]),
    );
    entity.children = entity.children.map((node) =>
      node.name === 'association' ? adoptKey(context, entity, node, inverseNames.get(node)) : node,
    );
  }
}

const takenIn = (entity: Entity): Set<string> =>
  new Set([...partsOf(entity, 'field'), ...partsOf(entity, 'association')].map((node) => nameOf(node).toLowerCase()));

/** A collection takes up both its singular and its plural name, so both must be free. */
function claimSide(taken: Set<string>, name: string): string {
  const free = claim(taken, taken.has(plural(name).toLowerCase()) ? `${name}Item` : name);
  taken.add(plural(free).toLowerCase());
  return free;
}

/** The `refPhpName`, unless the name that Propel derives will do. */
function inverseName(
  entity: Entity,
  key: Association,
  target: Entity | undefined,
  taken: Set<string>,
): string | undefined {
  const short = shortName(nameOf(entity));
  const stated = partsOf(key, 'inverse')[0]?.attributes.name;
  const isShared = isAmbiguous(entity, key, target);
  const fallback = isShared || taken.has(short.toLowerCase()) ? `${short}As${upperFirst(nameOf(key))}` : short;
  const wanted = stated && upperFirst(key.attributes.kind === 'one-to-one' ? stated : singular(stated));
  const name = claimSide(taken, wanted || fallback);
  return name === short && !isShared ? undefined : name;
}

function adoptKey(context: ScriptContext, entity: Entity, key: Association, inverse: string | undefined): Association {
  const { target = '', constraint, enforced, 'target-table': table } = key.attributes;
  const columns = partsOf(key, 'join-column');
  const attributes = {
    name: upperFirst(nameOf(key)),
    kind: kindOf(entity, key),
    target,
    'inversed-by': inverse,
    constraint,
  };
  const adopted = context.tree.element('association', { ...attributes, ...originOf(key) }, columns);
  for (const column of columns) {
    addExtras(context, column, { value: column.attributes.value });
    delete column.attributes.value;
  }
  addExtras(context, adopted, {
    foreignTable: table === snakeCase(shortName(target)) ? undefined : table,
    skipSql: enforced === 'false' ? 'true' : undefined,
  });
  return adopted;
}
