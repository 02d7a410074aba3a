// Gives each entity the file of its class, or else the file that an autoloader would look in.
import { dirname, join, relative, sep } from 'node:path';
import type { Element, Entity, Model, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { byName, entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { namespaceOf, shortName } from '../words.js';
import { fileIn } from './autoload.js';
import { classOf, homeOf, indexFor, KnownFolders, reportClassmap } from './class-homes.js';
import type { Declared } from './class-index.js';
import { resolveConstant } from './constants.js';
import { type Job, jobAt } from './dialect.js';
import { declarationIn } from './find-marks.js';
import { type Lineage, lineageOf } from './lineage.js';
import { linkSides } from './link-sides.js';
import { dropInheritedCallbacks, orderCallbacks } from './order-callbacks.js';
import { factsOfType } from './type-facts.js';

export async function placeClasses(anyJob: Job, model: Model): Promise<void> {
  const folders = new KnownFolders();
  const created: Entity[] = [];
  const named = byName(entitiesOf(model));
  for (const module of partsOf(model, 'module')) {
    for (const entity of partsOf(module, 'entity')) {
      anyJob.index.makeRoom();
      const index = indexFor(anyJob, entity, module);
      const { _file: file, _source: source } = entity.attributes;
      const home = file ?? (source?.toLowerCase().endsWith('.php') ? source : undefined);
      const declared =
        (await declarationIn(anyJob, home, nameOf(entity))) ??
        (file === undefined ? await classOf(index, entity) : undefined);
      if (declared) {
        folders.add(index, declared);
        await placeExisting(jobAt(anyJob, declared.file), entity, declared, named);
      } else {
        await completeFromClass(anyJob, entity);
        created.push(entity);
      }
    }
  }
  for (const module of partsOf(model, 'module')) placeNew(anyJob, module, folders);
  linkSides(model, created);
  await anyJob.dialect.prepare?.(anyJob, model);
}

async function placeExisting(job: Job, entity: Entity, declared: Declared, named: Map<string, Element>): Promise<void> {
  const { index } = job;
  if (declared.isVendor) reportVendorClass(job, entity);
  entity.attributes._file = declared.file;
  const lineage = await lineageOf(index, declared);
  await completeFromClass(job, entity, lineage);
  if (!job.dialect.readsOwnMethodsOnly) dropInheritedCallbacks(entity, lineage, named);
  orderCallbacks(job, entity, lineage);
  const holders = [...lineage.holders];
  for (const listener of partsOf(entity, 'listener')) {
    const found = await index.find(listener.attributes.class ?? '');
    const code = found && (await lineageOf(index, found));
    if (code) orderCallbacks(job, listener, code);
    holders.push(...(code?.holders ?? []));
  }
  entity.attributes._reach = commonStart(
    holders.flatMap(({ file, isVendor }) => (isVendor ? [] : [dirname(file)])),
    sep,
  );
}

function placeNew(job: Job, module: Module, folders: KnownFolders): void {
  const { context } = job;
  const entities = partsOf(module, 'entity');
  const { path, _folder: isFixed, '_to-copy': isCopy } = module.attributes;
  const shared = commonStart(
    entities.map((entity) => namespaceOf(nameOf(entity))),
    '\\',
  );
  const unloaded: { entity: Entity; isCertain: boolean }[] = [];
  for (const entity of entities.filter(({ attributes }) => attributes._file === undefined)) {
    const [name, index] = [nameOf(entity), indexFor(job, entity, module)];
    const inModule = path === undefined ? undefined : fileIn(path, name.slice(shared.length));
    const { standing, file, needsDump } = homeOf(index, name, folders.of(index), false);
    const preferred = isFixed && (isCopy || standing !== 'own') ? inModule : undefined;
    entity.attributes._file = preferred ?? file ?? inModule ?? defaultFile({ ...job, index }, name);
    if (standing === 'foreign') unloaded.push({ entity, isCertain: !isCopy && index.rules.length > 0 });
    else if (needsDump && !isCopy) reportClassmap(job, entity);
  }
  for (const [namespace, group] of groupBy(unloaded, ({ entity }) => namespaceOf(nameOf(entity)))) {
    const severity = group.some(({ isCertain }) => isCertain) ? 'loss' : 'warning';
    reportNotAutoloaded(
      job,
      namespace,
      group.map(({ entity }) => entity),
      severity,
    );
  }
  const files = entities.map(({ attributes }) => dirname(attributes._file ?? ''));
  module.attributes.path ??= commonStart(files, sep) || join(context.root, context.format.defaultPath ?? '');
}

function reportNotAutoloaded(
  job: Job,
  namespace: string,
  [first, ...others]: Entity[],
  severity: 'loss' | 'warning',
): void {
  if (!first) return;
  const { folder } = indexFor(job, first).application;
  const path = relative(folder, dirname(first.attributes._file ?? ''))
    .split(sep)
    .join('/');
  const rule = `${JSON.stringify(namespace && `${namespace}\\`)}: ${JSON.stringify(`${path}/`)}`;
  const subject =
    others.length > 0
      ? `${nameOf(first)} and ${others.length} more would get new classes`
      : `${nameOf(first)} would get a new class`;
  job.context.report({
    severity,
    code: 'NOT_AUTOLOADED',
    at: first.attributes._at,
    entity: nameOf(first),
    places: [first, ...others].map((it) => ({ at: it.attributes._at, entity: nameOf(it) })),
    message: `${subject}, for which no autoload rule was found.`,
    hint: `Add ${rule} to the psr-4 rules of composer.json, or choose a namespace that has a rule.`,
  });
}

export const defaultFile = ({ context, index }: Job, name: string): string =>
  fileIn(join(index.application.folder, context.format.defaultPath ?? ''), name.replace(/^App\\/, ''));

/** A mapping file leaves to the class what only the class can say: the types of its properties, and its constants. */
async function completeFromClass(job: Job, entity: Entity, lineage?: Lineage): Promise<void> {
  for (const member of entity.children) {
    const { attributes } = member;
    const setting = new Map([
      ['field', 'type'],
      ['association', 'target'],
      ['embedded', 'class'],
    ]).get(member.name);
    // A property that is not there yet will be declared with the member's `php-type`.
    const site = lineage?.properties.get(nameOf(member));
    const phpType = site ? site.node.attributes.type : attributes['php-type'];
    const constants = partsOf(member, 'constant').filter((it) => !Object.hasOwn(attributes, it.attributes.for ?? ''));
    if (lineage) for (const constant of constants) await fillConstant(job, member, constant, lineage.declared);
    if (!setting || setting in attributes || constants.some((it) => it.attributes.for === setting)) continue;
    const facts = await factsOfType(job, phpType);
    const inferred = facts[setting === 'type' ? 'inferred-type' : 'inferred-class'];
    if (inferred === undefined || attributes.kind?.endsWith('to-many')) continue;
    Object.assign(attributes, { [setting]: inferred, [`_${setting}`]: 'inferred' });
    const enumType = setting === 'type' && !attributes['enum-type'] ? facts['inferred-enum'] : undefined;
    if (enumType) Object.assign(attributes, { 'enum-type': enumType, '_enum-type': 'inferred' });
  }
}

async function fillConstant(job: Job, { attributes }: Element, constant: Element, declared: Declared): Promise<void> {
  const { for: setting = '' } = constant.attributes;
  const value = (await resolveConstant(job, nameOf(constant), declared.name))?.node;
  if (value?.text === undefined) return;
  attributes[setting] = value.text;
  if (setting === 'default' && value.attributes.type) attributes['default-type'] = value.attributes.type;
}

function reportVendorClass({ context }: Job, entity: Entity): void {
  context.report({
    severity: 'error',
    code: 'CANNOT_MERGE',
    at: entity.attributes._at,
    entity: nameOf(entity),
    message: `The class ${shortName(nameOf(entity))} is in vendor/, where nothing is changed.`,
    hint: 'Keep its mapping file, and leave it out with --exclude.',
  });
}

function commonStart(paths: string[], separator: string): string {
  let shared = paths[0]?.split(separator) ?? [];
  for (const parts of paths.map((path) => path.split(separator))) {
    const differing = shared.findIndex((part, index) => part !== parts[index]);
    if (differing >= 0) shared = shared.slice(0, differing);
  }
  return shared.join(separator);
}
