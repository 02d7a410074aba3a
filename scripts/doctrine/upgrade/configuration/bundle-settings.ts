// Finds and sets a key in the configuration of a Symfony bundle, whether that is written in YAML, XML or PHP.
import { relative, sep } from 'node:path';
import { camelCase, isWithin, type ScriptContext } from 'ormshift/kit';
import { innerRoots } from '../../configuration/applications.js';
import { entriesOf, type Node, nodeAt } from '../../configuration/nodes.js';
import { Package } from '../../configuration/package.js';
import type { Place } from '../../configuration/settings.js';
import { isOfTests, Sources } from '../../configuration/sources.js';
import { piecesOf } from '../../configuration/symfony-files.js';
import { Editors, spotOf } from './editors.js';
import { type Edit, nested, type SettingValue } from './setting-editor.js';

export interface BundleSetting {
  node: Node;
  place: Place;
  /** Whether it applies to all environments. */
  isGeneral: boolean;
}

const OF_ENVIRONMENT = /packages[\\/]\w+[\\/]|(config|services)_\w+\.\w+$/;

/** Each place where the application sets `keys`, such as `['framework', 'validation', 'enable_annotations']`. */
export async function findBundleSetting(context: ScriptContext, keys: string[]): Promise<BundleSetting[]> {
  const sources = new Sources(context);
  const application = new Package(sources, context.root, new Map());
  const [bundle = ''] = keys;
  const mention = new RegExp(`${bundle}|${camelCase(bundle)}Config|schema/dic/`, 'i');
  const found: BundleSetting[] = [];
  const others = innerRoots(context);
  // The application's own files come before those of its bundles, which lie deeper.
  const depthOf = (file: string): number => file.split(sep).length;
  for (const file of context
    .applicationFiles(['yaml', 'yml', 'xml', 'php'])
    .toSorted((a, b) => depthOf(a) - depthOf(b))) {
    if (others.some((root) => isWithin(root, file))) continue;
    const path = relative(context.root, file);
    if (!isWithin(context.root, file) || !/(^|[\\/])config[\\/]/.test(path) || !mention.test(sources.text(file)))
      continue;
    const isGeneral = !OF_ENVIRONMENT.test(path) && !isOfTests(context.root, file);
    for (const tree of (await piecesOf(application, file))?.appended ?? []) {
      const ofEnvironments = entriesOf(tree).flatMap(([key, it]) => (key.startsWith('when@') ? [it] : []));
      for (const section of [tree, ...ofEnvironments]) {
        const node = nodeAt(section, ...keys);
        if (node)
          found.push({ node, place: sources.placeOf(node, { file }), isGeneral: isGeneral && section === tree });
      }
    }
  }
  return found;
}

/**
 * Sets `keys` to `value` wherever the application sets it, or else adds it to the bundle's configuration for all
 * environments. False if that was not possible, as where the bundle has no configuration: nothing is changed then.
 */
export async function setBundleSetting(context: ScriptContext, keys: string[], value: SettingValue): Promise<boolean> {
  const found = await findBundleSetting(context, keys);
  const editors = new Editors(context);
  const edits: (Edit | undefined)[] = [];
  for (const { place } of found.filter(({ node }) => typeof value === 'object' || node.text !== String(value)))
    edits.push((await editors.of(place))?.replace(spotOf(keys.at(-1) ?? '', place), { value }));
  if (!found.some(({ isGeneral }) => isGeneral)) edits.push(await addition(editors, keys, value));
  return apply(editors, edits);
}

/** Gives a setting another last key wherever it is set, and keeps its value. False as for `setBundleSetting`. */
export async function renameBundleSetting(context: ScriptContext, keys: string[], key: string): Promise<boolean> {
  const editors = new Editors(context);
  const taken = await findBundleSetting(context, [...keys.slice(0, -1), key]);
  const edits: (Edit | undefined)[] = [];
  for (const { place } of await findBundleSetting(context, keys)) {
    const isTaken = taken.some((other) => other.place.file === place.file);
    edits.push(isTaken ? undefined : (await editors.of(place))?.replace(spotOf(keys.at(-1) ?? '', place), { key }));
  }
  return apply(editors, edits);
}

/** Adds to the innermost section that is there. */
async function addition(editors: Editors, keys: string[], value: SettingValue): Promise<Edit | undefined> {
  for (let depth = keys.length - 1; depth > 0; depth--) {
    const section = (await findBundleSetting(editors.context, keys.slice(0, depth))).find((it) => it.isGeneral);
    if (!section) continue;
    const [key = '', ...inner] = keys.slice(depth);
    const editor = await editors.of(section.place);
    const inside = editor?.addInside(spotOf(keys[depth - 1] ?? '', section.place), key, nested(inner, value));
    // In PHP, a section may have no place of its own, as the array of `extension('framework', […])` has no key.
    const [name, sibling] = entriesOf(section.node).find(([, it]) => it.name === 'value') ?? [];
    if (inside || !name) return inside;
    const place = { file: section.place.file, at: sibling?.attributes._at };
    return (await editors.of(place))?.addBeside(spotOf(name, place), key, nested(inner, value));
  }
  return undefined;
}

async function apply(editors: Editors, edits: (Edit | undefined)[]): Promise<boolean> {
  if (edits.includes(undefined)) return false;
  for (const edit of edits) edit?.();
  await editors.save();
  return true;
}
