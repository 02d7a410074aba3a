// What an MVC framework's `Layout/…` settings say about an application's folders.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../files/paths.js';
import { listOf, type Scopes } from './scopes.js';

export interface Layout {
  mvc: string | undefined;
  /** What holds copies and generated files, as patterns relative to the root. */
  exclude: string[];
  /** How the folder of a bundle or plugin is called. */
  bundleSuffixes: string[];
}

/** The files by which any of the frameworks is known. */
export function markerFilesOf(scopes: Scopes): string[] {
  return scopes.mvcNames.flatMap((name) => listOf(scopes.layoutOf(name).get('Layout/Markers')));
}

/** The layout of `mvc`, or else that of the first framework that has one of its marker files under `root`. */
export function layoutOf(scopes: Scopes, root: string, mvc: string | undefined): Layout {
  const isMarked = (name: string): boolean =>
    listOf(scopes.layoutOf(name).get('Layout/Markers')).some((path) => existsSync(join(root, path)));
  const chosen = mvc ?? scopes.mvcNames.find(isMarked);
  const settings = scopes.layoutOf(chosen);
  return {
    mvc: chosen,
    exclude: listOf(settings.get('Layout/Exclude')),
    bundleSuffixes: listOf(settings.get('Layout/BundleSuffix')),
  };
}

/** The folder of the bundle or plugin that holds `path`. */
export function bundleAround(path: string, root: string, { bundleSuffixes }: Layout): string | undefined {
  for (let folder = path; folder !== root && isInside(root, folder); folder = dirname(folder)) {
    const name = basename(folder);
    if (bundleSuffixes.some((suffix) => name.endsWith(suffix) && name !== suffix)) return folder;
  }
  return undefined;
}
