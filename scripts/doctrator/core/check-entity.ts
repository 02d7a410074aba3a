// The mistakes that would show only when Doctrine loads the generated classes.
import {
  type Element,
  type Fault,
  identifier,
  is,
  isToMany,
  localColumnsOf,
  nameOf,
  partsOf,
  type Step,
} from 'ormshift/kit';
import { possibleNamings, unquoted } from '../../doctrine/index.js';

export const isDoctrator = ({ context, entity }: Step): boolean =>
  context.orm.formats.some(({ name, keepsBehaviors }) => keepsBehaviors && name === entity.module.attributes.format);

/** Other formats only get a warning: the source already had the flaw, and its application may make up for it. */
export const faultIn = (step: Step, fault: Fault): void => (isDoctrator(step) ? step.refuse(fault) : step.warn(fault));

export function checkEntity(step: Step): void {
  const { entity, model, context } = step;
  checkNames(step);
  const hasUnknownParent = (entity.ancestors.at(-1) ?? entity).node.attributes.extends !== undefined;
  const hasKey = entity.allMembers.some((member) => is(member, 'primary') || member.name === 'embedded');
  if (entity.isEntity && !hasKey && !hasUnknownParent) {
    const hint = 'Add one, such as "id: { id: auto, type: integer }".';
    faultIn(step, { code: 'MISSING_KEY', message: 'Doctrine needs a key for every entity.', hint });
  }
  if (!isDoctrator(step)) return;

  for (const node of partsOf(entity.node, 'association')) {
    const { target = '' } = node.attributes;
    if (model.entity(target)?.name === target) continue;
    const hint = context.suggest(
      target,
      model.entities.map(({ name }) => name),
    );
    const fault = { code: 'UNKNOWN_TARGET', node, message: `The model has no class ${target}.` } as const;
    if (hint?.startsWith('Did you mean')) step.refuse({ ...fault, hint });
    step.warn({ ...fault, hint: 'That is fine for an entity that is mapped elsewhere.' });
  }
  const columns = columnsOf(step);
  for (const index of partsOf(entity.node, 'index')) {
    for (const node of partsOf(index, 'index-column').filter((part) => !columns.has(unquoted(nameOf(part))))) {
      const column = entity.field(nameOf(node))?.attributes.column;
      const hint = column
        ? `An index names columns as the database does: "${column}".`
        : context.suggest(nameOf(node), columns);
      step.refuse({ code: 'UNKNOWN_COLUMN', node, message: `There is no column "${nameOf(node)}".`, hint });
    }
  }
}

/** The entity's column names under every naming strategy that the application may have. */
function columnsOf({ entity, context }: Step): Set<string> {
  const namings = possibleNamings(context);
  const names = entity.allMembers.flatMap((member) => {
    const { column, 'mapped-by': mappedBy } = member.attributes;
    if (member.name === 'field') return column ?? namings.map((naming) => naming.column(nameOf(member)));
    if (isToMany(member) || mappedBy) return [];
    const stated = localColumnsOf(member).filter(Boolean);
    return stated.length > 0 ? stated : namings.map((naming) => naming.joinColumn(nameOf(member)));
  });
  return new Set(names.map(unquoted));
}

function checkNames({ entity, refuse }: Step): void {
  const check = (node: Element, name: string, what: string, hint?: string): void => {
    if (identifier(name) !== name)
      refuse({ code: 'BAD_DEFINITION', node, message: `"${name}" cannot be the name of a PHP ${what}.`, hint });
  };
  for (const node of entity.members) {
    check(node, nameOf(node), 'property', 'Rename it. A column can keep its name in the database under "name".');
    for (const part of node.attributes.target?.split('\\') ?? []) check(node, part, 'class or namespace');
  }
  for (const node of partsOf(entity.node, 'callback')) check(node, node.attributes.method ?? '', 'method');
}
