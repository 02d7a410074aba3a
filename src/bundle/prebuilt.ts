import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { installedPath } from '../files/installation.js';
import { PREBUILT } from './prebuilt-files.js';

export const nameInInstallation = (path: string): string => relative(installedPath('.'), path).replaceAll('\\', '/');

export const digestOf = (path: string): string => createHash('sha256').update(readFileSync(path)).digest('base64');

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
