// Gives each entity the file of its class, or else the file that an autoloader would look in.
import { dirname, join, sep } from 'node:path';
import { byName, entitiesOf, nameOf, partsOf } from '../translation/model.js';
import { namespaceOf, shortName } from '../translation/words.js';
import { fileIn, pathsFor } from './autoload.js';
import { resolveConstant } from './constants.js';
import { lineageOf } from './lineage.js';
import { linkSides } from './link-sides.js';
import { dropInheritedCallbacks, orderCallbacks } from './order-callbacks.js';
import { typeFacts } from './type-facts.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Declared } from './class-index.js' */
/** @import { Job } from './dialect.js' */
/** @import { Lineage } from './lineage.js' */

/** @type {(job: Job, model: Element) => Promise<void>} */
export async function placeClasses(job, model) {
  const { context, index } = job;
  /** @type {Map<string, string>} The folder of each namespace that has a class. */
  const folders = new Map();
  const created = [];
  const named = byName(entitiesOf(model));
  for (const entity of entitiesOf(model)) {
    index.makeRoom();
    const { _file: file, _source: source } = entity.attributes;
    const home = file ?? (source?.toLowerCase().endsWith('.php') ? source : undefined);
    const declared =
      (await index.inFile(home, nameOf(entity))) ?? (file === undefined ? await index.find(nameOf(entity)) : undefined);
    if (!declared) {
      created.push(entity);
      continue;
    }
    if (declared.isVendor) reportVendorClass(job, entity);
    entity.attributes._file = declared.file;
    folders.set(namespaceOf(declared.name), dirname(declared.file));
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
  for (const module of partsOf(model, 'module')) {
    const entities = partsOf(module, 'entity');
    const { path } = module.attributes;
    const shared = commonStart(
      entities.map((entity) => namespaceOf(nameOf(entity))),
      '\\',
    );
    for (const entity of entities) {
      const name = nameOf(entity);
      const inModule = path === undefined ? undefined : fileIn(path, name.slice(shared.length));
      const preferred = module.attributes._folder ? inModule : pathsFor(index.rules, name)[0];
      entity.attributes._file ??= preferred ?? besideRelatives(folders, name) ?? inModule ?? defaultFile(job, name);
    }
    const files = entities.map(({ attributes }) => dirname(attributes._file ?? ''));
    module.attributes.path ??= commonStart(files, sep) || join(context.root, context.format.defaultPath ?? '');
  }
  linkSides(model, created);
  await job.dialect.prepare?.(job, model);
}

/** @type {(job: Job, name: string) => string} */
export const defaultFile = ({ context }, name) =>
  fileIn(join(context.root, context.format.defaultPath ?? ''), name.replace(/^App\\/, ''));

/** @type {(folders: Map<string, string>, name: string) => string | undefined} */
export function besideRelatives(folders, name) {
  for (let namespace = namespaceOf(name); ; namespace = namespaceOf(namespace)) {
    const folder = folders.get(namespace);
    if (folder !== undefined) return fileIn(folder, name.slice(namespace.length));
    if (!namespace.includes('\\')) return undefined;
  }
}

/**
 * A mapping file leaves to the class what only the class can say: the types of its properties, and its constants.
 * @type {(job: Job, entity: Element, lineage: Lineage) => Promise<void>}
 */
async function completeFromClass(job, entity, { declared, properties }) {
  for (const member of entity.children) {
    const { attributes } = member;
    const setting = new Map([
      ['field', 'type'],
      ['association', 'target'],
      ['embedded', 'class'],
    ]).get(member.name);
    const site = properties.get(nameOf(member));
    const constants = partsOf(member, 'constant').filter((it) => !Object.hasOwn(attributes, it.attributes.for ?? ''));
    for (const constant of constants) await fillConstant(job, member, constant, declared);
    if (!setting || !site || setting in attributes || constants.some((it) => it.attributes.for === setting)) continue;
    const facts = await typeFacts(job, site);
    const inferred = facts[setting === 'type' ? 'inferred-type' : 'inferred-class'];
    if (inferred === undefined || attributes.kind?.endsWith('to-many')) continue;
    Object.assign(attributes, { [setting]: inferred, [`_${setting}`]: 'inferred' });
    const enumType = setting === 'type' && !attributes['enum-type'] ? facts['inferred-enum'] : undefined;
    if (enumType) Object.assign(attributes, { 'enum-type': enumType, '_enum-type': 'inferred' });
  }
}

/** @type {(job: Job, member: Element, constant: Element, declared: Declared) => Promise<void>} */
async function fillConstant(job, { attributes }, constant, declared) {
  const { for: setting = '' } = constant.attributes;
  const value = (await resolveConstant(job, nameOf(constant), declared.name))?.node;
  if (value?.text === undefined) return;
  attributes[setting] = value.text;
  if (setting === 'default' && value.attributes.type) attributes['default-type'] = value.attributes.type;
}

/** @type {(job: Job, entity: Element) => void} */
function reportVendorClass({ context }, entity) {
  context.report({
    severity: 'error',
    code: 'CANNOT_MERGE',
    at: entity.attributes._at,
    entity: nameOf(entity),
    message: `The class ${shortName(nameOf(entity))} is in vendor/, where nothing is changed.`,
    hint: 'Keep its mapping file, and leave it out with --exclude.',
  });
}

/** @type {(paths: string[], separator: string) => string} */
function commonStart(paths, separator) {
  let shared = paths[0]?.split(separator) ?? [];
  for (const parts of paths.map((path) => path.split(separator))) {
    const differing = shared.findIndex((part, index) => part !== parts[index]);
    if (differing >= 0) shared = shared.slice(0, differing);
  }
  return shared.join(separator);
}
