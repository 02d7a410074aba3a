// Whole classes for the entities, and their listeners, that the application does not have yet.
import { dirname } from 'node:path';
import { is, nameOf, partsOf } from '../translation/model.js';
import { namespaceOf, vendorOf } from '../translation/words.js';
import { pathsFor } from './autoload.js';
import { defineAccessors, defineCallback, defineConstructor, defineProperty, isCollection } from './define-members.js';
import { lineageOf } from './lineage.js';
import { besideRelatives, defaultFile } from './place-classes.js';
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
  const ownRoots = new Set(all.flatMap(({ lineage }) => (lineage ? vendorOf(lineage.declared.name) : [])));
  for (const rendered of created) {
    const inherited = await inheritedMethods(job, nameOf(rendered.entity), parents, byName);
    const parent = parents.get(nameOf(rendered.entity));
    warnIfNotAutoloaded(job, rendered.entity, ownRoots);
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

/** @type {(job: Job, name: string, parents: Map<string, string>, created: Map<string, Rendered>) => Promise<Set<string>>} */
async function inheritedMethods(job, name, parents, created) {
  const methods = new Set();
  const seen = new Set([name]);
  for (let parent = parents.get(name); parent !== undefined && !seen.has(parent); parent = parents.get(parent)) {
    seen.add(parent);
    const properties = [...(created.get(parent)?.properties.values() ?? [])];
    for (const member of properties) defineAccessors(job.context.tree, member, methods);
    if (properties.some(isCollection)) methods.add('__construct');
    const declared = created.has(parent) ? undefined : await job.index.find(parent);
    for (const key of declared ? (await lineageOf(job.index, declared)).methods.keys() : []) methods.add(key);
  }
  return methods;
}

/** @type {(job: Job, rendered: Rendered, parent: string | undefined, inherited: Set<string>) => Element} */
function defineClass({ context: { tree } }, { entity, marks, properties, methods }, parent, inherited) {
  const isSuperclass = entity.attributes.kind === 'mapped-superclass';
  const subclasses = partsOf(partsOf(entity, 'inheritance')[0], 'subclass');
  const isUnlisted = subclasses.length > 0 && !subclasses.some(({ attributes }) => attributes.class === nameOf(entity));
  const members = [...properties.values()];
  const collections = members.filter(isCollection);
  const callParent = inherited.has('__construct') ? 'parent::__construct(...func_get_args());' : undefined;
  const taken = new Set([...inherited, ...methods.keys()]);
  const abstract = isSuperclass || isUnlisted || is(entity, 'abstract') ? 'true' : undefined;
  return tree.element('class', { name: nameOf(entity), extends: parent, abstract }, [
    ...marks,
    ...members.map((member) =>
      defineProperty(tree, member, isSuperclass || partsOf(entity, 'inheritance').length > 0 ? 'protected' : 'private'),
    ),
    collections.length > 0 ? defineConstructor(tree, collections, callParent) : undefined,
    ...members.flatMap((member) => defineAccessors(tree, member, taken)),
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
  for (const [name, methods] of created.flatMap(({ listeners }) => [...listeners])) {
    if (methods.size === 0 || entities.has(name) || (await job.index.find(name))) continue;
    const all = missing.get(name) ?? new Map();
    for (const [key, member] of methods)
      all.set(key, { ...member, marks: distinct([...(all.get(key)?.marks ?? []), ...member.marks]) });
    missing.set(name, all);
  }
  const folders = new Map(
    created.map(({ entity }) => [namespaceOf(nameOf(entity)), dirname(entity.attributes._file ?? '')]),
  );
  for (const [name, methods] of missing) {
    const file = pathsFor(job.index.rules, name)[0] ?? besideRelatives(folders, name) ?? defaultFile(job, name);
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

/**
 * Without Composer's rules, the namespaces of the existing classes tell which are the application's own.
 * @type {(job: Job, entity: Element, ownRoots: Set<string>) => void}
 */
function warnIfNotAutoloaded({ context, index }, entity, ownRoots) {
  const isOwn =
    index.rules.length > 0
      ? pathsFor(index.rules, nameOf(entity)).length > 0
      : ownRoots.size === 0 || ownRoots.has(vendorOf(nameOf(entity)));
  if (isOwn) return;
  context.report({
    severity: 'warning',
    code: 'NOT_AUTOLOADED',
    at: entity.attributes._at,
    entity: nameOf(entity),
    message: `${nameOf(entity)} was not found and gets a new class, for which no autoload rule was found.`,
    hint: 'Add one to composer.json. If the class belongs to a package, leave its mapping out with --exclude.',
  });
}
