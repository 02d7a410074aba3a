// Tells what a file is from its start. A data fixture may be a thousand times the size of any definition.
import type { Element } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';

const START = 64 * 1024;

export const isLarge = (text: string): boolean => text.length > START;

/** Ends before the least indented line of its second half, where a YAML value is least likely to be cut in two. */
export function startOf(text: string): string {
  if (!isLarge(text)) return text;
  let [end, least] = [START, Infinity];
  for (const { 1: indent = '', index } of text.slice(START / 2, START).matchAll(/\n([ \t]*)[^\s#\]}]/g))
    if (indent.length <= least) [end, least] = [START / 2 + index + 1, indent.length];
  return text.slice(0, end);
}

/** The name of the first element of an XML file, without its prefix. */
export function rootElementOf(text: string): string | undefined {
  for (const [, name] of text.matchAll(/<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/g)) if (name) return name;
  return undefined;
}

/** The tree of a YAML file's start, which for all but large files is the whole. Nothing if that does not parse. */
export async function readYamlStart(context: ScriptContext, text: string, path: string): Promise<Element | undefined> {
  return (await context.read(path, { syntax: 'yaml', quiet: true, length: startOf(text).length }))?.children[0];
}
