import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { child, children, type Element, element, type Entity, type Field } from '../../tree/element.js';
import { isKey, namespaceIn } from './add-entity.js';
import { type InEntity, placeField } from './add-field.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditResult, editProject } from './edit-project.js';
import { checkedClassName, nameOf, shortName } from './names.js';
import { assign, detach, fillIn, insert } from './nodes.js';
import { valuesOf } from './placeholders.js';
import { dropSize, Templates } from './templates.js';

export interface AddInheritanceOptions extends InEntity {
  /** The entities that are to extend `entity`. */
  children: readonly string[];
  /** One of the ORM's `inheritances-types`. The default is the first. */
  type?: string;
  /** The column that tells the classes apart. */
  discriminator?: string;
  /** What that column holds for the one child. */
  value?: string;
}

interface Job {
  draft: Draft;
  templates: Templates;
  parent: Element;
  /** The top of the hierarchy, which is `parent` or above it. */
  root: Element;
  options: AddInheritanceOptions;
}

/** Makes `children` extend `entity`, which becomes the root of a hierarchy unless it is in one. */
export function addInheritance(options: AddInheritanceOptions): Promise<EditResult> {
  return editProject(options, (draft) => addInheritanceIn(draft, options));
}

export async function addInheritanceIn(draft: Draft, options: AddInheritanceOptions): Promise<void> {
  const parent = draft.entity(options.entity, options.module);
  if (options.children.length === 0) refuse('Name at least one child.');
  if (options.value !== undefined && options.children.length > 1) refuse('--value is for one child.');
  const root = draft.lineageOf(parent).findLast((one) => child(one, 'inheritance')) ?? parent;
  const job = { draft, templates: await Templates.of(draft.run, draft.ormOf(parent)), parent, root, options };
  const style = job.templates.orm.settings.get('Edit/Inheritance');
  for (const name of options.children) {
    const heir = style === 'classes' ? undefined : draft.entityNear(name, parent);
    const className = heir ? nameOf(heir) : checkedClassName(name, namespaceIn(draft.moduleOf(parent)));
    if (heir) inherit(job, heir);
    else draft.claimEntityName(className);
    if (heir && style === 'on-children') describeOnChild(job, heir);
    else if (!root.attributes.kind) addSubclass(job, className, heir, options.value);
    draft.edits.push(`${className} extends ${nameOf(parent)}.`);
  }
}

function inherit({ draft, parent }: Job, heir: Entity): void {
  const [, present] = draft.lineageOf(heir);
  if (draft.lineageOf(parent).includes(heir)) refuse(`${nameOf(heir)} cannot extend itself or its descendant.`);
  if (present && present !== parent) refuse(`${nameOf(heir)} extends ${nameOf(present)} already.`, undefined, heir);
  if (child(heir, 'inheritance') && !parent.attributes.kind)
    refuse(`${nameOf(heir)} is the root of a hierarchy of its own.`, undefined, heir);
  const inherited = draft.allMembersOf(parent).map(({ node }) => node);
  for (const { node, parent: holder } of draft.membersOf(heir)) {
    const namesake = inherited.find((other) => nameOf(other) === nameOf(node));
    if (!namesake && !(isKey(node) && inherited.some(isKey))) continue;
    if (node.name !== 'field' || namesake?.attributes.type !== node.attributes.type) {
      const what = namesake ? `another member ${nameOf(node)}` : 'another primary key';
      throw taken(`${nameOf(heir)} would inherit ${what}.`, node, 'Remove or rename one of the two first.');
    }
    detach(holder, node);
    draft.edits.push(`${nameOf(heir)} inherits the field ${nameOf(node)} instead of having its own.`);
  }
  if (heir.attributes['no-longer-extends'] === nameOf(parent)) delete heir.attributes['no-longer-extends'];
  heir.attributes = { name: nameOf(heir), extends: nameOf(parent), ...heir.attributes };
}

function typeFor({ templates: { orm }, options }: Job, usual: string | undefined): string {
  if (orm.inheritanceTypes.length === 0) refuse(`${orm.caption} has no inheritance.`);
  const wanted = options.type ?? usual ?? orm.inheritanceTypes[0] ?? '';
  return (
    orm.inheritanceTypes.find((type) => type.toLowerCase() === wanted.toLowerCase()) ??
    refuse(`${orm.caption} has no inheritance type "${wanted}".`, suggestionFor(wanted, orm.inheritanceTypes))
  );
}

const placeholdersOf = ({ draft, root }: Job): Record<string, string | undefined> => ({
  ...valuesOf(draft, root),
  'entity-parent': shortName(nameOf(root)),
});

