// Tells the ODM's mapping files from the other XML and YAML of an application, without parsing them.
import { isStoredInMongoDb, topLevelBlocks } from '../doctrine/index.js';

/** A file named like a mapping is claimed even when it is broken, so that its error is reported. */
const MAPPING_NAME = /\.mongodb(-odm)?\.\w+$/i;
const OTHER_STORE = /\.(orm|couchdb|phpcr)\.\w+$/i;
const DOCUMENT_TYPE = /^(embeddedD|queryResultD|d)ocument$/;
const ODM_SECTION = /^(reference|embed)(One|Many)$/;

export function isXmlMapping(text: string, path: string): boolean {
  const named = MAPPING_NAME.test(path);
  if (!named && !text.includes('doctrine-mongo-mapping')) return false;
  const markup = text.replace(/<!--[^]*?(?:-->|$)/g, '');
  const root = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/.exec(markup)?.[1];
  // ODM 1 never looks at the name of the root.
  return (
    root === 'doctrine-mongo-mapping' ||
    (named && (root === undefined || /<((embedded-)?document|mapped-superclass)\s/.test(markup)))
  );
}

export function isYamlMapping(text: string, path: string): boolean {
  const named = MAPPING_NAME.test(path);
  if (!named && (OTHER_STORE.test(path) || !/ocument|(reference|embed)(One|Many):|\bcollection:|\bdb:/.test(text)))
    return false;
  const blocks = topLevelBlocks(text);
  const classes = blocks.filter(({ key }) => /^[A-Z]|\\/.test(key));
  // Bundles keep service definitions in files such as services.mongodb.yml.
  if (named) return classes.length > 0 || blocks.length === 0 || blocks.some(({ type }) => DOCUMENT_TYPE.test(type));
  if (classes.some(({ type }) => DOCUMENT_TYPE.test(type))) return true;
  // The type may be left out, and Doctrine 1 or a configuration file can have a key "db" too.
  if (/\.dcm\.\w+$/i.test(path) && classes.some(isStoredInMongoDb)) return true;
  return classes.some(({ keys }) => keys.some((key) => ODM_SECTION.test(key)));
}
