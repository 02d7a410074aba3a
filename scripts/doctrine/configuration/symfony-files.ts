// Loads a Symfony application's configuration for one environment, file by file and import by import.
import { dirname, isAbsolute, join } from 'node:path';
import { entriesOf, isOn, itemsOf, type Node, nodeAt, stringOf } from './nodes.js';
import type { Package } from './package.js';
import type { Place } from './settings.js';
import { type Bundle, installedBundle } from './symfony-bundles.js';
import { fromPhp } from './symfony-php.js';
import { fromXml } from './symfony-xml.js';

export interface Layer {
  tree: Node;
  file: string;
}

export const EXTENSIONS = '.{php,xml,yaml,yml}';

/** A file that contains none of these words cannot affect Doctrine, and is not parsed. */
const TELLING = /doctrine|import|parameter|NamingStrategy|->load\(/i;
const MOST_NESTED_PARAMETERS = 10;

/** What a file configures, as the trees that it would be in YAML. `undefined` if it cannot be read. */
export async function piecesOf(
  application: Package,
  file: string,
): Promise<{ appended: Node[]; prepended: Node[] } | undefined> {
  if (file.endsWith('.php')) {
    const followed = await application.follow(file);
    return followed && fromPhp(followed);
  }
  const tree = await application.sources.tree(file);
  return tree && { appended: [file.endsWith('.xml') ? fromXml(tree) : tree], prepended: [] };
}

export class Environment {
  /** In the order in which Symfony merges them. */
  layers: Layer[] = [];
  loaded = new Set<string>();
  /** The environments that a `when@` names. */
  mentioned = new Set<string>();
  /** The imports that were not followed. One in vendor/ is not `isOwn`. */
  gaps: { place: Place; isOwn: boolean }[] = [];
  #parameters = new Map<string, Node>();

  constructor(
    readonly application: Package,
    readonly bundles: Bundle[],
    readonly name: string,
  ) {}

  async load(file: string): Promise<void> {
    const { sources } = this.application;
    if (this.loaded.has(file) || !TELLING.test(sources.text(file))) return void this.loaded.add(file);
    this.loaded.add(file);
    const pieces = await piecesOf(this.application, file);
    if (!pieces && /doctrine/i.test(sources.text(file))) this.gaps.push({ place: { file }, isOwn: true });
    for (const tree of pieces?.appended ?? []) await this.#add({ tree, file }, 'push');
    for (const tree of pieces?.prepended ?? []) await this.#add({ tree, file }, 'unshift');
  }

  /** Loads what an extension or a bundle prepends. Its imports are skipped, as they load its own services. */
  async loadPrepended(file: string): Promise<void> {
    this.loaded.add(file);
    const { appended = [], prepended = [] } = (await piecesOf(this.application, file)) ?? {};
    for (const tree of [...prepended, ...appended.filter((it) => !nodeAt(it, 'imports'))])
      await this.#add({ tree, file }, 'unshift');
  }

  async #add({ tree, file }: Layer, end: 'push' | 'unshift'): Promise<void> {
    for (const entry of itemsOf(nodeAt(tree, 'imports'))) await this.#import(entry, file);
    for (const [name, value] of entriesOf(nodeAt(tree, 'parameters')))
      if (end === 'push' || !this.#parameters.has(name)) this.#parameters.set(name, value);
    this.layers[end]({ tree, file });
    for (const [key, inner] of entriesOf(tree).filter(([key]) => key.startsWith('when@'))) {
      if (nodeAt(inner, 'doctrine') ?? nodeAt(inner, 'doctrine_mongodb')) this.mentioned.add(key.slice('when@'.length));
      if (key === `when@${this.name}`) await this.#add({ tree: inner, file }, end);
    }
  }

  async #import(entry: Node, file: string): Promise<void> {
    const { sources } = this.application;
    const resource = this.resolve(stringOf(nodeAt(entry, 'resource') ?? entry));
    const place = sources.placeOf(nodeAt(entry, 'resource') ?? entry, { file });
    const [, bundleName, inBundle = ''] = /^@(\w+)\/(.*)/.exec(resource ?? '') ?? [];
    const bundle = this.bundles.find(({ name }) => name === bundleName);
    const base = bundleName ? bundle && (await installedBundle(this.application, bundle)).path : dirname(file);
    if (resource === undefined || !base) return void this.gaps.push({ place, isOwn: !bundleName });
    const path = isAbsolute(resource) ? resource : join(base, bundleName ? inBundle : resource);
    const isFolder = sources.kindOf(path) === 'folder';
    const found = sources.glob(isFolder ? join(path, '**', `*${EXTENSIONS}`) : path);
    // parameters.yml is made from parameters.yml.dist at installation.
    for (const one of found.length > 0 ? found : sources.glob(`${path}.dist`)) await this.load(one);
    const isOfEnvironment = stringOf(nodeAt(entry, 'resource'))?.includes('%kernel.environment%');
    const ignoring = nodeAt(entry, 'ignore_errors');
    if (
      found.length === 0 &&
      !isFolder &&
      !isOn(ignoring) &&
      !/[*{]|parameters[^\\/]*$/.test(resource) &&
      !isOfEnvironment
    )
      this.gaps.push({ place, isOwn: !/[\\/]vendor[\\/]/.test(path) });
  }

  /** `undefined` where a `%parameter%` is not known. */
  resolve(text: string | undefined, depth: number = 0): string | undefined {
    if (text === undefined || depth > MOST_NESTED_PARAMETERS) return undefined;
    const parts = text
      .split(/%([^%\s]*)%/)
      .map((part, index) => (index % 2 === 0 ? part : part === '' ? '%' : this.#parameter(part, depth)));
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  /** A parameter may stand for a boolean or a whole collection. */
  valueOf(node: Node | undefined): Node | undefined {
    return this.#parameters.get(/^%([^%]+)%$/.exec(stringOf(node) ?? '')?.[1] ?? '') ?? node;
  }

  #parameter(name: string, depth: number): string | undefined {
    const { root, kernelFiles } = this.application;
    if (name === 'kernel.project_dir') return root;
    // A condition in PHP counts as an environment, named by its position, that is otherwise like production.
    if (name === 'kernel.environment') return this.name.includes(':') ? 'prod' : this.name;
    if (name === 'kernel.root_dir') return kernelFiles[0] ? dirname(kernelFiles[0]) : join(root, 'app');
    return this.resolve(stringOf(this.#parameters.get(name)), depth + 1);
  }
}
