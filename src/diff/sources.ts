// What the arguments of `diff` name.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { isDirectory } from '../files/paths.js';
import { findRevision, type Revision } from './git-revision.js';

export interface Source {
  /** In the working tree, also for a revision. */
  path: string;
  revision?: Revision;
}

/** A revision without a path takes that of the other side, and `fallback` where that has none either. */
export function sourcesFor(cwd: string, before: string, after: string | undefined, fallback: string): [Source, Source] {
  const [first, second] = [parse(cwd, before), after === undefined ? {} : parse(cwd, after)];
  const path = second.path ?? (first.revision && first.path) ?? (second.revision && first.path) ?? fallback;
  return [locate(cwd, { path, ...first }), locate(cwd, { path, ...second })];
}

interface Argument {
  path?: string;
  revision?: string;
}

function parse(cwd: string, argument: string): Argument {
  if (existsSync(resolve(cwd, argument))) return { path: resolve(cwd, argument) };
  const [, revision, path] = /^([^:]+):(.*)$/s.exec(argument) ?? [];
  return revision ? { revision, path: resolve(cwd, path ?? '') } : { revision: argument };
}

function locate(cwd: string, { path, revision: name }: Argument & { path: string }): Source {
  if (name === undefined) return { path };
  let folder = path;
  while (!isDirectory(folder)) folder = dirname(folder);
  const revision = findRevision(folder, name);
  if (revision) return { path, revision };
  throw new Refusal({
    code: 'CANNOT_READ',
    message: `"${name}" is no file or folder in ${cwd}, and no git revision.`,
    hint: 'A revision needs git, and a clone that holds it. A shallow clone may not.',
  });
}
