// The rules that the vocabulary of the abstract model implies, whatever the ORM.
import type { Element, Entity, Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { byName, columnOf, entitiesOf, is, localColumnsOf, nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';

/** The class, then those of its ancestors that the model has. */
function lineOf(classes: Map<string, Element>, entity: Entity): Entity[] {
  const line = new Set([entity]);
  for (const one of line) line.add(classes.get(one.attributes.extends ?? '') ?? one);
  return [...line];
}

export function checkDeclarations(context: ScriptContext, model: Model): void {
  const classes = byName(entitiesOf(model));
  for (const entity of entitiesOf(model)) {
    const parent = entity.attributes.extends;
    if (lineOf(classes, entity).at(-1)?.attributes.extends === nameOf(entity)) {
      reportOn(context, 'error', 'BAD_INHERITANCE', { entity, message: 'The class is its own ancestor.' });
    } else if (parent && !classes.has(parent)) {
      const hint = 'That is fine for a class that maps nothing. Otherwise add its definition to the paths.';
      reportOn(context, 'warning', 'UNKNOWN_PARENT', { entity, message: `Its parent ${parent} is not defined.`, hint });
    }
    const subclasses = partsOf(partsOf(entity, 'inheritance')[0], 'subclass');
    for (const [value, [, node]] of groupBy(subclasses, ({ attributes }) => attributes.value)) {
      const message = `The discriminator value "${value}" stands for two classes.`;
      if (node && value !== undefined) reportOn(context, 'error', 'BAD_INHERITANCE', { entity, node, message });
    }
  }
}

export function checkColumnNames(context: ScriptContext, model: Model): void {
  for (const entity of entitiesOf(model)) {
    for (const [first, node] of groupBy(partsOf(entity, 'field'), (field) => columnOf(field).toLowerCase()).values()) {
      // A field that is declared twice has been reported when the file was read.
      if (!first || !node || nameOf(first) === nameOf(node)) continue;
      const message = `The column ${columnOf(node)} belongs to the field ${nameOf(first)} already.`;
      reportOn(context, 'error', 'DUPLICATE_COLUMN', { entity, node, message });
    }
  }
}

/**
 * Checks keys and the two sides of associations. Something missing is only a warning if it may be in a class that the
 * model does not link to this one.
 */
export function checkKeysAndSides(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  const membersOf = (entity: Entity) => lineOf(classes, entity).flatMap(({ children }) => children);
  const hasKey = (entity: Entity) => membersOf(entity).some((member) => is(member, 'primary'));
  const listed = new Set(
    entities.flatMap((entity) =>
      partsOf(partsOf(entity, 'inheritance')[0], 'subclass').map(({ attributes }) => attributes.class),
    ),
  );
  const hasLooseKeys = entities.some((entity) => entity.attributes.kind === 'mapped-superclass' && hasKey(entity));
  const hierarchies = entities.filter(
    (one) => one.attributes.kind || one.attributes.extends || partsOf(one, 'inheritance').length > 0,
  );
  const inheritable = new Set(hierarchies.flatMap((entity) => partsOf(entity, 'association').map(nameOf)));

  for (const entity of entities) {
    if (!entity.attributes.kind && !is(entity, 'abstract') && !hasKey(entity) && !listed.has(nameOf(entity))) {
      const isCertain = !hasLooseKeys && !entity.attributes.extends && hierarchies.length === 0;
      const hint = 'Mark a field as its id, or add the parent that has one to the paths.';
      reportOn(context, isCertain ? 'error' : 'warning', 'MISSING_KEY', {
        entity,
        message: 'It has no identifier.',
        hint,
      });
    }
    for (const node of partsOf(entity, 'association')) {
      const { 'mapped-by': mappedBy, 'inversed-by': inversedBy } = node.attributes;
      const target = classes.get(node.attributes.target ?? '');
      const name = mappedBy || inversedBy;
      // A dotted name is a path into an embedded object.
      if (!target || !name || name.includes('.')) continue;
      const other = membersOf(target).find((member) => nameOf(member) === name && member.name !== 'index');
      const answer = other?.attributes[mappedBy ? 'inversed-by' : 'mapped-by'];
      const start = `${mappedBy ? 'mappedBy' : 'inversedBy'} names ${nameOf(target)}#${name}`;
      const report = (isCertain: boolean, end: string): void =>
        reportOn(context, isCertain ? 'error' : 'warning', 'SIDES_DISAGREE', {
          entity,
          node,
          message: `${start}, ${end}.`,
        });
      if (!other && !inheritable.has(name)) report(Boolean(mappedBy), 'which is not mapped');
      else if (other && other.name !== 'association') report(Boolean(mappedBy), 'which is no association');
      else if (inversedBy && answer && answer !== nameOf(node)) report(false, `whose mappedBy is "${answer}"`);
    }
  }
}

export function checkReferences(context: ScriptContext, model: Model): void {
  const classes = byName(entitiesOf(model));
  for (const entity of entitiesOf(model)) {
    const members = lineOf(classes, entity).flatMap(({ children }) => children.filter(({ name }) => name !== 'index'));
    const known = new Set(members.flatMap((one) => [nameOf(one), columnOf(one), ...localColumnsOf(one)]));
    for (const node of entity.children) {
      const target = node.attributes.target ?? (node.name === 'embedded' ? node.attributes.class : undefined);
      if (target && !classes.has(target))
        reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity, node, message: `${target} is not defined.` });
      for (const name of [...partsOf(node, 'index-column'), ...partsOf(node, 'index-field')].map(nameOf)) {
        // The ORM may derive columns that the model does not state.
        if (!known.has(name))
          reportOn(context, 'warning', 'UNKNOWN_COLUMN', { entity, node, message: `There is no column ${name}.` });
      }
    }
  }
}
