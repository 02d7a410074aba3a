// Finds, without parsing, the classes that share no code with any other. A doubtful class is taken to share code.
import type { Model } from '../../tree/element.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { shortName } from '../words.js';
import { declaredNames } from './class-index.js';
import type { Job } from './dialect.js';

const SHARES_CODE = /\b(?:extends|trait)\b|\bclass\b[^]*\buse\s+[\w\\]/i;
// Finds the names that may be a parent or a listener: those after `extends`, and those imported under an alias.
const MAY_BE_USED = /\bextends\b[^{]*\{|\buse\s[^;]*\sas\s[^;]*;/gi;
const WORD = /[\w\x80-\uffff]+/g;

export function standaloneFiles({ context, dialect }: Job, model: Model): string[] {
  const listens = (text: string) => dialect.listeners !== undefined && text.includes(dialect.listeners);
  const used = new Set<string>();
  for (const file of context.applicationFiles(['php'])) {
    const text = context.readText(file);
    const mentions = listens(text) ? text : (text.match(MAY_BE_USED) ?? []).join(' ');
    for (const word of mentions.match(WORD) ?? []) used.add(word.toLowerCase());
  }
  for (const entity of entitiesOf(model)) {
    const links = [...partsOf(entity, 'listener'), ...partsOf(partsOf(entity, 'inheritance')[0], 'subclass')];
    const relatives = [entity.attributes.extends, ...links.map(({ attributes }) => attributes.class)].filter(Boolean);
    if (relatives.length > 0 || entity.attributes.kind === 'mapped-superclass') relatives.push(nameOf(entity));
    for (const name of relatives) used.add(shortName(name ?? '').toLowerCase());
  }
  return entitiesOf(model).flatMap((entity) => {
    const { _file: file } = entity.attributes;
    if (file === undefined || used.has(shortName(nameOf(entity)).toLowerCase())) return [];
    if (!context.exists(file)) return [file];
    const text = context.readText(file);
    return declaredNames(text).length === 1 && !SHARES_CODE.test(text) && !listens(text) ? [file] : [];
  });
}
