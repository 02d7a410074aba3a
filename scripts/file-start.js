// Tells what a file is from its start. A data fixture may be a thousand times the size of any definition.

/** @import { Element, ScriptContext } from '../src/index.js' */

const START = 64 * 1024;

/** @type {(text: string) => boolean} */
export const isLarge = (text) => text.length > START;

/**
 * Ends before the least indented line of its second half, where a YAML value is least likely to be cut in two.
 * @type {(text: string) => string}
 */
export function startOf(text) {
  if (!isLarge(text)) return text;
  let [end, least] = [START, Infinity];
  for (const { 1: indent = '', index } of text.slice(START / 2, START).matchAll(/\n([ \t]*)[^\s#\]}]/g))
    if (indent.length <= least) [end, least] = [START / 2 + index + 1, indent.length];
  return text.slice(0, end);
}

/**
 * The name of the first element of an XML file, without its prefix.
 * @type {(text: string) => string | undefined}
 */
export function rootElementOf(text) {
  for (const [, name] of text.matchAll(/<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/g)) if (name) return name;
  return undefined;
}

/**
 * The tree of a YAML file's start, which for all but large files is the whole. Nothing if that does not parse.
 * @type {(context: ScriptContext, text: string, path: string) => Promise<Element | undefined>}
 */
export async function readYamlStart(context, text, path) {
  return (await context.read(path, { syntax: 'yaml', quiet: true, length: startOf(text).length }))?.children[0];
}
