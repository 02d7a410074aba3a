// Finds the classes that can be written without the others. A doubtful class is taken to share code.
import type { Entity, Model } from '../../tree/element.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { shortName } from '../words.js';
import { declaredNames } from './class-index.js';
import type { Job } from './dialect.js';
import { followersAmong } from './followers.js';

const SHARES_CODE = /\b(?:extends|trait)\b|\bclass\b[^]*\buse\s+[\w\\]/i;
// Finds the names that may be a parent or a listener: those after `extends`, and those imported under an alias.
const MAY_BE_USED = /\bextends\b[^{]*\{|\buse\s[^;]*\sas\s[^;]*;/gi;
const WORD = /[\w\x80-\uffff]+/g;

export async function standaloneFiles(job: Job, model: Model): Promise<string[]> {
  const { context, dialect } = job;
  const listens = (text: string) => dialect.listeners !== undefined && text.includes(dialect.listeners);
  const used = new Set<string>();
  for (const file of context.applicationFiles(['php'])) {
    const text = context.readText(file);
    const mentions = listens(text) ? text : (text.match(MAY_BE_USED) ?? []).join(' ');
    for (const word of mentions.match(WORD) ?? []) used.add(word.toLowerCase());
  }
  const entities = entitiesOf(model);
  for (const entity of entities) {
    const links = [...partsOf(entity, 'listener'), ...partsOf(partsOf(entity, 'inheritance')[0], 'subclass')];
    const relatives = [entity.attributes.extends, ...links.map(({ attributes }) => attributes.class)];
    if (links.length > 0 || entity.attributes.kind === 'mapped-superclass') relatives.push(nameOf(entity));
    for (const name of relatives) used.add(shortName(name ?? '').toLowerCase());
  }
  const alone: Entity[] = [];
  const leaves: Entity[] = [];
  for (const entity of entities) {
    const { _file: file, extends: parent } = entity.attributes;
    if (file === undefined || used.has(shortName(nameOf(entity)).toLowerCase())) continue;
    const text = context.exists(file) ? context.readText(file) : undefined;
    if (text !== undefined && (declaredNames(text).length !== 1 || listens(text))) continue;
    (parent || SHARES_CODE.test(text ?? '') ? leaves : alone).push(entity);
  }
  const followers = await followersAmong(job, leaves, entities.length - alone.length);
  const standalone = new Set([...alone, ...followers]);
  return entities.flatMap((entity) => (standalone.has(entity) ? (entity.attributes._file ?? []) : []));
}
