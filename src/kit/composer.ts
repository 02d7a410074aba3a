// What an application's Composer files say of its packages.
import { join } from 'node:path';
import type { ScriptContext } from './script-api.js';

/** The text of a file under the root, which is empty where there is none. */
export const applicationText = (context: ScriptContext, path: string): string =>
  context.exists(join(context.root, path)) ? context.readText(join(context.root, path)) : '';

/**
 * The locked release of a Composer package, as `[major, minor, patch]`. Without a lock it is the lowest
 * that the constraint allows, since what is written has to load on all of them.
 */
export function releaseOf(context: ScriptContext, library: string): number[] | undefined {
  const name = `"${library.replace('/', String.raw`\\?/`)}"`;
  const locked = new RegExp(String.raw`"name":\s*${name},\s*"version":\s*"v?(\d\.[\d.]*)`);
  const required = new RegExp(String.raw`${name}\s*:\s*"([^"]*)"`);
  const versions =
    locked.exec(applicationText(context, 'composer.lock'))?.[1] ??
    required.exec(applicationText(context, 'composer.json'))?.[1] ??
    '';
  const releases = versions.match(/(?<![\d.])[2-9](?!\d)(\.\d+){0,2}/g) ?? [];
  return releases.map((release) => release.split('.').map(Number)).sort(compare)[0];
}

const compare = (a: number[], b: number[]): number =>
  [0, 1, 2].map((part) => (a[part] ?? 0) - (b[part] ?? 0)).find((it) => it !== 0) ?? 0;

/** False where the release is unknown. */
export const isAtLeast = (release: number[] | undefined, ...lowest: number[]): boolean =>
  release !== undefined && compare(release, lowest) >= 0;
