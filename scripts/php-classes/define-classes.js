// Whole classes for the entities, and their listeners, that the application does not have yet.
import { dirname } from 'node:path';
import { is, nameOf, partsOf } from '../translation/model.js';
import { namespaceOf } from '../translation/words.js';
import { AccessorNames } from './accessor-names.js';
import { besideRelatives, homeOf } from './class-homes.js';
import { defineAccessors, defineCallback, defineConstructor, defineProperty, isCollection } from './define-members.js';
import { jobAt } from './dialect.js';
import { lineageOf } from './lineage.js';
import { defaultFile } from './place-classes.js';
import { distinct } from './render-classes.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Job } from './dialect.js' */
/** @import { FileTrees } from './file-trees.js' */
/** @import { Member, Rendered } from './render-classes.js' */

/** @type {(job: Job, all: Rendered[], trees: FileTrees) => Promise<void>} */
export async function defineClasses(job, all, trees) {
  const created = all.filter(({ lineage }) => !lineage);
  if (created.length === 0) return;
  const parents = parentsOf(all);
  const byName = new Map(created.map((it) => [nameOf(it.entity), it]));
  for (const rendered of created) {
    const inherited = await inheritedMethods(
      jobAt(job, rendered.entity.attributes._file),
      nameOf(rendered.entity),
      parents,
      byName,
    );
    const parent = parents.get(nameOf(rendered.entity));
    trees.addClass(rendered.entity.attributes._file ?? '', defineClass(job, rendered, parent, inherited));
  }
  await defineListeners(job, created, byName, trees);
}

/**
 * A mapping file shows a parent only through the root's discriminator map.
 * @type {(all: Rendered[]) => Map<string, string>}
 */
function parentsOf(all) {
  const entities = all.map(({ entity }) => entity);
  /** @type {Map<string, string>} */
  const parents = new Map(
    entities.flatMap((it) => (it.attributes.extends ? [[nameOf(it), it.attributes.extends]] : [])),
  );
  /** @type {(name: string | undefined, ancestor: string, steps?: number) => boolean} */
  const isOrExtends = (name, ancestor, steps = parents.size) =>
    name === ancestor || (name !== undefined && steps > 0 && isOrExtends(parents.get(name), ancestor, steps - 1));
  // A subclass may repeat the map of its root, which is the one that states the type.
  const statesType = (/** @type {Element} */ it) =>
    Number(partsOf(it, 'inheritance')[0]?.attributes.type !== undefined);
  for (const entity of entities.toSorted((a, b) => statesType(b) - statesType(a))) {
    for (const { attributes } of partsOf(partsOf(entity, 'inheritance')[0], 'subclass')) {
      const { class: name = '', extends: parent = nameOf(entity) } = attributes;
      if (!parents.has(name) && !isOrExtends(parent, name)) parents.set(name, parent);
    }
  }
  return parents;
}

/** @type {(job: Job, name: string, parents: Map<string, string>, created: Map<string, Rendered>) => Promise<AccessorNames>} */
async function inheritedMethods(job, name, parents, created) {
  const methods = new AccessorNames();
  const line = new Set([name]);
  for (const heir of line) line.add(parents.get(heir) ?? heir);
  // The topmost parent chose its names first.
  for (const parent of [...line].slice(1).reverse()) {
    methods.reserve(created.get(parent)?.methods.keys() ?? []);
    const properties = [...(created.get(parent)?.properties.values() ?? [])];
    for (const member of properties) defineAccessors(job.context.tree, member, methods);
    if (properties.some(isCollection)) methods.reserve(['__construct']);
    const declared = created.has(parent) ? undefined : await job.index.find(parent);
    if (declared) methods.addExisting(await lineageOf(job.index, declared));
  }
  return methods;
}

/** @type {(job: Job, rendered: Rendered, parent: string | undefined, inherited: AccessorNames) => Element} */
function defineClass({ context: { tree } }, { entity, marks, properties, methods }, parent, inherited) {
  const isSuperclass = entity.attributes.kind === 'mapped-superclass';
  const subclasses = partsOf(partsOf(entity, 'inheritance')[0], 'subclass');
  const isUnlisted = subclasses.length > 0 && !subclasses.some(({ attributes }) => attributes.class === nameOf(entity));
  const members = [...properties.values()];
  const collections = members.filter(isCollection);
  const callParent = inherited.has('__construct') ? 'parent::__construct(...func_get_args());' : undefined;
  const names = inherited.reserve(methods.keys());
  const abstract = isSuperclass || isUnlisted || is(entity, 'abstract') ? 'true' : undefined;
  return tree.element('class', { name: nameOf(entity), extends: parent, abstract }, [
    ...marks,
    ...members.map((member) =>
      defineProperty(tree, member, isSuperclass || partsOf(entity, 'inheritance').length > 0 ? 'protected' : 'private'),
    ),
    collections.length > 0 ? defineConstructor(tree, collections, callParent) : undefined,
    ...members.flatMap((member) => defineAccessors(tree, member, names)),
    ...[...methods.values()].map((member) => defineCallback(tree, member)),
  ]);
}

/**
 * Attributes name a listener's methods in the listener's class, so a new entity needs that too.
 * @type {(job: Job, created: Rendered[], entities: Map<string, Rendered>, trees: FileTrees) => Promise<void>}
 */
async function defineListeners(job, created, entities, trees) {
  const { tree } = job.context;
  /** @type {Map<string, Map<string, Member>>} */
  const missing = new Map();
  /** @type {Map<string, Element>} An entity that names each listener. */
  const users = new Map();
  for (const { entity, listeners } of created) for (const name of listeners.keys()) users.set(name, entity);
  const indexOf = (/** @type {string} */ name) => job.index.near(users.get(name)?.attributes._file);
  for (const [name, methods] of created.flatMap(({ listeners }) => [...listeners])) {
    if (methods.size === 0 || entities.has(name) || (await indexOf(name).find(name))) continue;
    const all = missing.get(name) ?? new Map();
    for (const [key, member] of methods)
      all.set(key, { ...member, marks: distinct([...(all.get(key)?.marks ?? []), ...member.marks]) });
    missing.set(name, all);
  }
  const folders = new Map(
    created.map(({ entity }) => [namespaceOf(nameOf(entity)), dirname(entity.attributes._file ?? '')]),
  );
  for (const [name, methods] of missing) {
    const home = homeOf(indexOf(name), name, folders, true);
    // Reading back reports the events that are then lost.
    if (home.standing === 'foreign' && indexOf(name).rules.length > 0) continue;
    const file = home.file ?? besideRelatives(folders, name) ?? defaultFile(job, name);
    trees.addClass(
      file,
      tree.element(
        'class',
        { name },
        [...methods.values()].map((member) => defineCallback(tree, member)),
      ),
    );
  }
}
