// Whole classes for the entities, and their listeners, that the application does not have yet.
import { dirname } from 'node:path';
import type { Element, Entity } from '../../tree/element.js';
import { is, nameOf, partsOf } from '../model/queries.js';
import { namespaceOf } from '../words.js';
import { AccessorNames } from './accessor-names.js';
import { besideRelatives, homeOf } from './class-homes.js';
import { defineAccessors, defineCallback, defineConstructor, defineProperty, isCollection } from './define-members.js';
import { type Job, jobAt } from './dialect.js';
import type { FileTrees } from './file-trees.js';
import { lineageOf } from './lineage.js';
import { defaultFile } from './place-classes.js';
import { distinct, type Member, type Rendered } from './render-classes.js';

export async function defineClasses(job: Job, all: Rendered[], trees: FileTrees): Promise<void> {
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

/** A mapping file shows a parent only through the root's discriminator map. */
function parentsOf(all: Rendered[]): Map<string, string> {
  const entities = all.map(({ entity }) => entity);
  const parents: Map<string, string> = new Map(
    entities.flatMap((it) => (it.attributes.extends ? [[nameOf(it), it.attributes.extends]] : [])),
  );
  const isOrExtends = (name: string | undefined, ancestor: string, steps: number = parents.size): boolean =>
    name === ancestor || (name !== undefined && steps > 0 && isOrExtends(parents.get(name), ancestor, steps - 1));
  // A subclass may repeat the map of its root, which is the one that states the type.
  const statesType = (it: Entity) => Number(partsOf(it, 'inheritance')[0]?.attributes.type !== undefined);
  for (const entity of entities.toSorted((a, b) => statesType(b) - statesType(a))) {
    for (const { attributes } of partsOf(partsOf(entity, 'inheritance')[0], 'subclass')) {
      const { class: name = '', extends: parent = nameOf(entity) } = attributes;
      if (!parents.has(name) && !isOrExtends(parent, name)) parents.set(name, parent);
    }
  }
  return parents;
}

async function inheritedMethods(
  job: Job,
  name: string,
  parents: Map<string, string>,
  created: Map<string, Rendered>,
): Promise<AccessorNames> {
  const methods = new AccessorNames();
  const line = new Set([name]);
  for (const heir of line) line.add(parents.get(heir) ?? heir);
  // Accessors are named from the topmost parent down, so that a subclass knows which names are taken.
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

function defineClass(
  { context: { tree } }: Job,
  { entity, marks, properties, methods }: Rendered,
  parent: string | undefined,
  inherited: AccessorNames,
): Element {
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

/** Attributes name a listener's methods in the listener's class, so a new entity needs that too. */
async function defineListeners(
  job: Job,
  created: Rendered[],
  entities: Map<string, Rendered>,
  trees: FileTrees,
): Promise<void> {
  const { tree } = job.context;
  const missing = new Map<string, Map<string, Member>>();
  /** An entity that names each listener. */
  const users = new Map<string, Element>();
  for (const { entity, listeners } of created) for (const name of listeners.keys()) users.set(name, entity);
  const indexOf = (name: string) => job.index.near(users.get(name)?.attributes._file);
  for (const [name, methods] of created.flatMap(({ listeners }) => [...listeners])) {
    if (methods.size === 0 || entities.has(name) || (await indexOf(name).find(name))) continue;
    const all = missing.get(name) ?? new Map<string, Member>();
    for (const [key, member] of methods)
      all.set(key, { ...member, marks: distinct([...(all.get(key)?.marks ?? []), ...member.marks]) });
    missing.set(name, all);
  }
  const folders = new Map(
    created.map(({ entity }) => [namespaceOf(nameOf(entity)), dirname(entity.attributes._file ?? '')]),
  );
  for (const [name, methods] of missing) {
    const home = homeOf(indexOf(name), name, folders, true);
    // A package's listener cannot be written here. Reading the result back reports the events that are lost.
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
