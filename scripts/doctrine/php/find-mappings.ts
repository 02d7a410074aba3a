// Finds the mapping files and `loadMetadata` methods of an application, and the class that each maps.
import { basename, dirname } from 'node:path';
import {
  ClassIndex,
  type Element,
  groupBy,
  type Job,
  type Lineage,
  lineageOf,
  nameOf,
  partsOf,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { DOCTRINE_ORM } from '../classes/dialect.js';
import type { Mapping } from './follow.js';
import { hasLoadMetadata, isMappingFile, isNamedAsMapping } from './recognize.js';

type FoundMapping = Mapping & { at?: string };

/** The planned files change between calls, so each call gets a new class index. */
export function jobFor(context: ScriptContext): Job {
  /** The classes are needed with the statements of their methods. */
  const read: ScriptContext['read'] = (path, options) =>
    context.read(path, { ...options, syntax: context.format.syntax });
  const index = new ClassIndex(Object.assign(context.with({}), { read }));
  return { context, dialect: DOCTRINE_ORM, notation: 'attribute', index };
}

/** The files that map a class, those that may have `loadMetadata` from a trait or a parent, and bare mapping files. */
export async function withHeirs(job: Job, found: string[]): Promise<string[]> {
  const { context, index } = job;
  const files = new Set(found);
  const scanned = context.scannedFiles();
  const byFolder = groupBy(found.length > 0 ? scanned : [], (file) => dirname(file));
  for (const file of files) {
    for (const { name, node } of isMappingFile(context.readText(file)) ? [] : await index.load(file)) {
      const isTrait = node.attributes.kind === 'trait';
      if (node.name !== 'class') continue;
      const mention = new RegExp(String.raw`\b${isTrait ? 'use' : 'extends'}\s[^;{]*\b${shortName(name)}\b`);
      for (const other of isTrait ? scanned : (byFolder.get(dirname(file)) ?? []))
        if (!files.has(other) && mention.test(context.readText(other))) files.add(other);
    }
  }
  const folders = new Set(found.filter((file) => isMappingFile(context.readText(file))).map(dirname));
  for (const file of [...folders].flatMap((folder) => byFolder.get(folder) ?? []))
    if (isNamedAsMapping(context.readText(file), file)) files.add(file);
  return [...files].sort();
}

export async function mappingsIn(job: Job, file: string): Promise<FoundMapping[]> {
  const { context, index } = job;
  const text = context.readText(file);
  if ((isMappingFile(text) || isNamedAsMapping(text, file)) && !hasLoadMetadata(text)) {
    const [body] = partsOf((await context.read(file))?.children[0], 'body');
    return body ? [{ entity: await classOfFile(job, file), ...statementsOfFile(body), at: body.attributes._at }] : [];
  }
  const mappings: FoundMapping[] = [];
  for (const declared of (await index.load(file)).filter(({ node }) => node.attributes.kind === 'class')) {
    const late = await lineageOf(index, declared);
    const site = late.methods.get('loadmetadata');
    const [[body], [parameter]] = [partsOf(site?.node, 'body'), partsOf(site?.node, 'parameter')];
    if (!site?.node.attributes.static || !body || !parameter) continue;
    const self = await lineageOf(index, site.owner);
    mappings.push({
      entity: declared.name,
      body,
      variable: nameOf(parameter),
      self,
      late,
      at: declared.node.attributes._at,
    });
  }
  return mappings;
}

/** A file calls on `$metadata`, or returns a closure that the driver gives the metadata to. */
function statementsOfFile(file: Element): Omit<Mapping, 'entity'> {
  const [first] = file.children;
  const closure = first?.name === 'return' ? first.children[0] : undefined;
  const [[body], [variable, ...unknowns]] = [partsOf(closure, 'body'), partsOf(closure, 'parameter').map(nameOf)];
  return body && variable ? { body, variable, unknowns } : { body: file, variable: 'metadata' };
}

const filesByName = new WeakMap<Job, Map<string, string[]>>();

/** A mapping file is named for its class: in full, or without the namespace that Symfony's locator is given. */
async function classOfFile(job: Job, file: string): Promise<string> {
  const { context, index } = job;
  const name = basename(file)
    .replace(/(\.(orm|dcm))?\.php$/i, '')
    .replaceAll('.', '\\');
  if (!filesByName.has(job))
    filesByName.set(
      job,
      groupBy(context.applicationFiles(), (path) => basename(path, '.php')),
    );
  const namesakes: Lineage['declared'][] = [];
  for (const path of filesByName.get(job)?.get(shortName(name)) ?? []) {
    namesakes.push(...(await index.load(path, { quiet: true })).filter((it) => `\\${it.name}`.endsWith(`\\${name}`)));
  }
  if (namesakes.some((it) => it.name === name)) return name;
  const likely =
    namesakes.length > 1 ? namesakes.filter((it) => /\\(Entity|Entities|Models?)\\/.test(it.name)) : namesakes;
  if (namesakes.length > 1 && likely.length !== 1) {
    context.report({
      severity: 'error',
      code: 'BAD_DEFINITION',
      file,
      message: `The file could map any of ${namesakes.map((it) => it.name).join(', ')}.`,
      hint: 'Name it for the whole class name, with dots for the backslashes.',
    });
  }
  return likely[0]?.name ?? name;
}
