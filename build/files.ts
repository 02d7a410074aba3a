import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { installedPath } from '../src/files/installation.js';

export const ROOT = installedPath('.');

/** The files under a folder of the project, as paths from the project's root. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(installedPath(folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path))
    .sort();
}

/** Where a source file would be in dist/ if it were compiled on its own, and the other way round. */
export const builtPathOf = (source: string): string => source.replace(/^src\//, '').replace(/(?<!\.d)\.ts$/, '.js');
export const sourceOf = (built: string): string => built.replace(/^(?!scripts\/)/, 'src/').replace(/\.js$/, '.ts');

export function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}
