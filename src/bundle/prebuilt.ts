import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { installedPath } from '../files/installation.js';
import type { SourceText } from '../syntax/syntax.js';
import type { Element } from '../tree/element.js';
import { PREBUILT } from './prebuilt-files.js';

export const nameInInstallation = (path: string): string => relative(installedPath('.'), path).replaceAll('\\', '/');

const digestOfContent = (content: string | Buffer): string => createHash('sha256').update(content).digest('base64');

export const digestOf = (path: string): string => digestOfContent(readFileSync(path));

const verdicts = new Map<string, boolean>();

/** Goes by the content, because npm does not keep the times of files. */
function isUnchanged(name: string): boolean {
  const path = installedPath(name);
  const verdict = verdicts.get(name) ?? (existsSync(path) && digestOf(path) === PREBUILT.digests[name]);
  verdicts.set(name, verdict);
  return verdict;
}

/** What the build made of a file of the installation, unless that file or one that it imports was edited since. */
export function prebuilt<Product>(path: string): Product | undefined {
  const product = PREBUILT.products[nameInInstallation(path)];
  return product?.madeFrom.every(isUnchanged) ? (product.load() as Product) : undefined;
}

/** Whether a file of the installation has another text than the build saw. Without a build, none has. */
export function isEdited(path: string, text: string): boolean {
  const digest = PREBUILT.digests[nameInInstallation(path)];
  return digest !== undefined && digest !== digestOfContent(text);
}

/** The tree of a built-in configuration file, which the build has parsed and checked, unless it was edited since. */
export function prebuiltTree({ id, path, text }: SourceText): Element | undefined {
  const json = PREBUILT.trees[nameInInstallation(path)];
  if (json === undefined || isEdited(path, text)) return undefined;
  return JSON.parse(json.replaceAll('"_at":":', `"_at":"${id}:`)) as Element;
}
