// Doctrine loads a mapping file only if the class has every member that it maps. So when an export adds a member to the
// file, this declares it in the PHP class too.
import type { Element, Entity } from '../../tree/element.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { addProperties } from './add-properties.js';
import { classOf, homeOf, indexFor, KnownFolders, reportClassmap } from './class-homes.js';
import type { Declared } from './class-index.js';
import { defineClasses } from './define-classes.js';
import { defineCallback } from './define-members.js';
import type { Job } from './dialect.js';
import { FileTrees } from './file-trees.js';
import { lineageOf } from './lineage.js';
import { linkSides } from './link-sides.js';
import { type Member, renderClasses, type Rendered } from './render-classes.js';
import type { Viewer } from './viewers.js';

const MEMBERS = new Set(['field', 'association', 'embedded']);

/** The names of the entity's members, written as `$property` and `method`. */
const namesIn = (entity: Entity | undefined): string[] =>
  (entity?.children ?? []).flatMap((node) => {
    if (MEMBERS.has(node.name)) return `$${nameOf(node)}`;
    return node.name === 'callback' ? (node.attributes.method?.toLowerCase() ?? []) : [];
  });

export async function adaptClasses(job: Job, wanted: Element, present: Element): Promise<void> {
  const { tree } = job.context;
  const before = new Map(entitiesOf(present).map((it) => [`${it.attributes._file} ${nameOf(it)}`, it]));
  // Converted modules (those with `_source`) gain no members, so their classes are left as they are.
  const entities = partsOf(wanted, 'module').flatMap((it) => (it.attributes._source ? [] : partsOf(it, 'entity')));
  const additions = new Map<Element, Set<string>>();
  const isNew = new Set<Element>();
  for (const entity of entities) {
    const earlier = before.get(`${entity.attributes._file} ${entity.attributes._was ?? nameOf(entity)}`);
    const known = namesIn(earlier);
    const added = namesIn(entity).filter((name) => !known.includes(name));
    if (!earlier) isNew.add(entity);
    if (!earlier || added.length > 0) additions.set(entity, new Set(added));
  }
  if (additions.size === 0) return;

  const { copies, created } = await placeCopies(job, entities, additions, isNew);
  const model = tree.element('model', {}, [tree.element('module', {}, [...copies.keys()])]);
  linkSides(model, created);
  const rendered = (await renderClasses(job, model, { quiet: true })).map((it) =>
    withoutMarks(it, it.lineage && copies.get(it.entity)),
  );
  const plan = { viewers: await viewersOf(job, rendered), present: new FileTrees(job), wanted: new FileTrees(job) };
  addProperties(job, plan);
  for (const viewer of plan.viewers.values()) addCallbacks(job, plan.wanted, viewer);
  await defineClasses(job, rendered, plan.wanted);
  for (const [path, file] of plan.wanted.files)
    await job.context.merge(path, { ...file, children: partsOf(file, 'vocabulary') }, file);
}

/** Copies of the entities that gain something, each with the file of its class, and with what it gains. */
async function placeCopies(
  job: Job,
  all: Entity[],
  additions: Map<Element, Set<string>>,
  isNew: Set<Element>,
): Promise<{ copies: Map<Entity, Set<string> | undefined>; created: Entity[] }> {
  const { context } = job;
  const folders = new KnownFolders();
  const files = new Map<Element, string>();
  const missing: Element[] = [];
  for (const entity of additions.keys()) {
    const declared = await classOf(indexFor(job, entity), entity);
    if (declared && !declared.isVendor) files.set(entity, declared.file);
    else if (!declared && isNew.has(entity)) missing.push(entity);
  }
  for (const entity of missing.length > 0 ? all : []) {
    job.index.makeRoom();
    const declared = await classOf(indexFor(job, entity), entity);
    if (declared) folders.add(indexFor(job, entity), declared);
  }
  for (const entity of missing) {
    const index = indexFor(job, entity);
    const { standing, file, needsDump } = homeOf(index, nameOf(entity), folders.of(index), true);
    if (standing !== 'foreign' && file !== undefined && !context.exists(file)) {
      files.set(entity, file);
      if (needsDump) reportClassmap(job, entity);
    } else if (standing === 'foreign' || file !== undefined) {
      const message = `${nameOf(entity)} gets no class, because the application would not autoload a new one.`;
      const hint = 'That is right for a class of a package. For your own, add its namespace to composer.json.';
      const place = { at: entity.attributes._at, entity: nameOf(entity) };
      context.report({ severity: 'warning', code: 'NOT_AUTOLOADED', message, hint, ...place });
    }
  }
  const copies = new Map<Entity, Set<string> | undefined>();
  const created: Element[] = [];
  for (const [entity, _file] of files) {
    const copy = context.tree.clone(entity);
    Object.assign(copy.attributes, { _file });
    copies.set(copy, additions.get(entity));
    if (missing.includes(entity)) created.push(copy);
  }
  return { copies, created };
}

function withoutMarks(rendered: Rendered, only: Set<string> | undefined): Rendered {
  const bare = (members: Map<string, Member>, prefix: string): Map<string, Member> =>
    new Map(
      [...members].flatMap(([key, it]) => (!only || only.has(prefix + key) ? [[key, { ...it, marks: [] }]] : [])),
    );
  const { properties, methods } = rendered;
  return {
    ...rendered,
    marks: [],
    properties: bare(properties, '$'),
    methods: bare(methods, ''),
    listeners: new Map(),
  };
}

async function viewersOf(job: Job, rendered: Rendered[]): Promise<Map<Declared, Viewer>> {
  const viewers = new Map<Declared, Viewer>();
  for (const after of rendered) {
    const first = after.lineage?.declared;
    for (const declared of first ? [first, ...(await job.index.namesakesOf(first, { elsewhere: true }))] : []) {
      const lineage = await lineageOf(job.index, declared);
      const absent = [...after.properties.keys()].filter((name) => !lineage.properties.has(name));
      // A missing parent or trait may declare the member, and a declaration that clashes with it would stop PHP.
      if (absent.length > 0 && lineage.missing.length > 0) reportUncertain(job, after, absent);
      else viewers.set(declared, { lineage, after, isSettled: true });
    }
  }
  return viewers;
}

function reportUncertain({ context }: Job, { entity, lineage }: Rendered, names: string[]): void {
  const properties = names.map((name) => `$${name}`).join(', ');
  context.report({
    severity: 'warning',
    code: 'MISSING_PROPERTY',
    at: lineage?.declared.node.attributes._at,
    entity: nameOf(entity),
    message: `${nameOf(entity)} does not get ${properties}, which may come from ${lineage?.missing[0]?.name}. That was not found.`,
    hint: 'Run "composer install" before you export, or declare what is missing by hand.',
    classes: lineage?.missing.map((it) => it.name),
  });
}

function addCallbacks(
  { context }: Job,
  trees: FileTrees,
  { lineage: { declared, methods, missing }, after }: Viewer,
): void {
  for (const [key, member] of missing.length > 0 ? [] : (after?.methods ?? [])) {
    if (methods.has(key)) continue;
    trees.addMembers(declared, [defineCallback(context.tree, member)]);
    const message = `${declared.name} gets the empty method ${member.name}().`;
    const place = { at: declared.node.attributes._at, entity: declared.name };
    context.report({ severity: 'notice', code: 'ADDED_MEMBER', message, ...place });
  }
}
