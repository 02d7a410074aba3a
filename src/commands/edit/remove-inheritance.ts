import { child, children, clone, type Element, type Entity, walk } from '../../tree/element.js';
import { isKey } from './add-entity.js';
import { type Draft, refuse } from './draft.js';
import type { Subject } from './subject.js';
import { nameOf } from './names.js';
import { detach } from './nodes.js';
import { valuesOf } from './placeholders.js';
import { Templates } from './templates.js';

/** Takes a class out of its hierarchy. For the root of a hierarchy, it takes all classes out. */
export async function removeInheritance(draft: Draft, { name, module }: Subject): Promise<void> {
  if (dropPlainSubclass(draft, name)) return;
  const entity = draft.entity(name, module);
  const hierarchy = child(entity, 'inheritance');
  const heirs = draft.familyOf(entity).filter((one) => one !== entity);
  const hasParent = draft.lineageOf(entity).length > 1 || entity.attributes.extends !== undefined;
  if (!hierarchy && hasParent) {
    if (heirs[0] && draft.lineageOf(entity).some((one) => child(one, 'inheritance')))
      refuse(`${nameOf(heirs[0])} extends ${nameOf(entity)}.`, 'Remove that inheritance first.', heirs[0]);
    return leaveParent(draft, entity);
  }
  if (!hierarchy && heirs.length === 0) refuse(`${nameOf(entity)} is in no hierarchy.`, undefined, entity);
  const deepestFirst = heirs.sort((a, b) => draft.lineageOf(b).length - draft.lineageOf(a).length);
  for (const heir of deepestFirst) await leaveParent(draft, heir);
  if (hierarchy) endHierarchy(draft, entity, hierarchy);
}

/** In some ORMs a subclass is only listed by its parent, and is no entity. */
function dropPlainSubclass(draft: Draft, name: string): boolean {
  const isMeant = (className = ''): boolean => `\\${className}`.endsWith(`\\${name.replaceAll('/', '\\')}`);
  if (draft.entities.some((entity) => isMeant(nameOf(entity)))) return false;
  const [found, other] = draft.entities.flatMap((root) =>
    children(child(root, 'inheritance'), 'subclass').flatMap(({ attributes: { class: className } }) =>
      className && isMeant(className) ? { root, className } : [],
    ),
  );
  if (other) refuse(`More than one hierarchy has a class "${name}".`, 'Give more of the class name.');
  if (!found) return false;
  draft.edits.push(`${found.className} no longer extends ${nameOf(found.root)}.`);
  unlist(draft, found.root, found.className);
  return true;
}

async function leaveParent(draft: Draft, heir: Entity): Promise<void> {
  const [, ...ancestors] = draft.lineageOf(heir);
  const parentName = heir.attributes.extends ?? nameOf(ancestors[0] as Entity);
  const keys = ancestors.flatMap((one) => children(one, 'field').filter(isKey));
  delete heir.attributes.extends;
  draft.parents.delete(heir);
  if (draft.ormOf(heir).settings.get('Edit/RenamesCode') === 'true')
    heir.attributes['no-longer-extends'] ??= parentName;
  draft.edits.push(`${nameOf(heir)} no longer extends ${parentName}.`);
  if (!heir.attributes.kind && !heir.children.some(isKey)) {
    heir.children.unshift(...keys.map(copyOf));
    for (const key of keys) draft.edits.push(`${nameOf(heir)} has the key ${nameOf(key)} of its own now.`);
  }
  detach(heir, ...heir.children.filter(({ name }) => name.endsWith('-override')));
  for (const root of ancestors) unlist(draft, root, nameOf(heir));

  const templates = await Templates.of(draft.run, draft.ormOf(heir));
  if (templates.orm.settings.get('Edit/Inheritance') !== 'on-children') return;
  const values = {
    ...valuesOf(draft, heir),
    'entity-parent': '',
    'entity-child': '',
    type: '',
    discriminator: '',
    value: '',
  };
  const stated = children(child(templates.create('inheritance-child', values), 'orm-attributes'), 'attribute').map(
    nameOf,
  );
  const extras = child(heir, 'orm-attributes');
  if (extras) detach(extras, ...extras.children.filter((node) => stated.includes(nameOf(node))));
  if (extras?.children.length === 0) detach(heir, extras);
}

function unlist(draft: Draft, root: Entity, className: string): void {
  const hierarchy = child(root, 'inheritance');
  if (!hierarchy) return;
  detach(hierarchy, ...children(hierarchy, 'subclass').filter(({ attributes }) => attributes.class === className));
  const listsOthers = children(hierarchy, 'subclass').some(({ attributes }) => attributes.class !== nameOf(root));
  if (!listsOthers && draft.familyOf(root).length === 1) endHierarchy(draft, root, hierarchy);
}

function endHierarchy(draft: Draft, root: Entity, hierarchy: Element): void {
  if (!root.children.includes(hierarchy)) return;
  detach(root, hierarchy);
  draft.edits.push(`${nameOf(root)} is no longer the root of a hierarchy.`);
}

/** A sequence cannot serve two tables, and the copy has no place in the file yet. */
function copyOf(key: Element): Element {
  const copy = clone(key);
  detach(copy, ...children(copy, 'sequence'), ...children(copy, 'note'));
  delete copy.attributes['renamed-from'];
  walk(copy, ({ attributes }) => delete attributes._at);
  return copy;
}
