// Tells Doctrator's config classes from Doctrine 1's schemas, which have `columns` too, and from all other files.
import { basename, dirname, join } from 'node:path';
import { type Element, isLarge, readYamlStart, type ScriptContext, startOf, under } from 'ormshift/kit';
import { readPhpArray } from './read-php-array.js';

const RELATION = '(?:one|many)(?:_to_|To)(?:[oO]ne|[mM]any)';
const DEFINING = new RegExp(`^(columns|behaviors|${RELATION})$`);
/** The keys that Doctrator has and Doctrine 1 does not. */
const TELLING = new RegExp(`^(table|table_name|behaviors|events|${RELATION})$`);
/** A file that does not parse is still claimed if it matches this, so that its syntax error is reported. */
const SIGNS = /Doctrator\\+Behavior|\bid['"]?\s*(:|=>)\s*['"]?(auto|identity)\b/;
/** A PHP array cannot be parsed in part, so a large one has to start with a class that has columns of its own. */
const PHP_CLASS = /[A-Z]\w*(['"]|::class)\s*=>\s*(array\s*\(|\[)[^[(]*['"](columns|behaviors)['"]\s*=>/;

export async function isYamlConfig(context: ScriptContext, text: string, path: string): Promise<boolean> {
  const isNamed = /doctrator/i.test(basename(dirname(path)) + basename(path));
  const hasKeys = /[\s{]['"]?(columns|behaviors)['"]?\s*:/.test(text);
  if (/\.(orm|dcm)\.\w+$/i.test(path) || /\btype:\s*(entity|mappedSuperclass|embeddable)\b/.test(text)) return false;
  if (!hasKeys) return isNamed && !/^\s*[^\s#]/m.test(text);
  const root = await readYamlStart(context, text, path);
  return root ? holdsConfig(root, isNamed) : isNamed || SIGNS.test(startOf(text));
}

export async function isPhpConfig(context: ScriptContext, text: string, path: string): Promise<boolean> {
  if (!/['"]columns['"]\s*=>/.test(text) || /^\s*((abstract|final)\s+)?(class|trait)\s/m.test(text)) return false;
  const isNamed = /doctrator/i.test(basename(dirname(path)) + basename(path));
  // Packages for searches and tables list the columns of Eloquent models in Laravel's config/.
  if (!isNamed && !SIGNS.test(text) && context.exists(join(dirname(path), '..', 'artisan'))) return false;
  if (isLarge(text) && !isNamed && !SIGNS.test(startOf(text)) && !PHP_CLASS.test(startOf(text))) return false;
  const root = (await readPhpArray(context, path, { quiet: true }))?.children[0];
  return root ? holdsConfig(root, isNamed) : isNamed || SIGNS.test(text);
}

function holdsConfig(root: Element, isNamed: boolean): boolean {
  return root.children.some((node) => {
    const { key = '' } = node.attributes;
    const keys = node.children.map(({ attributes }) => attributes.key ?? '');
    if (!/^[a-z]*[A-Z][\w\x80-\uffff]*$|\\/.test(key) || !keys.some((it) => DEFINING.test(it))) return false;
    if (keys.includes('fields') || keys.includes('type')) return false;
    const columns = under(node, 'columns')?.children ?? [];
    if (isNamed || columns.some((column) => under(column, 'id'))) return true;
    // Doctrator has no list of bare column names.
    if (columns.some(({ attributes }) => /^\d*$/.test(attributes.key ?? '')) && !keys.some((it) => TELLING.test(it)))
      return false;
    const isTyped = columns.some((column) => under(column, 'type') ?? (column.attributes.key && column.text));
    return isTyped && (key.includes('\\') || keys.some((it) => TELLING.test(it)));
  });
}
