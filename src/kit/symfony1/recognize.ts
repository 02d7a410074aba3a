// Tells the schemas of Doctrine 1 and of Propel from each other, and from an application's other YAML.
import { basename, dirname } from 'node:path';
import type { Element } from '../../tree/element.js';
import { isLarge, readYamlStart } from '../files/file-start.js';
import type { ScriptContext } from '../script-api.js';
import { setOf } from '../words.js';
export type Kind = 'doctrine1-yaml' | 'propel-yaml' | undefined;

const GLOBAL_KEYS = 'connection attributes templates actAs options package package_custom_path inheritance';
const GLOBALS = setOf(`${GLOBAL_KEYS} detect_relations`);
const DEFINING = setOf('columns relations indexes actAs inheritance tableName');
const CLASS_KEYS = new Set([...GLOBALS, ...DEFINING, ...setOf('abstract className listeners checks comment')]);
/** What Doctrine 2 and Doctrator have in a class, and Doctrine 1 has not. */
const FOREIGN_KEYS = setOf(
  'type fields id table table_name behaviors events one_to_one one_to_many many_to_one many_to_many',
);
const TYPE =
  /^(string|(long)?var(char|binary)|char|(tiny|small|big)?int(eger)?|bool(ean)?|float|double|real|decimal|numeric|(bu_)?(date|time|timestamp)|datetime|[bc]lob|text|array|object|enum|gzip)\s*(\(|$)/i;
const DOCTRATOR = /Doctrator\\Behavior|\bid:\s*(auto|identity)\b/;
const MARKS = /\b(columns|actAs|relations|inheritance|tableName|_attributes|primaryKey|foreignTable)\b|varchar/;

const keyOf = (node: Element): string => node.attributes.key ?? '';

export const under = (node: Element | undefined, key: string): Element | undefined =>
  node?.children.find((inner) => keyOf(inner) === key);

const isTyped = (column: Element): boolean =>
  TYPE.test((column.name === 'map' ? under(column, 'type') : column)?.text ?? '');

export const isCustomization = (path: string): boolean => /schema\.custom\.yml$/i.test(path);

/**
 * The format of a file. One that is broken or holds only comments goes by its name, so that it gets its error or can be
 * filled.
 */
export async function kindOfSchema(context: ScriptContext, text: string, path: string): Promise<Kind> {
  const isNamed = /schema\.ya?ml$/i.test(path);
  const inDoctrineFolder = /(^|[\\/])config[\\/]doctrine$/.test(dirname(path));
  if ((!isNamed && !MARKS.test(text)) || isCustomization(path) || /\.(orm|dcm|mongodb)\.\w+$/i.test(path)) return;
  const kindOf = (root: Element): Kind => {
    if (isDoctrineSchema(root, isNamed || inDoctrineFolder)) return 'doctrine1-yaml';
    return isPropelSchema(root, isNamed) ? 'propel-yaml' : undefined;
  };
  // The start of a large file can only rule it out: what follows may show it to be something else.
  const start = isLarge(text) ? await readYamlStart(context, text, path) : undefined;
  const startKind = start && kindOf(start);
  if (isLarge(text) && !startKind && !isNamed && !inDoctrineFolder) return;
  const root = (await context.read(path, { syntax: 'yaml', quiet: true }))?.children[0];
  if (root?.children.length) return kindOf(root);
  if (startKind) return startKind;
  if (!isNamed || /doctrator/i.test(path) || DOCTRATOR.test(text)) return;
  if (/^(propel|classes):/m.test(text)) return 'propel-yaml';
  if (inDoctrineFolder || /^\s+(columns|actAs):/m.test(text)) return 'doctrine1-yaml';
  return basename(dirname(path)) === 'config' ? 'propel-yaml' : undefined;
}

function isDoctrineSchema(root: Element, isLikely: boolean): boolean {
  const classes = root.children.filter((node) => !GLOBALS.has(keyOf(node)));
  if (classes.length === 0) return isLikely && root.name === 'map';
  const keys = classes.flatMap((node) => node.children.map(keyOf));
  const columns = classes.flatMap((node) => under(node, 'columns')?.children ?? []);
  const isForeign =
    classes.some((node) => keyOf(node).includes('\\')) ||
    keys.some((key) => FOREIGN_KEYS.has(key)) ||
    columns.some((column) => under(column, 'id'));
  if (isForeign || keys.filter((key) => CLASS_KEYS.has(key)).length * 2 <= keys.length) return false;
  if (isLikely) return true;
  const hasClassName = classes.some((node) => /[A-Z]/.test(keyOf(node)));
  return hasClassName && (columns.some(isTyped) || keys.includes('actAs') || keys.includes('inheritance'));
}

function isPropelSchema(root: Element, isNamed: boolean): boolean {
  const classes = under(root, 'classes');
  const [database] = root.children;
  if (!database || (!classes && root.children.length > 1)) return false;
  // A class of Doctrator, alone in its file.
  if (keyOf(database).includes('\\') || under(database, 'columns')?.children.some((column) => under(column, 'id')))
    return false;
  if (isNamed && (keyOf(database) === 'propel' || under(database, '_attributes'))) return true;
  const tables = classes?.children.map((node) => under(node, 'columns')) ?? database.children;
  const columns = tables
    .filter((table) => table?.name === 'map' && !keyOf(table).startsWith('_'))
    .flatMap((table) => table?.children ?? [])
    .filter((column) => !keyOf(column).startsWith('_'));
  const plausible = columns.filter((column) => isTyped(column) || column.attributes.type === 'null');
  if (isNamed) return plausible.length * 2 > columns.length || (!!classes && columns.length === 0);
  return plausible.length * 2 > columns.length && plausible.some(isTyped);
}
