// Tells Doctrine ORM's mapping files from the other XML and YAML of an application, without parsing them.
import { startOf } from 'ormshift/kit';

/** A file named like a mapping is claimed even when it is broken, so that it gets its error. */
const MAPPING_NAME = /\.(orm|dcm)\.\w+$/i;
const ODM_NAME = /\.(mongodb|couchdb|phpcr|odm)(-\w+)?\.\w+$/i;

export function isXmlMapping(text: string, path: string): boolean {
  const named = MAPPING_NAME.test(path);
  if (!named && !text.includes('doctrine-mapping')) return false;
  const markup = text.replace(/<!--[^]*?(?:-->|$)/g, '');
  const root = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)([^>]*)/.exec(markup);
  if (!root) return named;
  if (/<(\w+:)?(embedded-)?document\s/.test(markup) || /schemas\/(\w+-)?odm\//.test(root[2] ?? '')) return false;
  return root[1] === 'doctrine-mapping' || (named && /<(entity|mapped-superclass|embeddable)\s/.test(markup));
}

export function isYamlMapping(text: string, path: string): boolean {
  const named = MAPPING_NAME.test(path);
  if (!named && (ODM_NAME.test(path) || !/entity|mappedSuperclass|embeddable/.test(text))) return false;
  const blocks = topLevelBlocks(text);
  const classes = blocks.filter(({ key }) => /^[A-Z]|\\/.test(key));
  if (classes.some(({ type }) => /^(embeddedD|d|queryResultD)ocument$/.test(type))) return false;
  if (/^[ \t]+(reference|embed)(One|Many):/m.test(text)) return false;
  if (!/\.orm\.\w+$/i.test(path) && blocks.some(isStoredInMongoDb)) return false;
  if ((named ? blocks : classes).some(({ type }) => /^(entity|mappedSuperclass|embeddable)$/.test(type))) return true;
  // Bundles keep service definitions in files such as services.orm.yml.
  return named && (classes.length > 0 || blocks.length === 0);
}

export const isStoredInMongoDb = ({ keys, type }: { keys: string[]; type: string }): boolean =>
  type !== 'entity' && keys.some((key) => key === 'collection' || key === 'db');

interface TopLevelBlock {
  key: string;
  type: string;
  keys: string[];
  indent?: string;
}

/** Each top-level key at the start of a file, with the keys and the `type` directly under it. */
export function topLevelBlocks(text: string): TopLevelBlock[] {
  const blocks: TopLevelBlock[] = [];
  let margin: string | undefined;
  for (const [, indent = '', line = ''] of startOf(text).matchAll(/^([ \t]*)([^\s#%].*)/gm)) {
    if (line.startsWith('---')) continue;
    margin ??= indent;
    const block = blocks.at(-1);
    if (indent === margin) {
      const key = /^['"]?([^\s'":]+)['"]?\s*:/.exec(line)?.[1];
      if (key) blocks.push({ key, keys: [], type: /^[^{]*\{\s*['"]?type['"]?\s*:\s*['"]?(\w+)/.exec(line)?.[1] ?? '' });
    } else if (block && indent === (block.indent ??= indent)) {
      block.keys.push(/^\w*/.exec(line)?.[0] ?? '');
      block.type ||= /^['"]?type['"]?\s*:\s*['"]?(\w+)/.exec(line)?.[1] ?? '';
    }
  }
  return blocks;
}
