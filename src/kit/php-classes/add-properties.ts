// Declares the mapped properties that an existing class does not have.
import { groupBy } from '../../tree/group-by.js';
import { partsOf } from '../model/queries.js';
import { AccessorNames } from './accessor-names.js';
import type { Declared } from './class-index.js';
import { defineAccessors, defineConstructor, defineProperty, isCollection } from './define-members.js';
import type { Job } from './dialect.js';
import type { Export } from './export-classes.js';
import { allowsPlainProperty } from './known-relatives.js';
import { ancestorsOf, type Lineage } from './lineage.js';
import { copyDeclaration } from './place-properties.js';
import type { Member } from './render-classes.js';

const WITHOUT_PROPERTIES: Set<string | undefined> = new Set(['enum', 'interface']);

export function addProperties(job: Job, plan: Export): void {
  const { tree, report } = job.context;
  const links = [...plan.viewers.values()].flatMap(({ lineage }) =>
    ancestorsOf(lineage).map((ancestor) => ({ ancestor, lineage })),
  );
  const descendants = groupBy(links, ({ ancestor }) => ancestor);
  for (const { lineage, after, isOutsider } of plan.viewers.values()) {
    const { declared, properties, missing } = lineage;
    const absent = [...(after?.properties.values() ?? [])].filter(({ name }) => !properties.has(name));
    if (!isOutsider && WITHOUT_PROPERTIES.has(declared.node.attributes.kind)) {
      // PHP gives an enum these two, so a mapping file can name them.
      if (after?.marks.length || absent.some(({ name }) => name !== 'name' && name !== 'value'))
        refuseNonClass(job, declared);
      continue;
    }
    if (isOutsider || absent.length === 0) continue;
    const place = { at: declared.node.attributes._at, entity: declared.name };
    const names = new AccessorNames().addExisting(lineage);
    names.reserve([...(after?.methods.keys() ?? [])]);
    const collections: Member[] = [];
    const added: string[] = [];
    for (const member of absent) {
      const { name, marks } = member;
      const keeper = ancestorsOf(lineage).find((it) => it.properties.has(name));
      const below = descendants.get(lineage)?.flatMap((it) => it.lineage.properties.get(name) ?? [])[0];
      if (keeper) {
        const message = `$${name} is private to ${keeper.declared.name}, so ${declared.name} cannot map it.`;
        report({
          severity: 'loss',
          code: 'CANNOT_PLACE',
          message,
          hint: 'Make it protected.',
          setting: `property ${name}`,
          ...place,
        });
        continue;
      }
      if (missing.length > 0 && after?.entity.attributes._source && !below) {
        // The mapping file worked, so the property is declared somewhere, but its visibility and type are not known.
        plan.wanted.addMembers(declared, [tree.element('property', { name, visibility: 'protected' }, marks)]);
        reportGuess(job, lineage, name);
        continue;
      }
      added.push(`$${name}`);
      if (below) {
        plan.wanted.addMembers(declared, [copyDeclaration(job, below, declared, marks)]);
        continue;
      }
      const accessors = hasAccessors(lineage) ? defineAccessors(tree, member, names) : [];
      plan.wanted.addMembers(declared, [defineProperty(tree, member, usualVisibility(lineage)), ...accessors]);
      if (isCollection(member)) collections.push(member);
    }
    const message = `${declared.name} gets the ${added.length > 1 ? 'properties' : 'property'} ${added.join(', ')}.`;
    if (added.length > 0) report({ severity: 'notice', code: 'ADDED_MEMBER', message, ...place });
    if (collections.length > 0) initialize(job, plan, lineage, collections);
  }
}

function refuseNonClass({ context }: Job, { name, node }: Declared): void {
  const { kind, _at: at } = node.attributes;
  context.report({
    severity: 'error',
    code: 'CANNOT_MERGE',
    message: `${name} is an ${kind}, which cannot declare properties to hold its mapping.`,
    hint:
      kind === 'enum'
        ? 'Doctrine cannot make an object of an enum. Delete its mapping, and where an entity embeds it, map a field with "enum-type" (in YAML, "enumType") instead.'
        : 'Map a class that implements it instead.',
    at,
    entity: name,
  });
}

function initialize(
  { context }: Job,
  plan: Export,
  { declared, methods, missing }: Lineage,
  collections: Member[],
): void {
  const existing = methods.get('__construct');
  const isFromTrait = existing?.owner === declared && existing.holder !== declared;
  if (isFromTrait || (existing?.holder !== declared && missing.length > 0)) {
    const names = collections.map(({ name }) => `$${name}`).join(', ');
    const message = `${declared.name} has no constructor of its own in which to initialize ${names}.`;
    const hint = 'Set each to a new ArrayCollection when an object is made.';
    context.report({
      severity: 'warning',
      code: 'ADDED_MEMBER',
      at: declared.node.attributes._at,
      entity: declared.name,
      message,
      hint,
    });
    return;
  }
  const callParent = existing && existing.owner !== declared ? 'parent::__construct(...func_get_args());' : undefined;
  plan.wanted.addMembers(declared, [defineConstructor(context.tree, collections, callParent)]);
}

function hasAccessors({ properties, methods }: Lineage): boolean {
  const names = [...properties.keys()].map((name) => name.replaceAll('_', '').toLowerCase());
  return names.some((name) => methods.has(`get${name}`) || methods.has(`set${name}`));
}

function usualVisibility({ declared: { node } }: Lineage): string {
  const own = partsOf(node, 'property').filter(({ attributes }) => !attributes.static);
  const [commonest] = [...groupBy(own, ({ attributes }) => attributes.visibility)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  return commonest?.[0] ?? (node.attributes.abstract ? 'protected' : 'private');
}

/**
 * PHP refuses a class that differs from its trait in a property's visibility, type or default, and one that
 * drops the type of its parent's property or makes it less visible.
 */
function reportGuess({ context }: Job, { declared, missing }: Lineage, property: string): void {
  const unknown = missing.find(({ name }) => !allowsPlainProperty(name, property));
  const risk = unknown ? ' PHP can refuse the class if the two declarations differ.' : '';
  context.report({
    severity: unknown ? 'loss' : 'warning',
    code: 'ADDED_MEMBER',
    message: `$${property} is declared in ${declared.name} to hold its mapping. It may come from ${(unknown ?? missing[0])?.name}, which was not found.${risk}`,
    hint: 'If so, give it the same visibility, type and default. After "composer install" ormshift does that.',
    classes: missing.map(({ name }) => name),
    at: declared.node.attributes._at,
    entity: declared.name,
  });
}