/** The discriminator as a field. The inheritance type may say how it is stored. */
function discriminatorFor(job: Job, type: string): Element {
  const { templates, options } = job;
  const field = templates.selected('field', 'discriminator-field', placeholdersOf(job));
  const declared = templates.orm.entries.find(({ section, name }) => section === 'inheritances-types' && name === type);
  const { 'discriminator-column-type': columnType, 'discriminator-column-size': length } = declared?.values ?? {};
  if (columnType) dropSize(field);
  if (options.discriminator !== undefined) delete field.attributes.column;
  return assign(field, { name: options.discriminator, type: columnType && templates.typeFor(columnType), length });
}

function ensureField({ draft, templates, root }: Job, field: Field): void {
  const exists = children(root, 'field').some((other) => (other.attributes.column ?? nameOf(other)) === nameOf(field));
  if (!exists) placeField(draft, templates, root, field);
}

function hierarchyOf(job: Job): Element {
  const { draft, templates, root, options } = job;
  const existing = child(root, 'inheritance');
  if (existing) {
    const column = child(existing, 'discriminator')?.attributes.column;
    if (
      typeFor(job, existing.attributes.type) !== existing.attributes.type ||
      (options.discriminator ?? column) !== column
    )
      refuse(`The hierarchy of ${nameOf(root)} has another type or discriminator.`, undefined, existing);
    return existing;
  }
  const values = placeholdersOf(job);
  const given = fillIn(templates.create('inheritance', values), templates.create('inheritance-parent', values));
  const type = typeFor(job, given.attributes.type);
  const field = discriminatorFor(job, type);
  const isField = templates.orm.settings.get('Edit/Inheritance') === 'classes';
  if (isField) ensureField(job, field);
  const { column = nameOf(field), type: columnType, length } = field.attributes;
  if (!isField) draft.claimMemberName(root, column, 'Name the column with --discriminator.');
  const discriminator = element('discriminator', isField ? { column } : { column, type: columnType, length });
  const hierarchy = insert(root, element('inheritance', { type }, [discriminator, child(given, 'orm-attributes')]));
  if (!isField && root.attributes.abstract !== 'true') addSubclass(job, nameOf(root), undefined, undefined);
  return hierarchy;
}

function childSettings(job: Job, className: string, more: Record<string, string> = {}): Element {
  const entity = shortName(className);
  return job.templates.create('inheritance-child', { ...placeholdersOf(job), entity, 'entity-child': entity, ...more });
}

function addSubclass(job: Job, className: string, heir: Entity | undefined, stated: string | undefined): void {
  const isNew = !child(job.root, 'inheritance');
  const hierarchy = hierarchyOf(job);
  const subclasses = children(hierarchy, 'subclass');
  if (heir && hierarchy.attributes.type === 'SINGLE_TABLE') delete heir.attributes.table;
  // If a hierarchy lists no classes, the ORM derives their values. Listing only one would hide the others.
  if (heir && !isNew && subclasses.length === 0 && stated === undefined) return;
  if (heir && !isNew && subclasses.length === 0)
    refuse(`The hierarchy of ${nameOf(job.root)} leaves its values to the ORM.`);
  const value = stated ?? childSettings(job, className).attributes['discriminator-value'] ?? shortName(className);
  const rival = subclasses.find(({ attributes }) => attributes.value === value || attributes.class === className);
  if (rival)
    throw taken(
      `${rival.attributes.class} has the value "${rival.attributes.value}" already.`,
      rival,
      'Choose another with --value.',
    );
  insert(hierarchy, element('subclass', { value, class: className }));
}

/** For an ORM in which each child states how it inherits. The `inheritance-child` template gives the spelling. */
function describeOnChild(job: Job, heir: Entity): void {
  const type = typeFor(job, undefined);
  const hasDiscriminator = job.templates.orm.entries.some(
    ({ section, name, values }) =>
      section === 'inheritances-types' && name === type && values['discriminator-column-type'],
  );
  const field = discriminatorFor(job, type);
  if (hasDiscriminator) ensureField(job, field);
  const value = job.options.value ?? shortName(nameOf(heir));
  const settings = { type, discriminator: hasDiscriminator ? nameOf(field) : '', value: hasDiscriminator ? value : '' };
  const extras = child(childSettings(job, nameOf(heir), settings), 'orm-attributes');
  for (const group of extras?.children ?? []) detach(group, ...group.children.filter(({ text }) => !text));
  fillIn(heir, element('entity', {}, [extras]));
}
