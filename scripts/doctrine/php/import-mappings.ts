// Reads mappings into a model. The stylesheet sees each class's metadata in the form of the YAML tree.
import { ancestorsOf, type Element, type FoundModule, type Job } from 'ormshift/kit';
import { checkMappings, warnOfUnknownTargets } from '../validation/check-mappings.js';
import { mappingsIn } from './find-mappings.js';
import { followMapping, type Mapping } from './follow.js';
import { settingsOf } from './metadata.js';
import { entryOf, type Value, withAttributes } from './values.js';

export async function importMappings(job: Job, modules: FoundModule[]): Promise<Element> {
  const { context } = job;
  const { element } = context.tree;
  const sources = element('model', context.options);
  for (const { name, path, files } of modules) {
    const module = element('module', { name, path });
    for (const file of files) {
      const classes: (Element | undefined)[] = [];
      for (const mapping of await mappingsIn(job, file)) classes.push(await describeClass(job, mapping));
      module.children.push(element('document', { path: file }, [element('map', {}, classes)]));
    }
    sources.children.push(module);
  }
  const model = await context.transform(context.format.importStylesheet ?? '', sources);
  checkMappings(context, model);
  warnOfUnknownTargets(context, model);
  return model;
}

async function describeClass(job: Job, mapping: Mapping & { at?: string }): Promise<Element | undefined> {
  const { entity, self, late, at } = mapping;
  const { metadata, effects } = await followMapping(job, mapping);
  const settings = settingsOf(metadata);
  const members = entryOf(settings, 'members') ?? settings;
  if (effects.some(({ isUnderstood }) => !isUnderstood)) members.children = members.children.filter(isWhole);
  if (self && self !== late && (await repeatsParent(job, mapping, members))) return undefined;
  const parent = late && ancestorsOf(late).find(({ methods }) => methods.has('loadmetadata'));
  const attributes = { key: entity, extends: parent?.declared.name, abstract: late?.declared.node.attributes.abstract };
  const tree = withAttributes(asYamlTree(settings, at), { ...attributes, 'own-file': late ? undefined : 'true' });
  return { ...tree, name: 'map' };
}

/** A member whose name or target was not understood is incomplete, and is left out. */
const isWhole = (member: Element): boolean =>
  Boolean(member.attributes.key) &&
  (!member.attributes.method?.endsWith('ToMany') || Boolean(entryOf(member, 'targetEntity')));

/** Doctrine calls an inherited `loadMetadata` too, and refuses the class if that maps a member a second time. */
async function repeatsParent(job: Job, mapping: Mapping & { at?: string }, members: Element): Promise<boolean> {
  const quiet = { ...job, context: job.context.with({ report() {} }) };
  const { metadata } = await followMapping(quiet, { ...mapping, late: mapping.self });
  const inherited = entryOf(settingsOf(metadata), 'members');
  if (!members.children.some(({ attributes }) => entryOf(inherited, attributes.key ?? ''))) return false;
  job.context.report({
    severity: 'warning',
    code: 'BAD_DEFINITION',
    at: mapping.at,
    entity: mapping.entity,
    message: `${mapping.entity} inherits loadMetadata(), so Doctrine would map its parent's members twice. It is left out.`,
    hint: 'If it is an entity, give it a loadMetadata() of its own.',
  });
  return true;
}

function asYamlTree({ name, attributes, children, text }: Value, outerAt: string | undefined): Element {
  const { _at = outerAt ?? '', type } = attributes;
  if (name !== 'array') {
    const isText = type === 'class' || name === 'object';
    return withAttributes({ name: 'value', attributes, children: [], text }, { _at, type: isText ? undefined : type });
  }
  const isList = children.every((entry, index) => entry.attributes.key === String(index));
  const entries = children.map((entry) => asYamlTree(isList ? withAttributes(entry, { key: undefined }) : entry, _at));
  return { name: isList ? 'list' : 'map', attributes: { ...attributes, _at }, children: entries };
}
