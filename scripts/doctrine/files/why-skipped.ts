// Why a file that is named like a mapping of Doctrine is none that can be read.
import type { ScriptContext } from 'ormshift/kit';

const MAPPING_NAME = /\.(orm|dcm|mongodb(-odm)?)\.\w+$/i;
const OTHER_STORE_NAME = /\.(couchdb|phpcr)(-odm)?\.\w+$/i;

/** Bundles name their services and validation rules after the store too, as in services.orm.xml. */
const SYMFONY_FILE =
  /<(\w+:)?(container|constraint-mapping|serializer|routes)[\s>]|^(services|parameters|imports|when@\w+|doctrine\w*):/m;

export function whySkipped(context: ScriptContext, path: string): string | undefined {
  const isOtherStore = OTHER_STORE_NAME.test(path);
  if (!isOtherStore && !MAPPING_NAME.test(path)) return undefined;
  const text = context.readText(path);
  if (SYMFONY_FILE.test(text)) return undefined;
  if (isOtherStore || /schemas\/(phpcr|couchdb)-odm\//.test(text))
    return "ormshift does not read the mappings of Doctrine's PHPCR and CouchDB ODMs.";
  // With --from, or with a user's own scanner, a sound mapping is left over too.
  if (/<(\w+:)?doctrine-(mongo-)?mapping[\s>]/.test(text)) return undefined;
  if (context.format.syntax === 'xml')
    return 'the name is that of a mapping, but the root is neither <doctrine-mapping> nor <doctrine-mongo-mapping>.';
  return /^[A-Z]|^\S+\\/m.test(text)
    ? undefined
    : 'the name is that of a mapping, but no key at the top level is a class name.';
}
