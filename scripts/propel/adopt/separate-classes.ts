import {
  byName,
  claim,
  entitiesOf,
  groupBy,
  type Model,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  renameClasses,
  reportOn,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';

/**
 * Propel imports related classes by their short names, and cannot build a class that is related to two of one name.
 * The later of the two gets the part of its namespace that sets it apart.
 */
export function separateClasses(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  const circles = new Map(entities.map((entity) => [nameOf(entity), new Set([nameOf(entity)])]));
  for (const entity of entities) {
    const targets = partsOf(entity, 'association').map((key) => key.attributes.target ?? '');
    for (const target of targets) {
      circles.get(nameOf(entity))?.add(target);
      for (const met of [nameOf(entity), ...(entity.attributes.kind === 'join-table' ? targets : [])])
        circles.get(target)?.add(met);
    }
  }

  const taken = new Set(entities.map((entity) => shortName(nameOf(entity)).toLowerCase()));
  const renamed = new Map<string, string>();
  for (const circle of circles.values()) {
    const unchanged = [...circle].filter((name) => !renamed.has(name));
    for (const [first = '', ...others] of groupBy(unchanged, (name) => shortName(name).toLowerCase()).values()) {
      for (const entity of others.flatMap((name) => classes.get(name) ?? [])) {
        const name = nameOf(entity);
        const own =
          namespaceOf(name)
            .split('\\')
            .findLast((part) => !first.split('\\').includes(part)) ?? '';
        renamed.set(name, qualify(namespaceOf(name), claim(taken, own + shortName(name))));
        const message = `Propel cannot use it beside ${first}, so it becomes ${renamed.get(name)}.`;
        reportOn(context, 'warning', 'NAME_CLASH', { entity, message });
      }
    }
  }
  renameClasses(context, model, renamed);
}
